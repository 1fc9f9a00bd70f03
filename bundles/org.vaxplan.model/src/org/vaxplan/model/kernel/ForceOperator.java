package org.vaxplan.model.kernel;

import java.util.Arrays;

/**
 * The force of infection on each stratum from the infectious people of each, at one time. It offers its
 * product and its transposed product, and no cells: with regions, that matrix would be large. Immutable.
 */
public final class ForceOperator {
  /** A linear map between strata, and its transpose. */
  interface Products {
    /** Adds factor times the map of the cells of x from an offset on to the start of y. */
    void add(double factor, double[] x, int offset, double[] y);

    /** The same for the transposed map. */
    void addTransposed(double factor, double[] x, int offset, double[] y);
  }

  /** The map of a square matrix. */
  static final class Dense implements Products {
    private final double[][] rows;
    private final double[][] columns;

    Dense(double[][] rows) {
      this.rows = rows;
      columns = transpose(rows);
    }

    @Override
    public void add(double factor, double[] x, int offset, double[] y) {
      Vectors.combine(columns, factor, x, offset, y, rows.length);
    }

    @Override
    public void addTransposed(double factor, double[] x, int offset, double[] y) {
      Vectors.combine(rows, factor, x, offset, y, rows.length);
    }
  }

  private final Products products;
  private final double factor;

  ForceOperator(Products products, double factor) {
    this.products = products;
    this.factor = factor;
  }

  /** Writes the force on each stratum, without imported cases. */
  public void times(double[] infectious, double[] force) {
    Arrays.fill(force, 0);
    products.add(factor, infectious, 0, force);
  }

  /** Writes, for each stratum, the weighted sum of the forces that one of its infectious people exerts. */
  public void transposedTimes(double[] weights, double[] sums) {
    Arrays.fill(sums, 0);
    products.addTransposed(factor, weights, 0, sums);
  }

  static double[][] transpose(double[][] rows) {
    double[][] columns = new double[rows.length][rows.length];
    for (int k = 0; k < rows.length; k++) {
      for (int j = 0; j < rows.length; j++) {
        columns[j][k] = rows[k][j];
      }
    }
    return columns;
  }
}
