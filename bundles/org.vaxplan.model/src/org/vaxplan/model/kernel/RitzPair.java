package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.List;

/**
 * An eigenvalue of {@link Arnoldi}'s Hessenberg matrix H, which estimates one of the whole matrix K.
 *
 * @param value θ
 * @param vector y, of length 1
 * @param residual the length of K·V·y - θ·V·y
 */
record RitzPair(double value, double[] vector, double residual) {
  private static final int MOST_STEPS = 5000;
  private static final double HUGE = 1e100;

  /**
   * The eigenvalue with the largest real part, if that is real, as a spectral radius is. Newton's method on
   * the characteristic polynomial falls towards it from any bound above, and never passes it.
   *
   * @param columns those of H, each with the cell below the diagonal
   */
  static RitzPair rightmost(List<double[]> columns) {
    int m = columns.size();
    double value = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < m; j++) {
      double[] column = columns.get(j);
      double gershgorin = column[j] - Math.abs(column[j]);
      for (int i = 0; i < Math.min(m, j + 2); i++) {
        gershgorin += Math.abs(column[i]);
      }
      value = Math.max(value, gershgorin);
    }
    double[] y = new double[m];
    double[] rows = new double[m];
    double[] slopes = new double[m];
    for (int steps = 0; ; steps++) {
      hyman(columns, value, y, rows, slopes);
      double step = rows[0] / slopes[0];
      if (!(step > 1e-16 * value && value > 0) || steps == MOST_STEPS) {
        break;
      }
      value = Math.max(0, value - step);
    }
    double length = Math.sqrt(Vectors.dot(y, y, 0, m));
    double outside = columns.get(m - 1)[m] * y[m - 1];
    Arrays.setAll(y, i -> y[i] / length);
    return new RitzPair(value, y, (Math.abs(rows[0]) + Math.abs(outside)) / length);
  }

  /**
   * Hyman's method: finds the y for which (H - θ·Id)·y is 0 in every row but the first. What is left in
   * rows[0] is a multiple of the characteristic polynomial, and slopes[0] is its derivative by θ.
   */
  private static void hyman(
      List<double[]> columns, double value, double[] y, double[] rows, double[] slopes) {
    Arrays.fill(rows, 0);
    Arrays.fill(slopes, 0);
    int last = y.length - 1;
    for (int j = last; j >= 0; j--) {
      double[] column = columns.get(j);
      y[j] = j == last ? 1 : -rows[j + 1] / column[j + 1];
      double slope = j == last ? 0 : -slopes[j + 1] / column[j + 1];
      Vectors.add(rows, y[j], column, 0, j + 1);
      Vectors.add(slopes, slope, column, 0, j + 1);
      rows[j] -= value * y[j];
      slopes[j] -= value * slope + y[j];
      for (int i = 0; Math.abs(slope) > HUGE && i <= last; i++) {
        y[i] /= HUGE;
        rows[i] /= HUGE;
        slopes[i] /= HUGE;
      }
    }
  }
}
