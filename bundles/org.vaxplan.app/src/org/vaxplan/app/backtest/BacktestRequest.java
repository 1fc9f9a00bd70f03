package org.vaxplan.app.backtest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.FitProblem;
import org.vaxplan.analysis.calibration.FittedModel;
import org.vaxplan.analysis.calibration.Subtasks;
import org.vaxplan.analysis.forecast.Backtest;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.app.fit.FitInputs;
import org.vaxplan.app.fit.SurveillanceFiles;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.DayOrDate;

/**
 * Forecasts from past dates as a plan would have, and scores the forecasts against what followed.
 *
 * @param inputs the files, and how to fit to them
 * @param first the first date to forecast from
 * @param last no forecast is made from a later date
 * @param every the days between the dates
 * @param aheads the numbers of days ahead to score
 * @param threads dates at a time
 */
public record BacktestRequest(
    FitInputs inputs,
    DayOrDate first,
    DayOrDate last,
    int every,
    List<Integer> aheads,
    int threads) {
  /** The days between the dates unless the user says otherwise. */
  public static final int USUAL_EVERY = 14;

  /** Likewise the days ahead. */
  public static final List<Integer> USUAL_AHEADS = List.of(14, 28);

  private static final int MOST_AHEAD = 365;

  /** Checks the ranges, and sorts the days ahead. */
  public BacktestRequest {
    inputs.requireStreams();
    FitInputs.checkRange("every", every, 1, Scenario.MAX_DAYS);
    FitInputs.checkRange("threads", threads, 1, 1024);
    aheads = List.copyOf(new TreeSet<>(aheads.isEmpty() ? USUAL_AHEADS : aheads));
    aheads.forEach(days -> FitInputs.checkRange("ahead", days, 1, MOST_AHEAD));
  }

  /**
   * Reads the files, and fits and forecasts for each date.
   *
   * @throws InvalidInputException if a table or a date is at fault
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public Backtest run(Scenario scenario, Monitor monitor) {
    Remarks remarks = new Remarks();
    SurveillanceFiles files = new SurveillanceFiles(inputs, scenario, remarks);
    List<CountStream> streams = files.allReports();
    List<Integer> days = days(files, streams.get(0), remarks);
    Map<Integer, FitProblem> known = new HashMap<>();
    // Only the last date's remarks are kept, as its rows cover those of all the others.
    Remarks reading = new Remarks();
    for (int day : days) {
      Subtasks.checkCancelled(monitor);
      reading = new Remarks();
      known.put(day, files.knownOn(day, day, Setting.of("first"), reading));
    }
    List<List<Backtest.Origin>> origins = Parallel.map(
        days,
        threads,
        monitor,
        (day, own) -> forecast(Objects.requireNonNull(known.get(day)), day, own));
    reading.notes().forEach(remarks::note);
    reading.warnings().forEach(remarks::warn);
    List<ContactChange> own = scenario
        .uncertainty()
        .fit()
        .map(fit -> fit.startingChanges(scenario))
        .orElse(scenario.contactChanges());
    if (own.stream().anyMatch(change -> change.day() > days.get(0))) {
      remarks.warn(
          "The forecasts know the scenario's contactChanges in advance. If those were set with hindsight, the scores are too good: remove them.");
    }
    return new Backtest(
        files.dated(),
        streams,
        origins.stream().flatMap(List::stream).toList(),
        aheads,
        remarks.notes(),
        remarks.warnings());
  }

  private List<Integer> days(SurveillanceFiles files, CountStream lead, Remarks remarks) {
    int from = files.day(Setting.of("first"), first);
    int until = files.day(Setting.of("last"), last);
    String end = DayNames.of(files.dated(), lead.lastDay());
    if (until < from) {
      throw new InvalidInputException(
          Setting.of("last"), last + " is before the first date, " + first + ". Give a later one.");
    }
    if (from + aheads.get(0) > lead.lastDay()) {
      throw new InvalidInputException(
          Setting.of("first"),
          "the " + lead.kind().noun() + " end on " + end + ", so no forecast from " + first
              + " on can be checked against them. Give an earlier date.");
    }
    if (from + (until - from) / every * every + aheads.get(aheads.size() - 1) > lead.lastDay()) {
      remarks.note("The " + lead.kind().noun() + " end on " + end
          + ", so forecasts that reach further are left out.");
    }
    int latest = Math.min(until, lead.lastDay() - aheads.get(0));
    return IntStream.iterate(from, day -> day <= latest, day -> day + every)
        .boxed()
        .toList();
  }

  private List<Backtest.Origin> forecast(FitProblem known, int day, Monitor monitor) {
    FittedModel model = FittedModel.fit(known, 1, Subtasks.part(monitor, 0, 0.8));
    return Backtest.Origin.of(model, day, aheads, Subtasks.part(monitor, 0.8, 1));
  }
}
