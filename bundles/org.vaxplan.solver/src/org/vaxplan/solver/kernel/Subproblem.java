package org.vaxplan.solver.kernel;

import java.util.Arrays;
import java.util.List;

/**
 * One step of the descent: minimises slope·d + |d|²/(2·stepSize) + the penalty terms at c + J·d, over
 * moves d that keep each day's capacity. J is the Jacobian of the constraints c that doses act on directly.
 *
 * <p>At given prices (multipliers) of those constraints, each day is a projection of its own. So it maximises the dual,
 * a concave, piecewise quadratic function of a few prices, by Newton's method from the last step's.
 */
final class Subproblem {
  private static final int MOST_ROUNDS = 40;
  private static final int MOST_TRIALS = 20;

  /** The dual and its slope, at some length along the direction. */
  private record Point(double length, double value, double slope) {
    boolean improves(Point first) {
      return value >= first.value - 1e-15 * Math.abs(first.value)
          && Math.abs(slope) <= first.slope / 2;
    }

    /**
     * A parabola's tangents meet halfway, and then the secant finds its peak. Where they meet
     * elsewhere there is a kink, as when a small group fills up, and it lies near that point.
     */
    double peakTowards(Point far) {
      double width = far.length - length;
      double meeting = ((far.value - value) / width - far.slope) / (slope - far.slope);
      boolean kinked = meeting > 0 && meeting < 1 && Math.abs(meeting - 0.5) > 0.05;
      return length + width * (kinked ? meeting : slope / (slope - far.slope));
    }
  }

  private final DailyProjection projection;
  private final ConstraintGradient[] jacobian;
  private final Penalty penalty;
  private final boolean plainTotals;
  private final double[] price;
  private final double[] base;
  private final double[] direction;
  private final double[] predicted;
  private final double[] totals;
  private final double[] totalPrices;
  private final double[][] response;
  private final int[] active;
  private final NewtonSystem newton;

  Subproblem(
      DailyProjection projection, List<ConstraintGradient> jacobian, Penalty penalty, int groups) {
    this.projection = projection;
    this.jacobian = jacobian.toArray(ConstraintGradient[]::new);
    this.penalty = penalty;
    plainTotals =
        jacobian.stream().anyMatch(row -> row.totals()[row.totals().length - 1] >= groups);
    price = jacobian.stream()
        .mapToDouble(row -> penalty.multiplier(row.constraint()))
        .toArray();
    base = new double[price.length];
    direction = new double[price.length];
    predicted = new double[price.length];
    active = new int[price.length];
    newton = new NewtonSystem(price.length);
    totals = new double[2 * groups];
    totalPrices = new double[2 * groups];
    response = new double[plainTotals ? 2 * groups : groups][2 * groups];
  }

  /**
   * Leaves the new doses in the projection, and returns the change that the model predicts.
   *
   * @param excess each constraint's, where the move starts
   * @param accuracy the duality gap allowed, as a share of the move's quadratic term
   */
  double solve(double[] excess, double accuracy) {
    evaluate(excess);
    for (int round = 0;
        round < MOST_ROUNDS && gap() > accuracy * projection.quadratic() + 1e-14;
        round++) {
      findDirection();
      search(excess);
    }
    double change = projection.linear() + projection.quadratic();
    for (int r = 0; r < jacobian.length; r++) {
      int i = jacobian[r].constraint();
      change += penalty.term(i, predicted[r]) - penalty.term(i, excess[i]);
    }
    return change;
  }

  private void evaluate(double[] excess) {
    Arrays.fill(totalPrices, 0);
    for (int r = 0; r < jacobian.length; r++) {
      jacobian[r].addTo(totalPrices, price[r]);
    }
    projection.move(totalPrices, totals);
    for (int r = 0; r < jacobian.length; r++) {
      predicted[r] = excess[jacobian[r].constraint()] + jacobian[r].dot(totals);
    }
  }

  private double gap() {
    double gap = 0;
    for (int r = 0; r < jacobian.length; r++) {
      int i = jacobian[r].constraint();
      gap += penalty.term(i, predicted[r]) - penalty.term(i, predicted[r], price[r]);
    }
    return gap;
  }

