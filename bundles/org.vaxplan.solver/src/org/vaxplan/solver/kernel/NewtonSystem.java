package org.vaxplan.solver.kernel;

/**
 * A small positive definite system A·x = b, filled and solved again and again by Cholesky's method, A = L·Lᵀ.
 * It is not ojAlgo's, which takes longer to load than most plans take to find.
 */
public final class NewtonSystem {
  /** The diagonal is raised by this share, so that rounding cannot eat a pivot. */
  private static final double RIDGE = 1e-13;

  /** The lower triangle, by row. */
  private final double[][] cells;

  private final double[] diagonal;

  /** Room for up to so many unknowns. */
  public NewtonSystem(int most) {
    cells = new double[most][most];
    diagonal = new double[most];
  }

  /** Sets a cell on or below the diagonal. */
  public void set(int row, int column, double value) {
    cells[row][column] = row == column ? value * (1 + RIDGE) : value;
  }

  /**
   * Replaces the right-hand side, whose length is the system's size, by the solution or, if there is
   * none, by the diagonal's. The cells must then be set again.
   */
  public void solve(double[] values) {
    int size = values.length;
    for (int i = 0; i < size; i++) {
      diagonal[i] = cells[i][i];
    }
    if (!factorise(size)) {
      for (int i = 0; i < size; i++) {
        values[i] /= diagonal[i];
      }
      return;
    }
    for (int i = 0; i < size; i++) {
      values[i] = (values[i] - dot(cells[i], values, i)) / cells[i][i];
    }
    for (int i = size - 1; i >= 0; i--) {
      values[i] /= cells[i][i];
      for (int j = 0; j < i; j++) {
        values[j] -= cells[i][j] * values[i];
      }
    }
  }

  private boolean factorise(int size) {
    for (int i = 0; i < size; i++) {
      double[] row = cells[i];
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - dot(row, cells[j], j)) / cells[j][j];
      }
      double pivot = row[i] - dot(row, row, i);
      if (!(pivot > 0)) {
        return false;
      }
      row[i] = Math.sqrt(pivot);
    }
    return true;
  }

  private static double dot(double[] one, double[] other, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
