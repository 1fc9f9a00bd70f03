package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.DoseIndex;

/** The doses of each day from day 0 on, by vaccine, dose and group. No dose follows the last day. Immutable. */
public final class DosesGiven {
  private static final int WEEK = 7;

  private final List<double[]> days;
  private final double[] none;
  private final int firstDay;

  private DosesGiven(List<double[]> days, double[] none) {
    this.days = days;
    this.none = none;
    firstDay = IntStream.range(0, days.size())
        .filter(day -> !Arrays.equals(days.get(day), none))
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  /** The first item of the list is day 0. */
  public static DosesGiven of(Scenario scenario, List<Doses> days) {
    return new DosesGiven(
        days.stream().map(Doses::toArray).toList(),
        new double[DoseIndex.of(scenario).columns()]);
  }

  /** These doses before a day, and others on that day and so many days in all. */
  public DosesGiven continuedFrom(int first, int count, IntFunction<double[]> later) {
    return new DosesGiven(
        IntStream.range(0, first + count)
            .mapToObj(day -> day < first ? on(day) : later.apply(day))
            .toList(),
        none);
  }

  /** These doses before a day, and from it so many days at the pace of the week before. */
  public DosesGiven carriedOn(int first, int count) {
    double[] daily = Matrices.times(1.0 / WEEK, between(first - WEEK, first));
    return continuedFrom(first, count, day -> daily);
  }

  /** The sum over the days from the first up to, and not including, another. */
  public double[] between(int first, int until) {
    double[] sum = none.clone();
    for (int day = Math.max(0, first); day < until; day++) {
      double[] doses = on(day);
      Arrays.setAll(sum, c -> sum[c] + doses[c]);
    }
    return sum;
  }

  /** Whether there is no dose at all. */
  public boolean isEmpty() {
    return firstDay == Integer.MAX_VALUE;
  }

  /** The first day with a dose; after every day if there is none. */
  int firstDay() {
    return firstDay;
  }

  /** A day's doses in the order of {@link DoseIndex}. The array must not be changed. */
  double[] on(int day) {
    return day < days.size() ? days.get(day) : none;
  }
}
