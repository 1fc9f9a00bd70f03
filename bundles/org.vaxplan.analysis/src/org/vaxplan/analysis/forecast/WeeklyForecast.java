package org.vaxplan.analysis.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.FittedModel;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.streams.Count;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.analysis.streams.Target;
import org.vaxplan.strategy.run.Monitor;

/**
 * Each stream's reports week by week, and the epidemic today.
 *
 * @param fit the fit to the reports before today
 * @param today the scenario's day
 * @param weeks by stream, the whole before its regions, and then in order of time. The first holds today
 * @param infections today's new infections
 * @param infected the infectious people this morning
 * @param reproduction R_eff today
 */
public record WeeklyForecast(
    Calibration fit,
    int today,
    List<WeeklyForecast.Week> weeks,
    Interval infections,
    Interval infected,
    Interval reproduction) {
  private static final int WEEK = 7;

  /**
   * One stream's forecast for one week.
   *
   * @param target what is counted
   * @param horizon the week's number, from 1
   * @param days its days
   * @param count the sum of their reports, or the people in care on the last
   */
  public record Week(Target target, int horizon, Period days, QuantileForecast count) {
    /** Its stream. */
    public StreamKind kind() {
      return target.kind();
    }
  }

  /** Copies the weeks. */
  public WeeklyForecast {
    weeks = List.copyOf(weeks);
  }

  /**
   * Forecasts from a model that knows nothing of today. The doses go on as in the last week.
   *
   * @param firstEnd the last day of the week that holds today
   */
  public static WeeklyForecast of(
      FittedModel model, Calibration fit, int today, int firstEnd, int count, Monitor monitor) {
    Period all = new Period(Math.max(0, firstEnd + 1 - WEEK), firstEnd + WEEK * (count - 1));
    Predictive predictive =
        new Predictive(model, model.doses().carriedOn(today, all.last() + 1 - today), all, monitor);
    List<Week> weeks = new ArrayList<>();
    for (CountStream stream : model.problem().targets()) {
      double[] arrived = new double[all.last() + 1];
      for (Count known : stream.counts()) {
        Arrays.fill(arrived, known.period().first(), known.period().last() + 1, known.arrived());
      }
      IntToDoubleFunction reported = Predictive.reported(model.problem(), stream);
      // What has been reported of the first week is certain.
      List<double[]> counts = predictive.counts(
          stream.target(), day -> (1 - arrived[day]) * reported.applyAsDouble(day));
      for (int day = all.first(); day < today; day++) {
        double known = arrived[day] > 0 ? stream.on(day) : 0;
        for (double[] set : counts) {
          set[day - all.first()] += known;
        }
      }
      for (int horizon = 1; horizon <= count; horizon++) {
        int end = firstEnd + WEEK * (horizon - 1);
        Period days = new Period(Math.max(0, end + 1 - WEEK), end);
        weeks.add(new Week(
            stream.target(),
            horizon,
            days,
            QuantileForecast.of(predictive.figures(stream.kind(), counts, days))));
      }
    }
    int t = today - all.first();
    return new WeeklyForecast(
        fit,
        today,
        weeks,
        predictive.over(course -> course.infections()[t]),
        predictive.over(course -> course.infected()[t]),
        predictive.over(course -> course.reproduction()[t]));
  }

  /** The streams, in order. */
  public List<StreamKind> kinds() {
    return weeks.stream().map(Week::kind).distinct().toList();
  }

  /** One whole stream's weeks. */
  public List<Week> weeksOf(StreamKind kind) {
    return weeksOf(Target.of(kind));
  }

  /** One target's weeks. */
  public List<Week> weeksOf(Target target) {
    return weeks.stream().filter(week -> week.target().equals(target)).toList();
  }

  /** The regions that a stream tells apart. */
  public List<Target> regionsOf(StreamKind kind) {
    return weeks.stream()
        .map(Week::target)
        .filter(target -> target.kind() == kind && !target.region().isEmpty())
        .distinct()
        .toList();
  }
}
