package org.vaxplan.analysis.streams;

import java.util.Arrays;
import java.util.List;

/**
 * What was reported for one period. Immutable.
 */
public final class Count {
  private final Period period;
  private final double[] values;
  private final double arrived;

  /** A complete count, with a value for each band of its stream; NaN where one is missing. */
  public Count(Period period, double... values) {
    this(period, values.clone(), 1);
  }

  private Count(Period period, double[] values, double arrived) {
    this.period = period;
    this.values = values;
    this.arrived = arrived;
  }

  /** The counts of periods that follow each other, as one. */
  public static Count joined(List<Count> counts, StreamKind kind) {
    Period whole = new Period(
        counts.get(0).period.first(), counts.get(counts.size() - 1).period.last());
    double[] sums = new double[counts.get(0).values.length];
    double arrived = 0;
    for (Count count : counts) {
      double share = (double) count.period.days() / whole.days();
      arrived += count.arrived * count.period.days();
      for (int band = 0; band < sums.length; band++) {
        sums[band] += count.values[band] * (kind.isOccupancy() ? share : 1);
      }
    }
    return new Count(whole, sums, arrived / whole.days());
  }

  /** The days that it covers. */
  public Period period() {
    return period;
  }

  /** One band's count; NaN if it is missing. */
  public double value(int band) {
    return values[band];
  }

  /** The share of the final count that is expected to have come in so far. */
  public double arrived() {
    return arrived;
  }

  /** The sum of the values that are not missing. */
  public double total() {
    double sum = 0;
    for (double value : values) {
      sum += Double.isNaN(value) ? 0 : value;
    }
    return sum;
  }

  /** Whether no band's value is missing. */
  public boolean isWhole() {
    return Arrays.stream(values).noneMatch(Double::isNaN);
  }

  boolean isMissing() {
    return Arrays.stream(values).allMatch(Double::isNaN);
  }

  /** A copy with only these bands. */
  Count inBands(int[] bands) {
    return new Count(
        period, Arrays.stream(bands).mapToDouble(band -> values[band]).toArray(), arrived);
  }

  Count withArrived(double share) {
    return new Count(period, values, share);
  }

  /** A copy with the same total, in which the other bands make up for one that was corrected below 0. */
  Count withoutNegatives() {
    double positive = Arrays.stream(values).filter(value -> value > 0).sum();
    double scale = positive > total() && positive > 0 ? Math.max(0, total()) / positive : 1;
    return new Count(
        period, Arrays.stream(values).map(value -> scale * Math.max(0, value)).toArray(), arrived);
  }
}
