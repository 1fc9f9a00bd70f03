package org.vaxplan.report.figure;

/**
 * How a line looks.
 *
 * @param colour its colour
 * @param dash its pattern
 */
public record Pen(Colour colour, Dash dash) {
  /** A line's pattern. */
  public enum Dash {
    /** Unbroken. */
    SOLID,
    /** Long strokes. */
    DASHED,
    /** Short strokes. */
    DOTTED
  }

  /** An unbroken line. */
  public static Pen solid(Colour colour) {
    return new Pen(colour, Dash.SOLID);
  }

  /** A dashed line. */
  public static Pen dashed(Colour colour) {
    return new Pen(colour, Dash.DASHED);
  }

  /** A dotted line. */
  public static Pen dotted(Colour colour) {
    return new Pen(colour, Dash.DOTTED);
  }
}
