package org.vaxplan.analysis.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vaxplan.analysis.calibration.DosesGiven;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.calibration.Posterior;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.analysis.streams.Target;
import org.vaxplan.strategy.run.Monitor;

/**
 * The days ahead, with 95% intervals, from the {@link Predictive} distribution of a fit.
 *
 * @param firstDay the scenario's day that it starts with
 * @param days that day and those after it
 */
public record Outlook(int firstDay, List<Outlook.Day> days) {
  /**
   * One day.
   *
   * @param expectedDeaths the median of the deaths during it, before chance makes them whole numbers
   * @param deaths the deaths during it, with chance
   * @param deathsSoFar the deaths from the outlook's first day up to and including this one
   * @param infected the infectious people at its start
   * @param reproduction R_eff
   */
  public record Day(
      double expectedDeaths,
      Interval deaths,
      Interval deathsSoFar,
      Interval infected,
      Interval reproduction) {}

  /** Copies the days. */
  public Outlook {
    days = List.copyOf(days);
  }

  /**
   * Forecasts from a fit.
   *
   * @param doses all doses, those of the days ahead included
   * @param counted the share of the deaths to count: 1 for all, or the share that is reported
   */
  public static Outlook of(
      Posterior model, int firstDay, int count, DosesGiven doses, double counted, Monitor monitor) {
    Predictive predictive =
        new Predictive(model, doses, new Period(firstDay, firstDay + count - 1), monitor);
    List<double[]> deaths = predictive.counts(Target.of(StreamKind.DEATHS), day -> counted);
    double[] soFar = new double[deaths.size()];
    List<Day> days = new ArrayList<>();
    for (int day = 0; day < count; day++) {
      int t = day;
      Arrays.setAll(soFar, i -> soFar[i] + deaths.get(i)[t]);
      days.add(new Day(
          counted
              * predictive
                  .over(course -> course.of(Target.of(StreamKind.DEATHS))[t])
                  .median(),
          Interval.of(deaths.stream().mapToDouble(each -> each[t]).toArray()),
          Interval.of(soFar),
          predictive.over(course -> course.infected()[t]),
          predictive.over(course -> course.reproduction()[t])));
    }
    return new Outlook(firstDay, days);
  }

  /** The deaths of its first days together. */
  public Interval deathsWithin(int count) {
    return days.get(count - 1).deathsSoFar();
  }
}
