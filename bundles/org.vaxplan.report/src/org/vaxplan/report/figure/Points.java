package org.vaxplan.report.figure;

import java.util.List;
import java.util.Optional;

/**
 * Dots that each have a name, and may answer a click.
 *
 * @param label their name in the legend
 * @param colour their fill
 * @param points in any order
 */
public record Points(String label, Colour colour, List<Point> points) implements Layer {
  /**
   * One dot.
   *
   * @param x its position
   * @param y its value
   * @param name what the read-out calls it
   * @param target what a click on it reports, such as a strategy with its options
   */
  public record Point(double x, double y, String name, Optional<String> target) {
    /** Checks that it lies somewhere. */
    public Point {
      if (!Double.isFinite(x) || !Double.isFinite(y)) {
        throw new IllegalArgumentException(name + " has no position");
      }
    }

    /** A dot that answers no click. */
    public static Point of(double x, double y, String name) {
      return new Point(x, y, name, Optional.empty());
    }

    /** A copy that answers a click. */
    public Point withTarget(String value) {
      return new Point(x, y, name, Optional.of(value));
    }
  }

  /** Copies the points. */
  public Points {
    points = List.copyOf(points);
  }

  @Override
  public List<LegendEntry> keys() {
    return List.of(new LegendEntry(label, Pen.solid(colour), LegendEntry.Glyph.POINT));
  }

  @Override
  public void visit(Visitor visitor) {
    points.forEach(point -> visitor.point(point.x(), point.y()));
  }
}
