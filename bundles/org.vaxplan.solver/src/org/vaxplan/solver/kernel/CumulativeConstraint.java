package org.vaxplan.solver.kernel;

import java.util.Arrays;

/**
 * A limit on running totals, as the projection keeps it: up to every day, no more is drawn than has been supplied. The
 * supply is a fixed amount for each day, plus perhaps some other doses. For a least gap the later doses draw on the doses
 * before them; for a longest gap it is the other way round.
 *
 * <p>Its multipliers add up to a price for each day that never rises over time. {@link #adjust} takes one step of
 * Newton's method on those prices. With the doses taken as linear in them, that step is an isotonic regression, which
 * the pooling of adjacent violators solves in linear time.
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

  /** A column without doses may get some when the price moves, so it counts with this share of its slope. That damps the step. */
  private static final double DAMPING = 0.02;

  private final Terms drawn;
  private final Terms supplied;
  private final StepSizes steps;
  private final double[] supply;
  private final double[] furtherSlopes;
  private final double[] price;

  /** The runs of days that share a price: how fast each answers to it, that times the price that balances it, and its last day. */
  private final double[] slopes;

  private final double[] moments;
  private final int[] ends;

  /** One day's sums: what is left over, and how fast that grows with the price. */
  private double surplus;

  private double slope;

  /** It holds on so many days from the first. */
  CumulativeConstraint(int days, Terms drawn, Terms supplied, StepSizes steps) {
    this.drawn = drawn;
    this.supplied = supplied;
    this.steps = steps;
    supply = new double[days];
    price = new double[days];
    furtherSlopes = new double[days];
    slopes = new double[days];
    moments = new double[days];
    ends = new int[days];
  }

  /** Each day's fixed supply, to be filled in; it may be negative. */
  double[] supply() {
    return supply;
  }

  /** For each day, how fast the supply itself answers to the price; 0 unless it is filled in. */
  double[] furtherSlopes() {
    return furtherSlopes;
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

  /** Moves the prices towards the least at which the doses, the positive parts of the targets, keep the constraint. */
  void adjust(double[][] target) {
    int runs = 0;
    for (int t = 0; t < price.length; t++) {
      surplus = supply[t];
      slope = furtherSlopes[t];
      count(drawn, target, t, -1);
      count(supplied, target, t, 1);
      double pooled = slope;
      double moment = slope * price[t] - surplus;
      while (runs > 0 && isBelow(runs - 1, pooled, moment)) {
        runs--;
        pooled += slopes[runs];
        moment += moments[runs];
      }
      slopes[runs] = pooled;
      moments[runs] = pooled == 0 ? Math.min(0, moment) : moment;
      ends[runs++] = t;
    }
    int t = 0;
    for (int run = 0; run < runs; run++) {
      double level = moments[run] > 0 ? moments[run] / slopes[run] : 0;
      for (; t <= ends[run]; t++) {
        shift(target, t, level - price[t]);
        price[t] = level;
      }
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
        double response =
            weight * weight * steps.days()[t - supplied.lag] * steps.columns()[supplied.columns[i]];
        earlier += response;
        offered += response > 0
            ? weight * target[t - supplied.lag][supplied.columns[i]] - response * price[t]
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

  /** Whether a run's price would be below the next one's. Days whose doses are fixed pass their surplus on, and their shortage back. */
  private boolean isBelow(int run, double nextSlope, double nextMoment) {
    if (slopes[run] == 0 || nextSlope == 0) {
      return slopes[run] == 0 || nextMoment > 0;
    }
    return moments[run] * nextSlope < nextMoment * slopes[run];
  }

  private void count(Terms terms, double[][] target, int t, double sign) {
    if (t < terms.lag) {
      return;
    }
    double[] day = target[t - terms.lag];
    double[] sizes = steps.columns();
    double sum = 0;
    double response = 0;
    for (int i = 0; i < terms.columns.length; i++) {
      int c = terms.columns[i];
      double weight = terms.weights[i];
      sum += day[c] > 0 ? weight * day[c] : 0;
      response += weight * weight * sizes[c] * (day[c] > 0 ? 1 : DAMPING);
    }
    surplus += sign * sum;
    slope += response * steps.days()[t - terms.lag];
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
