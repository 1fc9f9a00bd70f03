package org.vaxplan.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.vaxplan.model.kernel.Availability;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.StopCheck;
import org.vaxplan.model.text.Numbers;

/**
 * An epidemic advanced one day at a time, under the rules of vaccination: no doses before the start
 * or once the scenario's {@link StopRule} has ended them, and never more than the capacity, the stores or the people left. Not
 * thread-safe.
 */
public final class Simulation {
  private final Epidemic epidemic;
  private final Dynamics dynamics;
  private final Availability left;
  private final StopCheck stop;
  private final double[] work;
  private final List<State> states = new ArrayList<>();
  private final List<Doses> doses = new ArrayList<>();
  private final List<double[]> infections = new ArrayList<>();
  /** Only ever appended to, so that all states can share it. */
  private double[][] earlier;

  private OptionalInt eradicationDay = OptionalInt.empty();
  private OptionalInt stopDay = OptionalInt.empty();

  Simulation(Epidemic epidemic, State from) {
    this.epidemic = epidemic;
    dynamics = epidemic.dynamics();
    left = new Availability(dynamics.rules());
    stop = new StopCheck(epidemic.scenario(), dynamics);
    work = dynamics.newWork();
    earlier = Arrays.copyOf(from.earlier(), from.known());
    arrive(from);
  }

  /** The state on the current day. */
  public State state() {
    return states.get(states.size() - 1);
  }

  /** Whether vaccination has started, and has not been stopped. */
  public boolean isVaccinating() {
    return hasStarted() && stopDay.isEmpty();
  }

  /**
   * Gives the day's doses and moves to the next day; it may go past the scenario's last. A request
   * is first cut to each group's eligible people, then scaled down to the capacity. Within a group,
   * the later doses that are due go first, and the vaccines are used in the scenario's order.
   *
   * @param request doses by group, none of them negative
   * @return the doses delivered
   * @throws InvalidInputException if transmission is too high for a one-day step
   */
  public double[] advance(double[] request) {
    return advance(request, true).byGroup();
  }

  /** The same for a request by vaccine, dose and group, which is cut as {@link DoseAllocation#give(Doses)} says. */
  public Doses advanceWith(Doses request) {
    return advance(request.values(), false);
  }

  /** The days simulated so far. */
  public Trajectory trajectory() {
    return new Trajectory(epidemic, states, doses, infections, eradicationDay, stopDay);
  }

  private Doses advance(double[] request, boolean byGroup) {
    State today = state();
    DoseIndex index = left.index();
    int expected = byGroup ? index.groups() : index.columns();
    if (request.length != expected) {
      throw new IllegalArgumentException(request.length + " doses instead of " + expected);
    }
    double[] x = today.values();
    double[] next = new double[x.length];
    int known = today.known();
    if (earlier.length < known + 2) {
      earlier = Arrays.copyOf(earlier, 2 * earlier.length + 64);
    }
    earlier[known] = x;
    earlier[known + 1] = next;
    double[] given = dynamics.step(
        today.day(),
        earlier,
        known,
        after -> isVaccinating() ? deliver(request, byGroup, after) : new double[index.columns()],
        work);
    checkForce(x);
    double[] infected = new double[index.groups()];
    dynamics.infections(x, work, next, infected);
    doses.add(new Doses(index, given));
    infections.add(infected);
    arrive(new State(today.day() + 1, dynamics.layout(), next, earlier, today.known() + 1));
    return doses.get(doses.size() - 1);
  }

  private void checkForce(double[] x) {
    if (!dynamics.isValid(work)) {
      double[] people = dynamics.atRisk(x);
      for (int k = 0; k < people.length; k++) {
        if (dynamics.highestForce(work, k) > dynamics.layout().steps() && people[k] > 0) {
          throw invalidStep(k, dynamics.highestForce(work, k));
        }
      }
    }
  }

  private double[] deliver(double[] request, boolean byGroup, double[] next) {
    State today = state();
    for (int c = 0; c < request.length; c++) {
      if (!(request[c] >= 0)) {
        throw new IllegalArgumentException(request[c] + " doses for group " + c % today.size());
      }
    }
    left.open(today.day(), today.values(), earlier, today.known(), next);
    if (byGroup) {
      left.giveByGroup(request);
    } else {
      left.giveByKind(request);
    }
    return left.given().clone();
  }

  private void arrive(State state) {
    states.add(state);
    if (hasStarted()
        && eradicationDay.isEmpty()
        && state.isEradicated()
        && !epidemic.scenario().disease().isImported()) {
      eradicationDay = OptionalInt.of(state.day());
    }
    if (isVaccinating() && stop.stops(state.day(), state.values())) {
      stopDay = OptionalInt.of(state.day());
    }
  }

  private boolean hasStarted() {
    return state().day() >= epidemic.scenario().vaccination().startDay();
  }

  private InvalidInputException invalidStep(int group, double force) {
    int steps = dynamics.layout().steps();
    return new InvalidInputException(
        "groups[" + epidemic.scenario().groupOf(group) + "].transmission",
        "on day " + state().day() + " the force of infection on \""
            + epidemic.scenario().groups().get(group).name() + "\" is "
            + Numbers.significant(force, 4)
            + (steps == 1
                ? ", but a one-day step needs at most 1"
                : ", but " + steps + " steps a day allow at most " + steps)
            + ". Lower the transmission or the contacts, or raise disease.stepsPerDay.");
  }
}
