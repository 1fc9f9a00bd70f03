package org.vaxplan.analysis.calibration;

import java.util.List;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * A normal prior on the point θ of {@link ParameterSpace}, with a density proportional to exp(hᵀθ - θᵀΛθ/2).
 *
 * @param precision Λ
 * @param shift h, which is Λ times the mean
 */
record Prior(MatrixStore<Double> precision, MatrixStore<Double> shift) {
  /** The standard deviation of the logarithm of a contact factor that the user named. */
  static final double NAMED_CHANGE = 2;

  /** Likewise of one series' transmission and initial infections, around the mean of all series. */
  private static final double TRANSMISSION = 0.5;

  private static final double INFECTED = 2;

  /** Says that weightsᵀθ + constant is normal, with mean 0 and this variance. */
  record Term(double[] weights, double constant, double variance) {}

  /**
   * The series' factors of one kind lie around their own mean. That mean is all but free, so a start at
   * the wrong level does not bias the fit. A smooth contact factor is left to {@link ContactWalk}.
   */
  static Prior of(ParameterSpace parameters) {
    int series = parameters.firstContact() / 2;
    R064Store precision = R064Store.FACTORY.make(parameters.size(), parameters.size());
    for (int i = 0; i < parameters.firstContact(); i++) {
      double weight = Math.pow(i < series ? TRANSMISSION : INFECTED, -2);
      precision.add(i, i, weight);
      for (int j = i - i % series; j < i - i % series + series; j++) {
        precision.add(i, j, -0.99 * weight / series);
      }
    }
    for (int i = parameters.firstContact(); !parameters.isSmooth() && i < parameters.size(); i++) {
      precision.add(i, i, Math.pow(NAMED_CHANGE, -2));
    }
    return new Prior(precision, R064Store.FACTORY.make(parameters.size(), 1));
  }

  /** This prior times the terms' densities. */
  Prior with(List<Term> terms) {
    R064Store matrix = R064Store.FACTORY.copy(precision);
    R064Store column = R064Store.FACTORY.copy(shift);
    for (Term term : terms) {
      double[] weights = term.weights();
      for (int i = 0; i < weights.length; i++) {
        column.add(i, 0, -weights[i] * term.constant() / term.variance());
        for (int j = 0; weights[i] != 0 && j < weights.length; j++) {
          matrix.add(j, i, weights[i] * weights[j] / term.variance());
        }
      }
    }
    return new Prior(matrix, column);
  }

  /** θᵀΛθ - 2hᵀθ: what a point adds to the deviance, up to a constant. */
  double penalty(double[] point) {
    R064Store column = R064Store.FACTORY.column(point);
    return precision.multiply(column).dot(column) - 2 * shift.dot(column);
  }

  /** h - Λθ: the gradient of the log density. */
  MatrixStore<Double> score(double[] point) {
    return shift.subtract(precision.multiply(R064Store.FACTORY.column(point)));
  }
}
