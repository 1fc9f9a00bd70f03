package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.vaxplan.strategy.run.Monitor;

/**
 * Fisher scoring with Levenberg's damping, from one start. It lowers the cost deviance + w·(θᵀΛθ - 2hᵀθ)
 * by steps that solve (I + w·Λ + w·damping)·step = score + w·(h - Λθ), where I is Fisher's information, Λ
 * and h are those of the {@link Prior}, and w is its weight. Not thread-safe.
 *
 * <p>The information needs a simulation for each parameter, while the adjoint gives the exact score for
 * the price of three. So a fit with many parameters keeps its information for as long as the steps gain
 * about what it predicts.
 */
final class FisherScoring {
  private static final double LEAST_DISPERSION = 1e-12;
  private static final double MOST_DAMPING = 1e14;

  /** On the logarithms; a longer step leaves the range in which the curvature says anything. */
  private static final double LONGEST_STEP = 1.5;

  /** A gain in deviance, in units of the prior's weight, that changes no conclusion. */
  private static final double NEGLIGIBLE = 1e-4;

  private static final double NEGLIGIBLE_IF_SMOOTH = 0.05;

  /** How far a step's gain may be from the predicted one, as a share, before the slopes are renewed. */
  private static final double TRUSTED = 0.3;

  private final boolean smooth;
  private Likelihood likelihood;
  private Prior prior;
  private ExpectedDeaths expected;

  /** The Jacobian at an earlier point, relative to the deaths expected there; empty if it is out of date. */
  private double[][] relativeSlopes = new double[0][];

  private double damping = 1;
  private boolean settled;

  FisherScoring(Likelihood likelihood, Prior prior, ExpectedDeaths start) {
    this.smooth = start.parameters().isSmooth();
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

  ExpectedDeaths expected() {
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
    R064Store directions =
        R064Store.FACTORY.make(ties.length, Arrays.stream(ties).max().orElseThrow() + 1);
    for (int p = 0; p < ties.length; p++) {
      directions.set(p, ties[p], 1.0);
    }
    settled = false;
    damping = 1;
    for (int step = 0; step < mostSteps && !settled; step++) {
      Subtasks.checkCancelled(monitor);
      monitor.progress((double) step / mostSteps);
      boolean renewed = !smooth || relativeSlopes.length != directions.getColDim();
      if (renewed) {
        renewSlopes(ties);
      }
      // A failure with old slopes proves nothing.
      settled = !improve(directions) && (renewed || relativeSlopes.length > 0);
      damping = damping < MOST_DAMPING ? damping : 1;
    }
    return this;
  }

  /** The Jacobian at this very point, in units of the noise. */
  MatrixStore<Double> standardisedSlopes() {
    return likelihood.standardised(expected.values(), expected.slopes(free()));
  }

  /** Fisher's information about every parameter, from slopes that are still trusted. */
  MatrixStore<Double> information() {
    if (relativeSlopes.length != expected.point().length) {
      renewSlopes(free());
    }
    return informationFromSlopes();
  }

  /** The exact gradient of the log-likelihood, by the adjoint. */
  MatrixStore<Double> score() {
    return R064Store.FACTORY.column(expected.gradient(likelihood.score(expected.values())));
  }

  private int[] free() {
    return IntStream.range(0, expected.point().length).toArray();
  }

  private void renewSlopes(int[] ties) {
    double[] values = expected.values();
    relativeSlopes = expected.slopes(ties);
    for (double[] slopes : relativeSlopes) {
      Arrays.setAll(slopes, i -> values[i] > 0 ? slopes[i] / values[i] : 0);
    }
  }

  private MatrixStore<Double> informationFromSlopes() {
    double[] values = expected.values();
    double[][] slopes = new double[relativeSlopes.length][values.length];
    for (int d = 0; d < slopes.length; d++) {
      double[] relative = relativeSlopes[d];
      Arrays.setAll(slopes[d], i -> relative[i] * values[i]);
    }
    MatrixStore<Double> columns = likelihood.standardised(values, slopes);
    return columns.transpose().multiply(columns);
  }

  private boolean improve(MatrixStore<Double> directions) {
    // Poisson's likelihood knows no overdispersion, so there the prior is weighted by the
    // dispersion. That steadies a fit to noisy counts, and vanishes where the model fits exactly.
    double weight = smooth ? 1 : Math.max(LEAST_DISPERSION, likelihood.dispersion(expected));
    MatrixStore<Double> pull =
        directions.transpose().multiply(prior.precision()).multiply(weight);
    MatrixStore<Double> descent = directions
        .transpose()
        .multiply(score().add(prior.score(expected.point()).multiply(weight)));
    MatrixStore<Double> curvature = informationFromSlopes().add(pull.multiply(directions));
    double before = cost(weight);
    Cholesky<Double> factors = Cholesky.R064.make(curvature);
    for (; damping < MOST_DAMPING; damping *= 4) {
      if (factors.decompose(curvature.add(
              R064Store.FACTORY.makeIdentity(curvature.getRowDim()).multiply(damping * weight)))
          && factors.isSolvable()) {
        MatrixStore<Double> along = factors.getSolution(descent);
        double[] step = directions.multiply(along).toRawCopy1D();
        Optional<ExpectedDeaths> trial =
            Arrays.stream(step).allMatch(length -> Math.abs(length) <= LONGEST_STEP)
                ? expected.movedBy(step)
                : Optional.empty();
        double gain = trial.map(deaths -> before - cost(deaths, weight)).orElse(0.0);
        double predicted = 2 * descent.dot(along) - curvature.multiply(along).dot(along);
        if (Math.abs(gain - predicted) > TRUSTED * predicted + NEGLIGIBLE_IF_SMOOTH) {
          relativeSlopes = new double[0][];
        }
        if (gain > 0) {
          expected = trial.orElseThrow();
          damping = Math.max(1e-6, damping / 6);
          return gain > (smooth ? NEGLIGIBLE_IF_SMOOTH : NEGLIGIBLE * weight);
        }
      }
    }
    return false;
  }

  private double cost(ExpectedDeaths at, double weight) {
    return likelihood.deviance(at.values()) + weight * prior.penalty(at.point());
  }
}
