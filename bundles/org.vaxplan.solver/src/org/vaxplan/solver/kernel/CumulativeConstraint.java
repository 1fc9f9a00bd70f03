package org.vaxplan.solver.kernel;

import java.util.Arrays;

/**
 * A limit on running totals, as the projection keeps it: up to every day, no more is drawn than has been supplied. The
 * supply is a fixed amount for each day, plus perhaps some other doses. For a least gap the later doses draw on the doses
 * before them; for a longest gap it is the other way round.
 *
 * <p>Its multipliers add up to a price for each day that never rises over time. {@link #adjust} finds
 * those prices exactly, by the dynamic programme for isotonic regression: the amount left is
 * a rising, piecewise linear function of the price, whose breakpoints are kept in a heap.
 */
final class CumulativeConstraint {
  /** Columns that count with these weights, so many days after they are given. */
  record Terms(int[] columns, double[] weights, int lag) {
    static Terms alike(int[] columns, double weight, int lag) {
      double[] weights = new double[columns.length];
      Arrays.fill(weights, weight);
      return new Terms(columns, weights, lag);
    }
  }

  private final Terms drawn;
  private final Terms supplied;
  private final StepSizes steps;
  private final double[] supply;
  private final double[] price;
  private final double[] lowest;

  /** It holds on so many days from the first. */
  CumulativeConstraint(int days, Terms drawn, Terms supplied, StepSizes steps) {
    this.drawn = drawn;
    this.supplied = supplied;
    this.steps = steps;
    supply = new double[days];
    price = new double[days];
    lowest = new double[days];
  }

  /** Each day's fixed supply, to be filled in; it may be negative. */
  double[] supply() {
    return supply;
  }

  /** For each day, what one more unit of supply on it is worth. */
  double[] prices() {
    return price;
  }

  /** Moves targets that know nothing of this constraint by its current prices. */
  void charge(double[][] target) {
    for (int t = 0; t < price.length; t++) {
      shift(target, t, price[t]);
    }
  }

  /**
   * Finds the least prices at which the doses, the positive parts of the targets, keep the constraint.
   *
   * @param rounding a shortage of no more than this is none
   */
  void adjust(double[][] target, double rounding, Breakpoints breaks) {
    if (price.length == 0 || price[0] == 0 && holds(target, rounding)) {
      return;
    }
    breaks.clear();
    double[] sizes = steps.columns();
    for (int t = 0; t < price.length; t++) {
      breaks.addConstant(supply[t]);
      for (int i = 0; t >= drawn.lag && i < drawn.columns.length; i++) {
        double weight = drawn.weights[i];
        double slope = weight * weight * steps.days()[t - drawn.lag] * sizes[drawn.columns[i]];
        breaks.addDemand(
            weight * target[t - drawn.lag][drawn.columns[i]] + slope * price[t], slope);
      }
      for (int i = 0; t >= supplied.lag && i < supplied.columns.length; i++) {
        double weight = supplied.weights[i];
        double slope =
            weight * weight * steps.days()[t - supplied.lag] * sizes[supplied.columns[i]];
        breaks.addSupply(
            weight * target[t - supplied.lag][supplied.columns[i]] - slope * price[t], slope);
      }
      lowest[t] = breaks.clipAtZero(rounding);
    }
    double later = 0;
    for (int t = price.length - 1; t >= 0; t--) {
      later = Math.max(later, lowest[t]);
      shift(target, t, later - price[t]);
      price[t] = later;
    }
  }

  /** The same where each day's supply must be drawn on that very day. Prices may then be negative. */
  void match(double[][] target, double margin) {
    int column = drawn.columns[0];
    for (int t = 0; t < price.length; t++) {
      double step = steps.days()[t] * steps.columns()[column];
      double demand = target[t][column] + step * price[t];
      double earlier = 0;
      double offered = 0;
      for (int i = 0; t >= supplied.lag && i < supplied.columns.length; i++) {
        double weight = supplied.weights[i];
        double slope =
            weight * weight * steps.days()[t - supplied.lag] * steps.columns()[supplied.columns[i]];
        earlier += slope;
        offered += slope > 0
            ? weight * target[t - supplied.lag][supplied.columns[i]] - slope * price[t]
            : 0;
      }
      double wanted = 0;
      if (step > 0 && earlier > 0) {
        wanted = (demand - supply[t] - offered) / (step + earlier);
        wanted = supply[t] > 0 ? Math.min(wanted, (demand - supply[t]) / step) : wanted;
      } else if (step > 0) {
        wanted = (demand - (supply[t] > 0 ? supply[t] : -margin)) / step;
      }
      shift(target, t, wanted - price[t]);
      price[t] = wanted;
    }
  }

  private boolean holds(double[][] target, double rounding) {
    double left = 0;
    for (int t = 0; t < price.length && left >= -rounding; t++) {
      left += supply[t] + amount(supplied, target, t) - amount(drawn, target, t);
    }
    return left >= -rounding;
  }

  private static double amount(Terms terms, double[][] target, int t) {
    double sum = 0;
    for (int i = 0; t >= terms.lag && i < terms.columns.length; i++) {
      double doses = target[t - terms.lag][terms.columns[i]];
      sum += doses > 0 ? terms.weights[i] * doses : 0;
    }
    return sum;
  }

  private void shift(double[][] target, int t, double change) {
    if (change != 0) {
      shift(drawn, target, t, -change);
      shift(supplied, target, t, change);
    }
  }

  private void shift(Terms terms, double[][] target, int t, double change) {
    for (int i = 0; t >= terms.lag && i < terms.columns.length; i++) {
      int c = terms.columns[i];
      target[t - terms.lag][c] +=
          steps.days()[t - terms.lag] * steps.columns()[c] * terms.weights[i] * change;
    }
  }
}
