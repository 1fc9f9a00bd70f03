package org.vaxplan.model.kernel;

import org.vaxplan.model.Group;
import org.vaxplan.model.IntensiveCare;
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

  private final double[] icuRisk;
  private final double icuRetention;
  private final double[] none;

  PaperDynamics(Scenario scenario, FlowTable table, StateLayout layout) {
    super(scenario, table, layout);
    n = scenario.size();
    recovery = new double[n];
    death = new double[n];
    phi = new double[n];
    sigma = new double[n];
    icuRisk = new double[n];
    none = new double[n];
    for (int k = 0; k < n; k++) {
      Group group = scenario.groups().get(k);
      recovery[k] = group.recoveryRate();
      death[k] = group.deathRate();
      phi[k] = unprotectedShare(k);
      sigma[k] = relativeRisk(k);
      icuRisk[k] = scenario.icu().isPresent() ? group.icuRisk().orElse(0) : 0;
    }
    icuRetention = 1 - 1 / scenario.icu().map(IntensiveCare::stayDays).orElse(1.0);
  }

  @Override
  public void force(int day, double[] x, double[] work) {
    mixing().force(day, x, I * n, work);
  }

  @Override
  public void progress(double[] x, double[] work, double[] next) {
    advance(x, work, none, next);
  }

  @Override
  public void step(double[][] states, int t, double[] u, double[] work) {
    advance(states[t], work, u, states[t + 1]);
  }

  @Override
  public void stepBack(
      int day, double[] x, double[] f, double[] p, double[][] byDoses, int t, double[] scratch) {
    double byIcu = p[p.length - 1];
    for (int k = 0; t < byDoses.length && k < n; k++) {
      byDoses[t][k] +=
          p[GIVEN * n + k] - p[S * n + k] + phi[k] * p[V * n + k] + (1 - phi[k]) * p[R * n + k];
    }
    for (int k = 0; k < n; k++) {
      double byS = p[S * n + k];
      double byV = p[V * n + k];
      double byInfection = p[I * n + k] + icuRisk[k] * byIcu;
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
    p[p.length - 1] = icuRetention * byIcu;
  }

  private void advance(double[] x, double[] f, double[] u, double[] next) {
    double admitted = 0;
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
      admitted += icuRisk[k] * infections;
    }
    next[next.length - 1] = icuRetention * x[x.length - 1] + admitted;
  }
}
