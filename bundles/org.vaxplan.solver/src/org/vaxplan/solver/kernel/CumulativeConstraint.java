package org.vaxplan.solver.kernel;

/**
 * A constraint on running totals: up to every day, no more doses are drawn than have been supplied. The
 * stock, a vaccine's store, a group's willing people and the people due for a later dose are all of
 * this form. The supply is a fixed amount for each day, plus perhaps the doses of an earlier day.
 *
 * <p>Its multipliers add up to a price for each day that never rises over time. {@link #adjust} finds
 * those prices exactly, by the dynamic programme for isotonic regression: the amount left in store is
 * a rising, piecewise linear function of the price, whose breakpoints are kept in a heap.
 */
final class CumulativeConstraint {
  private final int[] drawn;
  /** The column whose doses add to the supply {@link #lag} days later; -1 if there is none. */
  private final int supplier;

  private final int lag;
  private final double[] supply;
  private final double[] price;
  private final double[] lowest;

  CumulativeConstraint(int days, int[] drawn, int supplier, int lag) {
    this.drawn = drawn;
    this.supplier = supplier;
    this.lag = supplier < 0 ? days : lag;
    supply = new double[days];
    price = new double[days];
    lowest = new double[days];
  }

  /** Each day's fixed supply, to be filled in; it may be negative as long as no running total is. */
  double[] supply() {
    return supply;
  }

  /** Moves targets that know nothing of this constraint by its current prices. */
  void charge(double[][] target, double[] stepSize) {
    for (int t = 0; t < price.length; t++) {
      shift(target, stepSize, t, price[t]);
    }
  }

  /**
   * Finds the least prices at which the doses, the positive parts of the targets, keep the constraint.
   *
   * @param stepSize how far each day's targets move for a unit of price; 0 on a day whose doses stay as they are
   * @param rounding a shortage of no more than this is none
   */
  void adjust(double[][] target, double[] stepSize, double rounding, Breakpoints breaks) {
    double highest = supplier < 0 ? 0 : priceThatEndsDemand(target, stepSize);
    breaks.clear();
    for (int t = 0; t < price.length; t++) {
      breaks.addConstant(supply[t]);
      for (int column : drawn) {
        breaks.addDemand(target[t][column] + stepSize[t] * price[t], stepSize[t]);
      }
      if (t >= lag) {
        double free = target[t - lag][supplier] - stepSize[t - lag] * price[t];
        breaks.addSupply(free, stepSize[t - lag], highest);
      }
      lowest[t] = breaks.clipAtZero(rounding);
    }
    double later = 0;
    for (int t = price.length - 1; t >= 0; t--) {
      later = Math.max(later, lowest[t]);
      shift(target, stepSize, t, later - price[t]);
      price[t] = later;
    }
  }

  /**
   * The same where each day's supply must be drawn on that very day. Prices may then be negative.
   *
   * @param margin how far below 0 to put a target that must stay there
   */
  void match(double[][] target, double[] stepSize, double margin) {
    for (int t = 0; t < price.length; t++) {
      double demand = stepSize[t] > 0 ? target[t][drawn[0]] + stepSize[t] * price[t] : 0;
      double earlier = t >= lag ? stepSize[t - lag] : 0;
      double offered = earlier > 0 ? target[t - lag][supplier] - earlier * price[t] : 0;
      double wanted = 0;
      if (stepSize[t] > 0 && earlier > 0) {
        wanted = (demand - supply[t] - offered) / (stepSize[t] + earlier);
        wanted = supply[t] > 0 ? Math.min(wanted, (demand - supply[t]) / stepSize[t]) : wanted;
      } else if (stepSize[t] > 0) {
        wanted = (demand - (supply[t] > 0 ? supply[t] : -margin)) / stepSize[t];
      }
      shift(target, stepSize, t, wanted - price[t]);
      price[t] = wanted;
    }
  }

  private double priceThatEndsDemand(double[][] target, double[] stepSize) {
    double highest = 0;
    for (int t = 0; t < price.length; t++) {
      if (stepSize[t] > 0) {
        highest = Math.max(highest, target[t][drawn[0]] / stepSize[t] + price[t]);
      }
    }
    return highest;
  }

  private void shift(double[][] target, double[] stepSize, int t, double change) {
    if (change != 0) {
      for (int column : drawn) {
        target[t][column] -= stepSize[t] * change;
      }
      if (t >= lag) {
        target[t - lag][supplier] += stepSize[t - lag] * change;
      }
    }
  }
}
