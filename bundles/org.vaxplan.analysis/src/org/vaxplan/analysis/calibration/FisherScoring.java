package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.Optional;
import org.vaxplan.strategy.run.Monitor;

/**
 * Fisher scoring with Levenberg's damping, from one start. It lowers the cost deviance + w·(θᵀΛθ - 2hᵀθ)
 * by steps that solve (I + w·Λ + w·damping)·step = score + w·(h - Λθ), where I is Fisher's information, Λ
 * and h are those of the {@link Prior}, and w is its weight. Not thread-safe.
 *
 * <p>The information needs the Jacobian, while the adjoint gives the exact score for the price of three
 * simulations. So a fit with many parameters keeps its Jacobian for as long as the steps gain about what it predicts.
 */
final class FisherScoring {
  private static final double LEAST_DISPERSION = 1e-12;
  private static final double MOST_DAMPING = 1e14;

  /** On the logarithms; a longer step leaves the range in which the curvature says anything. */
  private static final double LONGEST_STEP = 1.5;

  /** A gain in deviance, in units of the prior's weight, that changes no conclusion. */
  private static final double NEGLIGIBLE = 1e-4;

  /** Likewise in a smooth fit: to deaths alone, and to other streams. */
  private static final double NEGLIGIBLE_IF_SMOOTH = 0.05;

  private static final double NEGLIGIBLE_IN_STREAMS = 0.4;

  /** How far a step's gain may be from the predicted one, as a share, before the slopes are renewed. */
  private static final double TRUSTED = 0.3;

  private static final double TRUSTED_IN_STREAMS = 0.7;

  private final boolean smooth;
  private final double negligible;
  private final double trusted;
  private Likelihood likelihood;
  private Prior prior;
  private ExpectedCounts expected;

  /** The Jacobian at an earlier point, relative to the counts expected there; empty if it is out of date. */
  private double[][] relativeSlopes = new double[0][];

  private double damping = 1;
  private boolean settled;

  FisherScoring(Likelihood likelihood, Prior prior, ExpectedCounts start) {
    this.smooth = start.parameters().isSmooth();
    boolean alone = start.parameters().problem().isOfDeathsAlone();
    negligible = alone ? NEGLIGIBLE_IF_SMOOTH : NEGLIGIBLE_IN_STREAMS;
    trusted = alone ? TRUSTED : TRUSTED_IN_STREAMS;
    this.likelihood = likelihood;
    this.prior = prior;
    this.expected = start;
  }

  /** Goes on from the same point with another cost. */
  void aimAt(Likelihood otherLikelihood, Prior otherPrior) {
    likelihood = otherLikelihood;
    prior = otherPrior;
  }

  Likelihood likelihood() {
    return likelihood;
  }

  Prior prior() {
    return prior;
  }

  ExpectedCounts expected() {
    return expected;
  }

  /** Whether the last run ended because no step gained anything. */
  boolean isSettled() {
    return settled;
  }

  /** What a step must lower, at a weight of the prior. */
  double cost(double weight) {
    return cost(expected, weight);
  }

  /** Moves every parameter freely. */
  FisherScoring run(int mostSteps, Monitor monitor) {
    return run(free(), mostSteps, monitor);
  }

  /** @param ties for each parameter, a number from 0 that it shares with those that move with it */
  FisherScoring run(int[] ties, int mostSteps, Monitor monitor) {
    int directions = Arrays.stream(ties).max().orElseThrow() + 1;
    settled = false;
    damping = 1;
    for (int step = 0; step < mostSteps && !settled; step++) {
      Subtasks.checkCancelled(monitor);
      monitor.progress((double) step / mostSteps);
      boolean renewed = !smooth || relativeSlopes.length != directions;
      if (renewed) {
        renewSlopes(ties);
      }
      // A failure with old slopes proves nothing.
      settled = !improve(ties) && (renewed || relativeSlopes.length > 0);
      damping = damping < MOST_DAMPING ? damping : 1;
    }
    return this;
  }

  /** The Jacobian by every parameter, from slopes that are still trusted. */
  double[][] slopes() {
    if (relativeSlopes.length != expected.point().length) {
      renewSlopes(free());
    }
    return keptSlopes();
  }

  /** Fisher's information about every parameter, likewise. */
  double[][] information() {
    return information(slopes());
  }

  /** The exact gradient of the log-likelihood, by the adjoint. */
  double[] score() {
    return expected.gradient(likelihood.score(expected.values()));
  }

  private int[] free() {
    return expected.parameters().untied();
  }

  private void renewSlopes(int[] ties) {
    double[] values = expected.values();
    relativeSlopes = expected.slopes(ties);
    for (double[] slopes : relativeSlopes) {
      for (int i = 0; i < slopes.length; i++) {
        slopes[i] = values[i] > 0 ? slopes[i] / values[i] : 0;
      }
    }
  }

  private double[][] keptSlopes() {
    double[] values = expected.values();
    double[][] slopes = new double[relativeSlopes.length][values.length];
    for (int d = 0; d < slopes.length; d++) {
      for (int i = 0; i < values.length; i++) {
        slopes[d][i] = relativeSlopes[d][i] * values[i];
      }
    }
    return slopes;
  }

  private double[][] information(double[][] slopes) {
    return Matrices.gram(likelihood.scale(expected.values()).of(slopes));
  }

  private boolean improve(int[] ties) {
    // Poisson's likelihood knows no overdispersion, so there the prior is weighted by the
    // dispersion. That steadies a fit to noisy counts, and vanishes where the model fits exactly.
    double weight = smooth ? 1 : Math.max(LEAST_DISPERSION, likelihood.dispersion(expected));
    double[][] curvature = information(keptSlopes());
    double[] descent = new double[curvature.length];
    double[] pull = Matrices.plus(score(), weight, prior.score(expected.point()));
    for (int p = 0; p < ties.length; p++) {
      descent[ties[p]] += pull[p];
      for (int q = 0; q < ties.length; q++) {
        curvature[ties[p]][ties[q]] += weight * prior.precision()[p][q];
      }
    }
    double before = cost(weight);
    for (; damping < MOST_DAMPING; damping *= 4) {
      Cholesky factors = new Cholesky(Matrices.shifted(curvature, damping * weight));
      if (factors.isDefinite()) {
        double[] along = factors.solve(descent);
        Optional<ExpectedCounts> trial = moved(along, ties);
        double gain = trial.map(counts -> before - cost(counts, weight)).orElse(0.0);
        double predicted = 2 * Matrices.dot(descent, along)
            - Matrices.dot(Matrices.times(curvature, along), along);
        if (Math.abs(gain - predicted) > trusted * predicted + negligible) {
          relativeSlopes = new double[0][];
        }
        if (gain > 0) {
          expected = trial.orElseThrow();
          damping = Math.max(1e-6, damping / 6);
          return gain > (smooth ? negligible : NEGLIGIBLE * weight);
        }
      }
    }
    return false;
  }

  private Optional<ExpectedCounts> moved(double[] along, int[] ties) {
    double[] step = new double[ties.length];
    for (int p = 0; p < step.length; p++) {
      step[p] = along[ties[p]];
      if (!(Math.abs(step[p]) <= LONGEST_STEP)) {
        return Optional.empty();
      }
    }
    return expected.movedBy(step);
  }

  private double cost(ExpectedCounts at, double weight) {
    return likelihood.deviance(at.values()) + weight * prior.penalty(at.point());
  }
}
