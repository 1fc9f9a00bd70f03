package org.vaxplan.app.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.vaxplan.analysis.calibration.DosesGiven;
import org.vaxplan.analysis.calibration.FitProblem;
import org.vaxplan.analysis.calibration.FittedModel;
import org.vaxplan.analysis.calibration.Posterior;
import org.vaxplan.analysis.calibration.StoredFit;
import org.vaxplan.analysis.streams.Count;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Setting;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.DayOrDate;

/**
 * The streams and the doses, to forecast from. Each forecast reads the tables as they were on its
 * date, so that no later row can move it. Not thread-safe.
 */
public final class SurveillanceFiles {
  /** After this many days without reports, a forecast is warned of. */
  private static final int STALE_DAYS = 7;

  /** After this many, it is refused. */
  private static final int MOST_STALE_DAYS = 56;

  private final FitInputs inputs;
  private final StreamFiles files;
  private final DoseRecords allDoses;

  /**
   * Reads the tables.
   *
   * @throws InvalidInputException if one is at fault
   */
  public SurveillanceFiles(FitInputs inputs, Scenario scenario, Remarks remarks) {
    this.inputs = inputs;
    files = new StreamFiles(inputs, scenario, remarks);
    allDoses = DoseRecords.read(inputs.doses(), files.dated());
  }

  /** The scenario, with the date of day 0 if there is one. */
  public Scenario dated() {
    return files.dated();
  }

  /**
   * The scenario's day for what the user gave in a setting.
   *
   * @throws InvalidInputException if that is a date, and the days have none
   */
  public int day(Setting setting, DayOrDate moment) {
    return files.day(setting, moment);
  }

  /** Every complete count of each table that has any, as it stands today, to judge forecasts by. */
  public List<CountStream> allReports() {
    inputs.requireStreams();
    List<StreamRecords> tables = files.all(new Remarks());
    List<CountStream> streams = tables.stream()
        .map(table -> files.reported(table, Scenario.MAX_DAYS - 1))
        .filter(stream -> !stream.counts().isEmpty())
        .map(stream ->
            stream.withCounts(stream.counts().stream().filter(Count::isWhole).toList()))
        .filter(stream -> !stream.counts().isEmpty())
        .toList();
    return streams.isEmpty()
        ? files.screened(tables, tables.get(0).lastDay(), new Remarks())
        : streams;
  }

  /** A vaccine's doses that were known at the end of a day, and belong to no group of the scenario. */
  public double ungroupedDoses(int vaccine, int day) {
    return allDoses.upTo(day).ungrouped(vaccine, day);
  }

  /** A vaccine's doses that the table has before day 0. A fit gives them on day 0. */
  public double earlierDoses(int vaccine) {
    return allDoses.earlier(vaccine);
  }

  /**
   * The epidemic as it was known on the morning of a day: fitted to the tables or, if there are none,
   * as the scenario's own fit has it.
   *
   * @param setting the one that chose the day, for an error to name
   * @throws InvalidInputException as {@link #knownOn}, or if there is neither a table nor a fit
   */
  public Posterior before(
      int today, Setting setting, int threads, Remarks remarks, Monitor monitor) {
    if (!inputs.streams().isEmpty() || dated().uncertainty().fit().isEmpty()) {
      return FittedModel.fit(knownOn(today - 1, setting, remarks), threads, monitor);
    }
    int lastDay = dated().uncertainty().fit().orElseThrow().lastDay();
    if (today < 1 || today - 1 > lastDay + MOST_STALE_DAYS) {
      throw new InvalidInputException(
          setting,
          "the scenario was fitted from " + files.name(0) + " to " + files.name(lastDay)
              + ", which says too little of " + files.name(today)
              + ". Give a date up to eight weeks after that, or fit again with ",
          Setting.of("deaths").to("FILE"),
          ".");
    }
    if (today - 1 - lastDay > STALE_DAYS) {
      remarks.warn(
          Harm.WRONG,
          "The scenario was fitted up to " + files.name(lastDay)
              + ", so the plan knows nothing of the days after that. Fit it again to newer reports.");
    }
    warnOfHindsight(today - 1, remarks);
    return new StoredFit(dated(), doses(today - 1, remarks));
  }

