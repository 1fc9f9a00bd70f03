package org.vaxplan.strategies;

import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/** Gives no doses. */
public final class NoVaccination implements Strategy {
  @Override
  public Controller start(RunContext context) {
    Decision nothing = Decision.of(new double[context.scenario().size()]);
    return today -> nothing;
  }
}
