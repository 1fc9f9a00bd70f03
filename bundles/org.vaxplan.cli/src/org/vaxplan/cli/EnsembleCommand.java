package org.vaxplan.cli;

import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.strategy.run.Candidate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code ensemble}. */
@Command(
    name = "ensemble",
    description = "Compare strategies over draws from the scenario's uncertainty.")
final class EnsembleCommand extends ExperimentCommand {
  @Mixin
  private StrategiesOption strategies = new StrategiesOption();

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "The number of draws (default: ${DEFAULT-VALUE}).")
  private int draws = Ensemble.DEFAULT_DRAWS;

  @Option(
      names = "--seed",
      paramLabel = "K",
      description =
          "The same seed and number of draws give the same draws (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(names = "--baseline", paramLabel = "STRATEGY", description = BASELINE_HELP)
  private Optional<String> baseline = Optional.empty();

  @Override
  public Integer call() {
    Scenario scenario = scenario();
    List<Candidate> candidates = strategies.candidates();
    Ensemble ensemble = new Ensemble(
        scenario,
        candidates.stream().map(Candidate::label).toList(),
        inRange("--draws", draws, 1, Ensemble.MAX_DRAWS),
        seed);
    if (scenario.uncertainty().equals(Uncertainty.NONE)) {
      console()
          .note(
              "The scenario has no uncertainty, so every draw equals compare. For an example, run: vaxplan scenario wallonia-uncertain");
    }
    return run(ensemble, summary(baseline, List.of()));
  }
}
