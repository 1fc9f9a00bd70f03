package org.vaxplan.analysis.ensemble;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vaxplan.model.InvalidInputException;

/** Checks an experiment's list of strategies, as they were typed. */
final class StrategyLabels {
  private StrategyLabels() {}

  /** A copy of the labels; one given twice would tie with itself and halve its wins. */
  static List<String> checked(List<String> strategies) {
    if (strategies.isEmpty()) {
      throw new InvalidInputException("strategies", "there are none. Name at least one.");
    }
    Set<String> seen = new HashSet<>();
    for (String strategy : strategies) {
      if (!seen.add(strategy)) {
        throw new InvalidInputException("strategy " + strategy, "it is named twice. Keep one.");
      }
    }
    return List.copyOf(strategies);
  }
}
