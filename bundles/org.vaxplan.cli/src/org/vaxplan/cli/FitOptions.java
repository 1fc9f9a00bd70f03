package org.vaxplan.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.app.fit.FitInputs;
import org.vaxplan.tables.records.Counts;
import org.vaxplan.tables.records.DayOrDate;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of every command that fits a scenario to reports. */
final class FitOptions {
  @Option(
      names = "--from",
      paramLabel = "DATE",
      description =
          "The first day to fit, as in 2020-03-01, or its number (default: the file's first).")
  private Optional<String> from = Optional.empty();

  @Option(
      names = "--contact-every",
      paramLabel = "DAYS",
      description =
          "Fit a contact factor that changes smoothly, in steps of so many days. Only calibrate on deaths alone fits none; the others take "
              + FitInputs.USUAL_CONTACT_EVERY + " by default.")
  private Optional<Integer> contactEvery = Optional.empty();

  @Option(
      names = "--contact-change",
      paramLabel = "DATE",
      split = ",",
      description = "Fit a contact factor from this day on, as for a lockdown; repeatable.")
  private List<String> contactChanges = new ArrayList<>();

  @Option(
      names = "--reported",
      paramLabel = "SHARE",
      description = "The share of all deaths that the file counts, such as 0.8 (default: 1).")
  private double reported = 1;

  @Option(
      names = "--incomplete-days",
      paramLabel = "N",
      description = "Leave out the last days, whose reports are still coming in (default: 0).")
  private int incompleteDays;

  @Option(
      names = "--start-date",
      paramLabel = "DATE",
      description = "The date of day 0 (default: the scenario's, or else the first date fitted).")
  private Optional<String> startDate = Optional.empty();

  @Option(
      names = "--region-map",
      paramLabel = "NAME=REGION+REGION",
      split = ",",
      description =
          "The scenario's regions that a name in the reports stands for, as in North=Hills+Coast; repeatable.")
  private List<String> regionMap = new ArrayList<>();

  @Spec
  private @Nullable CommandSpec own;

  /** The flags of the table of doses. */
  static TableOptions doses() {
    return TableOptions.optional("doses", "The doses given so far, by date, age, vaccine and dose.")
        .withUnits(Counts.UNITS)
        .withDates();
  }

  FitInputs inputs(StreamOptions streams, TableOptions doses) {
    return new FitInputs(
        streams.sources(),
        doses.find(),
        FlagValue.value("--from", from, DayOrDate::parse),
        FlagValue.value("--start-date", startDate, DayOrDate::parseDate),
        contactChanges.stream()
            .flatMap(text ->
                FlagValue.value("--contact-change", Optional.of(text), DayOrDate::parse).stream())
            .toList(),
        contactEvery.stream().mapToInt(Integer::intValue).findFirst(),
        reported,
        incompleteDays,
        regionMap);
  }

  /** One of these flags that was typed, if any was. */
  Optional<String> given() {
    return Objects.requireNonNull(own).options().stream()
        .filter(option -> !option.originalStringValues().isEmpty())
        .map(OptionSpec::longestName)
        .findFirst();
  }
}
