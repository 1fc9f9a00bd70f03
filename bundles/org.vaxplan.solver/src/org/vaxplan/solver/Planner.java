package org.vaxplan.solver;

import java.util.List;
import java.util.OptionalInt;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;

/**
 * Plans the doses of all the remaining days, within the scenario's supply, uptake and beds. Where
 * the beds cannot be kept, the least overflow comes before the objective. Immutable.
 *
 * <p>The problem is not convex, so a plan is the best of several local optima, not a proven one.
 */
public final class Planner {
  private final Epidemic epidemic;
  private final Objective objective;
  private final OptionalInt deadline;
  private final List<Trajectory> starts;
  private final LaterDoses laterDoses;

  private Planner(
      Epidemic epidemic,
      Objective objective,
      OptionalInt deadline,
      List<Trajectory> starts,
      LaterDoses laterDoses) {
    this.epidemic = epidemic;
    this.objective = objective;
    this.deadline = deadline;
    this.starts = starts;
    this.laterDoses = laterDoses;
  }

  /** A planner for the fewest deaths, with no deadline. */
  public static Planner of(Epidemic epidemic) {
    return new Planner(epidemic, Objective.DEATHS, OptionalInt.empty(), List.of(), LaterDoses.FREE);
  }

  /**
   * A copy with another objective.
   *
   * @throws InvalidInputException if it needs life expectancies that the scenario lacks
   */
  public Planner minimising(Objective value) {
    value.check(epidemic.scenario());
    return new Planner(epidemic, value, deadline, starts, laterDoses);
  }

  /**
   * A copy that eradicates the disease by the given day of the scenario or, where it finds no such
   * plan, as early as it can. The plan's course tells which. A deadline comes before the beds.
   */
  public Planner eradicatingBy(int day) {
    return new Planner(epidemic, objective, OptionalInt.of(day), starts, laterDoses);
  }

  /** A copy that also starts from the doses of these courses, and never does worse than one. */
  public Planner startingFrom(List<Trajectory> courses) {
    return new Planner(epidemic, objective, deadline, List.copyOf(courses), laterDoses);
  }

  /** A copy that treats second doses and boosters in this way; at first it is free to delay them. */
  public Planner withLaterDoses(LaterDoses value) {
    return new Planner(epidemic, objective, deadline, starts, value);
  }

  /**
   * Plans from a state to the scenario's last day.
   *
   * @param checkCancelled run often; it may throw to end the work
   */
  public Plan plan(State from, Runnable checkCancelled) {
    return search(from, checkCancelled).explore();
  }

  /**
   * As {@link #plan}, but polishes only the best of the starts. That is several times quicker, and
   * enough when one of them is a plan made for a state close to this one.
   */
  public Plan revise(State from, Runnable checkCancelled) {
    return search(from, checkCancelled).revise();
  }

  private Search search(State from, Runnable checkCancelled) {
    Search search =
        new Search(new Remainder(epidemic, from, laterDoses), objective, deadline, checkCancelled);
    starts.forEach(search::addStart);
    return search;
  }
}
