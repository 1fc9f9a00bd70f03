package org.vaxplan.analysis.calibration;

import java.util.Arrays;

/**
 * The few operations on small dense matrices that a fit needs, on arrays of rows. Loading and warming up a
 * library for them takes longer than the fit itself.
 */
final class Matrices {
  private Matrices() {}

  static double dot(double[] one, double[] other) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < one.length; i += 2) {
      even += one[i] * other[i];
      odd += one[i + 1] * other[i + 1];
    }
    return even + odd + (i < one.length ? one[i] * other[i] : 0);
  }

  /** A new vector a + factor·b; b may be the shorter. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    for (int i = 0; i < b.length; i++) {
      sum[i] += factor * b[i];
    }
    return sum;
  }

  /** A new matrix a + factor·b; b may be the smaller. */
  static double[][] plus(double[][] a, double factor, double[][] b) {
    double[][] sum = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      sum[i] = i < b.length ? plus(a[i], factor, b[i]) : a[i].clone();
    }
    return sum;
  }

  static double[] times(double factor, double[] vector) {
    return plus(new double[vector.length], factor, vector);
  }

  static double[] times(double[][] rows, double[] vector) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      product[i] = dot(rows[i], vector);
    }
    return product;
  }

  /** The sum of some rows, of which there is at least one. */
  static double[] sum(double[][] rows) {
    return Arrays.stream(rows).reduce((a, b) -> plus(a, 1, b)).orElseThrow();
  }

  /** The products of each row with each. The zeros at a row's ends cost nothing. */
  static double[][] gram(double[][] rows) {
    int[] first = new int[rows.length];
    int[] end = new int[rows.length];
    double[][] products = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      end[i] = rows[i].length;
      while (first[i] < end[i] && rows[i][first[i]] == 0) {
        first[i]++;
      }
      while (end[i] > first[i] && rows[i][end[i] - 1] == 0) {
        end[i]--;
      }
      for (int j = 0; j <= i; j++) {
        products[i][j] =
            dot(rows[i], rows[j], Math.max(first[i], first[j]), Math.min(end[i], end[j]));
        products[j][i] = products[i][j];
      }
    }
    return products;
  }

  static double dot(double[] one, double[] other, int from, int until) {
    double sum = 0;
    for (int i = from; i < until; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** A new matrix with this added to its diagonal. */
  static double[][] shifted(double[][] matrix, double shift) {
    double[][] sum = plus(matrix, 0, new double[0][]);
    for (int i = 0; i < sum.length; i++) {
      sum[i][i] += shift;
    }
    return sum;
  }
}
