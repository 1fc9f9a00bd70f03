package org.vaxplan.model;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.vaxplan.model.kernel.Availability;
import org.vaxplan.model.kernel.DoseLimits;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.EarlierDoses;
import org.vaxplan.model.kernel.NextGeneration;

/** A scenario in motion: simulates it, and answers questions about its states. Thread-safe. */
public final class Epidemic {
  private final Scenario scenario;
  private final Dynamics dynamics;
  private final NextGeneration generations;

  private Epidemic(Scenario scenario) {
    this.scenario = scenario;
    this.dynamics = Dynamics.of(scenario);
    this.generations = new NextGeneration(scenario, dynamics);
  }

  /** Prepares the scenario's equations. */
  public static Epidemic of(Scenario scenario) {
    return new Epidemic(scenario);
  }

  /** The scenario. */
  public Scenario scenario() {
    return scenario;
  }

  /** The state on day 0. */
  public State initialState() {
    double[][] history = EarlierDoses.history(scenario, dynamics, dynamics.initialState());
    int known = history.length - 1;
    return new State(0, dynamics.layout(), history[known], history, known);
  }

  /** Starts a simulation at a state, to be advanced day by day. */
  public Simulation start(State from) {
    return new Simulation(this, fitting(from));
  }

  /**
   * Simulates from a state to the scenario's last day.
   *
   * @param policy the doses asked for on each day of vaccination; they are cut to the limits
   * @throws InvalidInputException if transmission is too high for a one-day step
   */
  public Trajectory simulate(State from, Function<State, double[]> policy) {
    Simulation simulation = start(from);
    double[] none = new double[scenario.size()];
    while (simulation.state().day() < scenario.days()) {
      simulation.advance(simulation.isVaccinating() ? policy.apply(simulation.state()) : none);
    }
    return simulation.trajectory();
  }

  /** The same for a policy that also chooses the vaccine and the dose. */
  public Trajectory simulateDoses(State from, Function<State, Doses> policy) {
    Simulation simulation = start(from);
    Doses none = Doses.of(scenario, new double[dynamics.layout().doses().columns()]);
    while (simulation.state().day() < scenario.days()) {
      simulation.advanceWith(simulation.isVaccinating() ? policy.apply(simulation.state()) : none);
    }
    return simulation.trajectory();
  }

  /** Simulates the whole scenario with no doses. */
  public Trajectory withoutVaccination() {
    return simulate(initialState(), state -> new double[scenario.size()]);
  }

  /** For each group, the share of its unvaccinated susceptible people who are infected during the day. */
  public double[] forceOfInfection(State state) {
    double[] work = dynamics.newWork();
    dynamics.force(state.day(), fitting(state).values(), work);
    return Arrays.copyOf(work, scenario.size());
  }

  /** Starts handing out the doses of the state's day. */
  public DoseAllocation allocation(State state) {
    State today = fitting(state);
    double[] work = dynamics.newWork();
    double[] next = new double[today.values().length];
    dynamics.progress(today.day(), today.values(), work, next);
    Availability left = new Availability(dynamics.rules());
    left.open(today.day(), today.values(), today.earlier(), today.known(), next);
    return new DoseAllocation(left);
  }

  /** For each group, the people who can take a dose on the day: see {@link DoseAllocation#eligible(int)}. */
  public double[] eligible(State state) {
    DoseAllocation allocation = allocation(state);
    double[] people = new double[scenario.size()];
    for (int k = 0; k < people.length; k++) {
      people[k] = allocation.eligible(k);
    }
    return people;
  }

  /** The most doses on the state's day: the daily capacity, or what is left of the stock or the stores. */
  public double capacity(State state) {
    return scenario.vaccination().vaccines().isEmpty()
        ? dailyLimit(state)
        : allocation(state).capacity();
  }

  /** R0: the reproduction number with everyone susceptible, before any change in contacts. */
  public double basicReproduction() {
    return generations.basic();
  }

  /** R_eff at the state, with the contacts of its day. */
  public double reproduction(State state) {
    return generations.effective(fitting(state).values(), dynamics.mixing().on(state.day()));
  }

  /** R_eff at the state, with the most contacts that are still to come. */
  public double worstReproduction(State state) {
    return generations.effective(fitting(state).values(), dynamics.mixing().mostFrom(state.day()));
  }

  /**
   * An upper bound on all deaths from the state on, for ever and with any doses or none. There is
   * one when nobody is infected, or when {@link #worstReproduction} is below 1, unless protection
   * wanes or cases are imported.
   */
  public OptionalDouble deathsToCome(State state) {
    return scenario.hasWaning() || scenario.disease().isImported()
        ? OptionalDouble.empty()
        : generations.deathsToCome(state.day(), fitting(state).values());
  }

  /**
   * A state of another scenario with the same groups, in this scenario's stages and statuses. People
   * in a stage that it lacks move on to the next, and those of a status that it lacks get the nearest.
   */
  public State fitting(State state) {
    if (state.size() != scenario.size()) {
      throw new IllegalArgumentException(
          "The state has " + state.size() + " groups, the scenario " + scenario.size());
    }
    return state.in(dynamics.layout());
  }

  Dynamics dynamics() {
    return dynamics;
  }

  /** The daily capacity, or what is left of the stock. */
  private double dailyLimit(State state) {
    DoseLimits limits = dynamics.rules().limits();
    return Math.min(
        limits.row(limits.capacityRow()).bound(state.day()),
        limits.stockLeft(fitting(state).values()));
  }
}
