package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccination;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Strategy;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;
import org.vaxplan.strategy.run.StrategySpec;

/** A small scenario, and strategies to run on it. */
final class Fixtures {
  static final String DEATHS = "deaths";

  private Fixtures() {}

  static Scenario town(Uncertainty uncertainty) {
    return Scenario.builder(
            "Town",
            40,
            List.of(
                Group.of("0-64", 80_000, 0.04, 0.3, 0.001, 200),
                Group.of("65+", 20_000, 0.04, 0.25, 0.05, 50)),
            ContactMatrix.of(new double[][] {{9, 1}, {4, 3}}),
            Vaccination.of(5, 1500))
        .uncertainty(uncertainty)
        .build();
  }

  static Scenario town(Uncertainty.Input... inputs) {
    return town(Uncertainty.NONE.withInputs(List.of(inputs)));
  }

  static Candidate candidate(String id, Strategy strategy) {
    return new Candidate(
        StrategySpec.parse(id), new InstalledStrategy(id, id, "", "test", () -> strategy));
  }

  /** Shares the doses by these weights. */
  static Candidate sharing(String id, double... weights) {
    return candidate(id, context -> today -> Decision.of(today.share(weights)));
  }

  static ExperimentRunner runner(Candidate... candidates) {
    return new ExperimentRunner(
        List.of(candidates), Fixtures::figures, 2, RunSetup.DEFAULT_PATIENCE);
  }

  static List<String> labels(Candidate... candidates) {
    return Stream.of(candidates).map(Candidate::label).toList();
  }

  static List<Trial> trials(Scenario scenario, int draws, Candidate... candidates) {
    List<Trial> trials = new ArrayList<>();
    runner(candidates)
        .run(
            new Ensemble(scenario, labels(candidates), draws, 1),
            0,
            draws,
            Monitor.NONE,
            trials::add);
    return trials;
  }

  /** Against the first candidate. */
  static EnsembleSummary summary(Scenario scenario, int draws, Candidate... candidates) {
    Ensemble ensemble = new Ensemble(scenario, labels(candidates), draws, 1);
    try (EnsembleTally tally =
        new EnsembleTally(ensemble, Shard.WHOLE, List.of(DEATHS), new Ranking(DEATHS, false))) {
      trials(scenario, draws, candidates).forEach(tally);
      return tally.summary(candidates[0].label());
    }
  }

  private static Map<String, Double> figures(Run run) {
    Run.Completed completed = (Run.Completed) run;
    Map<String, Double> figures =
        new HashMap<>(Map.of(DEATHS, completed.outcomes().deaths()));
    completed.deathBound().ifPresent(bound -> figures.put("bound", bound));
    return figures;
  }
}
