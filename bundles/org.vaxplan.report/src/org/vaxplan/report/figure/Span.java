package org.vaxplan.report.figure;

import java.util.List;

/**
 * A shaded stretch of the horizontal axis. It does not widen the axis.
 *
 * @param label its name in the legend
 * @param caption what is written in it, where there is room
 * @param from its start
 * @param to its end
 */
public record Span(String label, String caption, double from, double to) implements Layer {
  /** The fill. */
  public static final Colour SHADE = new Colour(0xE4F3EA);

  /** Checks the order. */
  public Span {
    if (!(from <= to)) {
      throw new IllegalArgumentException(label + " ends before it starts");
    }
  }

  @Override
  public List<LegendEntry> keys() {
    return List.of(LegendEntry.area(label, SHADE));
  }
}
