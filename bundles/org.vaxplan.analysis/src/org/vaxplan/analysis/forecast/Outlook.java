package org.vaxplan.analysis.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.analysis.calibration.DosesGiven;
import org.vaxplan.analysis.calibration.FitProblem;
import org.vaxplan.analysis.calibration.FittedModel;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.calibration.RecordedRun;
import org.vaxplan.analysis.calibration.Subtasks;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.Monitor;

/**
 * The days ahead, with 95% intervals: the posterior predictive distribution of a fit. Each of the fit's
 * draws is run on, with its own contacts for the weeks ahead, and its deaths get the noise that was
 * seen in the reports. A day's figures do not depend on how many days follow it.
 *
 * @param firstDay the scenario's day that it starts with
 * @param days that day and those after it
 */
public record Outlook(int firstDay, List<Outlook.Day> days) {
  /** Counts are cheap to draw, so each simulation gets several sets of them. */
  private static final int COUNTS_A_DRAW = 10;

  /** Above this mean, a Poisson count is drawn from the normal distribution. */
  private static final double MANY = 100;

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

  /** One draw's figures by day; it has several sets of deaths. */
  private record Sample(
      double[] expected, double[][] deaths, double[] infected, double[] reproduction) {}

  /** Copies the days. */
  public Outlook {
    days = List.copyOf(days);
  }

  /**
   * Forecasts from a model with a smooth contact factor.
   *
   * @param doses all doses, those of the days ahead included
   * @param counted the share of the deaths to count: 1 for all, or the share that is reported
   */
  public static Outlook of(
      FittedModel model,
      int firstDay,
      int count,
      DosesGiven doses,
      double counted,
      Monitor monitor) {
    FitProblem problem = model.problem();
    List<Scenario> draws = model.draws();
    List<Sample> samples = new ArrayList<>();
    for (int index = 0; index < draws.size(); index++) {
      Subtasks.checkCancelled(monitor);
      RecordedRun run = RecordedRun.of(draws.get(index), doses, firstDay + count);
      if (run.isValid()) {
        double[] expected = byDay(
            firstDay,
            count,
            day -> counted * (run.deaths(day) + problem.carriedOver(day) / problem.reported()));
        samples.add(new Sample(
            expected,
            counts(expected, model.overdispersion(), index),
            byDay(firstDay, count, run::infected),
            byDay(firstDay, count, run::reproduction)));
      }
      monitor.progress((index + 1.0) / draws.size());
    }
    List<double[]> deaths =
        samples.stream().flatMap(each -> Arrays.stream(each.deaths())).toList();
    double[] soFar = new double[deaths.size()];
    List<Day> days = new ArrayList<>();
    for (int day = 0; day < count; day++) {
      int t = day;
      Arrays.setAll(soFar, i -> soFar[i] + deaths.get(i)[t]);
      days.add(new Day(
          over(samples, each -> each.expected()[t]).median(),
          over(deaths, each -> each[t]),
          Interval.of(soFar),
          over(samples, each -> each.infected()[t]),
          over(samples, each -> each.reproduction()[t])));
    }
    return new Outlook(firstDay, days);
  }

  /** The deaths of its first days together. */
  public Interval deathsWithin(int count) {
    return days.get(count - 1).deathsSoFar();
  }

  /** Poisson-lognormal counts, with the variance mean + α·mean². */
  private static double[][] counts(double[] expected, double overdispersion, int index) {
    SplittableRandom random = new SplittableRandom(-1L - index);
    double variance = Math.log1p(overdispersion);
    double[][] counts = new double[COUNTS_A_DRAW][expected.length];
    for (int t = 0; t < expected.length; t++) {
      for (double[] set : counts) {
        set[t] = poisson(
            expected[t] * Math.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2),
            random);
      }
    }
    return counts;
  }

  private static double poisson(double mean, SplittableRandom random) {
    if (mean > MANY) {
      return Math.rint(mean + Math.sqrt(mean) * random.nextGaussian());
    }
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  private static double[] byDay(int first, int count, IntToDoubleFunction figure) {
    return IntStream.range(first, first + count).mapToDouble(figure).toArray();
  }

  private static <T> Interval over(List<T> samples, ToDoubleFunction<T> figure) {
    return Interval.of(samples.stream().mapToDouble(figure).toArray());
  }
}
