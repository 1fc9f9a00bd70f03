package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.calibration.SeriesFit;
import org.vaxplan.analysis.calibration.StreamFit;
import org.vaxplan.analysis.forecast.Backtest;
import org.vaxplan.analysis.forecast.PlanEvidence;
import org.vaxplan.analysis.forecast.WeeklyForecast;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Numbers;

/** Forecasts, drawn over the reports. */
public final class ForecastFigures {
  /** An outlook is drawn after this many days of the fit. */
  private static final int DAYS_BEFORE = 56;

  private static final int WEEKS_BEFORE = 12;
  private static final int WEEK = 7;
  private static final Pen FORECAST = Pen.solid(new Colour(0xD55E00));
  private static final String LABEL = "Forecast";

  private ForecastFigures() {}

  /** The deaths of a plan's next days, after those of the last weeks if the plan rests on a fit. */
  public static Figure outlook(DailyPlan plan) {
    Trajectory course = plan.run().course();
    int today = course.firstDay();
    int last = Math.min(course.lastDay(), today + plan.outlookDays()) - 1;
    List<Layer> layers = new ArrayList<>();
    String note = "As the model expects them from today's state, if the plan is followed.";
    if (plan.evidence().isPresent()) {
      PlanEvidence evidence = plan.evidence().orElseThrow();
      Calibration fit = evidence.fit();
      SeriesFit total = fit.total();
      int first = Math.max(fit.firstDay(), fit.lastDay() - DAYS_BEFORE);
      if (fit.counted() == StreamKind.DEATHS) {
        if (fit.hasReports()) {
          layers.add(
              reported(first, fit.lastDay(), day -> total.observed().get(day - fit.firstDay())));
        }
        layers.add(Line.of(
            "Fitted",
            CalibrationFigures.FITTED,
            Curve.daily(
                first,
                fit.lastDay(),
                day -> total.fitted().get(day - fit.firstDay()) / evidence.reported())));
      }
      layers.addAll(forecast(
          today,
          evidence.outlook().days().stream()
              .limit(plan.outlookDays())
              .map(day -> new Interval(
                  day.deaths().low(), day.expectedDeaths(), day.deaths().high()))
              .toList()));
      layers.add(ReferenceLine.atX("Today", today));
      note = "The band is the 95% interval of each day's deaths, if the plan is followed."
          + (evidence.reported() < 1 ? " The lines include the deaths that are not reported." : "");
    } else {
      layers.add(Line.of(
          LABEL, FORECAST, Curve.daily(today, last, day -> course.deaths(day, day + 1))));
    }
    return Figure.of(
            "Deaths in the next " + Numbers.count(last + 1 - today, "day"),
            Axis.days(course.epidemic().scenario()),
            CalibrationFigures.DEATHS,
            layers)
        .withNote(note);
  }

  /** A stream's weeks ahead, after the reports of the last ones. */
  public static Figure weekly(WeeklyForecast forecast, StreamFit stream) {
    Calibration fit = forecast.fit();
    List<WeeklyForecast.Week> weeks = forecast.weeksOf(stream.kind());
    List<Double> observed = stream.total().observed();
    int next = weeks.get(0).days().last();
    int span = stream.kind().isOccupancy() ? 1 : WEEK;
    double[] ends = IntStream.iterate(
            next - WEEKS_BEFORE * WEEK, end -> end < next, end -> end + WEEK)
        .filter(end -> end + 1 - span >= fit.firstDay() && end <= fit.lastDay())
        .asDoubleStream()
        .toArray();
    Curve past = Curve.of(
        ends,
        Arrays.stream(ends)
            .mapToInt(end -> (int) end + 1 - fit.firstDay())
            .mapToDouble(end -> observed.subList(end - span, end).stream()
                .mapToDouble(Double::doubleValue)
                .sum())
            .toArray());
    DoubleFunction<Curve> quantile = level -> Curve.of(
        weeks.stream().mapToDouble(week -> week.days().last()).toArray(),
        weeks.stream().mapToDouble(week -> week.count().at(level)).toArray());
    return Figure.of(
            stream.kind().title() + ", week by week",
            Axis.days(fit.scenario()),
            Axis.amount(stream.kind().title() + (stream.kind().isOccupancy() ? "" : " a week")),
            List.of(
                Line.of("Reported", Pen.solid(Colour.MUTED), past).withPoints(),
                new Band(LABEL, FORECAST.colour(), quantile.apply(0.025), quantile.apply(0.975)),
                new Band(LABEL, FORECAST.colour(), quantile.apply(0.25), quantile.apply(0.75)),
                Line.of(LABEL, FORECAST, quantile.apply(0.5)).withPoints(),
                ReferenceLine.atX("Today", forecast.today())))
        .withNote(
            "Each week is drawn on its last day. The bands are the 50% and the 95% interval. A week with a day that is missing or set aside has no point.");
  }

  /** The forecasts of a backtest's first stream. */
  public static Figure backtest(Backtest backtest, int ahead) {
    return backtest(backtest, backtest.lead(), ahead);
  }

  /** Every forecast of a stream, so many days ahead, over its reports. It must have some. */
  public static Figure backtest(Backtest backtest, CountStream stream, int ahead) {
    List<Backtest.Origin> origins = backtest.origins(stream);
    int first = Math.max(stream.firstDay(), origins.get(0).day() - DAYS_BEFORE);
    int last = Math.min(stream.lastDay(), origins.get(origins.size() - 1).day() + ahead);
    List<Layer> layers = new ArrayList<>();
    layers.add(reported(first, last, stream::on));
    origins.forEach(
        origin -> layers.addAll(forecast(origin.day() + 1, origin.daily().subList(0, ahead))));
    // One wild forecast must not flatten the data.
    double most = IntStream.rangeClosed(first, last)
        .mapToDouble(stream::on)
        .filter(count -> count > 1)
        .reduce(1, Math::max);
    double highest = origins.stream()
        .flatMap(origin -> origin.daily().stream().limit(ahead))
        .mapToDouble(Interval::high)
        .reduce(most, Math::max);
    return Figure.of(
            "Forecasts " + Numbers.count(ahead, "day") + " ahead, over the reported "
                + stream.kind().noun(),
            Axis.days(backtest.scenario()),
            CalibrationFigures.axis(stream.kind())
                .withRange(new Range(0, Math.min(highest, 2 * most))),
            layers)
        .withNote(
            "Each line knew only the data before it. Its band is the 95% interval of each day's count.");
  }

  private static Layer reported(int first, int last, IntToDoubleFunction counts) {
    return CalibrationFigures.bars("Reported", Curve.daily(first, last, counts));
  }

  private static List<Layer> forecast(int first, List<Interval> days) {
    Function<ToDoubleFunction<Interval>, Curve> curve = part -> Curve.daily(
        first, first + days.size() - 1, day -> part.applyAsDouble(days.get(day - first)));
    return List.of(
        new Band(LABEL, FORECAST.colour(), curve.apply(Interval::low), curve.apply(Interval::high)),
        Line.of(LABEL, FORECAST, curve.apply(Interval::median)));
  }
}
