package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Arnoldi's method for a matrix K without negative cells, which is known only by its product. It builds an
 * orthonormal basis V of the Krylov space of v, Kv, K²v and so on, in which K is a small Hessenberg matrix H.
 * That gives K's spectral radius, also where the two leading eigenvalues are so close that the power method
 * would stall, and solves (Id - K)·x = b. An instance starts from its last eigenvector. Not thread-safe.
 *
 * <p>ojAlgo needs a matrix's cells, its eigenvalue routine never returns on some of the matrices that fully
 * vaccinated groups give, and loading it takes longer than most runs (docs/performance.md).
 */
public final class Arnoldi {
  /** The residual, relative to the radius, at which an eigenvalue counts as exact. */
  public static final double EXACT = 1e-12;

  /** The basis may first grow to this size, and then to twice as much at each restart. */
  private static final int FIRST_BASIS = 48;

  private static final int LARGEST_BASIS = 384;
  private static final int MOST_RESTARTS = 12;

  /** A start has this share of its largest cell everywhere, or it could miss a region that has become the worst. */
  private static final double FLOOR = 1e-4;

  /** A matrix, by its product. */
  @FunctionalInterface
  public interface Operator {
    /** Writes K·x to y. */
    void times(double[] x, double[] y);
  }

  private final int n;
  private final double[] vector;
  private final List<double[]> basis = new ArrayList<>();
  /** The columns of H; column j has j + 2 cells. */
  private final List<double[]> hessenberg = new ArrayList<>();

  /** For matrices of this size. */
  public Arnoldi(int size) {
    n = size;
    vector = new double[n];
    Arrays.fill(vector, 1);
  }

  /** The leading eigenvector of the last call, with a largest cell of 1. The array is reused. */
  public double[] vector() {
    return vector;
  }

  /** The spectral radius, to about this relative precision. */
  public double spectralRadius(Operator matrix, double tolerance) {
    double[] reached = reachedByCycles(matrix);
    for (int k = 0; k < n; k++) {
      vector[k] = reached[k] * (vector[k] > FLOOR ? vector[k] : FLOOR);
    }
    if (norm(vector) == 0) {
      return 0;
    }
    double radius = converge(matrix, tolerance);
    if (n > FIRST_BASIS || Arrays.stream(vector).noneMatch(cell -> cell > 0 && cell < FLOOR)) {
      return radius;
    }
    // Where infection passes one way between groups of the same radius, half the digits are lost.
    // They come back once the cells that should be 0 are.
    double error = FLOOR * Math.abs(hessenberg.get(0)[0]) + FLOOR * radius;
    Arrays.setAll(vector, k -> vector[k] < FLOOR ? 0 : vector[k]);
    double cleaned = converge(matrix, tolerance);
    return Math.abs(cleaned - radius) <= Math.max(error, 1e-6) ? cleaned : radius;
  }

  /**
   * Whether the spectral radius is below 1. By the Collatz-Wielandt bounds it lies between the least and the
   * greatest of (Kv)[k] / v[k], so one product with the last eigenvector mostly settles it.
   */
  public boolean isRadiusBelowOne(Operator matrix) {
    double[] start = basisVector(0);
    double[] image = basisVector(1);
    for (int k = 0; k < n; k++) {
      start[k] = vector[k] > EXACT ? vector[k] : EXACT;
    }
    matrix.times(start, image);
    boolean allShrink = true;
    boolean allGrow = true;
    for (int k = 0; k < n; k++) {
      allShrink &= image[k] < start[k];
      allGrow &= image[k] > start[k] * (1 + 1e-6) || vector[k] <= EXACT;
    }
    return allShrink || !(allGrow && norm(vector) > 0) && spectralRadius(matrix, 1e-10) < 1;
  }

  /** Solves (Id - K)·x = b by restarted GMRES, for a radius below 1. If that fails, x is not a number. */
  public double[] solve(Operator matrix, double[] b) {
    double[] x = new double[n];
    double[] residual = b.clone();
    double scale = norm(b);
    for (int restart = 0; restart < MOST_RESTARTS; restart++) {
      double allowed = EXACT * (scale + norm(x));
      if (norm(residual) <= allowed) {
        return x;
      }
      double[] y = leastSquares(matrix, residual, allowed / 10, limit(restart));
      addCombination(y, x);
      matrix.times(x, residual);
      for (int k = 0; k < n; k++) {
        residual[k] += b[k] - x[k];
      }
    }
    Arrays.fill(x, Double.NaN);
    return x;
  }

