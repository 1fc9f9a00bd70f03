package org.vaxplan.model.kernel;

import java.util.Arrays;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.StopRule;

/** Tells whether a scenario's {@link StopRule} ends the doses at a state. Not thread-safe. */
public final class StopCheck {
  private static final int MOST_POWERS = 30;

  private final Scenario scenario;
  private final Dynamics dynamics;
  private final NextGeneration generations;
  private final StopRule rule;
  /** The last estimate of the leading eigenvector, which changes little from day to day. */
  private final double[] cases;

  private double[][] forces = new double[0][];
  private int forcesFrom;
  private int forcesUntil;

  /** Works on the states of these equations. */
  public StopCheck(Scenario scenario, Dynamics dynamics) {
    this.scenario = scenario;
    this.dynamics = dynamics;
    generations = new NextGeneration(scenario, dynamics);
    StopRule asked = scenario.vaccination().stop();
    boolean unending =
        scenario.disease().isImported() || asked == StopRule.WHEN_SAFE && scenario.hasWaning();
    rule = unending ? StopRule.NEVER : asked;
    cases = new double[scenario.size()];
    Arrays.fill(cases, 1);
  }

  /** Whether the doses end at this state, if they have not ended before. */
  public boolean stops(int day, double[] x) {
    return rule != StopRule.NEVER
        && dynamics.layout().isEradicated(x)
        && (rule == StopRule.AT_ERADICATION || cannotGrow(day, x));
  }

  /**
   * The power method. By the Collatz-Wielandt bounds, R_eff lies between the least and the greatest of
   * (Kv)[k] / v[k], so a few products mostly settle it.
   */
  private boolean cannotGrow(int day, double[] x) {
    if (day < forcesFrom || day >= forcesUntil) {
      forces = dynamics.mixing().mostFrom(day);
      forcesFrom = day;
      forcesUntil = scenario.contactChanges().stream()
          .mapToInt(ContactChange::day)
          .filter(change -> change > day)
          .findFirst()
          .orElse(Integer.MAX_VALUE);
    }
    double[] spreaders = generations.spreaders(x);
    double[] infectious = new double[cases.length];
    for (int power = 0; power < MOST_POWERS; power++) {
      for (int j = 0; j < cases.length; j++) {
        infectious[j] = cases[j] / scenario.groups().get(j).removalRate();
      }
      double least = Double.POSITIVE_INFINITY;
      double greatest = 0;
      double sum = Double.MIN_NORMAL;
      for (int k = 0; k < cases.length; k++) {
        double image = 0;
        for (int j = 0; j < cases.length; j++) {
          image += spreaders[k] * forces[k][j] * infectious[j];
        }
        least = image > 0 ? Math.min(least, image / cases[k]) : least;
        greatest = Math.max(greatest, image / cases[k]);
        cases[k] = image;
        sum += image;
      }
      boolean emptied = false;
      for (int k = 0; k < cases.length; k++) {
        emptied |= cases[k] == 0 && spreaders[k] > 0;
        cases[k] = Math.max(1e-12, cases[k] / sum);
      }
      if (greatest < 1 || least > 1 + 1e-6 && power > 0 && !emptied) {
        return greatest < 1;
      }
    }
    return generations.effective(x, forces) < 1;
  }
}
