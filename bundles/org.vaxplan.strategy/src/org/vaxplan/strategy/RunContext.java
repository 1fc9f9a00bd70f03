package org.vaxplan.strategy;

import java.util.Optional;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;

/**
 * What stays the same through one run. Vaxplan implements this interface, and may add to it.
 *
 * @noimplement
 */
public interface RunContext {
  /** The model to plan with: it simulates ahead, and the solver takes it. */
  Epidemic epidemic();

  /** The scenario to plan with. Under uncertainty the real epidemic differs from it. */
  default Scenario scenario() {
    return epidemic().scenario();
  }

  /** The user's value for one of the strategy's options, or else its default. */
  <T> Optional<T> find(Option<T> option);

  /** The value of an option that is required or has a default. */
  default <T> T get(Option<T> option) {
    return find(option).orElseThrow();
  }

  /**
   * Call this often during long work. It shows that the strategy is alive, and throws {@link
   * java.util.concurrent.CancellationException} once the run is no longer wanted.
   */
  void checkCancelled();

  /**
   * As {@link #checkCancelled}, and says how much of the whole run's work is done, from 0 to 1. A run
   * that never calls this is as far as its days are. That misleads if one day takes most of the work.
   *
   * @since 1.2
   */
  default void progress(double done) {
    checkCancelled();
  }
}
