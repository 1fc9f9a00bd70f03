package org.vaxplan.analysis.calibration;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Observed and fitted counts, day by day over the period of a calibration.
 *
 * @param name the group's name, or the ages of several
 * @param observed the counts in the records; NaN where they are missing or set aside
 * @param fitted the counts that the fit expects
 */
public record SeriesFit(String name, List<Double> observed, List<Double> fitted) {
  /** Days on each side of a centred mean over a week. */
  private static final int HALF_WEEK = 3;

  /** Copies the lists. */
  public SeriesFit {
    observed = List.copyOf(observed);
    fitted = List.copyOf(fitted);
  }

  /** All observed counts. */
  public double observedTotal() {
    return known().mapToDouble(observed::get).sum();
  }

  /** The fitted counts of the days that were observed. */
  public double fittedTotal() {
    return known().mapToDouble(fitted::get).sum();
  }

  /** The index of the day with the highest observed counts in the week around it. */
  public int observedPeak() {
    return peak(observed);
  }

  /** The index of the day with the highest fitted counts in the week around it. */
  public int fittedPeak() {
    return peak(fitted);
  }

  /** The root of the mean squared error, in counts a day. */
  public double error() {
    return Math.sqrt(known()
        .mapToDouble(i -> Math.pow(observed.get(i) - fitted.get(i), 2))
        .average()
        .orElse(0));
  }

  private IntStream known() {
    return IntStream.range(0, observed.size()).filter(day -> !observed.get(day).isNaN());
  }

  private static int peak(List<Double> counts) {
    int peak = 0;
    double most = -1;
    for (int day = 0; day < counts.size(); day++) {
      double mean = counts
          .subList(Math.max(0, day - HALF_WEEK), Math.min(counts.size(), day + HALF_WEEK + 1))
          .stream()
          .filter(count -> !count.isNaN())
          .mapToDouble(Double::doubleValue)
          .average()
          .orElse(-1);
      if (mean > most) {
        most = mean;
        peak = day;
      }
    }
    return peak;
  }
}
