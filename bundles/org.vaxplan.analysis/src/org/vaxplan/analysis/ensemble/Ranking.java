package org.vaxplan.analysis.ensemble;

import java.util.Comparator;

/**
 * What strategies are ranked by.
 *
 * @param key that of a measure which every completed run has
 * @param moreIsBetter as of a net benefit
 */
public record Ranking(String key, boolean moreIsBetter) {
  /** How much better one figure is than another. */
  public double gain(double figure, double reference) {
    return moreIsBetter ? figure - reference : reference - figure;
  }

  /** The gain in percent of the reference; NaN where that is 0, or is itself a difference. */
  double percent(double figure, double reference) {
    return reference > 0 && !moreIsBetter ? 100 * gain(figure, reference) / reference : Double.NaN;
  }

  /** Puts the best figure first. */
  Comparator<Double> order() {
    return moreIsBetter ? Comparator.reverseOrder() : Comparator.naturalOrder();
  }
}
