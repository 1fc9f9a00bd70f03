package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.app.experiment.MergeRequest;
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
      paramLabel = "DIR|FILE.xlsx",
      description = "Write there the files that one whole run would have written, or one workbook.")
  private Optional<Path> out = Optional.empty();

  @Option(names = "--baseline", paramLabel = "STRATEGY", description = BASELINE_HELP)
  private Optional<String> baseline = Optional.empty();

  @Option(names = "--optimiser", paramLabel = "STRATEGY", description = OPTIMISER_HELP)
  private List<String> optimisers = new ArrayList<>();

  @Override
  public Integer call() {
    prepareReport(Shard.WHOLE);
    return present(
        new MergeRequest(folders, summary(baseline, optimisers), out).run(console()::warning));
  }
}
