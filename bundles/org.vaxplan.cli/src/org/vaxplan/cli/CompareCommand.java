package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.report.ComparisonReport;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.RunSetup;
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

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write summary.json and trajectories.csv there.")
  private Optional<Path> out = Optional.empty();

  @Mixin
  private ReportOption report = new ReportOption();

  @Mixin
  private RunOptions running = new RunOptions();

  @Override
  public Integer call() {
    RunSetup setting = running.setting(ScenarioFiles.load(scenario));
    List<Candidate> candidates = strategies.candidates();
    List<String> labels = candidates.stream().map(Candidate::label).toList();
    if (baseline.isPresent() && !labels.contains(baseline.get())) {
      throw new InvalidInputException(
          "--baseline",
          "\"" + baseline.get() + "\" is not among the strategies run. "
              + Spelling.hint(baseline.get(), labels));
    }
    out.ifPresent(AtomicFiles::prepareFolder);
    report.prepare();
    Comparison comparison = console()
        .withProgress(
            "Comparing",
            monitor -> Comparison.run(setting, candidates, running.threads(), monitor, run -> {}));
    ComparisonOutput output = new ComparisonOutput(
        comparison,
        baseline.isPresent() ? comparison.find(baseline.get()) : comparison.defaultBaseline());
    console().result(format.render(output));
    int status = console().report(comparison.runs());
    out.ifPresent(output::writeTo);
    report.write(provenance -> ComparisonReport.html(output, Palette.EMPTY, provenance));
    return status;
  }
}