  /** 1 for the cells that every power of K reaches, and 0 for the others, which would only add rounding errors. */
  private double[] reachedByCycles(Operator matrix) {
    double[] reached = basisVector(0);
    double[] image = basisVector(1);
    Arrays.fill(reached, 1);
    boolean shrunk = true;
    while (shrunk) {
      matrix.times(reached, image);
      shrunk = false;
      for (int k = 0; k < n; k++) {
        if (reached[k] > 0 && image[k] == 0) {
          reached[k] = 0;
          shrunk = true;
        }
      }
    }
    return reached;
  }

  private double converge(Operator matrix, double tolerance) {
    double radius = 0;
    boolean converged = false;
    for (int restart = 0; !converged && restart < MOST_RESTARTS; restart++) {
      begin(vector);
      double[] y = new double[0];
      for (int m = 1; !converged && m <= limit(restart); m++) {
        boolean complete = extend(matrix);
        if (complete || m == limit(restart) || m % (m < 32 ? 4 : 8) == 0) {
          RitzPair pair = RitzPair.rightmost(hessenberg);
          radius = pair.value();
          y = pair.vector();
          converged = complete || pair.residual() <= tolerance * radius;
        }
      }
      Arrays.fill(vector, 0);
      addCombination(y, vector);
      double largest = Double.MIN_NORMAL;
      for (double cell : vector) {
        largest = Math.max(largest, Math.abs(cell));
      }
      for (int k = 0; k < n; k++) {
        vector[k] = Math.abs(vector[k]) / largest;
      }
    }
    return Math.max(0, radius);
  }

  /** The coefficients in the basis with the least residual. Givens rotations make Id - H triangular. */
  private double[] leastSquares(Operator matrix, double[] residual, double allowed, int limit) {
    double[] right = new double[limit + 1];
    right[0] = begin(residual);
    double[] cos = new double[limit];
    double[] sin = new double[limit];
    List<double[]> columns = new ArrayList<>();
    boolean complete = false;
    for (int j = 0; j < limit && !complete && Math.abs(right[j]) > allowed; j++) {
      complete = extend(matrix);
      double[] column = Arrays.stream(hessenberg.get(j)).map(cell -> -cell).toArray();
      column[j] += 1;
      for (int i = 0; i < j; i++) {
        double upper = cos[i] * column[i] + sin[i] * column[i + 1];
        column[i + 1] = cos[i] * column[i + 1] - sin[i] * column[i];
        column[i] = upper;
      }
      double length = Math.sqrt(column[j] * column[j] + column[j + 1] * column[j + 1]);
      cos[j] = column[j] / length;
      sin[j] = column[j + 1] / length;
      column[j] = length;
      right[j + 1] = -sin[j] * right[j];
      right[j] *= cos[j];
      columns.add(column);
    }
    double[] y = Arrays.copyOf(right, columns.size());
    for (int j = y.length - 1; j >= 0; j--) {
      y[j] /= columns.get(j)[j];
      Vectors.add(y, -y[j], columns.get(j), 0, j);
    }
    return y;
  }

  /** Starts a basis, and returns the length of its start. */
  private double begin(double[] start) {
    hessenberg.clear();
    double length = norm(start);
    Arrays.setAll(basisVector(0), k -> start[k] / length);
    return length;
  }

  /** Adds a vector to the basis; returns whether K maps the basis into itself, so that there is none to add. */
  private boolean extend(Operator matrix) {
    int m = hessenberg.size() + 1;
    double[] next = basisVector(m);
    double[] column = new double[m + 1];
    matrix.times(basis.get(m - 1), next);
    double whole = norm(next);
    column[m] = whole;
    // A second pass restores what cancellation has lost.
    for (int pass = 0; pass == 0 || pass == 1 && column[m] < 0.03 * whole; pass++) {
      for (int i = 0; i < m; i++) {
        double part = Vectors.dot(basis.get(i), next, 0, n);
        Vectors.add(next, -part, basis.get(i), 0, n);
        column[i] += part;
      }
      column[m] = norm(next);
    }
    hessenberg.add(column);
    if (m == n || !(column[m] > 1e-14 * whole)) {
      return true;
    }
    for (int k = 0; k < n; k++) {
      next[k] /= column[m];
    }
    return false;
  }

  private void addCombination(double[] coefficients, double[] sum) {
    for (int i = 0; i < coefficients.length; i++) {
      Vectors.add(sum, coefficients[i], basis.get(i), 0, n);
    }
  }

  private int limit(int restart) {
    return Math.min(n, Math.min(LARGEST_BASIS, FIRST_BASIS << restart));
  }

  private double[] basisVector(int i) {
    while (basis.size() <= i) {
      basis.add(new double[n]);
    }
    return basis.get(i);
  }

  private double norm(double[] x) {
    return Math.sqrt(Vectors.dot(x, x, 0, n));
  }
}
