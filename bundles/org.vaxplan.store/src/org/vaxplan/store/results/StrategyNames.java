package org.vaxplan.store.results;

import java.util.Optional;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.strategy.run.StrategySpec;

/** The plain names of strategies, to stand beside what the user typed. */
public final class StrategyNames {
  private StrategyNames() {}

  /** For example {@code Model predictive control (mpc)}; just what was typed if the name adds nothing. */
  public static String of(String typed) {
    return plain(typed)
        .filter(name -> !name.replace(' ', '-').equalsIgnoreCase(typed))
        .map(name -> name + " (" + typed + ")")
        .orElse(typed);
  }

  /** The strategy's name, if it is installed. */
  public static Optional<String> plain(String typed) {
    String id = StrategySpec.parse(typed).id();
    return Catalog.installed().all().stream()
        .filter(strategy -> strategy.id().equals(id))
        .findFirst()
        .map(InstalledStrategy::name);
  }
}
