package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Stage;
import org.vaxplan.model.State;
import org.vaxplan.model.Status;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.solver.Objective;
import org.vaxplan.solver.Plan;
import org.vaxplan.solver.Planner;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Today;

/** Follows a plan for as long as the state is the one that it foresaw. */
final class Replanning implements Controller {
  /** The relative difference from the forecast that still counts as rounding. */
  private static final double DEPARTURE = 1e-9;

  /** A simple rule's lead is mentioned from this share on. */
  private static final double NOTABLE = 1e-3;

  private final RunContext context;
  private final Objective objective;
  private final Optional<Integer> within;
  private Optional<Plan> current = Optional.empty();
  private OptionalDouble bound = OptionalDouble.empty();
  private Optional<String> priceOfBeds = Optional.empty();

  Replanning(RunContext context, Objective objective, Optional<Integer> within) {
    this.context = context;
    this.objective = objective;
    this.within = within;
  }

  @Override
  public Decision decide(Today today) {
    Plan plan = current.filter(known -> foresaw(known, today)).orElseGet(() -> plan(today));
    Decision decision = Decision.of(plan.course().dosesOn(today.day()));
    if (bound.isEmpty()) {
      return decision;
    }
    double past = plan.course().deaths(plan.course().firstDay(), today.day());
    return decision.withDeathBound(Math.max(0, bound.getAsDouble() - past));
  }

  @Override
  public List<String> finish(Trajectory course) {
    Outcomes outcomes = course.outcomes();
    List<String> warnings = new ArrayList<>();
    OptionalInt took = outcomes.eradicationDays();
    if (within.isPresent() && took.orElse(Integer.MAX_VALUE) > within.get()) {
      warnings.add(
          "No plan was found that eradicates within " + Numbers.count(within.get(), "day") + ". "
              + (took.isPresent()
                  ? "The earliest found is " + Numbers.count(took.getAsInt(), "day")
                      + ", which this plan meets."
                  : "None was found that does so by the last day, so it planned without the deadline."));
    }
    if (current.filter(plan -> !plan.outcomes().icuOverflowDays().isEmpty()).isPresent()) {
      warnings.add("No plan was found that keeps within the beds"
          + (within.isPresent() ? " and the deadline" : "")
          + "; this one has the least overflow found.");
    }
    priceOfBeds.ifPresent(warnings::add);
    return warnings;
  }

  private Plan plan(Today today) {
    Vaccination supply = Supply.seen(context.epidemic(), today);
    Epidemic epidemic =
        Epidemic.of(context.scenario().toBuilder().vaccination(supply).build());
    State state = today.state();
    List<Trajectory> starts =
        new ArrayList<>(Rules.courses(epidemic, state, context::checkCancelled));
    current.ifPresent(known -> starts.add(known.course()));
    Planner open = Planner.of(epidemic)
        .minimising(objective)
        .withLaterDoses(PlannerOptions.laterDoses(context))
        .startingFrom(starts);
    Planner planner =
        within.map(days -> open.eradicatingBy(supply.startDay() + days)).orElse(open);
    Plan plan = current.isPresent()
        ? planner.revise(state, context::checkCancelled)
        : planner.plan(state, context::checkCancelled);
    if (current.isEmpty() && within.isEmpty() && context.scenario().icu().isPresent()) {
      priceOfBeds = priceOfBeds(plan, starts);
    }
    current = Optional.of(plan);
    bound = plan.deathBound();
    return plan;
  }

  /** A rule can beat the plan on the objective only by overfilling the beds further. */
  private Optional<String> priceOfBeds(Plan plan, List<Trajectory> rules) {
    double planned = objective.of(plan.outcomes());
    double least =
        rules.stream().mapToDouble(rule -> objective.of(rule.outcomes())).min().orElse(planned);
    return least < planned * (1 - NOTABLE)
        ? Optional.of("It spares the beds first, at a price: a simple rule with more overflow has "
            + Numbers.grouped(100 * (1 - least / planned), 1) + "% fewer " + objective.key()
            + ". Raise the beds to plan without their limit.")
        : Optional.empty();
  }

  private static boolean foresaw(Plan plan, Today today) {
    State state = today.state();
    State forecast = plan.course().state(state.day());
    boolean same = Supply.isAsExpected(plan.course().epidemic(), today)
        && isNear(forecast.intensiveCare(), state.intensiveCare());
    for (Stage stage : Stage.values()) {
      for (Status status : forecast.statuses(stage)) {
        for (int k = 0; same && k < state.size(); k++) {
          same = isNear(forecast.people(stage, status, k), state.people(stage, status, k))
              && isNear(forecast.dosesGiven(k), state.dosesGiven(k));
        }
      }
    }
    return same;
  }

  private static boolean isNear(double foreseen, double seen) {
    return Math.abs(foreseen - seen) <= DEPARTURE * (1 + foreseen);
  }
}
