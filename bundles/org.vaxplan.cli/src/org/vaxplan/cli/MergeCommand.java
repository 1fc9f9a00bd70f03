package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.store.ensemble.ExperimentOutput;
import org.vaxplan.store.ensemble.ResultFolder;
import org.vaxplan.store.ensemble.Shards;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code merge}. */
@Command(
    name = "merge",
    description = "Join the shards of an ensemble or a sweep, and sum them up.")
final class MergeCommand extends SummaryCommand {
  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description =
          "The folder of each shard, in any order; or that of a whole run, to sum it up again.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write there the files that one whole run would have written.")
  private Optional<Path> out = Optional.empty();

  @Option(names = "--baseline", paramLabel = "STRATEGY", description = SummaryOptions.BASELINE_HELP)
  private Optional<String> baseline = Optional.empty();

  @Option(
      names = "--optimiser",
      paramLabel = "STRATEGY",
      description = SummaryOptions.OPTIMISER_HELP)
  private List<String> optimisers = new ArrayList<>();

  @Override
  public Integer call() {
    Shards shards = Shards.of(folders);
    summary().takeRowsWith(shards.whole().measures());
    SummaryOptions.Summing summing = summing(shards.whole().experiment());
    prepareReport(Shard.WHOLE);
    ExperimentOutput output = summing.of(shards::read);
    out.ifPresent(path -> {
      try (ResultFolder folder = ResultFolder.claim(path, shards.whole(), console()::warning)) {
        folder.join(shards);
        folder.write(output);
      }
    });
    return present(output);
  }

  private SummaryOptions.Summing summing(Experiment experiment) {
    if (experiment instanceof Sweep sweep) {
      if (baseline.isPresent()) {
        throw new InvalidInputException(
            "--baseline", "a sweep's gains are against its best rule. Remove this flag.");
      }
      return summary().sweep(sweep, Shard.WHOLE, optimisers);
    }
    if (!optimisers.isEmpty()) {
      throw new InvalidInputException(
          "--optimiser", "an ensemble's gains are against --baseline. Remove this flag.");
    }
    return summary().ensemble((Ensemble) experiment, Shard.WHOLE, baseline);
  }
}
