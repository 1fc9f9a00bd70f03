package org.vaxplan.report.figure;

/**
 * An entry of a legend.
 *
 * @param label what the mark stands for
 * @param pen its colour and pattern
 * @param glyph its shape
 */
public record LegendEntry(String label, Pen pen, Glyph glyph) {
  /** The shape beside a label. */
  public enum Glyph {
    /** A stroke. */
    LINE,
    /** A thin upright stroke. */
    RULE,
    /** A filled square. */
    AREA,
    /** A dot. */
    POINT
  }

  /** A filled square. */
  public static LegendEntry area(String label, Colour colour) {
    return new LegendEntry(label, Pen.solid(colour), Glyph.AREA);
  }
}
