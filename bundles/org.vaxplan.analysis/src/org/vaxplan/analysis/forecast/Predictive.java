package org.vaxplan.analysis.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.vaxplan.analysis.calibration.DosesGiven;
import org.vaxplan.analysis.calibration.FitProblem;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.calibration.Posterior;
import org.vaxplan.analysis.calibration.Subtasks;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.analysis.streams.Target;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.strategy.run.Monitor;

/**
 * The posterior predictive distribution of some days. Each of the fit's draws is run on, with its own contacts
 * for the weeks ahead, and its outcomes get the noise that was seen in the reports. A day's figures do not
 * depend on how many days follow it.
 */
final class Predictive {
  /** Counts are cheap to draw, so each simulation gets several sets of them. */
  private static final int COUNTS_A_DRAW = 10;

  /** Above this mean, a Poisson count is drawn from the normal distribution. */
  private static final double MANY = 100;

  private static final int WEEK = 7;

  private final Posterior fit;
  private final Period days;

  /** By the number of their draw. */
  private final Map<Integer, Posterior.Course> courses = new TreeMap<>();

  /**
   * @param doses all doses, those of the days ahead included
   * @throws InvalidInputException if no draw can be run that far
   */
  Predictive(Posterior fit, DosesGiven doses, Period days, Monitor monitor) {
    this.fit = fit;
    this.days = days;
    for (int index = 0; index < fit.size(); index++) {
      Subtasks.checkCancelled(monitor);
      int draw = index;
      fit.course(draw, doses, days).ifPresent(course -> courses.put(draw, course));
      monitor.progress((index + 1.0) / fit.size());
    }
    if (courses.isEmpty()) {
      throw new InvalidInputException(
          "",
          "the fitted epidemic spreads too fast for the scenario's steps. Raise disease.stepsPerDay, and fit again.");
    }
  }

  /** A figure over the draws. */
  Interval over(ToDoubleFunction<Posterior.Course> figure) {
    return Interval.of(courses.values().stream().mapToDouble(figure).toArray());
  }

  /**
   * Sets of Poisson-lognormal counts for each day, with the variance mean + α·mean².
   *
   * @param counted for each of the scenario's days, the share of its outcomes to count
   */
  List<double[]> counts(Target target, IntToDoubleFunction counted) {
    StreamKind kind = target.kind();
    // The error in a number of people in care lasts, so a day has no more of it than a week.
    double common = fit.overdispersion(kind) / (kind.isOccupancy() ? WEEK : 1);
    double own = target.region().isEmpty() ? 0 : fit.splitDispersion(kind) - 1;
    List<double[]> all = new ArrayList<>();
    courses.forEach((draw, course) -> {
      SplittableRandom random =
          new SplittableRandom(-1L - draw - (long) kind.ordinal() * fit.size());
      double[][] sets = new double[COUNTS_A_DRAW][days.days()];
      for (int t = 0; t < days.days(); t++) {
        double mean = counted.applyAsDouble(days.first() + t) * course.of(target)[t];
        double variance = Math.log1p(common + own / Math.max(1, mean));
        for (double[] set : sets) {
          set[t] = poisson(
              mean * Math.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2), random);
        }
      }
      all.addAll(List.of(sets));
    });
    return all;
  }

  /** A stream's figure for some of the days, as {@link CountStream#over} has it, in each of these sets of counts. */
  double[] figures(StreamKind kind, List<double[]> counts, Period some) {
    int from = (kind.isOccupancy() ? some.last() : some.first()) - days.first();
    return counts.stream()
        .mapToDouble(
            set -> Arrays.stream(set, from, some.last() + 1 - days.first()).sum())
        .toArray();
  }

  /** The share of a stream's outcomes that is reported on a day. */
  static IntToDoubleFunction reported(FitProblem problem, CountStream stream) {
    double share = stream.kind() == StreamKind.DEATHS ? problem.reported() : 1;
    return day -> share * stream.weekdays().on(day);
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
}
