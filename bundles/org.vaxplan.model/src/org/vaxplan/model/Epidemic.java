package org.vaxplan.model;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.NonNegativeMatrix;

/** A scenario in motion: simulates it, and answers questions about its states. Thread-safe. */
public final class Epidemic {
  private final Scenario scenario;
  private final Dynamics dynamics;

  private Epidemic(Scenario scenario) {
    this.scenario = scenario;
    this.dynamics = new Dynamics(scenario);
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
    State.Builder state = State.builder(0, scenario.size());
    for (int k = 0; k < scenario.size(); k++) {
      Group group = scenario.groups().get(k);
      state.set(Compartment.SUSCEPTIBLE, k, group.population() - group.infected());
      state.set(Compartment.INFECTED, k, group.infected());
    }
    return state.build();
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

  /** Simulates the whole scenario with no doses. */
  public Trajectory withoutVaccination() {
    return simulate(initialState(), state -> new double[scenario.size()]);
  }

  /** For each group, the share of its susceptible people who are infected during the day. */
  public double[] forceOfInfection(State state) {
    double[] force = new double[scenario.size()];
    dynamics.force(state.day(), fitting(state).values(), force);
    return force;
  }

  /** For each group, the people who can take a dose on the day: uninfected, and willing. */
  public double[] eligible(State state) {
    double[] people = forceOfInfection(state);
    for (int k = 0; k < people.length; k++) {
      people[k] = dynamics.eligible(state.values(), k, people[k]);
    }
    return people;
  }

  /** The most doses on the state's day: the daily capacity, or what is left of the stock. */
  public double capacity(State state) {
    Vaccination vaccination = scenario.vaccination();
    double left = vaccination.stock().orElse(Double.POSITIVE_INFINITY) - state.totalDosesGiven();
    return Math.max(0, Math.min(vaccination.capacityOn(state.day()), left));
  }

  /** R0: the reproduction number with everyone susceptible, before any change in contacts. */
  public double basicReproduction() {
    return nextGeneration(
            scenario.groups().stream().mapToDouble(Group::population).toArray())
        .spectralRadius();
  }

  /** R_eff at the state, with the contacts of its day. */
  public double reproduction(State state) {
    return nextGeneration(exposed(state, dynamics.contactFactor(state.day()))).spectralRadius();
  }

  /** R_eff at the state, with the most contacts that are still to come. */
  public double worstReproduction(State state) {
    return worstNextGeneration(state).spectralRadius();
  }

  /**
   * An upper bound on all deaths from the state on, for ever and with any doses or none. There is
   * one when nobody is infected, or when {@link #worstReproduction} is below 1.
   */
  public OptionalDouble deathsToCome(State state) {
    if (state.total(Compartment.INFECTED) == 0) {
      return OptionalDouble.of(0);
    }
    NonNegativeMatrix next = worstNextGeneration(state);
    if (next.spectralRadius() >= 1 - 1e-9) {
      return OptionalDouble.empty();
    }
    // The cases of all generations: I + K·I + K²·I + ...
    double[] cases = next.solveShifted(
        1, IntStream.range(0, state.size()).mapToDouble(state::infected).toArray());
    double deaths = 0;
    for (int k = 0; k < cases.length; k++) {
      deaths += dynamics.deathRate(k) / dynamics.removalRate(k) * cases[k];
    }
    return OptionalDouble.of(Math.max(0, deaths));
  }

  Dynamics dynamics() {
    return dynamics;
  }

  private NonNegativeMatrix worstNextGeneration(State state) {
    return nextGeneration(exposed(state, dynamics.largestFactorFrom(state.day())));
  }

  /** K, whose cell (k, j) is the people of k whom one case of j infects. */
  private NonNegativeMatrix nextGeneration(double[] exposed) {
    double[][] rows = new double[exposed.length][exposed.length];
    for (int k = 0; k < rows.length; k++) {
      for (int j = 0; j < rows.length; j++) {
        rows[k][j] = exposed[k] * dynamics.infectivity(k, j) / dynamics.removalRate(j);
      }
    }
    return new NonNegativeMatrix(rows);
  }

  /** S + σ·V of each group, times a factor on the contacts. */
  private double[] exposed(State state, double factor) {
    double[] values = fitting(state).values();
    double[] people = new double[scenario.size()];
    for (int k = 0; k < people.length; k++) {
      people[k] = factor * dynamics.exposed(values, k);
    }
    return people;
  }

  private State fitting(State state) {
    if (state.size() != scenario.size()) {
      throw new IllegalArgumentException(
          "The state has " + state.size() + " groups, the scenario " + scenario.size());
    }
    return state;
  }
}
