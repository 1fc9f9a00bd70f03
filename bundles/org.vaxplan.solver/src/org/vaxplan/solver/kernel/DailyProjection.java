package org.vaxplan.solver.kernel;

import java.util.Arrays;

/**
 * Moves each day's doses against their prices and projects them onto that day's capacity:
 * {@code u = max(0, from - stepSize·(price + ν))}, with the least ν ≥ 0 that fits.
 *
 * <p>Prices come from the slope and from 2n totals of the change in doses: for each group the plain
 * sum over the days (total n + k), and the sum weighted by the escape shares (total k).
 */
final class DailyProjection {
  private final int n;
  private final double[] capacity;
  private final double[] dayPrice;
  private final double[] target;
  private final int[] free;

  /** How far each day's doses move for a unit of price. */
  private final double[] stepSize;

  private final boolean[] open;
  private double[][] from;
  private double[][] slope;
  private double[][] escape;
  private double[][] doses;
  private double linear;
  private double quadratic;

  /** Sets up working space. Only the open groups get doses; the step size may change between moves. */
  DailyProjection(double[] capacity, double[] stepSize, boolean[] open) {
    this.n = open.length;
    this.capacity = capacity;
    this.stepSize = stepSize;
    this.open = open;
    dayPrice = new double[capacity.length];
    target = new double[n];
    free = new int[n];
    from = new double[0][];
    slope = from;
    escape = from;
    doses = from;
  }

  /** Names the arrays that the next moves read, and the one that they write. */
  void bind(double[][] start, double[][] gradient, double[][] shares, double[][] result) {
    from = start;
    slope = gradient;
    escape = shares;
    doses = result;
  }

  /** The slope times the last move. */
  double linear() {
    return linear;
  }

  /** Half the last move's squared length, each dose divided by its step size. */
  double quadratic() {
    return quadratic;
  }

  /** Moves the doses at the given prices of the totals, and writes the totals. */
  void move(double[] prices, double[] totals) {
    Arrays.fill(totals, 0);
    linear = 0;
    quadratic = 0;
    for (int t = 0; t < capacity.length; t++) {
      if (capacity[t] > 0) {
        moveDay(t, prices, totals);
      }
    }
  }

  /** Writes how fast each total falls as each price rises, at the last move. */
  void response(double[][] matrix, boolean plainTotals) {
    int size = plainTotals ? 2 * n : n;
    for (int i = 0; i < size; i++) {
      Arrays.fill(matrix[i], 0, size, 0);
    }
    for (int t = 0; t < capacity.length; t++) {
      int count = 0;
      for (int k = 0; k < n; k++) {
        if (doses[t][k] > 0) {
          free[count++] = k;
        }
      }
      // On a full day, what one group gains the others lose; a group alone there cannot move.
      if (count > 1 || dayPrice[t] == 0) {
        addResponse(t, count, dayPrice[t] > 0 ? 1.0 / count : 0, matrix, plainTotals);
      }
    }
  }

  private void addResponse(
      int t, int count, double shared, double[][] matrix, boolean plainTotals) {
    double[] shares = escape[t];
    for (int a = 0; a < count; a++) {
      int k = free[a];

      for (int b = 0; b < count; b++) {
        int j = free[b];
        double response = stepSize[t] * ((a == b ? 1 : 0) - shared);
        matrix[k][j] += shares[k] * shares[j] * response;
        if (plainTotals) {
          matrix[k][n + j] += shares[k] * response;
          matrix[n + k][j] += shares[j] * response;
          matrix[n + k][n + j] += response;
        }
      }
    }
  }

  private void moveDay(int t, double[] prices, double[] totals) {
    double[] start = from[t];
    double[] gradient = slope[t];
    double[] shares = escape[t];
    double[] result = doses[t];
    double size = stepSize[t];
    for (int k = 0; k < n; k++) {
      target[k] =
          open[k] ? start[k] - size * (gradient[k] + shares[k] * prices[k] + prices[n + k]) : 0;
    }
    double level = level(capacity[t], dayPrice[t] * size);
    dayPrice[t] = level / size;
    double slopeSum = 0;
    double squares = 0;
    for (int k = 0; k < n; k++) {
      double amount = target[k] - level;
      result[k] = amount > 0 ? amount : 0;
      double change = result[k] - start[k];
      if (change != 0) {
        totals[k] += shares[k] * change;
        totals[n + k] += change;
        slopeSum += gradient[k] * change;
        squares += change * change;
      }
    }
    linear += slopeSum;
    quadratic += squares / (2 * size);
  }

  /**
   * Newton's method on a convex, piecewise linear function, from the last level: after its first
   * step it only rises and drops groups, so it has ended when no group is dropped.
   */
  private double level(double limit, double guess) {
    double level = guess;
    int before = -1;
    for (int round = 0; round <= n + 2; round++) {
      double sum = 0;
      int count = 0;
      for (int k = 0; k < n; k++) {
        if (target[k] > level) {
          sum += target[k];
          count++;
        }
      }
      if (count == before) {
        break;
      }
      before = count;
      level = sum > limit ? (sum - limit) / count : 0;
    }
    return level;
  }
}
