package org.vaxplan.app.fit;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.records.DayOrDate;

/**
 * The surveillance files, and how to fit a scenario to them. A calibration, a forecast, a plan and a backtest all
 * take these.
 *
 * @param streams the tables of counts by date or day, and by age. A plan from a fitted scenario needs none
 * @param doses the table of doses given, by date, age, vaccine and dose
 * @param from the first day to fit; by default the table's first
 * @param startDate the date of day 0; by default the scenario's, or else the first date fitted
 * @param contactChanges the days from which a new contact factor is to be fitted
 * @param contactEvery the days between the steps of a smooth contact factor. Without it, a calibration
 *     to deaths alone fits none, and any other fit takes {@link #USUAL_CONTACT_EVERY}
 * @param reported the share of all deaths that the table counts
 * @param incompleteDays how many of the last days are left out, as their reports are still coming in
 * @param regionMap each a name in the streams and the regions that it stands for, as {@code North=Hills+Coast}
 */
public record FitInputs(
    Map<StreamKind, TableSource> streams,
    Optional<TableSource> doses,
    Optional<DayOrDate> from,
    Optional<LocalDate> startDate,
    List<DayOrDate> contactChanges,
    OptionalInt contactEvery,
    double reported,
    int incompleteDays,
    List<String> regionMap) {
  /** A week. */
  public static final int USUAL_CONTACT_EVERY = 7;

  /** Checks the ranges. */
  public FitInputs {
    streams = Collections.unmodifiableMap(new TreeMap<>(streams));
    contactChanges = List.copyOf(contactChanges);
    regionMap = List.copyOf(regionMap);
    contactEvery.ifPresent(days -> checkRange("contactEvery", days, 1, Scenario.MAX_DAYS));
    checkRange("incompleteDays", incompleteDays, 0, Scenario.MAX_DAYS);
    if (!(reported > 0 && reported <= 1)) {
      throw new InvalidInputException(
          Setting.of("reported"),
          Numbers.exact(reported)
              + " is not a share. Give a number above 0 and at most 1, such as 0.8 for 80%.");
    }
  }

  /** With no names that stand for other regions. */
  public FitInputs(
      Map<StreamKind, TableSource> streams,
      Optional<TableSource> doses,
      Optional<DayOrDate> from,
      Optional<LocalDate> startDate,
      List<DayOrDate> contactChanges,
      OptionalInt contactEvery,
      double reported,
      int incompleteDays) {
    this(
        streams,
        doses,
        from,
        startDate,
        contactChanges,
        contactEvery,
        reported,
        incompleteDays,
        List.of());
  }

  /** With deaths as the only stream. */
  public FitInputs(
      TableSource deaths,
      Optional<TableSource> doses,
      Optional<DayOrDate> from,
      Optional<LocalDate> startDate,
      List<DayOrDate> contactChanges,
      OptionalInt contactEvery,
      double reported,
      int incompleteDays) {
    this(
        Map.of(StreamKind.DEATHS, deaths),
        doses,
        from,
        startDate,
        contactChanges,
        contactEvery,
        reported,
        incompleteDays,
        List.of());
  }

  /** A table of deaths, with every default. */
  public static FitInputs of(TableSource deaths) {
    return new FitInputs(
        deaths,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        OptionalInt.empty(),
        1,
        0);
  }

  /** A copy with this table of doses. */
  public FitInputs withDoses(TableSource table) {
    return new FitInputs(
        streams,
        Optional.of(table),
        from,
        startDate,
        contactChanges,
        contactEvery,
        reported,
        incompleteDays,
        regionMap);
  }

  /** A copy with these tables in place of its streams. */
  public FitInputs withStreams(Map<StreamKind, TableSource> tables) {
    return new FitInputs(
        tables,
        doses,
        from,
        startDate,
        contactChanges,
        contactEvery,
        reported,
        incompleteDays,
        regionMap);
  }

  /**
   * Checks that there is something to fit.
   *
   * @throws InvalidInputException if there is no stream, or a share is given of deaths that are not
   */
  public void requireStreams() {
    if (streams.isEmpty()) {
      throw new InvalidInputException(
          Setting.of("deaths"),
          "there is nothing to fit. Give a table of deaths, or one with ",
          Setting.of("cases").to("FILE"),
          ", ",
          Setting.of("admissions").to("FILE"),
          " or ",
          Setting.of("inCare").to("FILE"),
          ".");
    }
    if (reported < 1 && !streams.containsKey(StreamKind.DEATHS)) {
      throw new InvalidInputException(
          Setting.of("reported"),
          "it is the share of all deaths that their table counts. Leave it out, or add ",
          Setting.of("deaths").to("FILE"),
          ".");
    }
  }

  /**
   * Checks a whole number that the user has set.
   *
   * @throws InvalidInputException if it is out of range
   */
  public static void checkRange(String setting, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InvalidInputException(
          Setting.of(setting),
          value + " is out of range. Give a number from " + least + " to " + most + ".");
    }
  }
}
