package org.vaxplan.solver.kernel;

/**
 * A limit on running totals: up to every day, no more doses are drawn than have been supplied. The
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

  /** Moves targets that know nothing of this limit by its current prices. */
  void charge(double[][] target, double[] reach) {
    for (int t = 0; t < price.length; t++) {
      shift(target, reach, t, price[t]);
    }
  }

  /**
   * Finds the least prices at which the doses, the positive parts of the targets, keep the limit.
   *
   * @param reach how far each day's targets move for a unit of price; 0 on a day without doses
   * @param rounding a shortage of no more than this is none
   */
  void adjust(double[][] target, double[] reach, double rounding, Breakpoints breaks) {
    double highest = supplier < 0 ? 0 : priceThatEndsDemand(target, reach);
    breaks.clear();
    for (int t = 0; t < price.length; t++) {
      breaks.addConstant(supply[t]);
      for (int i = 0; reach[t] > 0 && i < drawn.length; i++) {
        breaks.addDemand(target[t][drawn[i]] + reach[t] * price[t], reach[t]);
      }
      if (t >= lag && reach[t - lag] > 0) {
        double free = target[t - lag][supplier] - reach[t - lag] * price[t];
        breaks.addSupply(free, reach[t - lag], highest);
      }
      lowest[t] = breaks.clipAtZero(rounding);
    }
    double later = 0;
    for (int t = price.length - 1; t >= 0; t--) {
      later = Math.max(later, lowest[t]);
      shift(target, reach, t, later - price[t]);
      price[t] = later;
    }
  }

  /**
   * The same where each day's supply must be drawn on that very day. Prices may then be negative.
   *
   * @param margin how far below 0 to put a target that must stay there
   */
  void match(double[][] target, double[] reach, double margin) {
    for (int t = 0; t < price.length; t++) {
      double demand = reach[t] > 0 ? target[t][drawn[0]] + reach[t] * price[t] : 0;
      double earlier = t >= lag ? reach[t - lag] : 0;
      double offered = earlier > 0 ? target[t - lag][supplier] - earlier * price[t] : 0;
      double wanted = 0;
      if (reach[t] > 0 && earlier > 0) {
        wanted = (demand - supply[t] - offered) / (reach[t] + earlier);
        wanted = supply[t] > 0 ? Math.min(wanted, (demand - supply[t]) / reach[t]) : wanted;
      } else if (reach[t] > 0) {
        wanted = (demand - (supply[t] > 0 ? supply[t] : -margin)) / reach[t];
      }
      shift(target, reach, t, wanted - price[t]);
      price[t] = wanted;
    }
  }

  private double priceThatEndsDemand(double[][] target, double[] reach) {
    double highest = 0;
    for (int t = 0; t < price.length; t++) {
      if (reach[t] > 0) {
        highest = Math.max(highest, target[t][drawn[0]] / reach[t] + price[t]);
      }
    }
    return highest;
  }

  private void shift(double[][] target, double[] reach, int t, double change) {
    if (change != 0) {
      for (int column : drawn) {
        target[t][column] -= reach[t] * change;
      }
      if (t >= lag) {
        target[t - lag][supplier] += reach[t - lag] * change;
      }
    }
  }
}
