package org.vaxplan.strategies;

import java.util.Comparator;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/** Each group in turn, from the one whose members have the most contacts down. */
public final class MostContactsFirst implements Strategy {
  @Override
  public Controller start(RunContext context) {
    int[] queue = queue(context.scenario());
    return today -> Decision.of(Queue.serve(today, queue));
  }

  static int[] queue(Scenario scenario) {
    return Queue.descending(
        scenario.size(), Comparator.comparingDouble(k -> scenario.contacts().total(k)));
  }
}
