package org.vaxplan.strategies;

import java.util.Arrays;
import java.util.List;
import org.vaxplan.model.Scenario;
import org.vaxplan.solver.Objective;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/** Plans all the remaining days, and plans again when the state departs from the forecast. */
public final class Optimal implements Strategy {
  private static final Option<String> OBJECTIVE = Option.choice(
          "objective",
          "What to minimise.",
          Arrays.stream(Objective.values()).map(Objective::key).toList())
      .withDefault(Objective.DEATHS.key());
  private static final Option<Integer> WITHIN = Option.integer(
      "within",
      "Eradicate the disease within this many days of the start of vaccination.",
      1,
      Scenario.MAX_DAYS);

  @Override
  public List<Option<?>> options() {
    return List.of(OBJECTIVE, WITHIN, PlannerOptions.LATER_DOSES);
  }

  @Override
  public Controller start(RunContext context) {
    Objective objective = Arrays.stream(Objective.values())
        .filter(choice -> choice.key().equals(context.get(OBJECTIVE)))
        .findFirst()
        .orElseThrow();
    objective.check(context.scenario());
    return new Replanning(context, objective, context.find(WITHIN));
  }
}
