package org.vaxplan.report.figure;

import java.util.List;

/**
 * The translucent area between two curves. Give it its line's label, and the two go together.
 *
 * @param label its name in the legend
 * @param colour that of its line
 * @param low its lower edge
 * @param high its upper edge, at the same positions
 */
public record Band(String label, Colour colour, Curve low, Curve high) implements Layer {
  /** How much of what lies behind it a band covers, if it is alone. */
  public static final double OPACITY = 0.18;

  /** Checks that the edges match. */
  public Band {
    low.requirePositionsOf(high);
  }

  @Override
  public List<LegendEntry> keys() {
    return List.of(LegendEntry.area(label, Colour.PAPER.towards(colour, OPACITY)));
  }

  @Override
  public void visit(Visitor visitor) {
    low.visit(visitor);
    high.visit(visitor);
  }
}
