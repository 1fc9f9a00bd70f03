package org.vaxplan.solver.kernel;

import java.util.Arrays;
import java.util.List;

/** The function that the descent minimises: the cost's logarithm plus the penalty terms. */
final class MeritFunction {
  private final Problem problem;
  private final Forecast forecast;
  private final List<ConstraintGradient> jacobian;
  private final Penalty penalty;
  /** For each day, its first constraint; {@link #next} chains the others, and -1 ends a chain. */
  private final int[] first;

  private final int[] next;
  private double cost;
  private double floor = Double.POSITIVE_INFINITY;

  MeritFunction(Problem problem, List<ConstraintGradient> jacobian, Penalty penalty) {
    this.problem = problem;
    this.forecast = problem.forecast();
    this.jacobian = jacobian;
    this.penalty = penalty;
    first = new int[forecast.days() + 1];
    next = new int[problem.constraints().size()];
    Arrays.fill(first, -1);
    for (int i = 0; i < next.length; i++) {
      int day = problem.constraints().get(i).day();
      next[i] = first[day];
      first[day] = i;
    }
  }

  /**
   * Lowers the cost below which the logarithm gives way to its tangent. Doses for more people than
   * there are can drive the cost to zero, where a logarithm would outweigh any penalty.
   */
  void lowerFloor(double value) {
    floor = value > 0 ? Math.min(floor, value) : floor;
  }

  /** Simulates the doses, writes the constraints' excess, and returns the merit. */
  double at(double[][] doses, double[] excess) {
    forecast.simulate(doses);
    return measure(excess);
  }

  /** The same for the forecast's last simulation. */
  double measure(double[] excess) {
    cost = problem.cost().value(forecast);
    penalty.measure(forecast, excess);
    double value = Constraint.logAbove(floor, cost) + penalty.total(excess);
    return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
  }

  /** Whether the doses last simulated cost less than the floor. */
  boolean isBelowFloor() {
    return cost < floor;
  }

  /** Writes the gradient at the doses last simulated. */
  void gradient(double[] excess, double[][] gradient) {
    Forecast.Sensitivity ofCost =
        problem.cost().sensitivity(forecast, cost, 1 / Math.max(cost, floor));
    forecast.gradient(
        (t, x, p) -> {
          ofCost.add(t, x, p);
          for (int i = t < first.length ? first[t] : -1; i >= 0; i = next[i]) {
            double price = penalty.price(i, excess[i]);
            if (price > 0) {
              problem.constraints().get(i).addSensitivity(price, x, p);
            }
          }
        },
        gradient);
  }

  /** Takes out of a gradient the direct effects that the Jacobian holds, since the subproblem treats them exactly. */
  void removeDirectEffects(double[] excess, double[][] escape, double[][] gradient) {
    int n = forecast.groups();
    double[] prices = new double[2 * n];
    for (ConstraintGradient row : jacobian) {
      row.addTo(prices, penalty.price(row.constraint(), excess[row.constraint()]));
    }
    for (int t = 0; t < gradient.length; t++) {
      double[] slope = gradient[t];
      double[] shares = escape[t];
      for (int k = 0; k < n; k++) {
        slope[k] -= shares[k] * prices[k] + prices[n + k];
      }
    }
  }
}
