package org.vaxplan.analysis.calibration;

import org.vaxplan.analysis.ensemble.Quantiles;
import org.vaxplan.model.text.Numbers;

/**
 * An uncertain number.
 *
 * @param low the lower end of its 95% interval
 * @param median the value that it exceeds in half of the draws
 * @param high the upper end
 */
public record Interval(double low, double median, double high) {
  /** Of a sample. */
  public static Interval of(double[] draws) {
    Quantiles quantiles = Quantiles.of(draws);
    return new Interval(quantiles.low(), quantiles.median(), quantiles.high());
  }

  /** As {@code 1,200 to 1,900}. */
  public String ends(int decimals) {
    return Numbers.grouped(low, decimals) + " to " + Numbers.grouped(high, decimals);
  }

  /** Whether the value lies in it, or on one of its ends. */
  public boolean holds(double value) {
    return low <= value && value <= high;
  }
}
