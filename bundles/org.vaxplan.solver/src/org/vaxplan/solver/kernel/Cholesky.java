package org.vaxplan.solver.kernel;

/** Solves small positive definite systems in place, on the solver's hottest path. */
public final class Cholesky {
  /** A pivot that rounding has eaten is raised to this share of its diagonal cell. */
  private static final double SMALLEST_PIVOT = 1e-13;

  private final double[][] lower;

  /** Makes room for systems up to this size. */
  public Cholesky(int capacity) {
    lower = new double[capacity][capacity];
  }

  /** Row i of the matrix, to be filled up to its diagonal before each solve. */
  public double[] row(int i) {
    return lower[i];
  }

  /** Replaces the right-hand side, whose length is the system's size, by the solution. */
  public void solve(double[] values) {
    for (int i = 0; i < values.length; i++) {
      double[] row = lower[i];
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - dot(row, lower[j], j)) / lower[j][j];
      }
      row[i] = Math.sqrt(Math.max(row[i] - dot(row, row, i), SMALLEST_PIVOT * row[i]));
      values[i] = (values[i] - dot(row, values, i)) / row[i];
    }
    for (int i = values.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      values[i] /= row[i];
      for (int j = 0; j < i; j++) {
        values[j] -= row[j] * values[i];
      }
    }
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
