package org.vaxplan.strategies;

import java.util.Comparator;
import java.util.List;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/** Each group in turn, from the one whose members have the most contacts down. */
public final class MostContactsFirst implements Strategy {
  @Override
  public List<Option<?>> options() {
    return List.of(PriorityRule.LATER_DOSES);
  }

  @Override
  public Controller start(RunContext context) {
    return rule(context.scenario()).controller(context);
  }

  static PriorityRule rule(Scenario scenario) {
    return PriorityRule.descending(
            scenario.groupCount(),
            Comparator.comparingDouble(k -> scenario.groupContacts().total(k)))
        .inAllRegions(scenario);
  }
}
