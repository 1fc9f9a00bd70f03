package org.vaxplan.app.fit;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import org.vaxplan.analysis.calibration.FitProblem;
import org.vaxplan.analysis.calibration.FittedModel;
import org.vaxplan.analysis.calibration.Subtasks;
import org.vaxplan.analysis.forecast.WeeklyForecast;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.DayOrDate;

/**
 * Forecasts each stream week by week, from the reports before a date.
 *
 * @param inputs the files, and how to fit to them
 * @param date today
 * @param weeks how many weeks to forecast; the first holds today
 * @param weekEnds their last day
 * @param threads draws at a time
 */
public record ForecastRequest(
    FitInputs inputs, DayOrDate date, int weeks, DayOfWeek weekEnds, int threads) {
  /** The weeks unless the user says otherwise. */
  public static final int USUAL_WEEKS = 4;

  private static final int MOST_WEEKS = 26;
  private static final int WEEK = 7;

  /** Checks the ranges. */
  public ForecastRequest {
    inputs.requireStreams();
    FitInputs.checkRange("weeks", weeks, 1, MOST_WEEKS);
    FitInputs.checkRange("threads", threads, 1, 1024);
  }

  /**
   * Reads the files, fits and forecasts. The fit carries all remarks.
   *
   * @throws InvalidInputException if a table or the date is at fault
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public WeeklyForecast run(Scenario scenario, Monitor monitor) {
    Remarks remarks = new Remarks();
    SurveillanceFiles files = new SurveillanceFiles(inputs, scenario, remarks);
    int today = files.day(Setting.of("date"), date);
    FitProblem problem = files.knownOn(today - 1, Setting.of("date"), remarks);
    Optional<LocalDate> start = files.dated().startDate();
    if (start.isEmpty()) {
      remarks.note("The days have no dates, so the first week starts on day " + today + ".");
    }
    int daysLeft = start
        .map(zero -> Math.floorMod(
            weekEnds.getValue() - zero.plusDays(today).getDayOfWeek().getValue(), WEEK))
        .orElse(WEEK - 1);
    FittedModel model = FittedModel.fit(problem, threads, Subtasks.part(monitor, 0, 0.8));
    return WeeklyForecast.of(
        model,
        model.calibration().withRemarks(remarks.notes(), remarks.warnings()),
        today,
        today + daysLeft,
        weeks,
        Subtasks.part(monitor, 0.9, 1));
  }
}
