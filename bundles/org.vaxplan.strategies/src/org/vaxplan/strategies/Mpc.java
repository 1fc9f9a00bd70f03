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

  private static final Option<Integer> HORIZON = Option.integer(
          "horizon", "The days planned each day.", 1, Scenario.MAX_DAYS)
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
          "Where the paper's controller has no guarantee or would cost lives: follow a complete plan, or go on without a bound.",
          List.of("plan", "none"))
      .withDefault("plan");

  @Override
  public List<Option<?>> options() {
    return List.of(HORIZON, EPSILON, EAGER, PlannerOptions.LATER_DOSES, FALLBACK);
  }

  @Override
  public Controller start(RunContext context) {
    // It is made either way, because that checks the options.
    Controller controller = paper(context);
    return context.get(FALLBACK).equals("none")
        ? controller
        : new MpcWithFallback(context, () -> paper(context), context.get(EAGER));
  }

  private static Controller paper(RunContext context) {
    Scenario scenario = context.scenario();
    int horizon = context.get(HORIZON);
    double limit = RecedingHorizon.epsilonLimit(scenario);
    boolean lowered = context.find(EPSILON).isEmpty() && USUAL_EPSILON >= limit * (1 - 1e-6);
    double epsilon = context.find(EPSILON).orElse(lowered ? limit / 2 : USUAL_EPSILON);
    RecedingHorizon usual = new RecedingHorizon(
            context.epidemic(), horizon, epsilon, context::checkCancelled)
        .withLaterDoses(PlannerOptions.laterDoses(context));
    RecedingHorizon controller = context.get(EAGER) ? usual.eager() : usual;
    String unreachable =
        "the terminal set is out of reach (no plan was found that ends in it), so it planned without it and claims no bound. "
            + cause(scenario, horizon);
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
              "the terminal set, on which its guarantee rests, exists only for the paper's disease and single dose. So it planned without it, and claims no bound.");
        case OUT_OF_REACH -> decision.withWarning(unreachable);
        case YIELDED_TO_LIVES ->
          decision.withWarning(
              "the terminal set could be reached only with doses that cost lives, so it planned without it and claims no bound. A longer horizon eases this, and eager=true pays the price.");
        case YIELDED_TO_BEDS ->
          decision.withWarning(
              "reaching the terminal set would overfill intensive care further, so it planned without it and claims no bound.");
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
          + " has a death rate of zero, so the set needs everyone at risk whom it can infect to be immune.";
    }
    double lowest = groups.stream().mapToDouble(Group::deathRate).min().orElse(1);
    double highest = groups.stream().mapToDouble(Group::deathRate).max().orElse(1);
    boolean partial = groups.stream().anyMatch(group -> group.efficacy() < 1 || group.uptake() < 1);
    return "The doses of the next " + Numbers.count(horizon, "day") + " protect too few people"
        + (partial ? " at this efficacy and uptake" : "")
        + (highest > 1000 * lowest
            ? ": death rates differ " + Numbers.grouped(highest / lowest, 0)
                + "-fold between groups, which makes the set very small."
            : ".");
  }
}
