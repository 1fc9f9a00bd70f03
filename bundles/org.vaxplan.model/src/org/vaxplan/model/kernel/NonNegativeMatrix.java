package org.vaxplan.model.kernel;

import java.util.Arrays;

/**
 * A square matrix K without negative cells.
 *
 * <p>Its spectral radius does not come from ojAlgo's eigenvalue routine, which never returns on some
 * of the matrices that fully vaccinated groups give, and is slower. Nor does its linear system,
 * since loading ojAlgo takes longer than most runs (docs/performance.md).
 */
public final class NonNegativeMatrix {
  private static final double PRECISION = 1e-12;
  private static final int MOST_POWERS = 2000;

  private final double[][] rows;

  /** Takes over the rows. */
  public NonNegativeMatrix(double[][] rows) {
    this.rows = rows;
  }

  /**
   * The spectral radius. By the Collatz-Wielandt bounds it lies between the least and the greatest of (Kx)[k] / x[k], which the
   * power method brings together; for a periodic or reducible K, bisection finishes the work.
   */
  public double spectralRadius() {
    double[] x = ones();
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int power = 0; power < MOST_POWERS && low < high * (1 - PRECISION); power++) {
      double[] image = times(x);
      double largest = 0;
      low = Double.POSITIVE_INFINITY;
      high = 0;
      for (int k = 0; k < x.length; k++) {
        // A cell that has become 0 belongs to a group that no cycle of infection reaches.
        if (x[k] > 0) {
          low = Math.min(low, image[k] / x[k]);
          high = Math.max(high, image[k] / x[k]);
          largest = Math.max(largest, image[k]);
        }
      }
      for (int k = 0; largest > 0 && k < x.length; k++) {
        x[k] = image[k] / largest;
      }
    }
    while (high - low > PRECISION * Math.max(high, 1e-3)) {
      double middle = (low + high) / 2;
      // A shift is above the radius exactly when this solution is positive.
      if (Arrays.stream(solveShifted(middle, ones())).allMatch(cell -> cell > 0)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /**
   * Solves (shift·Id - K)·x = b by Gaussian elimination. With a shift above the radius that is an
   * M-matrix, which needs no pivoting; with any other shift a pivot is not positive, and x is not a number.
   */
  public double[] solveShifted(double shift, double[] b) {
    int n = rows.length;
    double[][] system = new double[n][n];
    double[] x = b.clone();
    for (int k = 0; k < n; k++) {
      for (int j = 0; j < n; j++) {
        system[k][j] = (k == j ? shift : 0) - rows[k][j];
      }
    }
    for (int k = 0; k < n; k++) {
      double[] pivot = system[k];
      if (!(pivot[k] > 0)) {
        Arrays.fill(x, Double.NaN);
        return x;
      }
      for (int below = k + 1; below < n; below++) {
        double[] row = system[below];
        double factor = row[k] / pivot[k];
        for (int j = k; j < n; j++) {
          row[j] -= factor * pivot[j];
        }
        x[below] -= factor * x[k];
      }
    }
    for (int k = n - 1; k >= 0; k--) {
      for (int j = k + 1; j < n; j++) {
        x[k] -= system[k][j] * x[j];
      }
      x[k] /= system[k][k];
    }
    return x;
  }

  private double[] times(double[] x) {
    double[] image = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      double[] row = rows[k];
      double sum = 0;
      for (int j = 0; j < x.length; j++) {
        sum += row[j] * x[j];
      }
      image[k] = sum;
    }
    return image;
  }

  private double[] ones() {
    double[] ones = new double[rows.length];
    Arrays.fill(ones, 1);
    return ones;
  }
}
