package org.vaxplan.strategies;

import java.util.List;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.solver.Criterion;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/** Plans all the remaining days, and plans again when the state departs from the forecast. */
public final class Optimal implements Strategy {
  private static final Option<String> OBJECTIVE = Option.openChoice(
          "objective",
          "What to minimise; the net benefit is maximised.",
          Criterion.KEYS,
          "the name of one of the scenario's outcomes")
      .withDefault(Criterion.DEATHS.key());
  private static final Option<Integer> WITHIN = Option.integer(
      "within",
      "Eradicate the disease within this many days of the start of vaccination.",
      1,
      Scenario.MAX_DAYS);

  private static final Option<Integer> DRAWS = Option.integer(
      "draws",
      "Plan for the mean of this many draws of the scenario's uncertainty, and not for its own values.",
      1,
      1000);
  private static final Option<Integer> EFFORT =
      Option.integer("effort", "Search about this many times as long.", 1, 100).withDefault(1);

  @Override
  public List<Option<?>> options() {
    return List.of(
        OBJECTIVE, WITHIN, PlannerOptions.LATER_DOSES, DRAWS, EFFORT, PlannerOptions.HOLD_BACK);
  }

  @Override
  public Controller start(RunContext context) {
    Criterion objective = Criterion.named(context.get(OBJECTIVE), context.scenario());
    if (context.find(DRAWS).isEmpty()) {
      return new Replanning(context, objective, context.find(WITHIN), context.get(EFFORT), 0.95);
    }
    if (context.find(WITHIN).isPresent()) {
      throw new InvalidInputException(
          WITHIN.name(),
          "one plan cannot be held to a deadline in many futures. Leave out within or draws.");
    }
    return new ManyFutures(context, objective, context.get(EFFORT), context.get(DRAWS));
  }
}
