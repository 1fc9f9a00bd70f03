package org.vaxplan.app.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Screening;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.DayOrDate;
import org.vaxplan.tables.records.SeriesFile;

/** The tables of a fit's streams, on the calendar of its scenario. Not thread-safe. */
final class StreamFiles {
  private static final Setting FROM = Setting.of("from");
  private static final Setting START_DATE = Setting.of("startDate");

  /** With fewer days there is no trend to fit. */
  private static final int FEWEST_DAYS = 3;

  private final FitInputs inputs;
  private final Map<StreamKind, SeriesFile> files = new EnumMap<>(StreamKind.class);
  private final Scenario dated;

  StreamFiles(FitInputs inputs, Scenario scenario, Remarks remarks) {
    this.inputs = inputs;
    inputs
        .streams()
        .forEach(
            (kind, table) -> files.put(kind, SeriesFile.open(table, kind.setting(), scenario)));
    dated = scenario.toBuilder()
        .startDate(inputs.startDate().or(scenario::startDate).or(() -> assumedStart(remarks)))
        .build();
  }

  /** The scenario, with the date of day 0 if there is one. */
  Scenario dated() {
    return dated;
  }

  /** Every table, whole. */
  List<StreamRecords> all(Remarks remarks) {
    List<StreamRecords> records = new ArrayList<>();
    files.forEach((kind, file) ->
        records.add(new StreamRecords(kind, file, file.all(remarks), dated, inputs.regionMap())));
    return records;
  }

  /** The tables that had rows on the morning of a day, as they were then. */
  List<StreamRecords> knownOn(int day, Remarks remarks) {
    List<StreamRecords> records = new ArrayList<>();
    files.forEach((kind, file) -> file.knownOn(
            file.isDated() ? (int) dated.startDate().orElseThrow().toEpochDay() + day : day,
            remarks)
        .ifPresent(series ->
            records.add(new StreamRecords(kind, file, series, dated, inputs.regionMap()))));
    return records;
  }

  /** The scenario's day for what the user gave in a setting. */
  int day(Setting setting, DayOrDate moment) {
    if (moment instanceof DayOrDate.OnDate on) {
      LocalDate start = dated
          .startDate()
          .orElseThrow(() -> new InvalidInputException(
              setting,
              "neither the scenario nor the tables have dates. Give a day's number, or add ",
              START_DATE,
              "."));
      return (int) (on.date().toEpochDay() - start.toEpochDay());
    }
    return ((DayOrDate.OnDay) moment).day();
  }

  /** The days of the contact changes that the user named, each after day 0 and before another day. */
  List<Integer> changeDays(int before) {
    Setting setting = Setting.of("contactChange");
    List<Integer> days = inputs.contactChanges().stream()
        .map(moment -> day(setting, moment))
        .distinct()
        .toList();
    for (int day : days) {
      if (day < 1 || day >= before) {
        throw new InvalidInputException(
            setting,
            "the reports of the period cannot show a change on " + name(day) + ". Give a day after "
                + name(0) + " and before " + name(before) + ".");
      }
    }
    return days;
  }

  /**
   * The counts to fit, up to a day or each table's end, less the incomplete days. A table that has none is
   * warned of and left out, unless no table has any.
   */
  List<CountStream> screened(List<StreamRecords> tables, int last, Remarks remarks) {
    List<CountStream> streams = new ArrayList<>();
    List<InvalidInputException> faults = new ArrayList<>();
    for (StreamRecords table : tables) {
      CountStream reported = reported(table, last);
      Screening screening = Screening.of(reported, table.versions());
      Optional<String> lack = lack(table, screening.stream(), last);
      if (lack.isPresent()) {
        faults.add(table.file().fault(lack.get()));
        remarks.warn(table.file().about(Harm.WRONG, "it is not fitted, as " + lack.get()));
      } else {
        table.account(
            reported,
            inputs.incompleteDays() > 0
                ? " The " + Numbers.count(inputs.incompleteDays(), "day")
                    + " after it count as incomplete."
                : last > table.lastDay() ? " The table ends there." : "",
            remarks);
        new ScreeningRemarks(table.file(), dated, screening).addTo(remarks);
        streams.add(screening.stream());
      }
    }
    if (streams.isEmpty()) {
      throw faults.get(0);
    }
    return streams;
  }

  /** A table's counts of the period, with their flaws. */
  CountStream reported(StreamRecords table, int last) {
    int until = Math.min(last, table.lastDay()) - inputs.incompleteDays();
    if (until >= Scenario.MAX_DAYS) {
      throw table
          .file()
          .fault(
              "the period ends on day " + until + ", but a scenario has at most "
                  + Scenario.MAX_DAYS + " days. Give an earlier end or a later ",
              START_DATE,
              ".");
    }
    return table.between(first(table), until);
  }

  String name(int day) {
    return DayNames.of(dated, day);
  }

  private int first(StreamRecords table) {
    int first =
        inputs.from().map(moment -> day(FROM, moment)).orElse(Math.max(0, table.firstDay()));
    if (first < 0) {
      throw new InvalidInputException(
          FROM,
          name(first) + " is before the scenario starts, on " + name(0)
              + ". Give a later day, or an earlier ",
          START_DATE,
          ".");
    }
    return first;
  }

  /** Why a table's counts cannot be fitted, if they cannot. */
  private Optional<String> lack(StreamRecords table, CountStream stream, int last) {
    if (stream.counts().stream().mapToInt(count -> count.period().days()).sum() < FEWEST_DAYS) {
      return Optional.of("it covers " + name(table.firstDay()) + " to " + name(table.lastDay())
          + ", which leaves fewer than " + FEWEST_DAYS
          + (inputs.incompleteDays() > 0 ? " complete" : "") + " days of the period from "
          + name(first(table)) + " to " + name(last)
          + ". Check that the period, the start date and the table overlap in time.");
    }
    return stream.total() > 0
        ? Optional.empty()
        : Optional.of("it has no " + stream.kind().noun() + " in the scenario's groups from "
            + name(stream.firstDay()) + " to " + name(stream.lastDay())
            + ". Check the period, the rows chosen, and that the groups are named by age.");
  }

  private Optional<LocalDate> assumedStart(Remarks remarks) {
    Optional<LocalDate> date = files.values().stream()
        .filter(SeriesFile::isDated)
        .map(file -> inputs.from().orElse(new DayOrDate.OnDay(0)) instanceof DayOrDate.OnDate from
            ? from.date()
            : LocalDate.ofEpochDay(file.all(new Remarks()).first()))
        .min(Comparator.naturalOrder());
    date.ifPresent(start -> remarks.note(
        "The scenario has no startDate, so day 0 is " + start + "; ",
        START_DATE,
        " gives another."));
    return date;
  }
}
