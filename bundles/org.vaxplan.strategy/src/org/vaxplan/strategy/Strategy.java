package org.vaxplan.strategy;

import java.util.List;

/**
 * A way to hand out doses. Contribute one to the extension point {@code
 * org.vaxplan.strategy.strategies}; it needs a public constructor without arguments.
 *
 * <p>Runs may be started from several threads at once. Keep what a run remembers in its {@link
 * Controller}, and decide the same way whenever the inputs are the same.
 */
public interface Strategy {
  /** The options that users can set, in the order in which to show them. */
  default List<Option<?>> options() {
    return List.of();
  }

  /**
   * Starts one run. Throw {@link org.vaxplan.model.InvalidInputException} here if the options do
   * not suit the scenario.
   */
  Controller start(RunContext context);
}
