package org.vaxplan.model.kernel;

/** Loops over the cells from first up to end, each small enough for the JIT to vectorise. */
public final class Vectors {
  private Vectors() {}

  /** Sets y to a·b, cell by cell. */
  static void setProducts(double[] y, double[] a, double[] b, int first, int end) {
    for (int c = first; c < end; c++) {
      y[c] = a[c] * b[c];
    }
  }

  /** Adds a·b to y, cell by cell. */
  static void addProducts(double[] y, double[] a, double[] b, int first, int end) {
    for (int c = first; c < end; c++) {
      y[c] += a[c] * b[c];
    }
  }

  /** Adds factor·x to y. */
  public static void add(double[] y, double factor, double[] x, int first, int end) {
    for (int c = first; c < end; c++) {
      y[c] += factor * x[c];
    }
  }

  /** The sum of a·b. The JIT keeps the order of a sum, so four sums run side by side. */
  public static double dot(double[] a, double[] b, int first, int end) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int c = first;
    for (; c < end - 3; c += 4) {
      s0 += a[c] * b[c];
      s1 += a[c + 1] * b[c + 1];
      s2 += a[c + 2] * b[c + 2];
      s3 += a[c + 3] * b[c + 3];
    }
    for (; c < end; c++) {
      s0 += a[c] * b[c];
    }
    return s0 + s1 + (s2 + s3);
  }

  /** Adds factor·Σj weights[offset + j]·vectors[j] to the first cells of sum. Four vectors at a time save passes. */
  static void combine(
      double[][] vectors, double factor, double[] weights, int offset, double[] sum, int length) {
    int j = 0;
    for (; j + 4 <= vectors.length; j += 4) {
      double[] first = vectors[j];
      double[] second = vectors[j + 1];
      double[] third = vectors[j + 2];
      double[] fourth = vectors[j + 3];
      double a = factor * weights[offset + j];
      double b = factor * weights[offset + j + 1];
      double c = factor * weights[offset + j + 2];
      double d = factor * weights[offset + j + 3];
      for (int k = 0; k < length; k++) {
        sum[k] += a * first[k] + b * second[k] + (c * third[k] + d * fourth[k]);
      }
    }
    if (j + 2 <= vectors.length) {
      double[] first = vectors[j];
      double[] second = vectors[j + 1];
      double a = factor * weights[offset + j];
      double b = factor * weights[offset + j + 1];
      for (int k = 0; k < length; k++) {
        sum[k] = sum[k] + a * first[k] + b * second[k];
      }
      j += 2;
    }
    if (j < vectors.length) {
      double[] vector = vectors[j];
      double a = factor * weights[offset + j];
      for (int k = 0; k < length; k++) {
        sum[k] += a * vector[k];
      }
    }
  }
}
