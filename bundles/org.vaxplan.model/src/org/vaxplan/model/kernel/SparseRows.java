package org.vaxplan.model.kernel;

import java.util.Arrays;
import org.vaxplan.model.Mobility;

/** A square matrix that is mostly zeros, stored row by row. Immutable. */
final class SparseRows {
  /** Where each row begins in the other two arrays, and then their length. */
  private final int[] starts;

  private final int[] columns;
  private final double[] values;

  private SparseRows(int[] starts, int[] columns, double[] values) {
    this.starts = starts;
    this.columns = columns;
    this.values = values;
  }

  /** The shares of each region's contacts that are made in each region. */
  static SparseRows of(Mobility mobility) {
    int[] starts = new int[mobility.size() + 1];
    for (int r = 0; r < mobility.size(); r++) {
      starts[r + 1] = starts[r] + mobility.destinations(r).length;
    }
    int[] columns = new int[starts[mobility.size()]];
    double[] values = new double[columns.length];
    for (int r = 0; r < mobility.size(); r++) {
      System.arraycopy(mobility.destinations(r), 0, columns, starts[r], starts[r + 1] - starts[r]);
      System.arraycopy(mobility.shares(r), 0, values, starts[r], starts[r + 1] - starts[r]);
    }
    return new SparseRows(starts, columns, values);
  }

  SparseRows transposed() {
    int[] first = new int[starts.length];
    for (int column : columns) {
      first[column + 1]++;
    }
    Arrays.setAll(first, i -> i == 0 ? 0 : first[i - 1] + first[i]);
    int[] next = first.clone();
    int[] rows = new int[columns.length];
    double[] cells = new double[columns.length];
    for (int row = 0; row + 1 < starts.length; row++) {
      for (int e = starts[row]; e < starts[row + 1]; e++) {
        rows[next[columns[e]]] = row;
        cells[next[columns[e]]++] = values[e];
      }
    }
    return new SparseRows(first, rows, cells);
  }

  /** The cells that are not 0. */
  int cells() {
    return values.length;
  }

  /** Writes this matrix times each vector of x to that of y. Several vectors at a time share the reading of a row. */
  void times(double[][] x, double[][] y) {
    int done = 0;
    for (; done + 4 <= x.length; done += 4) {
      timesFour(x, y, done);
    }
    for (; done < x.length; done++) {
      timesOne(x[done], y[done]);
    }
  }

  private void timesOne(double[] x, double[] y) {
    for (int row = 0; row < y.length; row++) {
      double sum = 0;
      for (int e = starts[row], end = starts[row + 1]; e < end; e++) {
        sum += values[e] * x[columns[e]];
      }
      y[row] = sum;
    }
  }

  private void timesFour(double[][] x, double[][] y, int first) {
    double[] a = x[first];
    double[] b = x[first + 1];
    double[] c = x[first + 2];
    double[] d = x[first + 3];
    for (int row = 0; row < a.length; row++) {
      double sumA = 0;
      double sumB = 0;
      double sumC = 0;
      double sumD = 0;
      for (int e = starts[row], end = starts[row + 1]; e < end; e++) {
        int column = columns[e];
        double value = values[e];
        sumA += value * a[column];
        sumB += value * b[column];
        sumC += value * c[column];
        sumD += value * d[column];
      }
      y[first][row] = sumA;
      y[first + 1][row] = sumB;
      y[first + 2][row] = sumC;
      y[first + 3][row] = sumD;
    }
  }
}
