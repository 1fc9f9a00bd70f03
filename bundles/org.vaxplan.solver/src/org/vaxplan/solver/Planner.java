package org.vaxplan.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.LimitWorth;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.solver.kernel.LimitPrices;
import org.vaxplan.solver.kernel.Problem;
import org.vaxplan.solver.kernel.QueueTrial;

/**
 * Plans the doses of all the remaining days, within the scenario's supply, uptake and beds. It counts
 * the harm of the scenario's later days too. Where the beds cannot be kept, the least overflow comes before the objective. Immutable.
 *
 * <p>The problem is not convex, so a plan is the best of several local optima, not a proven one.
 */
public final class Planner {
  private final Epidemic epidemic;
  private final Criterion objective;
  private final OptionalInt deadline;
  private final List<Trajectory> starts;
  private final Timing timing;
  private final int effort;

  private Planner(
      Epidemic epidemic,
      Criterion objective,
      OptionalInt deadline,
      List<Trajectory> starts,
      Timing timing,
      int effort) {
    this.epidemic = epidemic;
    this.objective = objective;
    this.deadline = deadline;
    this.starts = starts;
    this.timing = timing;
    this.effort = effort;
  }

  /** A planner for the fewest deaths, with no deadline. */
  public static Planner of(Epidemic epidemic) {
    return new Planner(epidemic, Criterion.DEATHS, OptionalInt.empty(), List.of(), Timing.FREE, 1);
  }

  /**
   * A copy with another objective.
   *
   * @throws InvalidInputException if it needs life expectancies that the scenario lacks
   */
  public Planner minimising(Objective value) {
    return minimising(Criterion.of(value));
  }

  /**
   * A copy with another criterion.
   *
   * @throws InvalidInputException if the scenario lacks what it needs
   */
  public Planner minimising(Criterion value) {
    value.check(epidemic.scenario());
    return new Planner(epidemic, value, deadline, starts, timing, effort);
  }

  /**
   * A copy that eradicates the disease by the given day of the scenario or, where it finds no such
   * plan, as early as it can. The plan's course tells which. A deadline comes before the beds.
   */
  public Planner eradicatingBy(int day) {
    return new Planner(epidemic, objective, OptionalInt.of(day), starts, timing, effort);
  }

  /** A copy that also starts from the doses of these courses, and never does worse than one. */
  public Planner startingFrom(List<Trajectory> courses) {
    return new Planner(epidemic, objective, deadline, List.copyOf(courses), timing, effort);
  }

  /** A copy that treats second doses and boosters in this way; at first it is free to delay them. */
  public Planner withLaterDoses(LaterDoses value) {
    return new Planner(
        epidemic, objective, deadline, starts, new Timing(value, timing.holdBack()), effort);
  }

  /**
   * A copy that may, or may not, leave doses in store while people could have them; at first it may. Doses for
   * promised later doses are kept back either way.
   */
  public Planner withHoldBack(boolean value) {
    return new Planner(
        epidemic, objective, deadline, starts, new Timing(timing.laterDoses(), value), effort);
  }

  /** A copy that searches about so many times as long, from 1 up. */
  public Planner withEffort(int value) {
    if (value < 1) {
      throw new InvalidInputException("effort", value + " is out of range. Give 1 or more.");
    }
    return new Planner(epidemic, objective, deadline, starts, timing, value);
  }

  /**
   * Plans from a state to the scenario's last day.
   *
   * @param checkCancelled run often; it may throw to end the work
   */
  public Plan plan(State from, Runnable checkCancelled) {
    return plan(from, checkCancelled, done -> {});
  }

  /**
   * The same, and tells the listener from time to time what share of the search is done. Both may be called from several threads.
   *
   * @since 1.2
   */
  public Plan plan(State from, Runnable checkCancelled, DoubleConsumer listener) {
    return search(from, new SearchProgress(checkCancelled, listener)).explore();
  }

  /**
   * As {@link #plan}, but polishes only the best of the starts. That is several times quicker, and
   * enough when one of them is a plan made for a state close to this one.
   */
  public Plan revise(State from, Runnable checkCancelled) {
    return search(from, new SearchProgress(checkCancelled, done -> {})).revise();
  }

  /**
   * As {@link #plan}, with one short solve from the best of the starts. That is about five times as quick, and mostly
   * serves the same groups first, but it may miss a better plan of quite another kind.
   *
   * @since 1.2
   */
  public Plan sketch(State from, Runnable checkCancelled) {
    return search(from, new SearchProgress(checkCancelled, done -> {})).sketch();
  }

  /**
   * Plans only the next days anew, with the rest of a course's doses as the continuation, as far as the
   * supply and the people still allow them. It takes no deadline and no other starts, and the caller should
   * compare the result with the course.
   *
   * @param horizon the number of days, from the state's, whose doses may change
   */
  public Plan improve(Trajectory course, State from, int horizon, Runnable checkCancelled) {
    if (horizon < 1 || deadline.isPresent()) {
      throw new IllegalArgumentException("This needs a horizon of a day or more, and no deadline");
    }
    return PlanSearch.improve(
        new RemainingHorizon(epidemic, from, timing), objective, course, horizon, checkCancelled);
  }

  /**
   * One policy for several futures: the order of service with the least mean objective found, when each
   * future goes on from the same state. It takes no deadline.
   *
   * @param futures at least one variant of the planner's scenario, with its groups and vaccines
   */
  public DosePolicy policyFor(List<Scenario> futures, State from, Runnable checkCancelled) {
    if (futures.isEmpty() || deadline.isPresent()) {
      throw new IllegalArgumentException("A policy needs at least one future, and no deadline");
    }
    List<QueueTrial> trials = futures.stream()
        .map(future -> new RemainingHorizon(Epidemic.of(future), from, timing).trial(objective))
        .toList();
    List<Trajectory> plans = new ArrayList<>(starts);
    plans.add(plan(from, checkCancelled).course());
    return new FuturesSearch(epidemic.scenario(), trials, effort, checkCancelled).policy(plans);
  }

  /**
   * The limits that bind a plan of this planner's, with what a tenth more of each would save, from the most down. The figures
   * are estimates from the limits' prices. There are none where the beds or a deadline shape the plan.
   *
   * @since 1.2
   */
  public List<LimitWorth> worthChanging(Trajectory course) {
    RemainingHorizon remaining =
        new RemainingHorizon(epidemic, course.state(course.firstDay()), timing);
    if (deadline.isPresent()
        || remaining.firstDay() >= course.stopDay().orElse(remaining.lastDay())) {
      return List.of();
    }
    Problem problem = remaining.problem(objective, course.stopDay().orElse(remaining.lastDay()));
    return new LimitPrices(epidemic.scenario(), problem, remaining.schedule(course))
        .worthChanging(objective.key());
  }

  private PlanSearch search(State from, SearchProgress checkCancelled) {
    PlanSearch search = new PlanSearch(
        new RemainingHorizon(epidemic, from, timing), objective, deadline, effort, checkCancelled);
    starts.forEach(search::addStart);
    return search;
  }
}
