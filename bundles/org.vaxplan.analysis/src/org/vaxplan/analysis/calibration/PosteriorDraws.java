package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.strategy.run.Monitor;

/**
 * Draws points that explain the deaths about as well as the best one, by randomise-then-optimise.
 *
 * <p>Let A be the standardised Jacobian at the best point, Λ the prior's precision, and LLᵀ = AᵀA + Λ.
 * For a standard normal z, a draw lies the step δ from the best point that solves Aᵀ·r(δ) + Λδ = Lz, where
 * r(δ) is the standardised change in the deaths. In a linear model that is Laplace's normal approximation.
 * An epidemic compounds small errors over months, so draws from that normal distribution itself would
 * miss the deaths. The equation is solved by the chord method. Thread-safe.
 */
final class PosteriorDraws {
  private static final int MOST_SIMULATIONS = 12;

  /** The equation is solved when its residual is within this many standard deviations. */
  private static final double TOLERANCE = 0.7;

  private final ExpectedDeaths best;
  private final Likelihood likelihood;
  private final MatrixStore<Double> information;
  private final MatrixStore<Double> transposedSlopes;
  private final MatrixStore<Double> prior;
  private final MatrixStore<Double> root;
  private final MatrixStore<Double> covariance;

  /**
   * One draw.
   *
   * @param point its parameters
   * @param narrowed whether it had to be moved towards the best point, as its equation had no solution
   */
  record Draw(double[] point, boolean narrowed) {}

  /** @param dispersion how many times more the counts scatter than the likelihood assumes */
  PosteriorDraws(FisherScoring fit, double dispersion) {
    best = fit.expected();
    likelihood = fit.likelihood();
    prior = fit.prior().precision();
    MatrixStore<Double> slopes = fit.standardisedSlopes();
    transposedSlopes = R064Store.FACTORY.copy(slopes.transpose().multiply(1 / dispersion));
    information = transposedSlopes.multiply(slopes);
    Cholesky<Double> factors = factorised(information.add(prior));
    root = R064Store.FACTORY.copy(factors.getL());
    covariance = factors.getInverse();
  }

  /** The Cholesky factors of a precision matrix. Its diagonal is raised by more than rounding can take away. */
  static Cholesky<Double> factorised(MatrixStore<Double> precision) {
    R064Store raised = R064Store.FACTORY.copy(precision);
    for (int i = 0; i < raised.getRowDim(); i++) {
      raised.set(i, i, raised.doubleValue(i, i) * (1 + 1e-12));
    }
    Cholesky<Double> factors = Cholesky.R064.make(raised);
    factors.decompose(raised);
    return factors;
  }

  /** Fisher's information in the data alone. */
  MatrixStore<Double> information() {
    return information;
  }

  /** The same draws on any number of threads. They come in pairs with opposite z, which steadies their median. */
  List<Draw> draw(int threads, Monitor monitor) {
    Random random = new Random(0);
    List<MatrixStore<Double>> targets = new ArrayList<>();
    while (targets.size() < FittedModel.DRAWS) {
      double[] z =
          DoubleStream.generate(random::nextGaussian).limit(root.getRowDim()).toArray();
      MatrixStore<Double> target = root.multiply(R064Store.FACTORY.column(z));
      targets.addAll(List.of(target, target.negate()));
    }
    return Parallel.map(targets, threads, monitor, (target, own) -> {
      Subtasks.checkCancelled(own);
      Optional<double[]> point = Optional.empty();
      int halvings = 0;
      for (; point.isEmpty(); halvings++) {
        point = solve(target.multiply(Math.pow(0.5, halvings)));
      }
      own.progress(1);
      return new Draw(point.orElseThrow(), halvings > 1);
    });
  }

  private Optional<double[]> solve(MatrixStore<Double> target) {
    MatrixStore<Double> offset = R064Store.FACTORY.make(target.getRowDim(), 1);
    MatrixStore<Double> step = covariance.multiply(target);
    double error = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_SIMULATIONS; i++) {
      MatrixStore<Double> trial = offset.add(step);
      Optional<ExpectedDeaths> deaths = best.movedBy(trial.toRawCopy1D());
      step = step.multiply(0.5);
      if (deaths.isPresent()) {
        double[] change =
            Likelihood.logarithmicChange(best.values(), deaths.get().values());
        MatrixStore<Double> residual = target
            .subtract(transposedSlopes.multiply(likelihood.standardised(best.values(), change)))
            .subtract(prior.multiply(trial));
        MatrixStore<Double> correction = covariance.multiply(residual);
        double size = correction.dot(residual);
        if (size <= TOLERANCE * TOLERANCE) {
          return Optional.of(deaths.get().point());
        }
        if (size < error) {
          error = size;
          offset = trial;
          step = correction;
        }
      }
    }
    return Optional.empty();
  }
}