  /** The dual's derivative by one price. */
  private double ascent(int r) {
    int i = jacobian[r].constraint();
    return predicted[r] - (price[r] - penalty.multiplier(i)) / penalty.weight(i);
  }

  private boolean isBlocked(int r, double change) {
    return change <= 0 ? price[r] <= 0 : price[r] >= penalty.ceiling(jacobian[r].constraint());
  }

  /** Newton's direction among the prices that it does not push through their bounds. */
  private void findDirection() {
    projection.response(response, plainTotals);
    int count = 0;
    for (int r = 0; r < jacobian.length; r++) {
      if (!isBlocked(r, ascent(r))) {
        active[count++] = r;
      }
    }
    int before;
    do {
      before = count;
      double[] step = newtonStep(before);
      Arrays.fill(direction, 0);
      count = 0;
      for (int a = 0; a < before; a++) {
        int r = active[a];
        if (!isBlocked(r, step[a])) {
          direction[r] = step[a];
          active[count++] = r;
        }
      }
    } while (count < before);
  }

  private double[] newtonStep(int count) {
    double[] step = new double[count];
    if (count == 0) {
      return step;
    }
    double[] column = totalPrices;
    for (int a = 0; a < count; a++) {
      ConstraintGradient row = jacobian[active[a]];
      Arrays.fill(column, 0);
      for (int i = 0; i < row.totals().length; i++) {
        double[] line = response[row.totals()[i]];
        double weight = row.weights()[i];
        for (int j = 0; j < response.length; j++) {
          column[j] += weight * line[j];
        }
      }
      for (int b = 0; b < a; b++) {
        newton.set(a, b, jacobian[active[b]].dot(column));
      }
      newton.set(a, a, row.dot(column) + 1 / penalty.weight(row.constraint()));
      step[a] = ascent(active[a]);
    }
    newton.solve(step);
    return step;
  }

  /** Goes along the direction until the dual has risen and its slope is small. */
  private void search(double[] excess) {
    System.arraycopy(price, 0, base, 0, price.length);
    Point first = new Point(0, dual(), slope());
    if (!(first.slope() > 0)) {
      return;
    }
    Point low = first;
    Point high = visit(longestStep(), excess);
    if (high.slope() >= 0 || high.improves(first)) {
      return;
    }
    double before = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double width = high.length() - low.length();
      // Interpolation creeps along a straight piece before a cliff, which may lie at any scale.
      boolean creeping = width > 0.9 * before && low.length() > 0;
      before = width;
      Point point =
          visit(creeping ? Math.sqrt(low.length() * high.length()) : low.peakTowards(high), excess);
      if (point.improves(first)) {
        return;
      }
      low = point.slope() > 0 ? point : low;
      high = point.slope() > 0 ? high : point;
    }
    visit(low.length(), excess);
  }

  private double longestStep() {
    double length = 1;
    for (int r = 0; r < jacobian.length; r++) {
      if (direction[r] != 0) {
        double bound = direction[r] < 0 ? 0 : penalty.ceiling(jacobian[r].constraint());
        length = Math.min(length, (bound - base[r]) / direction[r]);
      }
    }
    // A hair more, so that rounding cannot leave a price just short of its bound.
    return length * (1 + 1e-12);
  }

  private Point visit(double length, double[] excess) {
    for (int r = 0; r < jacobian.length; r++) {
      price[r] = Math.max(
          0, Math.min(penalty.ceiling(jacobian[r].constraint()), base[r] + length * direction[r]));
    }
    evaluate(excess);
    return new Point(length, dual(), slope());
  }

  private double dual() {
    double dual = projection.linear() + projection.quadratic();
    for (int r = 0; r < jacobian.length; r++) {
      dual += penalty.term(jacobian[r].constraint(), predicted[r], price[r]);
    }
    return dual;
  }

  private double slope() {
    double slope = 0;
    for (int r = 0; r < jacobian.length; r++) {
      slope += direction[r] * ascent(r);
    }
    return slope;
  }
}
