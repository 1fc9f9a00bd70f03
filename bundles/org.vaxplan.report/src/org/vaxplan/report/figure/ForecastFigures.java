package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.Observations;
import org.vaxplan.analysis.calibration.SeriesFit;
import org.vaxplan.analysis.forecast.Backtest;
import org.vaxplan.analysis.forecast.Outlook;
import org.vaxplan.analysis.forecast.PlanEvidence;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Numbers;

/** Forecasts of deaths, drawn over the reports. */
public final class ForecastFigures {
  /** An outlook is drawn after this many days of the fit. */
  private static final int DAYS_BEFORE = 56;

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
      layers.add(reported(first, fit.lastDay(), day -> total.observed().get(day - fit.firstDay())));
      layers.add(Line.of(
          "Fitted",
          CalibrationFigures.FITTED,
          Curve.daily(
              first,
              fit.lastDay(),
              day -> total.fitted().get(day - fit.firstDay()) / evidence.reported())));
      layers.addAll(forecast(evidence.outlook(), plan.outlookDays()));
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

  /** Every forecast of a backtest, so many days ahead, over the deaths that were reported. */
  public static Figure backtest(Backtest backtest, int ahead) {
    Observations deaths = backtest.deaths();
    List<Backtest.Origin> origins = backtest.origins();
    int first = Math.max(deaths.firstDay(), origins.get(0).day() - DAYS_BEFORE);
    int last = Math.min(deaths.lastDay(), origins.get(origins.size() - 1).day() + ahead);
    List<Layer> layers = new ArrayList<>();
    layers.add(reported(first, last, day -> deaths.total(day, day)));
    origins.forEach(origin -> layers.addAll(forecast(origin.outlook(), ahead)));
    // One wild forecast must not flatten the data.
    double most = IntStream.rangeClosed(first, last)
        .mapToDouble(day -> deaths.total(day, day))
        .reduce(1, Math::max);
    double highest = origins.stream()
        .flatMap(origin -> origin.outlook().days().stream().limit(ahead))
        .mapToDouble(day -> day.deaths().high())
        .reduce(most, Math::max);
    return Figure.of(
            "Forecasts " + Numbers.count(ahead, "day") + " ahead, over the reported deaths",
            Axis.days(backtest.scenario()),
            CalibrationFigures.DEATHS.withRange(new Range(0, Math.min(highest, 2 * most))),
            layers)
        .withNote(
            "Each line knew only the data before it. Its band is the 95% interval of each day's deaths.");
  }

  private static Layer reported(int first, int last, IntToDoubleFunction deaths) {
    return new Stack(
        "",
        List.of(new Stack.Part(
            "Reported", CalibrationFigures.OBSERVED, Curve.daily(first, last, deaths))),
        true);
  }

  private static List<Layer> forecast(Outlook outlook, int days) {
    return List.of(
        new Band(
            LABEL,
            FORECAST.colour(),
            curve(outlook, days, day -> day.deaths().low()),
            curve(outlook, days, day -> day.deaths().high())),
        Line.of(LABEL, FORECAST, curve(outlook, days, Outlook.Day::expectedDeaths)));
  }

  private static Curve curve(Outlook outlook, int days, ToDoubleFunction<Outlook.Day> part) {
    return Curve.daily(
        outlook.firstDay(),
        outlook.firstDay() + days - 1,
        day -> part.applyAsDouble(outlook.days().get(day - outlook.firstDay())));
  }
}
