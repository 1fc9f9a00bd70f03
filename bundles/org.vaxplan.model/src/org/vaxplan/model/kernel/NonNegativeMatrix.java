package org.vaxplan.model.kernel;

import java.util.Arrays;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;

/**
 * A square matrix K without negative cells.
 *
 * <p>Its spectral radius does not come from ojAlgo's eigenvalue routine, which never returns on some
 * of the matrices that fully vaccinated groups give, and is slower (docs/performance.md).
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
   * The spectral radius. It lies between the least and the greatest of (Kx)[k] / x[k], which the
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

  /** Solves (shift·Id - K)·x = b. */
  public double[] solveShifted(double shift, double[] b) {
    int n = rows.length;
    R064Store system = R064Store.FACTORY.make(n, n);
    R064Store right = R064Store.FACTORY.make(n, 1);
    for (int k = 0; k < n; k++) {
      right.set(k, 0, b[k]);
      for (int j = 0; j < n; j++) {
        system.set(k, j, (k == j ? shift : 0) - rows[k][j]);
      }
    }
    LU<Double> factors = LU.R064.make(system);
    factors.decompose(system);
    return factors.getSolution(right).toRawCopy1D();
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
