package org.vaxplan.analysis.ensemble;

import java.util.Arrays;

/**
 * How a figure varies over the draws. A run without the figure, such as one that never eradicates,
 * counts as infinite; so may any of these. With no draws all are NaN.
 *
 * @param count the draws that it covers
 * @param mean their mean
 * @param low the 2.5th percentile
 * @param lowerQuartile the 25th
 * @param median the 50th
 * @param upperQuartile the 75th
 * @param high the 97.5th
 */
public record Quantiles(
    int count,
    double mean,
    double low,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double high) {

  /** Of the values that are not NaN. */
  public static Quantiles of(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = sorted.length;
    while (count > 0 && Double.isNaN(sorted[count - 1])) {
      count--;
    }
    boolean constant = count > 0 && sorted[0] == sorted[count - 1];
    return new Quantiles(
        count,
        constant ? sorted[0] : Arrays.stream(sorted, 0, count).sum() / count,
        quantile(sorted, count, 0.025),
        quantile(sorted, count, 0.25),
        quantile(sorted, count, 0.5),
        quantile(sorted, count, 0.75),
        quantile(sorted, count, 0.975));
  }

  /** Interpolates between neighbours, as R and NumPy do by default. */
  private static double quantile(double[] sorted, int count, double share) {
    if (count == 0) {
      return Double.NaN;
    }
    double place = share * (count - 1);
    double below = sorted[(int) Math.floor(place)];
    double above = sorted[(int) Math.ceil(place)];
    return below == above ? below : below + (place - Math.floor(place)) * (above - below);
  }
}
