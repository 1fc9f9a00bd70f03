package org.vaxplan.analysis.ensemble;

import java.util.List;
import java.util.Optional;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.RunSetup;

/**
 * Strategies compared in many variants of a scenario. The variants are indexed from 0, and each
 * depends on its index alone, so that any process can run any of them.
 */
public sealed interface Experiment permits Ensemble, Sweep {
  /** The nominal scenario. */
  Scenario scenario();

  /** The strategies with their options, as typed. */
  List<String> strategies();

  /** The number of variants. */
  int size();

  /** What one variant is called: {@code draw} or {@code cell}. */
  String noun();

  /** The scenario that one variant's numbers act on. */
  default Scenario base(int index) {
    return scenario();
  }

  /** What is varied. */
  List<VariedParameter> parameters();

  /** For each parameter, its number in one variant. */
  List<Double> numbers(int index);

  /** One variant's scenario, unless its numbers make an invalid one. */
  default Optional<Scenario> variant(int index) {
    try {
      return Optional.of(new Variant(base(index), parameters(), numbers(index)).scenario());
    } catch (InvalidInputException invalid) {
      return Optional.empty();
    }
  }

  /** The world in which the strategies meet one variant. */
  RunSetup setting(int index, Scenario variant);

  /** How many variants, from the first on, keep their daily curves. */
  int withCurves();
}
