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
    return List.of(PriorityRule.LATER_DOSES);
  }

  @Override
  public Controller start(RunContext context) {
    return Priority.rule(List.of(), context.scenario()).controller(context);
  }
}
