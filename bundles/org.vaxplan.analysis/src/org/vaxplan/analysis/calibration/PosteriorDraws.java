package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.strategy.run.Monitor;

/**
 * Draws points that explain the reports about as well as the best one, by randomise-then-optimise.
 *
 * <p>Let A be the standardised Jacobian at the best point, Λ the prior's precision, and LLᵀ = AᵀA + Λ.
 * For a standard normal z, a draw lies the step δ from the best point that solves Aᵀ·r(δ) + Λδ = Lz, where
 * r(δ) is the standardised change in the counts. In a linear model that is Laplace's normal approximation.
 * An epidemic compounds small errors over months, so draws from that normal distribution itself would
 * miss the reports. The equation is solved by the chord method. Thread-safe.
 */
final class PosteriorDraws {
  private static final int MOST_SIMULATIONS = 12;

  /** The equation is solved when its residual is within this many standard deviations. */
  private static final double TOLERANCE = 0.7;

  /** With other streams than deaths there are many more parameters, and each may be off by so many. */
  private static final double TOLERANCE_EACH = 0.15;

  /** After so many halvings a draw is the best point, to within rounding. */
  private static final int MOST_HALVINGS = 40;

  private final ExpectedCounts best;
  private final Likelihood.Scale scale;
  private final double dispersion;
  private final double tolerance;
  private final double[][] slopes;
  private final double[][] information;
  private final double[][] prior;
  private final Cholesky posterior;

  /**
   * One draw.
   *
   * @param point its parameters
   * @param fatality as {@link FittedScenario#fatality}
   * @param narrowed whether it had to be moved towards the best point, as its equation had no solution
   */
  record Draw(double[] point, OptionalDouble fatality, boolean narrowed) {}

  /** @param dispersion how many times more the counts scatter than the likelihood assumes */
  PosteriorDraws(FisherScoring fit, double dispersion) {
    this.dispersion = dispersion;
    best = fit.expected();
    tolerance = best.parameters().problem().isOfDeathsAlone()
        ? TOLERANCE
        : Math.max(TOLERANCE, TOLERANCE_EACH * Math.sqrt(best.point().length));
    scale = fit.likelihood().scale(best.values());
    prior = fit.prior().precision();
    slopes = scale.of(best.slopes(best.parameters().untied()));
    information = Matrices.plus(
        new double[slopes.length][slopes.length], 1 / dispersion, Matrices.gram(slopes));
    posterior = new Cholesky(Matrices.plus(information, 1, prior));
  }

  /** Fisher's information in the data alone. */
  double[][] information() {
    return information;
  }

  /** The same draws on any number of threads. They come in pairs with opposite z, which steadies their median. */
  List<Draw> draw(int threads, Monitor monitor) {
    Random random = new Random(0);
    List<double[]> targets = new ArrayList<>();
    while (targets.size() < FittedModel.DRAWS) {
      double[] z = new double[slopes.length];
      Arrays.setAll(z, p -> random.nextGaussian());
      double[] target = posterior.rootTimes(z);
      targets.addAll(List.of(target, Matrices.times(-1, target)));
    }
    return Parallel.map(targets, threads, monitor, (target, own) -> {
      Subtasks.checkCancelled(own);
      Optional<ExpectedCounts> solved = Optional.empty();
      int halvings = 0;
      for (; solved.isEmpty() && halvings < MOST_HALVINGS; halvings++) {
        solved = solve(Matrices.times(Math.pow(0.5, halvings), target));
      }
      own.progress(1);
      ExpectedCounts counts = solved.orElse(best);
      return new Draw(
          best.parameters().rounded(counts.point(), best.point()),
          new FittedScenario(best).fatality(counts),
          halvings > 1);
    });
  }

  private Optional<ExpectedCounts> solve(double[] target) {
    double[] offset = new double[target.length];
    double[] step = posterior.solve(target);
    double error = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_SIMULATIONS; i++) {
      double[] trial = Matrices.plus(offset, 1, step);
      Optional<ExpectedCounts> counts = best.movedBy(trial);
      step = Matrices.times(0.5, step);
      if (counts.isPresent()) {
        double[] change =
            scale.of(Likelihood.logarithmicChange(best.values(), counts.get().values()));
        double[] residual = Matrices.plus(
            Matrices.plus(target, -1 / dispersion, Matrices.times(slopes, change)),
            -1,
            Matrices.times(prior, trial));
        double[] correction = posterior.solve(residual);
        double size = Matrices.dot(correction, residual);
        if (size <= tolerance * tolerance) {
          return counts;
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
