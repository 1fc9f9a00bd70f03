package org.vaxplan.solver.kernel;

import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.R064Store;

/** A positive definite system of one size, filled and solved again and again. */
final class NewtonSystem {
  /** The diagonal is raised by this share, so that rounding cannot eat a pivot. */
  private static final double RIDGE = 1e-13;

  private final R064Store matrix;
  private final R064Store right;
  private final R064Store solution;
  private final Cholesky<Double> factors;

  NewtonSystem(int size) {
    matrix = R064Store.FACTORY.make(size, size);
    right = R064Store.FACTORY.make(size, 1);
    solution = R064Store.FACTORY.make(size, 1);
    factors = Cholesky.R064.make(matrix);
  }

  /** Sets a cell and its mirror image. */
  void set(int row, int column, double value) {
    matrix.set(row, column, row == column ? value * (1 + RIDGE) : value);
    matrix.set(column, row, matrix.doubleValue(row, column));
  }

  /** Replaces the right-hand side by the solution or, if there is none, by the diagonal's. */
  void solve(double[] values) {
    for (int i = 0; i < values.length; i++) {
      right.set(i, values[i]);
    }
    if (factors.decompose(matrix)) {
      factors.getSolution(right, solution).supplyTo(values);
    } else {
      for (int i = 0; i < values.length; i++) {
        values[i] /= matrix.doubleValue(i, i);
      }
    }
  }
}
