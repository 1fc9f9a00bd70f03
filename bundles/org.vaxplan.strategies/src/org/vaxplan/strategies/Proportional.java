package org.vaxplan.strategies;

import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;
import org.vaxplan.strategy.Today;

/** Shares the doses in proportion to the people left in each group. */
public final class Proportional implements Strategy {
  @Override
  public Controller start(RunContext context) {
    return today -> Decision.of(doses(today, new double[today.state().size()]));
  }

  /**
   * Shares the doses among the people left with priority, then among the rest.
   *
   * @param priority for each group, the share of its people who have priority
   */
  static double[] doses(Today today, double[] priority) {
    double first = 0;
    double rest = 0;
    for (int k = 0; k < priority.length; k++) {
      first += priority[k] * today.eligible(k);
      rest += (1 - priority[k]) * today.eligible(k);
    }
    double firstServed = served(today.capacity(), first);
    double restServed = served(today.capacity() - first, rest);
    double[] doses = new double[priority.length];
    for (int k = 0; k < doses.length; k++) {
      doses[k] = today.eligible(k) * (priority[k] * firstServed + (1 - priority[k]) * restServed);
    }
    return doses;
  }

  private static double served(double doses, double people) {
    return doses <= 0 ? 0 : Math.min(1, doses / people);
  }
}
