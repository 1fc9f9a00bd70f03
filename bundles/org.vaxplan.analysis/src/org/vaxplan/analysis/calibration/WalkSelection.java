package org.vaxplan.analysis.calibration;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Chooses the {@link ContactWalk} that makes the reports most probable (empirical Bayes). Near a fit, the
 * log-likelihood is bᵀθ - θᵀIθ/2, where I is Fisher's information. So the logarithm of the marginal
 * likelihood is F(Λ + I, h + b) - F(Λ, h), with F(P, l) = lᵀP⁻¹l/2 - ln det(P)/2 (Laplace's approximation).
 * Each drift of a grid is tried, and its jumps are added by forward selection.
 *
 * @param reproduction R_eff near the fit
 * @param data I and b, with the parameters of the reporting integrated out
 */
record WalkSelection(LogReproduction reproduction, Prior data) {
  /** The drift's median before any data, and the standard deviation of its logarithm. */
  private static final double USUAL_DRIFT = 0.05;

  private static final double DRIFT_SPREAD = 1.5;
  private static final double LEAST_DRIFT = 0.005;
  private static final double MOST_DRIFT = 0.9;
  private static final double GRID_RATIO = 1.35;

  /** A walk, and the logarithm of its probability up to a constant. */
  private record Rated(ContactWalk walk, double evidence) {}

  ContactWalk best() {
    return DoubleStream.iterate(
            LEAST_DRIFT, drift -> drift < MOST_DRIFT, drift -> drift * GRID_RATIO)
        .mapToObj(this::rate)
        .max(Comparator.comparingDouble(Rated::evidence))
        .orElseThrow()
        .walk();
  }

  private Rated rate(double drift) {
    ContactWalk steady = new ContactWalk(drift, Set.of());
    Prior prior = steady.prior(reproduction);
    Prior both = prior.with(data);
    Cholesky posterior = new Cholesky(both.precision());
    double evidence = logIntegral(posterior, both.shift())
        - logIntegral(new Cholesky(prior.precision()), prior.shift())
        - Math.pow(Math.log(drift / USUAL_DRIFT) / DRIFT_SPREAD, 2) / 2;
    List<Prior.Term> steps = steady.steps(reproduction);
    double[] mean = posterior.solve(both.shift());
    return withJumps(
        new Rated(steady, evidence),
        steps,
        steps.stream()
            .mapToDouble(step -> Matrices.dot(step.weights(), mean) + step.constant())
            .toArray(),
        Matrices.gram(steps.stream()
            .map(step -> posterior.whitened(step.weights()))
            .toArray(double[][]::new)));
  }

  /** Makes the most telling step a jump for as long as that gains. The arrays are the steps' posterior, and are changed. */
  private Rated withJumps(
      Rated steady, List<Prior.Term> steps, double[] means, double[][] covariance) {
    ParameterSpace parameters = reproduction.parameters();
    int first = parameters.firstContact();
    double chance = ContactWalk.jumpChance(parameters);
    Set<Integer> jumps = new HashSet<>();
    double evidence = steady.evidence();
    while (true) {
      int best = -1;
      double most = 0;
      for (int j = 0; j < means.length; j++) {
        double gain = Math.log(chance / (1 - chance))
            + logBayesFactor(steps.get(j).variance(), means[j], covariance[j][j]);
        if (gain > most
            && ContactWalk.canJump(parameters, first + j)
            && !jumps.contains(first + j)) {
          best = j;
          most = gain;
        }
      }
      if (best < 0) {
        return new Rated(new ContactWalk(steady.walk().drift(), jumps), evidence);
      }
      evidence += most;
      jumps.add(first + best);
      loosen(best, steps.get(best).variance(), means, covariance);
    }
  }

  /** For a jump against none, from one step's variance before the data, and its mean and variance after. */
  private static double logBayesFactor(double before, double mean, double after) {
    double change = precisionChange(before);
    return (Math.log(before / (before + ContactWalk.JUMP_VARIANCE))
            - Math.log1p(change * after)
            - change * mean * mean / (1 + change * after))
        / 2;
  }

  /** The posterior after one step has become a jump, by the Sherman-Morrison formula. */
  private static void loosen(int step, double before, double[] means, double[][] covariance) {
    double[] column = covariance[step].clone();
    double scale = precisionChange(before) / (1 + precisionChange(before) * column[step]);
    double mean = means[step];
    for (int i = 0; i < means.length; i++) {
      means[i] -= scale * column[i] * mean;
      for (int j = 0; j < means.length; j++) {
        covariance[i][j] -= scale * column[i] * column[j];
      }
    }
  }

  private static double precisionChange(double variance) {
    return 1 / (variance + ContactWalk.JUMP_VARIANCE) - 1 / variance;
  }

  /** F(P, l), given the Cholesky factors of P. */
  private static double logIntegral(Cholesky precision, double[] linear) {
    return (precision.variance(linear) - precision.logDeterminant()) / 2;
  }
}
