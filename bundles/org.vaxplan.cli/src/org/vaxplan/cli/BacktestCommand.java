package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.analysis.forecast.Backtest;
import org.vaxplan.app.backtest.BacktestRequest;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.BacktestReport;
import org.vaxplan.store.results.BacktestOutput;
import org.vaxplan.store.results.RunFiles;
import org.vaxplan.tables.records.DayOrDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code backtest}. */
@Command(
    name = "backtest",
    description =
        "Forecast from past dates as plan does, with only the data known then, and score the forecasts.",
    customSynopsis =
        "vaxplan backtest SCENARIO [--deaths=FILE] [--cases=FILE] [--admissions=FILE]  --first=DATE --last=DATE [OPTIONS]")
final class BacktestCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = SCENARIO_HELP)
  private String scenario = "";

  @Mixin
  private StreamOptions streams = new StreamOptions();

  @Mixin
  private TableOptions doses = FitOptions.doses();

  @Option(
      names = "--first",
      required = true,
      paramLabel = "DATE",
      description = "The first date to forecast from, as in 2020-10-15, or its day's number.")
  private String first = "";

  @Option(
      names = "--last",
      required = true,
      paramLabel = "DATE",
      description = "No forecast is made from a later date.")
  private String last = "";

  @Option(
      names = "--every",
      paramLabel = "DAYS",
      description = "The days between the dates (default: ${DEFAULT-VALUE}).")
  private int every = BacktestRequest.USUAL_EVERY;

  @Option(
      names = "--ahead",
      paramLabel = "DAYS",
      split = ",",
      description = "Score the counts of so many days after each date (default: 14,28).")
  private List<Integer> aheads = new ArrayList<>();

  @Mixin
  private FitOptions fitting = new FitOptions();

  @Mixin
  private FormatOption format = new FormatOption();

  @Option(
      names = "--out",
      paramLabel = "DIR|FILE.xlsx",
      description =
          "Also write the forecasts and the scores there, as a folder of CSV files or as one workbook.")
  private Optional<Path> out = Optional.empty();

  @Mixin
  private ReportOption report = new ReportOption();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Dates at a time (default: one for each core).")
  private int threads = Parallel.allCores();

  @Override
  public Integer call() {
    BacktestRequest request = new BacktestRequest(
        fitting.inputs(streams, doses),
        FlagValue.value("--first", Optional.of(first), DayOrDate::parse).orElseThrow(),
        FlagValue.value("--last", Optional.of(last), DayOrDate::parse).orElseThrow(),
        every,
        aheads,
        threads);
    Scenario start = load(scenario);
    out.ifPresent(RunFiles::prepare);
    report.prepare();
    Backtest backtest =
        console().withProgress("Forecasting", monitor -> request.run(start, monitor));
    BacktestOutput output = new BacktestOutput(backtest);
    console().result(format.render(output));
    backtest.notes().forEach(console()::note);
    backtest.warnings().forEach(console()::warning);
    out.ifPresent(path -> output.writeTo(path, console().warnings()));
    report.write(provenance -> BacktestReport.html(backtest, provenance));
    return Vaxplan.DONE;
  }

  @Override
  List<String> folderFiles() {
    return BacktestOutput.FILES;
  }
}
