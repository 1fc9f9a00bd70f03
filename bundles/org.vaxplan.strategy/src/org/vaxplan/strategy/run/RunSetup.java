package org.vaxplan.strategy.run;

import java.time.Duration;
import java.util.function.Supplier;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;

/**
 * The world in which a run takes place.
 *
 * @param truth the epidemic that really happens
 * @param model the scenario that the strategy plans with
 * @param from the first state
 * @param observers makes one observer for each run
 * @param patience how long a strategy may give no sign of life
 * @param hurried whether the planners make only a short search, where a whole one takes seconds
 */
public record RunSetup(
    Epidemic truth,
    Scenario model,
    State from,
    Supplier<Observer> observers,
    Duration patience,
    boolean hurried) {
  /** How long a strategy may give no sign of life, unless the user says otherwise. */
  public static final Duration DEFAULT_PATIENCE = Supervisor.DEFAULT_PATIENCE;

  /** From day 0, with the model right and the state seen exactly. */
  public static RunSetup of(Scenario scenario) {
    Epidemic epidemic = Epidemic.of(scenario);
    return new RunSetup(
        epidemic, scenario, epidemic.initialState(), () -> Observer.EXACT, DEFAULT_PATIENCE, false);
  }

  /** A copy in which the strategy plans with another scenario than the true one. */
  public RunSetup plannedWith(Scenario nominal) {
    return new RunSetup(truth, nominal, from, observers, patience, hurried);
  }

  /** A copy in which the strategy sees the state through an observer. */
  public RunSetup observedBy(Supplier<Observer> value) {
    return new RunSetup(truth, model, from, value, patience, hurried);
  }

  /** A copy that starts at another state. */
  public RunSetup startingAt(State value) {
    return new RunSetup(truth, model, value, observers, patience, hurried);
  }

  /** A copy with another time limit. */
  public RunSetup withPatience(Duration value) {
    return new RunSetup(truth, model, from, observers, value, hurried);
  }

  /** A copy in which a short search will do. */
  public RunSetup inAHurry() {
    return new RunSetup(truth, model, from, observers, patience, true);
  }
}
