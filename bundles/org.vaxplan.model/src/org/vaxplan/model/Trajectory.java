package org.vaxplan.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.vaxplan.model.kernel.Arnoldi;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.DoseLimits;
import org.vaxplan.model.kernel.DoseRecord;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.EventTotals;
import org.vaxplan.model.kernel.FairShares;
import org.vaxplan.model.kernel.LaterPeriod;
import org.vaxplan.model.kernel.NextGeneration;

/** The course of an epidemic over consecutive days. Days are the scenario's own. */
public final class Trajectory {
  private final Epidemic epidemic;
  private final List<State> states;
  private final List<Doses> doses;
  private final List<double[]> infections;
  private final OptionalInt eradicationDay;
  private final OptionalInt stopDay;

  /** Up to years of further days, so they are simulated on first use only. */
  private volatile Optional<EventTotals> later = Optional.empty();
  /** An eigenvalue problem, so it is solved on first use only. */
  private volatile double finalReproduction = Double.NaN;

  private volatile double[] reproductions = new double[0];
  private volatile Optional<Valuation> valuation = Optional.empty();
  private volatile Optional<Trajectory> unvaccinated = Optional.empty();

  Trajectory(
      Epidemic epidemic,
      List<State> states,
      List<Doses> doses,
      List<double[]> infections,
      OptionalInt eradicationDay,
      OptionalInt stopDay) {
    this.epidemic = epidemic;
    this.states = List.copyOf(states);
    this.doses = List.copyOf(doses);
    this.infections = List.copyOf(infections);
    this.eradicationDay = eradicationDay;
    this.stopDay = stopDay;
  }

  /** The epidemic that was simulated. */
  public Epidemic epidemic() {
    return epidemic;
  }

  /** The day of the first state. */
  public int firstDay() {
    return states.get(0).day();
  }

  /** The day of the last state. */
  public int lastDay() {
    return firstDay() + states.size() - 1;
  }

  /** The state at the start of a day. */
  public State state(int day) {
    return states.get(day - firstDay());
  }

  /** The doses delivered to a group during a day; 0 on the last. */
  public double doses(int day, int group) {
    double sum = 0;
    double[] all = dosesOn(day).values();
    for (int c = Objects.checkIndex(group, state(day).size());
        c < all.length;
        c += state(day).size()) {
      sum += all[c];
    }
    return sum;
  }

  /** The doses delivered during a day, by vaccine, dose and group; none on the last. */
  public Doses dosesOn(int day) {
    DoseIndex index = epidemic.dynamics().layout().doses();
    return day == lastDay()
        ? new Doses(index, new double[index.columns()])
        : doses.get(day - firstDay());
  }

  /** The people of a group infected during a day; 0 on the last. */
  public double newInfections(int day, int group) {
    return day == lastDay() ? 0 : infections.get(day - firstDay())[group];
  }

  /** A group's new cases of one of {@link Scenario#allOutcomes} during a day; 0 on the last. */
  public double newCases(int day, int outcome, int group) {
    int first = epidemic.dynamics().layout().outcomes().newCases(outcome);
    return day == lastDay()
        ? 0
        : state(day + 1).values()[first + Objects.checkIndex(group, state(day).size())];
  }

  /** R_eff at the start of a day. For all days, this is quicker than {@link Epidemic#reproduction}. */
  public double reproduction(int day) {
    if (reproductions.length == 0) {
      Dynamics dynamics = epidemic.dynamics();
      NextGeneration generations = new NextGeneration(epidemic.scenario(), dynamics);
      Arnoldi method = new Arnoldi(epidemic.scenario().size());
      reproductions = states.stream()
          .mapToDouble(state ->
              generations.effective(state.values(), dynamics.mixing().on(state.day()), method))
          .toArray();
    }
    return reproductions[day - firstDay()];
  }

  /** The deaths in all groups between the starts of two days. */
  public double deaths(int fromDay, int toDay) {
    return state(toDay).total(Compartment.DECEASED) - state(fromDay).total(Compartment.DECEASED);
  }

  /** The first day, from the start of vaccination on, with under one infected in every group. */
  public OptionalInt eradicationDay() {
    return eradicationDay;
  }

  /** The day from which the scenario's {@link StopRule} allowed no more doses, if it came. */
  public OptionalInt stopDay() {
    return stopDay;
  }

  /** The deaths from the start of a day to the last, and in the scenario's later days after that. */
  public double deathsFrom(int day) {
    return deaths(day, lastDay()) + later().deaths();
  }

  /**
   * An upper bound on all deaths from a day on, for ever: those of this course, plus {@link
   * Epidemic#deathsToCome} at its end, where that exists.
   */
  public OptionalDouble deathBound(int fromDay) {
    OptionalDouble tail = epidemic.deathsToCome(state(lastDay()));
    return tail.isEmpty()
        ? tail
        : OptionalDouble.of(deaths(fromDay, lastDay()) + tail.getAsDouble());
  }

  /** The most people who are overdue for a later dose at the end of any day before the last. */
  public double overdue() {
    DoseLimits limits = epidemic.dynamics().rules().limits();
    DoseRecord record = DoseRecord.of(state(lastDay()), limits.index());
    double most = 0;
    for (int day = firstDay(); day < Math.min(lastDay(), limits.days()); day++) {
      most = Math.max(most, limits.overdue(day, record));
    }
    return most;
  }

  /** At the end, the lowest ratio of any region's share of all doses to its share of the people; 1 without regions or doses. */
  public double leastShare() {
    return FairShares.leastShare(epidemic.scenario(), state(lastDay()));
  }

  /** Sums the course up. */
  public Outcomes outcomes() {
    return new Outcomes(this);
  }

  EventTotals later() {
    if (later.isEmpty()) {
      State last = state(lastDay());
      later = Optional.of(new LaterPeriod(epidemic.scenario(), epidemic.dynamics())
          .totals(last.day(), last.values(), last.earlier(), last.known()));
    }
    return later.orElseThrow();
  }

  double[] infections(int day) {
    return infections.get(day - firstDay());
  }

  Valuation valuation() {
    if (valuation.isEmpty()) {
      valuation = Optional.of(new Valuation(this));
    }
    return valuation.orElseThrow();
  }

  /** The same days from the same state, with no more doses. */
  Trajectory unvaccinated() {
    if (unvaccinated.isEmpty()) {
      Simulation simulation = epidemic.start(states.get(0));
      while (simulation.state().day() < lastDay()) {
        simulation.advance(new double[states.get(0).size()]);
      }
      unvaccinated = Optional.of(simulation.trajectory());
    }
    return unvaccinated.orElseThrow();
  }

  double finalReproduction() {
    if (Double.isNaN(finalReproduction)) {
      finalReproduction = epidemic.reproduction(state(lastDay()));
    }
    return finalReproduction;
  }
}
