package org.vaxplan.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.text.Numbers;

/**
 * An epidemic advanced one day at a time, under the rules of vaccination: no doses before the start
 * or from eradication on, and never more than the capacity or the people left. Not thread-safe.
 */
public final class Simulation {
  private final Epidemic epidemic;
  private final List<State> states = new ArrayList<>();
  private final List<double[]> doses = new ArrayList<>();
  private final List<double[]> infections = new ArrayList<>();
  private OptionalInt eradicationDay = OptionalInt.empty();

  Simulation(Epidemic epidemic, State from) {
    this.epidemic = epidemic;
    arrive(from);
  }

  /** The state on the current day. */
  public State state() {
    return states.get(states.size() - 1);
  }

  /** Whether vaccination has started, and has not ended with eradication. */
  public boolean isVaccinating() {
    return hasStarted() && eradicationDay.isEmpty();
  }

  /**
   * Gives the day's doses and moves to the next day; it may go past the scenario's last. A request
   * is first cut to each group's eligible people, then scaled down to the capacity.
   *
   * @param request doses by group, none of them negative
   * @return the doses delivered
   * @throws InvalidInputException if transmission is too high for a one-day step
   */
  public double[] advance(double[] request) {
    State today = state();
    int n = today.size();
    if (request.length != n) {
      throw new IllegalArgumentException(request.length + " doses for " + n + " groups");
    }
    Dynamics dynamics = epidemic.dynamics();
    double[] force = epidemic.forceOfInfection(today);
    double[] infected = new double[n];
    for (int k = 0; k < n; k++) {
      if (force[k] > 1 && dynamics.exposed(today.values(), k) > 0) {
        throw invalidStep(k, force[k]);
      }
      infected[k] = force[k] * dynamics.exposed(today.values(), k);
    }
    double[] delivered = isVaccinating() ? deliver(request, force) : new double[n];
    double[] next = new double[today.values().length];
    dynamics.step(today.values(), force, delivered, next);
    doses.add(delivered);
    infections.add(infected);
    arrive(new State(today.day() + 1, n, next));
    return delivered.clone();
  }

  /** The days simulated so far. */
  public Trajectory trajectory() {
    return new Trajectory(epidemic, states, doses, infections, eradicationDay);
  }

  private double[] deliver(double[] request, double[] force) {
    for (int k = 0; k < request.length; k++) {
      if (!(request[k] >= 0)) {
        throw new IllegalArgumentException(request[k] + " doses for group " + k);
      }
    }
    double[] delivered = new double[request.length];
    epidemic
        .dynamics()
        .deliver(state().values(), force, request, epidemic.capacity(state()), delivered);
    return delivered;
  }

  private void arrive(State state) {
    states.add(state);
    if (isVaccinating() && state.isEradicated()) {
      eradicationDay = OptionalInt.of(state.day());
    }
  }

  private boolean hasStarted() {
    return state().day() >= epidemic.scenario().vaccination().startDay();
  }

  private InvalidInputException invalidStep(int group, double force) {
    return new InvalidInputException(
        "groups[" + group + "].transmission",
        "on day " + state().day() + " the force of infection on \""
            + epidemic.scenario().groups().get(group).name() + "\" is "
            + Numbers.significant(force, 4)
            + ", but a one-day step needs at most 1. Lower the transmission or the contacts.");
  }
}
