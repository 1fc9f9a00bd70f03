package org.vaxplan.solver.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vaxplan.model.kernel.DoseLimits;

/**
 * The exact projection onto one day's limits: each group's reach, each region's capacity and the nation's. They
 * nest, so a dose pays the highest of the prices at which each of its limits would just hold, given those inside it.
 */
final class DailyLimits {
  private static final int MOST_ITERATIONS = 60;

  /** From the innermost limits outwards. */
  private final int[] rows;

  private final DoseLimits limits;

  private final int firstDay;
  private final StepSizes steps;

  /** By day and row: the price at which the row alone, with those inside it, holds. */
  private final double[][] levels;

  /** By day and column: the price that the targets have been charged. */
  private final double[][] charged;

  /** For each column, the price from which it gets no doses. */
  private final double[] ends;

  /** The columns of one row that get doses at the prices of the rows inside it. */
  private final double[] activeEnds;

  private final double[] activeFloors;
  private final double[] activeSizes;

  DailyLimits(DoseLimits limits, int firstDay, StepSizes steps) {
    this.limits = limits;
    rows = IntStream.range(0, limits.size())
        .filter(r -> limits.row(r).kind().isDaily())
        .toArray();
    this.firstDay = firstDay;
    this.steps = steps;
    int columns = steps.columns().length;
    levels = new double[steps.days().length][rows.length];
    charged = new double[steps.days().length][columns];
    ends = new double[columns];
    activeEnds = new double[columns];
    activeFloors = new double[columns];
    activeSizes = new double[columns];
  }

  /** What each column pays on day t. */
  double[] prices(int t) {
    return charged[t];
  }

  /** What a daily limit adds on day t to the price of those around it. */
  double multiplier(int t, int row) {
    double outer = 0;
    for (DoseLimits.Layer layer : limits.layers()) {
      int around = layer.rows()[limits.row(row).columns()[0]];
      if (layer.kind().isDaily() && around > row) {
        outer = Math.max(outer, levels[t][Arrays.binarySearch(rows, around)]);
      }
    }
    return Math.max(0, levels[t][Arrays.binarySearch(rows, row)] - outer);
  }

  /** Sets the prices of day t anew, and moves its targets by the change. */
  void adjust(int t, double[] targets) {
    double step = steps.days()[t];
    double[] sizes = steps.columns();
    double[] price = charged[t];
    for (int c = 0; c < ends.length; c++) {
      ends[c] = sizes[c] > 0 ? targets[c] / (step * sizes[c]) + price[c] : 0;
    }
    Arrays.fill(price, 0);
    for (int r = 0; r < rows.length; r++) {
      int[] columns = limits.row(rows[r]).columns();
      double level =
          level(columns, price, limits.row(rows[r]).bound(firstDay + t) / step, levels[t][r]);
      levels[t][r] = level;
      for (int i = 0; level > 0 && i < columns.length; i++) {
        price[columns[i]] = level > price[columns[i]] ? level : price[columns[i]];
      }
    }
    for (int c = 0; c < ends.length; c++) {
      targets[c] = step * sizes[c] * (ends[c] - price[c]);
    }
  }

  /** The least price at which a row holds. */
  private double level(int[] columns, double[] floors, double bound, double guess) {
    int count = 0;
    double doses = 0;
    double high = 0;
    for (int c : columns) {
      if (ends[c] > floors[c]) {
        activeEnds[count] = ends[c];
        activeFloors[count] = floors[c];
        activeSizes[count++] = steps.columns()[c];
        doses += steps.columns()[c] * (ends[c] - floors[c]);
        high = ends[c] > high ? ends[c] : high;
      }
    }
    if (bound == 0) {
      return high;
    }
    return doses <= (1 + 1e-10) * bound ? 0 : root(count, bound, guess, high);
  }

  /** Newton's method from the last level, kept within a bracket: the doses fall piecewise linearly with the price. */
  private double root(int count, double bound, double guess, double highest) {
    double high = highest;
    double low = 0;
    double level = guess < high ? guess : 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double surplus = -bound;
      double slope = 0;
      for (int i = 0; i < count; i++) {
        if (activeEnds[i] > level) {
          boolean own = activeFloors[i] <= level;
          surplus += activeSizes[i] * (activeEnds[i] - (own ? level : activeFloors[i]));
          slope += own ? activeSizes[i] : 0;
        }
      }
      if (Math.abs(surplus) <= 1e-10 * bound) {
        break;
      }
      low = surplus > 0 ? level : low;
      high = surplus > 0 ? high : level;
      double next = level + surplus / slope;
      level = next > low && next < high ? next : (low + high) / 2;
    }
    return level;
  }
}
