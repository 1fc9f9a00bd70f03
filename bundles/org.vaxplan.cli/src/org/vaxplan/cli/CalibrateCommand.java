package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.app.fit.CalibrationRequest;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.results.CalibrationOutput;
import org.vaxplan.store.results.XlsxWriter;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.tables.records.DayOrDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code calibrate}. */
@Command(
    name = "calibrate",
    description =
        "Print the scenario with transmission, initial infections and contacts fitted to reported deaths, cases or admissions.",
    customSynopsis =
        "vaxplan calibrate SCENARIO [--deaths=FILE] [--cases=FILE] [--admissions=FILE] [OPTIONS]")
final class CalibrateCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = SCENARIO_HELP)
  private String scenario = "";

  @Mixin
  private StreamOptions streams = new StreamOptions();

  @Mixin
  private TableOptions doses = FitOptions.doses();

  @Mixin
  private FitOptions fitting = new FitOptions();

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The last day to fit (default: the file's last).")
  private Optional<String> to = Optional.empty();

  @Option(
      names = "--same-supply",
      description =
          "Give the fitted scenario exactly the doses of each vaccine that were given on each day, to compare other orders like for like.")
  private boolean sameSupply;

  @Option(
      names = "--fit",
      paramLabel = "FILE",
      description =
          "Write each day's observed and fitted counts there, as CSV or, for FILE.xlsx, as a workbook.")
  private Optional<Path> fit = Optional.empty();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the scenario there instead of printing it. FILE.xlsx gets the fit as a workbook, and the scenario is printed.")
  private Optional<Path> out = Optional.empty();

  @Override
  public Integer call() {
    CalibrationRequest request = new CalibrationRequest(
        fitting.inputs(streams, doses), FlagValue.value("--to", to, DayOrDate::parse), sameSupply);
    Scenario start = load(scenario);
    Stream.concat(out.stream(), fit.stream())
        .forEach(file -> AtomicFiles.prepareFolder(file.toAbsolutePath().getParent()));
    Calibration calibration =
        console().withProgress("Calibrating", monitor -> request.run(start, monitor));
    console().err().println(CalibrationOutput.table(calibration));
    calibration.notes().forEach(console()::note);
    calibration.warnings().forEach(console()::warning);
    out.filter(file -> !XlsxWriter.isWorkbook(file))
        .ifPresentOrElse(
            file -> ScenarioFiles.write(file, calibration.scenario()),
            () -> console().result(ScenarioFiles.toJson(calibration.scenario())));
    Stream.concat(out.filter(XlsxWriter::isWorkbook).stream(), fit.stream())
        .forEach(file -> CalibrationOutput.write(file, calibration));
    return Vaxplan.DONE;
  }
}
