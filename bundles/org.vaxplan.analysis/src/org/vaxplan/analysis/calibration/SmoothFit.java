package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import org.ojalgo.matrix.store.MatrixStore;
import org.vaxplan.strategy.run.Monitor;

/**
 * Fits a contact factor whose logarithm follows a random walk. How far it moves in a week, and how
 * noisy the counts are, come from the data too (empirical Bayes): rounds of {@link FisherScoring} take
 * turns with new estimates of both. Not thread-safe.
 *
 * <p>The walk's variance is updated by MacKay's rule σ² = Σδ² / Σγ. There δ is a fitted step, and γ = 1 -
 * (its variance after the fit) / (its variance before) says how far the data decide it.
 */
final class SmoothFit {
  /** The walk's standard deviation over a week, before any data. */
  private static final double USUAL_DRIFT = 0.1;

  /** That guess counts as much as this many steps that the data decide. */
  private static final double GUESS_WEIGHT = 2;

  /** The first round takes the counts to be noisy, so that it follows their broad shape. */
  private static final double FIRST_OVERDISPERSION = 0.1;

  private static final double FIRST_SPLIT_DISPERSION = 10;
  private static final int MOST_ROUNDS = 15;
  private static final int STEPS_A_ROUND = 30;

  /** The estimates are final when none changes by more than this share. */
  private static final double STEADY = 0.03;

  private final Parameters parameters;
  private final double weeksAStep;
  private final double[] stepVariances;
  private double drift = USUAL_DRIFT;

  SmoothFit(Parameters parameters) {
    this.parameters = parameters;
    weeksAStep = parameters.problem().contactEvery().orElseThrow() / 7.0;
    stepVariances = new double[parameters.size()];
    Arrays.fill(stepVariances, drift * drift * weeksAStep);
  }

  /** The walk's standard deviation over a week, as last estimated. */
  double drift() {
    return drift;
  }

  FisherScoring best(Monitor monitor) {
    FisherScoring scoring = new Starts(
            parameters,
            new Likelihood(parameters.problem().deaths())
                .with(FIRST_OVERDISPERSION, FIRST_SPLIT_DISPERSION),
            Prior.precision(parameters, stepVariances))
        .steady();
    scoring.run(parameters.tiedByKind(), STEPS_A_ROUND, Stages.part(monitor, 0, 0.3));
    boolean steady = false;
    for (int round = 1; round <= MOST_ROUNDS && !steady; round++) {
      scoring.run(STEPS_A_ROUND, Stages.part(monitor, 1 - 0.7 / round, 1 - 0.7 / (round + 1)));
      steady = estimateAnew(scoring) && scoring.isSettled();
    }
    return scoring.run(STEPS_A_ROUND, Stages.part(monitor, 1, 1));
  }

  /** Returns whether the estimates have stayed as they were. */
  private boolean estimateAnew(FisherScoring scoring) {
    MatrixStore<Double> covariance =
        PosteriorDraws.factorised(scoring.information().add(scoring.prior())).getInverse();
    double[] point = scoring.expected().point();
    double[] squares = new double[point.length];
    double[] variances = new double[point.length];
    double sum = 0;
    double decided = 0;
    for (int p = parameters.firstContact(); p < point.length; p++) {
      if (parameters.isSmoothStep(p)) {
        boolean first = p == parameters.firstContact();
        squares[p] = Math.pow(point[p] - (first ? 0 : point[p - 1]), 2);
        variances[p] = covariance.doubleValue(p, p)
            + (first
                ? 0
                : covariance.doubleValue(p - 1, p - 1) - 2 * covariance.doubleValue(p, p - 1));
        sum += squares[p] * drift * drift / stepVariances[p];
        decided += Math.max(0, 1 - variances[p] / stepVariances[p]);
      }
    }
    double before = drift;
    drift = Math.sqrt((sum + GUESS_WEIGHT * USUAL_DRIFT * USUAL_DRIFT) / (decided + GUESS_WEIGHT));
    Arrays.fill(stepVariances, drift * drift * weeksAStep);
    Likelihood old = scoring.likelihood();
    Likelihood estimated = old.estimated(scoring.expected().values(), decided + 2);
    scoring.aimAt(estimated, Prior.precision(parameters, stepVariances));
    return isNear(drift, before)
        && isNear(estimated.overdispersion() + 1e-3, old.overdispersion() + 1e-3)
        && isNear(estimated.splitDispersion(), old.splitDispersion());
  }

  private static boolean isNear(double one, double other) {
    return Math.abs(one - other) <= STEADY * other;
  }
}
