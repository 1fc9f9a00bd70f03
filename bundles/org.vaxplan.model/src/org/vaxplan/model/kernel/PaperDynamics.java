package org.vaxplan.model.kernel;

import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;

/**
 * The day of the paper's five compartments in one loop. It gives the results of {@link Dynamics},
 * against which it is tested, in less time (docs/performance.md).
 */
final class PaperDynamics extends Dynamics {
  private static final int GIVEN = 0;
  private static final int S = 1;
  private static final int V = 2;
  private static final int I = 3;
  private static final int R = 4;
  private static final int D = 5;

  private final int n;
  private final double[] recovery;
  private final double[] death;
  /** φ: the share of doses whose takers can still be infected. */
  private final double[] phi;
  /** σ: their risk, relative to the unvaccinated. */
  private final double[] sigma;

  /** Where the day's infections are counted for the outcomes; -1 if they are not. */
  private final int counted;

  private final double[] none;

  PaperDynamics(Scenario scenario, FlowTable table, StateLayout layout) {
    super(scenario, table, layout, false);
    n = scenario.size();
    recovery = new double[n];
    death = new double[n];
    phi = new double[n];
    sigma = new double[n];
    none = new double[n];
    for (int k = 0; k < n; k++) {
      Group group = scenario.groups().get(k);
      recovery[k] = group.recoveryRate();
      death[k] = group.deathRate();
      phi[k] = unprotectedShare(k);
      sigma[k] = relativeRisk(k);
    }
    counted = layout.outcomes().countsInfections() ? layout.outcomes().infections(false) : -1;
  }

  @Override
  public void step(int day, double[][] states, int t, double[] u, double[] work) {
    mixing().force(day, states[t], I * n, work);
    advance(day, states[t], work, u, states[t + 1]);
  }

  @Override
  void progress(int day, double[] x, double[] work, double[] next, boolean capped) {
    mixing().force(day, x, I * n, work);
    if (capped) {
      cap(work);
    }
    advance(day, x, work, none, next);
  }

  @Override
  public void stepBack(
      int day, double[] x, double[] f, double[] p, double[][] byDoses, int t, double[] scratch) {
    double[] initial = outcomesBack(day, p);
    for (int k = 0; t < byDoses.length && k < n; k++) {
      byDoses[t][k] +=
          p[GIVEN * n + k] - p[S * n + k] + phi[k] * p[V * n + k] + (1 - phi[k]) * p[R * n + k];
    }
    for (int k = 0; k < n; k++) {
      double byS = p[S * n + k];
      double byV = p[V * n + k];
      double byInfection = p[I * n + k];
      if (counted >= 0) {
        byInfection += p[counted + k];
        p[counted + k] = 0;
      }
      double lossFromS = byInfection - byS;
      double lossFromV = sigma[k] * (byInfection - byV);
      scratch[n + k] = lossFromS * x[S * n + k] + lossFromV * x[V * n + k];
      p[S * n + k] = byS + f[k] * lossFromS;
      p[V * n + k] = byV + f[k] * lossFromV;
    }
    mixing().forceBack(day, scratch, n, scratch);
    for (int j = 0; j < n; j++) {
      p[I * n + j] = (1 - (recovery[j] + death[j])) * p[I * n + j]
          + recovery[j] * p[R * n + j]
          + death[j] * p[D * n + j]
          + scratch[j];
    }
    Vectors.add(p, 1, initial, 0, initial.length);
  }

  private void advance(int day, double[] x, double[] f, double[] u, double[] next) {
    for (int k = 0; k < n; k++) {
      double s = x[S * n + k];
      double v = x[V * n + k];
      double i = x[I * n + k];
      double infections = f[k] * (s + sigma[k] * v);
      next[S * n + k] = (1 - f[k]) * s - u[k];
      next[V * n + k] = (1 - sigma[k] * f[k]) * v + phi[k] * u[k];
      next[I * n + k] = (1 - (recovery[k] + death[k])) * i + infections;
      next[R * n + k] = x[R * n + k] + recovery[k] * i + (1 - phi[k]) * u[k];
      next[D * n + k] = x[D * n + k] + death[k] * i;
      next[GIVEN * n + k] = x[GIVEN * n + k] + u[k];
      if (counted >= 0) {
        next[counted + k] = infections;
      }
    }
    advanceOutcomes(day, x, next);
  }
}
