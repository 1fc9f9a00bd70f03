package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.vaxplan.strategy.run.Monitor;

/**
 * Fisher scoring with Levenberg's damping, from one start. The prior is weighted by the dispersion:
 * it steadies a fit to noisy counts, and vanishes where the model fits exactly. Not thread-safe.
 */
final class FisherScoring {
  private static final double LEAST_DISPERSION = 1e-12;
  private static final double MOST_DAMPING = 1e14;

  /** On the logarithms; a longer step leaves the range in which the curvature says anything. */
  private static final double LONGEST_STEP = 1.5;

  /** A gain in deviance, in units of the dispersion, that changes no conclusion. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Likelihood likelihood;
  private final MatrixStore<Double> prior;
  private double[] point;
  private double[] expected;
  private double damping = 1;
  private boolean settled;

  FisherScoring(Parameters parameters, Likelihood likelihood, double[] point, double[] expected) {
    this.likelihood = likelihood;
    this.prior = RawStore.wrap(parameters.prior());
    this.point = point;
    this.expected = expected;
  }

  double[] point() {
    return point;
  }

  double[] expected() {
    return expected;
  }

  /** Whether the last run ended because no step gained anything. */
  boolean isSettled() {
    return settled;
  }

  /** What a step must lower, at a weight of the prior. */
  double cost(double weight) {
    return cost(point, expected, weight);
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
      if (monitor.isCancelled()) {
        throw new CancellationException();
      }
      monitor.progress((double) step / mostSteps);
      settled = !improve(directions);
    }
    return this;
  }

  private boolean improve(MatrixStore<Double> directions) {
    double weight = Math.max(LEAST_DISPERSION, likelihood.dispersion(expected));
    Likelihood.Curvature data = likelihood.curvature(point, expected, directions);
    MatrixStore<Double> pull = directions.transpose().multiply(prior).multiply(weight);
    MatrixStore<Double> descent =
        data.descent().subtract(pull.multiply(R064Store.FACTORY.column(point)));
    MatrixStore<Double> curvature = data.information().add(pull.multiply(directions));
    double before = cost(weight);
    Cholesky<Double> factors = Cholesky.R064.make(curvature);
    for (; damping < MOST_DAMPING; damping *= 4) {
      if (factors.decompose(curvature.add(
              R064Store.FACTORY.makeIdentity(curvature.getRowDim()).multiply(damping * weight)))
          && factors.isSolvable()) {
        double[] step = directions.multiply(factors.getSolution(descent)).toRawCopy1D();
        double[] trial =
            IntStream.range(0, step.length).mapToDouble(p -> point[p] + step[p]).toArray();
        Optional<double[]> deaths =
            Arrays.stream(step).allMatch(length -> Math.abs(length) <= LONGEST_STEP)
                ? likelihood.expected(trial)
                : Optional.empty();
        double gain = deaths.map(mean -> before - cost(trial, mean, weight)).orElse(0.0);
        if (gain > 0) {
          point = trial;
          expected = deaths.orElseThrow();
          damping = Math.max(1e-6, damping / 6);
          return gain > NEGLIGIBLE * weight;
        }
      }
    }
    return false;
  }

  private double cost(double[] at, double[] deaths, double weight) {
    R064Store column = R064Store.FACTORY.column(at);
    return likelihood.deviance(deaths) + weight * prior.multiply(column).dot(column);
  }
}
