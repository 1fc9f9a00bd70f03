package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vaxplan.app.RunLimits;
import org.vaxplan.app.compare.CompareRequest;
import org.vaxplan.report.ComparisonReport;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.RunFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code compare}. */
@Command(name = "compare", description = "Run strategies side by side.")
final class CompareCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = SCENARIO_HELP)
  private String scenario = "";

  @Mixin
  private StrategiesOption strategies = new StrategiesOption();

  @Option(
      names = "--baseline",
      paramLabel = "STRATEGY",
      description =
          "The strategy that gains are measured against (default: oldest-first if it is run, or else the first).")
  private Optional<String> baseline = Optional.empty();

  @Mixin
  private FormatOption format = new FormatOption();

  @Option(names = "--out", paramLabel = "DIR|FILE.xlsx", description = RUNS_HELP)
  private Optional<Path> out = Optional.empty();

  @Mixin
  private ReportOption report = new ReportOption();

  @Mixin
  private RunOptions running = new RunOptions();

  @Override
  public Integer call() {
    CompareRequest request = new CompareRequest(load(scenario), strategies.candidates(), baseline);
    RunLimits limits = running.limits();
    out.ifPresent(RunFiles::prepare);
    report.prepare();
    ComparisonOutput output =
        console().withProgress("Comparing", monitor -> request.run(limits, monitor));
    console().result(format.render(output));
    int status = console().report(output.comparison().runs());
    out.ifPresent(path -> output.writeTo(path, console().warnings()));
    report.write(provenance -> ComparisonReport.html(output, Palette.EMPTY, provenance));
    return status;
  }

  @Override
  List<String> folderFiles() {
    return RunFiles.FILES;
  }
}
