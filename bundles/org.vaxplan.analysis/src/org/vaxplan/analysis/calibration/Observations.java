package org.vaxplan.analysis.calibration;

import java.util.List;
import java.util.Set;

/**
 * Daily deaths over one period.
 *
 * @param firstDay the scenario's day that each series starts on
 * @param series the series, all of one length; no group is in two
 */
public record Observations(int firstDay, List<DeathSeries> series) {
  /** Checks that the series fit together. */
  public Observations {
    series = List.copyOf(series);
    List<Integer> groups = series.stream().flatMap(one -> one.groups().stream()).toList();
    if (firstDay < 0
        || series.stream().map(one -> one.deaths().size()).distinct().count() != 1
        || Set.copyOf(groups).size() < groups.size()) {
      throw new IllegalArgumentException(
          "The series must cover the same days, and different groups");
    }
  }

  /** The number of days. */
  public int length() {
    return series.get(0).deaths().size();
  }

  /** The last day with observations. */
  public int lastDay() {
    return firstDay + length() - 1;
  }

  /** The deaths of all series from one of its days up to and including another; later days have none. */
  public double total(int from, int to) {
    return series.stream()
        .flatMap(one -> one.deaths().stream()
            .limit(Math.max(0, to + 1 - firstDay))
            .skip(Math.max(0, from - firstDay)))
        .mapToDouble(Double::doubleValue)
        .sum();
  }

  /** The series one after another. */
  double[] flat() {
    return series.stream()
        .flatMap(one -> one.deaths().stream())
        .mapToDouble(Double::doubleValue)
        .toArray();
  }
}
