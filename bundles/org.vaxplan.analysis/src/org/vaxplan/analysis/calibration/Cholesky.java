package org.vaxplan.analysis.calibration;

import java.util.Arrays;

/** The lower triangle L of a symmetric, positive definite matrix P = LLᵀ. Immutable. */
final class Cholesky {
  /** A pivot below this share of its diagonal cell is rounding error. */
  private static final double ROUNDING = 1e-14;

  private final double[][] lower;
  private boolean definite = true;

  /** Only the lower triangle of the matrix is read. */
  Cholesky(double[][] matrix) {
    lower = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = Arrays.copyOf(matrix[i], i + 1);
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - Matrices.dot(row, lower[j], 0, j)) / lower[j][j];
      }
      double pivot = row[i] - Matrices.dot(row, row, 0, i);
      definite &= pivot > ROUNDING * row[i];
      row[i] = Math.sqrt(Math.max(pivot, ROUNDING * row[i]));
      lower[i] = row;
    }
  }

  /** Whether the matrix was positive definite. If not, its diagonal was raised to make it so. */
  boolean isDefinite() {
    return definite;
  }

  /** P⁻¹·b. */
  double[] solve(double[] b) {
    double[] x = whitened(b);
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double value = x[i] / row[i];
      x[i] = value;
      for (int j = 0; j < i; j++) {
        x[j] -= row[j] * value;
      }
    }
    return x;
  }

  /** L⁻¹·b, whose product with L⁻¹·c is bᵀP⁻¹c. */
  double[] whitened(double[] b) {
    double[] x = Arrays.copyOf(b, lower.length);
    int first = 0;
    while (first < x.length && x[first] == 0) {
      first++;
    }
    for (int i = first; i < x.length; i++) {
      x[i] = (x[i] - Matrices.dot(lower[i], x, first, i)) / lower[i][i];
    }
    return x;
  }

  /** bᵀP⁻¹b: the variance of bᵀθ, if P is the precision of θ. */
  double variance(double[] b) {
    double[] x = whitened(b);
    return Matrices.dot(x, x);
  }

  /** L·z. */
  double[] rootTimes(double[] z) {
    return Matrices.times(lower, z);
  }

  double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < lower.length; i++) {
      sum += 2 * Math.log(lower[i][i]);
    }
    return sum;
  }
}
