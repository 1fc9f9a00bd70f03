package org.vaxplan.solver.kernel;

import java.util.List;

/**
 * The accelerated proximal gradient method (FISTA) on the merit, with backtracking and adaptive restarts, for
 * the paper's dose. The k-th step since a restart goes to {@code y = u + k/(k + 3)·(u - uBefore)}, and from there
 * to the solution of the {@link Subproblem} at y. A step that does not lower the merit restarts the momentum.
 */
final class ProximalDescent implements Descent {
  private static final int MOST_BACKTRACKS = 40;
  private static final int STEPS_BETWEEN_FITS = 10;
  private static final double SUBPROBLEM_ACCURACY = 0.1;
  private static final double ROUNDING = 1e-13;

  /** The most rounds in a row whose progress goes unjudged because the steps were too short. */
  private static final int LONGEST_WAIT = 4;

  private final Problem problem;
  private final Forecast forecast;
  private final MeritFunction merit;
  private final Penalty penalty;
  private final DiagonalScaling scaling;
  private final DailyProjection projection;
  private final Subproblem subproblem;
  private final double[][] ahead;
  private final double[][] slope;
  private final double[][] escape;
  private final double[] aheadExcess;
  private double[][] doses;
  private double[][] previous;
  private double[][] trial;
  private double[] excess;
  private double[] trialExcess;
  private double value;
  private int sinceRestart;
  private int steps;
  private boolean tooShort;
  private int waited;

  ProximalDescent(
      Problem problem,
      List<ConstraintGradient> jacobian,
      Penalty penalty,
      Solution start,
      double length) {
    this.problem = problem;
    this.penalty = penalty;
    forecast = problem.forecast();
    merit = new MeritFunction(problem, jacobian, penalty);
    scaling = new DiagonalScaling(forecast, length);
    projection = scaling.newProjection();
    subproblem = new Subproblem(projection, jacobian, penalty, forecast.groups());
    ahead = forecast.noDoses();
    slope = forecast.noDoses();
    escape = forecast.noDoses();
    previous = new double[forecast.days()][];
    trial = new double[forecast.days()][];
    doses = forecast.noDoses();
    for (int t = 0; t < doses.length; t++) {
      for (int k = 0; k < doses[t].length; k++) {
        doses[t][k] = forecast.isOpen(k) ? start.doses()[t][k] : 0;
      }
      // No step writes the days beyond the horizon.
      previous[t] = doses[t].clone();
      trial[t] = doses[t].clone();
    }
    excess = new double[problem.constraints().size()];
    aheadExcess = excess.clone();
    trialExcess = excess.clone();
    resetFloor(start.cost());
  }

  @Override
  public double[][] doses() {
    return doses;
  }

  @Override
  public double[] excess() {
    return excess;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double length() {
    return scaling.length();
  }

  @Override
  public boolean isInconclusive() {
    return waited > 0;
  }

  @Override
  public void updateMultipliers(double tolerance) {
    value -= penalty.total(excess);
    penalty.update(excess, tolerance);
    value += penalty.total(excess);
  }

  @Override
  public double steps(int count) {
    double fall = 0;
    for (int i = 0; i < count; i++) {
      fall += step();
    }
    waited = tooShort && waited < LONGEST_WAIT ? waited + 1 : 0;
    if (merit.isBelowFloor()) {
      resetFloor(problem.assess(doses).cost());
    }
    return fall;
  }

  /** Puts the merit's floor well below the cost of a plan that can really be delivered. */
  private void resetFloor(double cost) {
    merit.lowerFloor(cost / 2);
    value = merit.at(doses, excess);
  }

  private double step() {
    extrapolate(sinceRestart / (sinceRestart + 3.0));
    double aheadValue = merit.at(ahead, aheadExcess);
    double reached = Double.isFinite(aheadValue) ? advance(aheadValue) : aheadValue;
    if (!(reached < value)) {
      sinceRestart = 0;
      return 0;
    }
    double fall = value - reached;
    value = reached;
    sinceRestart++;
    double[][] spare = previous;
    previous = doses;
    doses = trial;
    trial = spare;
    double[] spareExcess = excess;
    excess = trialExcess;
    trialExcess = spareExcess;
    value -= penalty.total(excess);
    penalty.raiseForLargeExcess(excess);
    value += penalty.total(excess);
    return fall;
  }

  private void extrapolate(double momentum) {
    for (int t = 0; t < doses.length; t++) {
      double[] now = doses[t];
      double[] before = previous[t];
      double[] next = ahead[t];
      for (int k = 0; k < now.length; k++) {
        next[k] = now[k] + momentum * (now[k] - before[k]);
      }
    }
  }

  /** Finds trial doses whose merit is no higher than the subproblem predicts, and returns it. */
  private double advance(double aheadValue) {
    merit.gradient(aheadExcess, slope);
    forecast.escape(escape);
    merit.removeDirectEffects(aheadExcess, escape, slope);
    if (steps++ % STEPS_BETWEEN_FITS == 0) {
      scaling.fit(slope);
    }
    projection.bind(ahead, slope, escape, trial);
    double reached = Double.POSITIVE_INFINITY;
    for (int backtrack = 0; backtrack < MOST_BACKTRACKS; backtrack++) {
      double predicted = subproblem.solve(aheadExcess, SUBPROBLEM_ACCURACY);
      reached = merit.at(trial, trialExcess);
      double miss = reached - aheadValue - predicted - ROUNDING * (1 + Math.abs(aheadValue));
      if (sinceRestart == 0 && backtrack < 3 && predicted > ROUNDING * (1 + Math.abs(aheadValue))) {
        // No move at all would do better, so the subproblem failed. A shorter step is easier.
        scaling.scale(0.1);
        continue;
      }
      if (miss <= 0) {
        // The less of the quadratic term the real curvature used, the longer the next step may be.
        double used = 1 + miss / projection.quadratic();
        tooShort = scaling.scale(used < 0.1 ? 2 : used < 0.5 ? 1.15 : 1)
            && used < 0.1
            && projection.quadratic() > 1e-12;
        break;
      }
      double fitting = projection.quadratic() / (miss + projection.quadratic());
      if (!scaling.scale(fitting > 0.1 ? Math.min(0.6, fitting) : 0.1)) {
        break;
      }
    }
    return reached;
  }
}