  /**
   * What could be fitted on the morning after a day, with the versions that were reported that morning.
   *
   * @param setting the one that chose the day, for an error to name
   * @throws InvalidInputException if the reports start after that day, or end long before it
   */
  public FitProblem knownOn(int day, Setting setting, Remarks remarks) {
    return knownOn(day, day + 1, setting, remarks);
  }

  /** The same with the versions that were reported up to and on some day. */
  public FitProblem knownOn(int day, int reportedBy, Setting setting, Remarks remarks) {
    inputs.requireStreams();
    List<StreamRecords> tables = files.knownOn(day + 1, remarks).stream()
        .map(table -> table.reportedBy(reportedBy))
        .toList();
    if (tables.isEmpty() || day < 0) {
      throw new InvalidInputException(
          setting,
          "there are no " + inputs.streams().keySet().iterator().next().noun() + " to fit by then: "
              + spans() + "Give a later date.");
    }
    if (tables.stream().allMatch(table -> day > table.lastDay() + MOST_STALE_DAYS)) {
      throw new InvalidInputException(
          setting,
          "the reports are too old to forecast from: " + spans()
              + "Give an earlier date, or add the missing days, with 0 where there was nothing to report.");
    }
    List<CountStream> streams = files.screened(tables, day, remarks);
    for (StreamKind kind : inputs.streams().keySet()) {
      warnIfStale(kind, tables, day, remarks);
    }
    warnOfHindsight(day, remarks);
    int lastDay = streams.stream().mapToInt(CountStream::lastDay).max().orElseThrow();
    return new FitProblem(
        dated(),
        streams,
        doses(day, remarks),
        files.changeDays(Scenario.MAX_DAYS).stream()
            .filter(change -> change < lastDay)
            .toList(),
        OptionalInt.of(inputs.contactEvery().orElse(FitInputs.USUAL_CONTACT_EVERY)),
        inputs.reported());
  }

  private DosesGiven doses(int day, Remarks remarks) {
    allDoses.requireSomeBy(Math.max(dated().days(), day));
    return allDoses.upTo(day).given(day, remarks);
  }

  private void warnIfStale(StreamKind kind, List<StreamRecords> tables, int day, Remarks remarks) {
    Optional<StreamRecords> table =
        tables.stream().filter(one -> one.kind() == kind).findAny();
    if (table.isEmpty()) {
      remarks.warn(
          Harm.WRONG,
          "No " + kind.noun() + " were known by " + files.name(day) + ", so they are not fitted.");
    } else if (day - table.get().lastDay() >= STALE_DAYS + table.get().lastPeriod()) {
      remarks.warn(
          Harm.WRONG,
          "The " + kind.noun() + " end on " + files.name(table.get().lastDay())
              + ", so the forecast knows nothing of them after that. If there were none, add rows with 0.");
    }
  }

  private void warnOfHindsight(int day, Remarks remarks) {
    dated()
        .uncertainty()
        .fit()
        .filter(fit -> fit.lastDay() > day)
        .ifPresent(
            fit -> remarks.warn(
                "The scenario was fitted to reports up to "
                    + files.name(fit.lastDay())
                    + ", so its transmission carries some knowledge of later days. For a fair forecast, start from the scenario as it was before that fit."));
  }

  private String spans() {
    return files.all(new Remarks()).stream()
            .map(table -> "the " + table.kind().noun() + " run from " + files.name(table.firstDay())
                + " to " + files.name(table.lastDay()) + ", ")
            .collect(Collectors.joining())
        + "and the scenario starts on " + files.name(0) + ". ";
  }
}
