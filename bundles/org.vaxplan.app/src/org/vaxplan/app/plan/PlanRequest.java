package org.vaxplan.app.plan;

import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.Monitor;

/** Plans the coming week. Its two kinds differ in how they learn today's state. */
public sealed interface PlanRequest permits PlanFromState, PlanFromDeaths {
  /** The strategy to follow unless the user names another. */
  String USUAL_STRATEGY = "mpc";

  /** The days of the outlook unless the user says otherwise. */
  int USUAL_OUTLOOK = 14;

  /**
   * Reads the files and runs the strategy from today to the scenario's end.
   *
   * @throws InvalidInputException if a file or a setting is at fault
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  PlanResult run(Scenario scenario, Monitor monitor);
}
