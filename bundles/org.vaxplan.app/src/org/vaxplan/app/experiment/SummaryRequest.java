package org.vaxplan.app.experiment;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.app.StrategyChoice;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.store.ensemble.EnsembleOutput;
import org.vaxplan.store.ensemble.ExperimentOutput;
import org.vaxplan.store.ensemble.Manifest;
import org.vaxplan.store.ensemble.Measures;
import org.vaxplan.store.ensemble.SweepOutput;
import org.vaxplan.store.results.Measure;
import org.vaxplan.strategy.run.StrategySpec;

/**
 * How an ensemble or a sweep is summed up. It changes no run, so stored runs can be summed up anew.
 *
 * @param rankBy the key of the measure that the best strategy has least of
 * @param baseline the strategy that an ensemble's gains are measured against
 * @param optimisers the strategies that a sweep counts as optimisers and not as rules
 */
public record SummaryRequest(
    Optional<String> rankBy, Optional<String> baseline, List<String> optimisers) {
  /** Every choice at its default. */
  public static final SummaryRequest USUAL =
      new SummaryRequest(Optional.empty(), Optional.empty(), List.of());

  /** Copies the optimisers. */
  public SummaryRequest {
    optimisers = List.copyOf(optimisers);
  }

  /** The defaults, but ranked by this measure. */
  public static SummaryRequest rankedBy(Measure measure) {
    return new SummaryRequest(Optional.of(measure.key()), Optional.empty(), List.of());
  }

  /** Checks the choices now, and returns what sums up the trials that a source hands to a sink. */
  Function<Consumer<Consumer<Trial>>, ExperimentOutput> checkedFor(Manifest work) {
    Measure objective = objective(work);
    List<String> strategies = work.experiment().strategies();
    if (work.experiment() instanceof Sweep sweep) {
      if (baseline.isPresent()) {
        throw new InvalidInputException(
            Setting.of("baseline"), "a sweep's gains are against its best rule. Leave this out.");
      }
      optimisers.forEach(strategy -> StrategyChoice.check("optimiser", strategy, strategies));
      List<String> chosen = optimisers.isEmpty()
          ? sweep.defaultOptimisers()
          : strategies.stream().filter(optimisers::contains).toList();
      return source ->
          SweepOutput.of(sweep, work.shard(), objective, work.measures(), chosen, source);
    }
    if (!optimisers.isEmpty()) {
      throw new InvalidInputException(
          Setting.of("optimiser"),
          "an ensemble's gains are against ",
          Setting.of("baseline"),
          ". Leave this out.");
    }
    baseline.ifPresent(strategy -> StrategyChoice.check("baseline", strategy, strategies));
    Ensemble ensemble = (Ensemble) work.experiment();
    String reference = baseline.orElse(ensemble.defaultBaseline());
    return source ->
        EnsembleOutput.of(ensemble, work.shard(), objective, work.measures(), reference, source);
  }

  private Measure objective(Manifest work) {
    List<Measure> known = Measures.ranking(work.experiment().scenario()).stream()
        .filter(work.measures()::contains)
        .toList();
    Scenario scenario = work.experiment().scenario();
    String wanted = rankBy.orElseGet(
        () -> usual(work).filter(known::contains).orElse(known.get(0)).key());
    Optional<Measure> named = Measure.ofObjective(wanted, scenario).filter(known::contains);
    return known.stream()
        .filter(measure -> measure.key().equalsIgnoreCase(wanted))
        .findFirst()
        .or(() -> named)
        .orElseThrow(() -> new InvalidInputException(
            Setting.of("rankBy"),
            "strategies cannot be ranked by \"" + wanted + "\" in this scenario. Use one of: "
                + known.stream().map(Measure::key).collect(Collectors.joining(", ")) + "."));
  }

  /** The first objective that a strategy names, unless a release ranked such runs by their deaths. */
  private static Optional<Measure> usual(Manifest work) {
    Scenario scenario = work.experiment().scenario();
    return work.experiment().strategies().stream()
        .flatMap(
            strategy -> Stream.ofNullable(StrategySpec.parse(strategy).options().get("objective")))
        .flatMap(
            objective -> Measure.ofObjective(Objects.requireNonNull(objective), scenario).stream())
        .findFirst()
        .filter(Measure.further(scenario)::contains);
  }
}
