package org.vaxplan.analysis.calibration;

import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * A normal prior on the point of {@link Parameters}, with mean 0, as its precision matrix Λ. The
 * series' factors of one kind lie around their own mean. That mean is all but free, so a start at the
 * wrong level does not bias the fit. A smooth contact factor follows a random walk on its logarithm.
 */
final class Prior {
  /** Standard deviations, on the logarithms. */
  private static final double TRANSMISSION = 0.5;

  private static final double INFECTED = 2;
  private static final double NAMED_CHANGE = 2;

  private Prior() {}

  /** For a fit whose contact factors are independent. */
  static MatrixStore<Double> precision(Parameters parameters) {
    return precision(parameters, new double[0]);
  }

  /** @param stepVariances by parameter, the variance of each step of a smooth factor */
  static MatrixStore<Double> precision(Parameters parameters, double[] stepVariances) {
    int series = parameters.firstContact() / 2;
    R064Store precision = R064Store.FACTORY.make(parameters.size(), parameters.size());
    for (int i = 0; i < parameters.firstContact(); i++) {
      double weight = Math.pow(i < series ? TRANSMISSION : INFECTED, -2);
      precision.add(i, i, weight);
      for (int j = i - i % series; j < i - i % series + series; j++) {
        precision.add(i, j, -0.99 * weight / series);
      }
    }
    for (int i = parameters.firstContact(); i < parameters.size(); i++) {
      double weight =
          parameters.isSmoothStep(i) ? 1 / stepVariances[i] : Math.pow(NAMED_CHANGE, -2);
      precision.add(i, i, weight);
      if (parameters.isSmooth() && i > parameters.firstContact()) {
        precision.add(i - 1, i - 1, weight);
        precision.add(i - 1, i, -weight);
        precision.add(i, i - 1, -weight);
      }
    }
    return precision;
  }
}
