package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.ExperimentRunner;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.ensemble.ExperimentOutput;
import org.vaxplan.store.ensemble.Manifest;
import org.vaxplan.store.ensemble.Measures;
import org.vaxplan.store.ensemble.ResultFolder;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Candidate;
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
      paramLabel = "DIR",
      description =
          "Write the results there as they come. The same command resumes after an interruption.")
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
    return ScenarioFiles.load(scenario);
  }

  final Shard shard() {
    Shard part;
    try {
      part = Shard.parse(shard);
    } catch (InvalidInputException invalid) {
      throw invalid.under("--shard");
    }
    if (!part.equals(Shard.WHOLE) && out.isEmpty()) {
      throw new InvalidInputException(
          "--shard", "a shard needs a folder to be merged from. Add --out DIR.");
    }
    return part;
  }

  /** Runs what the folder lacks, and returns the exit status. */
  final int run(Experiment experiment, List<Candidate> candidates, SummaryOptions.Summing summing) {
    Manifest manifest = new Manifest(experiment, shard(), release());
    ExperimentRunner runner = Measures.runner(candidates, running.threads(), running.patience());
    prepareReport(manifest.shard());
    runner.checkOptions(experiment.scenario(), Monitor.NONE);
    if (out.isEmpty()) {
      return present(following(
          experiment,
          monitor ->
              summing.of(sink -> runner.run(experiment, 0, experiment.size(), monitor, sink))));
    }
    try (ResultFolder folder = ResultFolder.claim(out.get(), manifest, console()::warning)) {
      int stored = folder.stored();
      if (stored > 0) {
        console()
            .note("Resuming: " + out.get() + " holds " + Numbers.count(stored, experiment.noun())
                + " already.");
      }
      ExperimentOutput output = following(
          experiment, monitor -> summing.of(sink -> folder.complete(runner, monitor, sink)));
      folder.write(output);
      return present(output);
    }
  }

  private ExperimentOutput following(
      Experiment experiment, Function<Monitor, ExperimentOutput> work) {
    String title = "Running the " + experiment.noun() + "s";
    return console().interactive()
        ? console().withProgress(title, work)
        : work.apply(new ProgressLog(console(), title));
  }

  /** Every build has its own qualifier, and a rebuild must not keep a run from resuming. */
  private static String release() {
    return Version.number().replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1");
  }
}
