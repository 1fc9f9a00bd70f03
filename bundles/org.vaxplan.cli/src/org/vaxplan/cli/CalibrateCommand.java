package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.app.fit.CalibrationRequest;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.results.CalibrationOutput;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.tables.records.Counts;
import org.vaxplan.tables.records.DayOrDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code calibrate}. */
@Command(
    name = "calibrate",
    description =
        "Print the scenario with transmission, initial infections and contact changes fitted to observed deaths.",
    customSynopsis = "vaxplan calibrate SCENARIO --deaths=FILE [OPTIONS]")
final class CalibrateCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = SCENARIO_HELP)
  private String scenario = "";

  @Mixin
  private TableOptions deaths = TableOptions.required(
          "deaths", "Deaths by date or day, and by age.")
      .withUnits(Counts.UNITS)
      .withDates();

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description =
          "The first day to fit, as in 2020-03-01, or its number (default: the file's first).")
  private Optional<String> from = Optional.empty();

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The last day to fit (default: the file's last).")
  private Optional<String> to = Optional.empty();

  @Option(
      names = "--contact-change",
      paramLabel = "DATE",
      split = ",",
      description = "Fit a contact factor from this day on, as for a lockdown; repeatable.")
  private List<String> contactChanges = new ArrayList<>();

  @Option(
      names = "--start-date",
      paramLabel = "DATE",
      description = "The date of day 0 (default: the scenario's, or else the first date fitted).")
  private Optional<String> startDate = Optional.empty();

  @Option(
      names = "--fit",
      paramLabel = "FILE",
      description = "Write each day's observed and fitted deaths there, as CSV.")
  private Optional<Path> fit = Optional.empty();

  @Mixin
  private ScenarioTarget target = new ScenarioTarget();

  @Override
  public Integer call() {
    CalibrationRequest request = new CalibrationRequest(
        deaths.source(),
        FlagValue.value("--from", from, DayOrDate::parse),
        FlagValue.value("--to", to, DayOrDate::parse),
        FlagValue.value("--start-date", startDate, DayOrDate::parseDate),
        contactChanges.stream()
            .flatMap(text ->
                FlagValue.value("--contact-change", Optional.of(text), DayOrDate::parse).stream())
            .toList());
    Scenario start = ScenarioFiles.load(scenario);
    Calibration calibration =
        console().withProgress("Calibrating", monitor -> request.run(start, monitor));
    console().err().println(CalibrationOutput.table(calibration));
    calibration.notes().forEach(console()::note);
    calibration.warnings().forEach(console()::warning);
    target.deliver(calibration.scenario(), console());
    fit.ifPresent(file -> CalibrationOutput.write(file, calibration));
    return Vaxplan.DONE;
  }
}
