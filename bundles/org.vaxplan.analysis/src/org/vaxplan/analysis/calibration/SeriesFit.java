package org.vaxplan.analysis.calibration;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Observed and fitted deaths, day by day over the period of a calibration.
 *
 * @param name the group's name, or the ages of several
 * @param observed the deaths in the records
 * @param fitted the deaths in the fitted scenario
 */
public record SeriesFit(String name, List<Double> observed, List<Double> fitted) {
  /** Days on each side of a centred mean over a week. */
  private static final int HALF_WEEK = 3;

  /** Copies the lists. */
  public SeriesFit {
    observed = List.copyOf(observed);
    fitted = List.copyOf(fitted);
  }

  /** All observed deaths. */
  public double observedTotal() {
    return sum(observed);
  }

  /** All fitted deaths. */
  public double fittedTotal() {
    return sum(fitted);
  }

  /** The index of the day with the most observed deaths in the week around it. */
  public int observedPeak() {
    return peak(observed);
  }

  /** The index of the day with the most fitted deaths in the week around it. */
  public int fittedPeak() {
    return peak(fitted);
  }

  /** The root of the mean squared error, in deaths a day. */
  public double error() {
    return Math.sqrt(IntStream.range(0, observed.size())
        .mapToDouble(i -> Math.pow(observed.get(i) - fitted.get(i), 2))
        .average()
        .orElse(0));
  }

  private static int peak(List<Double> deaths) {
    int peak = 0;
    double most = -1;
    for (int day = 0; day < deaths.size(); day++) {
      List<Double> week = deaths.subList(
          Math.max(0, day - HALF_WEEK), Math.min(deaths.size(), day + HALF_WEEK + 1));
      if (sum(week) / week.size() > most) {
        most = sum(week) / week.size();
        peak = day;
      }
    }
    return peak;
  }

  private static double sum(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).sum();
  }
}
