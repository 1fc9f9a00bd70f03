package org.vaxplan.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.store.ensemble.EnsembleOutput;
import org.vaxplan.store.ensemble.ExperimentOutput;
import org.vaxplan.store.ensemble.Measures;
import org.vaxplan.store.ensemble.SweepOutput;
import org.vaxplan.store.results.Measure;
import picocli.CommandLine.Option;

/** The flags that say how an ensemble or a sweep is summed up. They change no run. */
final class SummaryOptions {
  static final String BASELINE_HELP =
      "The strategy that an ensemble's gains are measured against (default: oldest-first if it is run, or else the first).";

  static final String OPTIMISER_HELP =
      "A strategy that a sweep counts as an optimiser and not as a rule. Repeat it for each (default: mpc, optimal and phases).";

  @Option(
      names = "--rank-by",
      paramLabel = "MEASURE",
      description =
          "What the best strategy has least of: allDeaths (default), deaths, totalDeaths, infections, infectedDays, peakInfected, yearsOfLifeLost, peakIcu or icuOverflow.")
  private Optional<String> rankBy = Optional.empty();

  private List<Measure> stored = Measures.ALL;

  /** Sums up the trials that a source hands to the given sink. */
  @FunctionalInterface
  interface Summing {
    ExperimentOutput of(Consumer<Consumer<Trial>> source);
  }

  /** For the rows of a folder, which may have fewer measures than a new run. */
  void takeRowsWith(List<Measure> measures) {
    stored = measures;
  }

  Summing ensemble(Ensemble ensemble, Shard shard, Optional<String> baseline) {
    Measure objective = objective(ensemble.scenario());
    baseline.ifPresent(strategy -> checkRun("--baseline", strategy, ensemble));
    return source -> EnsembleOutput.of(
        ensemble, shard, objective, stored, baseline.orElse(ensemble.defaultBaseline()), source);
  }

  Summing sweep(Sweep sweep, Shard shard, List<String> optimisers) {
    Measure objective = objective(sweep.scenario());
    optimisers.forEach(strategy -> checkRun("--optimiser", strategy, sweep));
    List<String> chosen = optimisers.isEmpty()
        ? sweep.defaultOptimisers()
        : sweep.strategies().stream().filter(optimisers::contains).toList();
    return source -> SweepOutput.of(sweep, shard, objective, stored, chosen, source);
  }

  private Measure objective(Scenario scenario) {
    List<Measure> known =
        Measures.ranking(scenario).stream().filter(stored::contains).toList();
    String wanted = rankBy.orElse(known.get(0).key());
    return known.stream()
        .filter(measure -> measure.key().equalsIgnoreCase(wanted))
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(
            "--rank-by",
            "strategies cannot be ranked by \"" + wanted + "\" in this scenario. Use one of: "
                + known.stream().map(Measure::key).collect(Collectors.joining(", ")) + "."));
  }

  private static void checkRun(String flag, String strategy, Experiment experiment) {
    if (!experiment.strategies().contains(strategy)) {
      throw new InvalidInputException(
          flag,
          "\"" + strategy + "\" is not among the strategies run. "
              + Spelling.hint(strategy, experiment.strategies()));
    }
  }
}
