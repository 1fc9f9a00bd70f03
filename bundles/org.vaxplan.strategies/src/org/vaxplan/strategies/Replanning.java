package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.LimitWorth;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.DoseSource;
import org.vaxplan.model.kernel.RuleDoses;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.solver.Criterion;
import org.vaxplan.solver.LaterDoses;
import org.vaxplan.solver.Plan;
import org.vaxplan.solver.Planner;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Today;
import org.vaxplan.strategy.run.Hurried;
import org.vaxplan.strategy.run.PricesLimits;

/** Follows a plan for as long as the state is the one that it foresaw. */
final class Replanning implements Controller, PricesLimits {
  /** A simple rule's advantage is mentioned from this share on. */
  private static final double NOTABLE = 1e-3;

  /** The share of the deaths that planning the horizon anew must save to count as a gain. */
  private static final double WORTH_PLANNING = 1e-4;

  /** The share of a plan's work that simulating the simple rules is taken to be. */
  private static final double RULES_SHARE = 0.1;

  /** A plan with courses of doses is costly to revise, and is kept for at least so many days. */
  private static final int DAYS_BETWEEN_REVISIONS = 7;

  private final RunContext context;
  private final Criterion objective;
  private final Optional<Integer> within;
  private final int effort;
  private Optional<PredictedCourse> current = Optional.empty();
  private OptionalDouble bound = OptionalDouble.empty();
  private Optional<String> priceOfBeds = Optional.empty();
  private final RuleDoses offCourse;
  private Supplier<List<LimitWorth>> worthChanging = List::of;

  /** The share of the run's work that the first plan is taken to be. */
  private final double firstShare;

  private boolean onCourse;
  private boolean expectsOverflow;

  Replanning(
      RunContext context,
      Criterion objective,
      Optional<Integer> within,
      int effort,
      double firstShare) {
    this.firstShare = firstShare;
    this.context = context;
    this.objective = objective;
    this.within = within;
    this.effort = effort;
    offCourse = new RuleDoses(context.scenario());
  }

  @Override
  public Decision decide(Today today) {
    onCourse = current.filter(known -> known.foresaw(today)).isPresent();
    if (current.isPresent()) {
      int first = context.scenario().vaccination().startDay();
      context.progress(firstShare
          + (1 - firstShare) * (today.day() - first) / (context.scenario().days() - first));
    }
    if (!onCourse && !isRecent(today)) {
      plan(today);
      onCourse = true;
    }
    Trajectory course = current.orElseThrow().course();
    if (!onCourse) {
      return Decision.of(adapted(course, today));
    }
    Decision decision = Decision.of(course.dosesOn(today.day()));
    double past = course.deaths(course.firstDay(), today.day());
    return bound.isEmpty()
        ? decision
        : decision.withDeathBound(Math.max(0, bound.getAsDouble() - past));
  }

  /**
   * If the epidemic is on course, plans the next days anew with the held plan as the continuation. The
   * result is taken only if neither its simulated deaths nor its overflow of the beds are higher.
   *
   * @return false if that saved next to nothing
   */
  boolean improve(Today today, int horizon) {
    if (current.filter(held -> held.foresaw(today)).isEmpty()) {
      return true;
    }
    PredictedCourse held = current.orElseThrow();
    Plan plan = PlannerOptions.planner(context, held.course().epidemic())
        .minimising(objective)
        .improve(held.course(), today.state(), horizon, context::checkCancelled);
    PredictedCourse next = new PredictedCourse(plan.course());
    if (!next.isNoWorseThan(held)) {
      return false;
    }
    current = Optional.of(next);
    bound = plan.deathBound();
    return next.deathsFrom(today.day())
        < held.deathsFrom(today.day())
            - WORTH_PLANNING * held.deathsFrom(held.course().firstDay());
  }

  /** The course that the last decision follows, unless the epidemic has left it. */
  Optional<PredictedCourse> prediction() {
    return current.filter(any -> onCourse);
  }

  @Override
  public Supplier<List<LimitWorth>> worthChanging() {
    return worthChanging;
  }

  @Override
  public OptionalInt deadline() {
    return within.stream().mapToInt(Integer::intValue).findFirst();
  }

  @Override
  public List<String> finish(Trajectory course) {
    List<String> warnings = new ArrayList<>();
    OptionalInt took = course.outcomes().eradicationDays();
    if (within.isPresent() && took.orElse(Integer.MAX_VALUE) > within.get()) {
      warnings.add(
          "No plan was found that eradicates within " + Numbers.count(within.get(), "day") + ". "
              + (took.isPresent()
                  ? "The earliest found is " + Numbers.count(took.getAsInt(), "day")
                      + ", which this plan meets."
                  : "None was found that does so by the last day, so it planned without the deadline."));
    }
    if (expectsOverflow && course.outcomes().bedOverflow() > 0) {
      warnings.add("No plan was found that keeps within the beds"
          + (within.isPresent() ? " and the deadline" : "")
          + "; this one has the least overflow found.");
    }
    priceOfBeds.ifPresent(warnings::add);
    return warnings;
  }

