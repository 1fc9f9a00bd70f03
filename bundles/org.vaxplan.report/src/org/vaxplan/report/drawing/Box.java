package org.vaxplan.report.drawing;

/**
 * A rectangle in pixels, with y downwards.
 *
 * @param x its left edge
 * @param y its top edge
 * @param width to the right
 * @param height downwards
 */
public record Box(double x, double y, double width, double height) {
  /** Its right edge. */
  public double right() {
    return x + width;
  }

  /** Its bottom edge. */
  public double bottom() {
    return y + height;
  }

  /** Whether a point lies within. */
  public boolean contains(double px, double py) {
    return px >= x && px <= right() && py >= y && py <= bottom();
  }

  /** A copy that is larger by a margin on each side. */
  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  /** Its corners, as x and y in turn. */
  public double[] corners() {
    return new double[] {x, y, right(), y, right(), bottom(), x, bottom()};
  }
}
