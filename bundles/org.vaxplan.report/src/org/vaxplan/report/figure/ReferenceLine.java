package org.vaxplan.report.figure;

import java.util.List;

/**
 * A reference line across a figure. A horizontal one carries its label; that of a vertical one,
 * which curves would cross, is in the legend.
 *
 * @param label what it marks
 * @param vertical whether it stands at an x, instead of lying at a y
 * @param value where
 */
public record ReferenceLine(String label, boolean vertical, double value) implements Layer {
  /** Checks that it lies somewhere. */
  public ReferenceLine {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(label + " has no position");
    }
  }

  /** A vertical line. */
  public static ReferenceLine atX(String label, double x) {
    return new ReferenceLine(label, true, x);
  }

  /** A horizontal line. */
  public static ReferenceLine atY(String label, double y) {
    return new ReferenceLine(label, false, y);
  }

  @Override
  public List<LegendEntry> keys() {
    return vertical
        ? List.of(new LegendEntry(label, Pen.dashed(Colour.MUTED), LegendEntry.Glyph.RULE))
        : List.of();
  }

  @Override
  public void visit(Visitor visitor) {
    visitor.point(vertical ? value : Double.NaN, vertical ? Double.NaN : value);
  }
}
