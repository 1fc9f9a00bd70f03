package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.List;

/**
 * A normal prior on the point θ of {@link ParameterSpace}, or on its first parameters, with a density
 * proportional to exp(hᵀθ - θᵀΛθ/2).
 *
 * @param precision Λ
 * @param shift h, which is Λ times the mean
 */
record Prior(double[][] precision, double[] shift) {
  /** The standard deviation of the logarithm of a contact factor that the user named. */
  static final double NAMED_CHANGE = 2;

  /** Likewise of one band's transmission and initial infections, around the mean of all bands. */
  private static final double TRANSMISSION = 0.5;

  private static final double INFECTED = 2;

  /** Says that weightsᵀθ + constant is normal, with mean 0 and this variance. */
  record Term(double[] weights, double constant, double variance) {
    /** Says that one parameter lies around 0, with this standard deviation. */
    static Term around(int parameter, double spread) {
      double[] weights = new double[parameter + 1];
      weights[parameter] = 1;
      return new Term(weights, 0, spread * spread);
    }
  }

  /** One that says nothing of so many parameters. */
  static Prior flat(int size) {
    return new Prior(new double[size][size], new double[size]);
  }

  /**
   * On the epidemic's parameters. The bands' factors of one kind lie around their own mean. That mean is all but
   * free, so a start at the wrong level does not bias the fit. A smooth contact factor is left to {@link ContactWalk}.
   */
  static Prior of(ParameterSpace parameters) {
    int bands = parameters.firstContact() / 2;
    Prior prior = flat(parameters.endOfContacts());
    for (int i = 0; i < parameters.firstContact(); i++) {
      double weight = Math.pow(i < bands ? TRANSMISSION : INFECTED, -2);
      prior.precision[i][i] += weight;
      for (int j = i - i % bands; j < i - i % bands + bands; j++) {
        prior.precision[i][j] -= 0.99 * weight / bands;
      }
    }
    for (int i = parameters.firstContact(); !parameters.isSmooth() && i < prior.shift.length; i++) {
      prior.precision[i][i] += Math.pow(NAMED_CHANGE, -2);
    }
    return prior;
  }

  /** This prior times the terms' densities. */
  Prior with(List<Term> terms) {
    Prior product = with(flat(0));
    for (Term term : terms) {
      double[] weights = term.weights();
      for (int i = 0; i < weights.length; i++) {
        product.shift[i] -= weights[i] * term.constant() / term.variance();
        for (int j = 0; weights[i] != 0 && j < weights.length; j++) {
          product.precision[i][j] += weights[i] * weights[j] / term.variance();
        }
      }
    }
    return product;
  }

  /** This prior times one on no more parameters. */
  Prior with(Prior other) {
    return new Prior(
        Matrices.plus(precision, 1, other.precision), Matrices.plus(shift, 1, other.shift));
  }

  /** The density of the first parameters, with the others integrated out: a Schur complement. */
  Prior marginal(int size) {
    int all = shift.length;
    double[][] rest = new double[all - size][];
    Arrays.setAll(rest, i -> Arrays.copyOfRange(precision[size + i], size, all));
    Cholesky others = new Cholesky(rest);
    double[][] links = new double[size][];
    Arrays.setAll(links, i -> others.whitened(Arrays.copyOfRange(precision[i], size, all)));
    double[][] own = new double[size][];
    Arrays.setAll(own, i -> Arrays.copyOf(precision[i], size));
    return new Prior(
        Matrices.plus(own, -1, Matrices.gram(links)),
        Matrices.plus(
            Arrays.copyOf(shift, size),
            -1,
            Matrices.times(links, others.whitened(Arrays.copyOfRange(shift, size, all)))));
  }

  /** θᵀΛθ - 2hᵀθ: what a point adds to the deviance, up to a constant. */
  double penalty(double[] point) {
    return Matrices.dot(Matrices.times(precision, point), point) - 2 * Matrices.dot(shift, point);
  }

  /** h - Λθ: the gradient of the log density. */
  double[] score(double[] point) {
    return Matrices.plus(shift, -1, Matrices.times(precision, point));
  }
}
