package org.vaxplan.strategy.run;

import java.util.List;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Spelling;

/** The strategies that can be run, by id. */
public final class Catalog {
  private final List<InstalledStrategy> strategies;

  /** A catalog of just these. */
  public Catalog(List<InstalledStrategy> strategies) {
    this.strategies = List.copyOf(strategies);
  }

  /** The strategies that the extension registry holds now, the built-in ones first. */
  public static Catalog installed() {
    return new Catalog(StrategyExtensions.read());
  }

  /** Every strategy. */
  public List<InstalledStrategy> all() {
    return strategies;
  }

  /**
   * The strategy with this id; of two with one id, the first.
   *
   * @throws InvalidInputException if there is none, with a suggestion
   */
  public InstalledStrategy find(String id) {
    return strategies.stream()
        .filter(strategy -> strategy.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(
            "strategy " + id,
            "no such strategy is installed. "
                + Spelling.hint(
                    id, strategies.stream().map(InstalledStrategy::id).toList())));
  }

  /** Looks a strategy up as the user typed it. */
  public Candidate candidate(String text) {
    StrategySpec spec = StrategySpec.parse(text);
    return new Candidate(spec, find(spec.id()));
  }
}
