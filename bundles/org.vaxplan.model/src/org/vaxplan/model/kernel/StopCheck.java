package org.vaxplan.model.kernel;

import org.vaxplan.model.Scenario;
import org.vaxplan.model.StopRule;

/** Tells whether a scenario's {@link StopRule} ends the doses at a state. Not thread-safe. */
public final class StopCheck {
  private final Dynamics dynamics;
  private final NextGeneration generations;
  private final StopRule rule;
  /** It keeps the leading eigenvector, which changes little from day to day. */
  private final Arnoldi method;

  /** Works on the states of these equations. */
  public StopCheck(Scenario scenario, Dynamics dynamics) {
    this.dynamics = dynamics;
    generations = new NextGeneration(scenario, dynamics);
    StopRule asked = scenario.vaccination().stop();
    boolean unending =
        scenario.disease().isImported() || asked == StopRule.WHEN_SAFE && scenario.hasWaning();
    rule = unending ? StopRule.NEVER : asked;
    method = new Arnoldi(scenario.size());
  }

  /** Whether the doses end at this state, if they have not ended before. */
  public boolean stops(int day, double[] x) {
    return rule != StopRule.NEVER
        && dynamics.layout().isEradicated(x)
        && !dynamics.rules().limits().isOwed(x)
        && (rule == StopRule.AT_ERADICATION
            || method.isRadiusBelowOne(
                generations.matrix(generations.spreaders(x), dynamics.mixing().mostFrom(day))));
  }
}
