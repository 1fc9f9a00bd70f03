package org.vaxplan.strategy.run;

import java.util.List;
import java.util.concurrent.Callable;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.Strategy;

/**
 * A strategy as its plugin declares it. None of its code runs until it is asked for.
 *
 * @param id the name on the command line
 * @param name the name in the workbench
 * @param description what it does, in a sentence
 * @param plugin the contributing bundle's symbolic name
 * @param factory loads the class and makes an instance
 */
public record InstalledStrategy(
    String id, String name, String description, String plugin, Callable<Strategy> factory) {

  /**
   * Loads the strategy under supervision and asks for its options.
   *
   * @throws StrategyFailure if it does not load, throws, or does not answer
   */
  public List<Option<?>> options() {
    return new Supervisor(Supervisor.DEFAULT_PATIENCE, Monitor.NONE)
        .call(() -> List.copyOf(factory.call().options()));
  }
}
