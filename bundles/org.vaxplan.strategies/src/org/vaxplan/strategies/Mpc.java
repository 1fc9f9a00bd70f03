package org.vaxplan.strategies;

import java.util.List;
import java.util.Optional;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.solver.RecedingHorizon;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/** The paper's model predictive controller, with a complete plan to fall back on. */
public final class Mpc implements Strategy {
  private static final double USUAL_EPSILON = 0.1;

  private static final String NO_BOUND =
      ", so it gives no bound on deaths, and its doses may be a poor choice for the time after the horizon.";

  private static final Option<Integer> HORIZON = Option.integer(
          "horizon", "How many days ahead it plans.", 1, Scenario.MAX_DAYS)
      .withDefault(40);
  private static final Option<Double> EPSILON = Option.number(
      "epsilon",
      "How fast daily deaths must shrink after the horizon; below every recoveryRate + deathRate. Unset, it is 0.1 where that fits.",
      0,
      1);

  private static final Option<Boolean> EAGER = Option.flag(
      "eager", "Secure the bound on the first day possible, even where that costs lives.");

  private static final Option<String> FALLBACK = Option.choice(
          "fallback",
          "What to do where planning only the horizon gives no bound on deaths, or costs lives: follow a complete plan, or go on without a bound.",
          List.of("plan", "none"))
      .withDefault("plan");

  @Override
  public List<Option<?>> options() {
    return List.of(
        HORIZON, EPSILON, EAGER, PlannerOptions.LATER_DOSES, FALLBACK, PlannerOptions.HOLD_BACK);
  }

  @Override
  public Controller start(RunContext context) {
    // It is made either way, because that checks the options.
    Controller controller = paper(context);
    return context.get(FALLBACK).equals("none")
        ? controller
        : new MpcWithFallback(
            context, () -> paper(context), context.get(HORIZON), context.get(EAGER));
  }

  private static Controller paper(RunContext context) {
    Scenario scenario = context.scenario();
    int horizon = context.get(HORIZON);
    double limit = RecedingHorizon.epsilonLimit(scenario);
    boolean lowered = context.find(EPSILON).isEmpty() && USUAL_EPSILON >= limit * (1 - 1e-6);
    double epsilon = context.find(EPSILON).orElse(lowered ? limit / 2 : USUAL_EPSILON);
    RecedingHorizon usual = new RecedingHorizon(
            context.epidemic(), horizon, epsilon, context::checkCancelled)
        .withLaterDoses(PlannerOptions.laterDoses(context))
        .withHoldBack(context.get(PlannerOptions.HOLD_BACK));
    RecedingHorizon controller = context.get(EAGER) ? usual.eager() : usual;
    String unreachable = "it found no plan that brings the epidemic under control within "
        + Numbers.count(horizon, "day") + NO_BOUND + " " + cause(scenario, horizon);
    return today -> {
      RecedingHorizon.Step step =
          controller.next(today.state(), Supply.seen(context.epidemic(), today));
      Decision decision = Decision.of(step.dosesByVaccine());
      if (lowered) {
        decision = decision.withWarning(
            "epsilon is " + Numbers.significant(epsilon, 4)
                + ", half the smallest recoveryRate + deathRate, because the usual 0.1 is not below that.");
      }
      return switch (step.terminal()) {
        case REACHED -> decision.withDeathBound(step.deathBound().orElseThrow());
        case NOT_DEFINED ->
          decision.withWarning(
              "with this disease and these vaccines it cannot tell when the epidemic is under control"
                  + NO_BOUND);
        case OUT_OF_REACH -> decision.withWarning(unreachable);
        case YIELDED_TO_LIVES ->
          decision.withWarning(
              "bringing the epidemic under control within its horizon would cost lives" + NO_BOUND
                  + " A longer horizon eases this, and eager=true accepts the further deaths.");
        case YIELDED_TO_BEDS ->
          decision.withWarning(
              "bringing the epidemic under control within its horizon would overfill intensive care further"
                  + NO_BOUND);
      };
    };
  }

  private static String cause(Scenario scenario, int horizon) {
    List<Group> groups =
        scenario.groups().stream().filter(group -> group.population() > 0).toList();
    Optional<Group> spared =
        groups.stream().filter(group -> group.deathRate() == 0).findFirst();
    if (spared.isPresent()) {
      return "Group " + spared.get().name()
          + " has a death rate of zero, so control would need everyone at risk whom that group can infect to be immune.";
    }
    double lowest = groups.stream().mapToDouble(Group::deathRate).min().orElse(1);
    double highest = groups.stream().mapToDouble(Group::deathRate).max().orElse(1);
    boolean partial = groups.stream().anyMatch(group -> group.efficacy() < 1 || group.uptake() < 1);
    return "The doses of the next " + Numbers.count(horizon, "day") + " protect too few people"
        + (partial ? " at this efficacy and uptake" : "")
        + (highest > 1000 * lowest
            ? ": death rates differ " + Numbers.grouped(highest / lowest, 0)
                + "-fold between groups, so control needs nearly everyone at high risk to be immune."
            : ".");
  }
}
