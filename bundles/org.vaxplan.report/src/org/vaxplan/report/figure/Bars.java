package org.vaxplan.report.figure;

import java.util.List;

/**
 * Horizontal bars from 0, one for each name on the vertical axis. {@link Figure#ofBars} makes both.
 *
 * @param bars from the top down
 */
public record Bars(List<Bar> bars) implements Layer {
  /**
   * One bar.
   *
   * @param label its name
   * @param colour its fill
   * @param value its length; may be negative. If it is NaN, the bar fills its interval, if it has one
   * @param low the start of its interval; NaN for none
   * @param high the end of its interval; NaN for none
   * @param text what is written beside it
   */
  public record Bar(
      String label, Colour colour, double value, double low, double high, String text) {
    /** A bar with no interval. */
    public static Bar of(String label, Colour colour, double value, String text) {
      return new Bar(label, colour, value, Double.NaN, Double.NaN, text);
    }

    /** A copy with a whisker. */
    public Bar withInterval(double from, double to) {
      return new Bar(label, colour, value, from, to, text);
    }

    /** Whether it has a whisker. */
    public boolean hasInterval() {
      return Double.isFinite(low) && Double.isFinite(high);
    }
  }

  /** Copies the bars. */
  public Bars {
    bars = List.copyOf(bars);
  }

  @Override
  public void visit(Visitor visitor) {
    for (int i = 0; i < bars.size(); i++) {
      visitor.point(bars.get(i).value(), i);
      visitor.point(bars.get(i).low(), i);
      visitor.point(bars.get(i).high(), i);
    }
  }
}
