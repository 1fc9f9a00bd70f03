package org.vaxplan.app;

import java.time.Duration;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.RunSetup;

/**
 * What strategies may use of the machine.
 *
 * @param threads runs at a time; results do not depend on it
 * @param patience how long a strategy may give no sign of life before its run fails
 */
public record RunLimits(int threads, Duration patience) {
  /** One run on each core. */
  public static RunLimits usual() {
    return new RunLimits(Parallel.allCores(), RunSetup.DEFAULT_PATIENCE);
  }

  /** A run on this scenario under these limits. */
  public RunSetup setup(Scenario scenario) {
    return RunSetup.of(scenario).withPatience(patience);
  }
}
