package org.vaxplan.report.figure;

import java.util.List;

/**
 * A curve drawn as a line.
 *
 * @param label its name in the legend
 * @param pen its colour and pattern
 * @param curve its values
 * @param marked whether each value has a dot
 */
public record Line(String label, Pen pen, Curve curve, boolean marked) implements Layer {
  /** A line without dots. */
  public static Line of(String label, Pen pen, Curve curve) {
    return new Line(label, pen, curve, false);
  }

  /** A copy with a dot on each value. */
  public Line withPoints() {
    return new Line(label, pen, curve, true);
  }

  @Override
  public List<LegendEntry> keys() {
    return List.of(new LegendEntry(label, pen, LegendEntry.Glyph.LINE));
  }

  @Override
  public void visit(Visitor visitor) {
    curve.visit(visitor);
  }
}
