package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.app.RunLimits;
import org.vaxplan.app.experiment.ExperimentRequest;
import org.vaxplan.app.experiment.SummaryRequest;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.ensemble.ExperimentOutput;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.Monitor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that runs an ensemble or a sweep: whole or in shards, and resumably. */
abstract class ExperimentCommand extends SummaryCommand {
  @Parameters(paramLabel = "SCENARIO", description = SCENARIO_HELP)
  private String scenario = "";

  @Option(
      names = "--out",
      paramLabel = "DIR|FILE.xlsx",
      description =
          "Write the results into the folder as they come, so that the same command resumes after an interruption; or write one workbook at the end.")
  private Optional<Path> out = Optional.empty();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description =
          "Run only part I of N, counted from 1, into a folder of its own; merge joins them.")
  private String shard = Shard.WHOLE.toString();

  @Mixin
  private RunOptions running = new RunOptions();

  final Scenario scenario() {
    return load(scenario);
  }

  /** Runs what the folder lacks, and returns the exit status. */
  final int run(Experiment experiment, SummaryRequest summary) {
    Shard part = FlagValue.value("--shard", Optional.of(shard), Shard::parse).orElseThrow();
    ExperimentRequest request = new ExperimentRequest(experiment, part, summary, out);
    RunLimits limits = running.limits();
    prepareReport(part);
    Function<Monitor, ExperimentOutput> work = monitor ->
        request.run(Catalog.installed(), limits, monitor, console()::note, console()::warning);
    String title = "Running the " + experiment.noun() + "s";
    return present(console().withProgress(title, work));
  }
}