  /** Whether the scenario goes beyond the paper's dose, so that a search takes seconds. */
  private boolean isCostly() {
    Scenario scenario = context.scenario();
    return !scenario.vaccination().vaccines().isEmpty()
        || scenario.hasWaning()
        || scenario.regionCount() > 1
        || scenario.groups().stream().anyMatch(group -> group.dailyReach() < 1);
  }

  private boolean isRecent(Today today) {
    return isCostly()
        && current
            .filter(known -> today.day() < known.course().firstDay() + DAYS_BETWEEN_REVISIONS)
            .isPresent();
  }

  /** The plan's doses in proportion to the capacity that there really is, and cut to the people. */
  private Doses adapted(Trajectory course, Today today) {
    DoseIndex index = DoseIndex.of(context.scenario());
    DoseAllocation left = today.allocation();
    DoseSource source = offCourse.open(today.state(), left);
    boolean due = PlannerOptions.laterDoses(context) == LaterDoses.DUE;
    for (int kind = 0; due && kind < index.kinds(); kind++) {
      for (int k = index.groups() - 1; index.isLater(kind) && k >= 0; k--) {
        source.give(kind, k, Double.POSITIVE_INFINITY);
      }
    }
    double expected = course.epidemic().capacity(course.state(today.day()));
    double scale = expected >= 1 ? today.capacity() / expected : 1;
    double[] planned = course.dosesOn(today.day()).toArray();
    double[] given = source.given().clone();
    Arrays.setAll(planned, c -> Math.max(0, scale * planned[c] - given[c]));
    DoseAllocation trial = left.copy();
    trial.give(Doses.of(context.scenario(), planned));
    double[] possible = trial.doses().toArray();
    for (int kind : index.order(true)) {
      for (int c = kind * index.groups(); c < (kind + 1) * index.groups(); c++) {
        source.give(kind, c % index.groups(), Math.max(0, possible[c] - given[c]));
      }
    }
    return left.doses();
  }

  private void plan(Today today) {
    Epidemic epidemic = Supply.model(context, today);
    State state = today.state();
    List<Trajectory> starts =
        new ArrayList<>(Rules.courses(epidemic, state, context::checkCancelled));
    current.ifPresent(known -> starts.add(known.course()));
    boolean hurried = context instanceof Hurried run && run.isHurried() && isCostly();
    Planner open = PlannerOptions.planner(context, epidemic)
        .minimising(objective)
        .withEffort(effort)
        .startingFrom(starts);
    Planner planner = within
        .map(days -> open.eradicatingBy(epidemic.scenario().vaccination().startDay() + days))
        .orElse(open);
    Plan plan = current.isPresent()
        ? planner.revise(state, context::checkCancelled)
        : hurried
            ? planner.sketch(state, context::checkCancelled)
            : planner.plan(
                state,
                context::checkCancelled,
                done -> context.progress(firstShare * (RULES_SHARE + (1 - RULES_SHARE) * done)));
    if (current.isEmpty() && within.isEmpty()) {
      worthChanging = new PlanPrices(
          PlannerOptions.planner(context, epidemic).minimising(objective), plan.course());
    }
    if (current.isEmpty()
        && within.isEmpty()
        && context.scenario().allOutcomes().stream()
            .anyMatch(outcome -> outcome.beds().isPresent())) {
      priceOfBeds = priceOfBeds(plan, starts);
    }
    expectsOverflow = plan.outcomes().bedOverflow() > 0;
    current = Optional.of(new PredictedCourse(plan.course()));
    bound = plan.deathBound();
  }

  /** A rule can beat the plan on the objective only by overfilling the beds further. */
  private Optional<String> priceOfBeds(Plan plan, List<Trajectory> rules) {
    double planned = objective.of(plan.outcomes());
    double least =
        rules.stream().mapToDouble(rule -> objective.of(rule.outcomes())).min().orElse(planned);
    return least < planned * (1 - NOTABLE)
        ? Optional.of(
            "It spares the beds first, at a price: a simple rule that overfills intensive care further has "
                + Numbers.grouped(100 * (1 - least / planned), 1) + "% fewer " + objective.key()
                + ". Raise the beds to plan without their limit.")
        : Optional.empty();
  }
}
