package org.vaxplan.strategies;

import java.util.List;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/** Shares the doses in proportion to the people left in each group. */
public final class Proportional implements Strategy {
  @Override
  public List<Option<?>> options() {
    return List.of(Rule.LATER_DOSES);
  }

  @Override
  public Controller start(RunContext context) {
    return Priority.rule(new double[context.scenario().size()]).controller(context);
  }

  /**
   * Shares the doses among the people left with priority, then among the rest.
   *
   * @param priority for each group, the share of its people who have priority
   */
  static double[] doses(double supply, double[] eligible, double[] priority) {
    double first = 0;
    double rest = 0;
    for (int k = 0; k < priority.length; k++) {
      first += priority[k] * eligible[k];
      rest += (1 - priority[k]) * eligible[k];
    }
    double firstServed = served(supply, first);
    double restServed = served(supply - first, rest);
    double[] doses = new double[priority.length];
    for (int k = 0; k < doses.length; k++) {
      doses[k] = eligible[k] * (priority[k] * firstServed + (1 - priority[k]) * restServed);
    }
    return doses;
  }

  private static double served(double doses, double people) {
    return doses <= 0 ? 0 : Math.min(1, doses / people);
  }
}
