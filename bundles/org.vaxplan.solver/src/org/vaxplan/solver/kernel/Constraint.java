package org.vaxplan.solver.kernel;

import java.util.Arrays;

/**
 * One inequality on one day's state: {@code Σ weights[i]·x[cells[i]] ≤ bound}, scaled so that an
 * excess of 1 is large.
 *
 * @param kind what it stands for
 * @param id tells it from the others of its kind, in this problem and the next day's
 * @param day the day of the forecast
 * @param cells places in the state
 * @param weights one for each cell
 * @param bound the most that the sum may be
 */
public record Constraint(Kind kind, int id, int day, int[] cells, double[] weights, double bound) {
  /** Where the logarithm of a deadline's constraint gives way to its tangent, to stay finite. */
  private static final double LOG_FLOOR = 0.05;

  /** The sorts of constraint, each with the way in which the solver treats it. */
  public enum Kind {
    /** No more doses than people. Cutting the doses makes it hold exactly. */
    PEOPLE(0, Double.POSITIVE_INFINITY),
    /** No more doses than the willing, or the stock. Cutting makes it hold exactly. */
    TOTAL(0, Double.POSITIVE_INFINITY),
    /** The paper's terminal set. */
    TERMINAL(2e-6, 1e4),
    /** Under one infected person by the deadline. The infected fall geometrically: a log scale. */
    DEADLINE(1e-3, 1e4),
    /** The beds. At its ceiling, a day at 1% overflow weighs as much as the whole cost. */
    BEDS(1e-5, 100);

    private final double margin;
    private final double ceiling;

    Kind(double margin, double ceiling) {
      this.margin = margin;
      this.ceiling = ceiling;
    }

    /** The largest multiplier: past this price the constraint is given up. */
    double ceiling() {
      return ceiling;
    }

    /** Whether a plan that breaks it is of no use. */
    boolean isStrict() {
      return this == TERMINAL || this == DEADLINE;
    }
  }

  /** A constraint on one cell. */
  static Constraint on(Kind kind, int id, int day, int cell, double weight, double bound) {
    return new Constraint(kind, id, day, new int[] {cell}, new double[] {weight}, bound);
  }

  /** How far inside the solver aims, so that its last error leaves it inside; a bound of 0 has no inside. */
  double margin() {
    return bound == 0 ? 0 : kind.margin;
  }

  /** The size of its weights: a multiplier times this does not depend on how the constraint is scaled. */
  double perUnit() {
    return Arrays.stream(weights).map(Math::abs).sum();
  }

  /** How far the forecast's last simulation is past the constraint; negative inside it. */
  public double excess(Forecast forecast) {
    double sum = sum(forecast.state(day));
    return kind == Kind.DEADLINE ? logAbove(LOG_FLOOR, sum / bound) : sum - bound;
  }

  /** The logarithm down to the floor, and its tangent there below it. */
  static double logAbove(double floor, double value) {
    return StrictMath.log(Math.max(value, floor)) + Math.min(0, value / floor - 1);
  }

  /** Adds price times the excess's derivative by the state x of its day. */
  void addSensitivity(double price, double[] x, double[] p) {
    double scale = kind == Kind.DEADLINE ? price / Math.max(sum(x), LOG_FLOOR * bound) : price;
    for (int i = 0; i < cells.length; i++) {
      p[cells[i]] += scale * weights[i];
    }
  }

  private double sum(double[] x) {
    double sum = 0;
    for (int i = 0; i < cells.length; i++) {
      sum += weights[i] * x[cells[i]];
    }
    return sum;
  }
}
