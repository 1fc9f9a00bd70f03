package org.vaxplan.solver.kernel;

import java.util.List;

/** The penalty's weight at the start of a solve; it adapts from there. */
final class PenaltyWeights {
  /** A constraint on doses starts with such a weight that its price is reached at an excess of 1/20. */
  private static final double DOSES = 20;

  /** What all doses together are taken to be worth in the merit, at the least. */
  private static final double LEAST_WORTH = 1e-3;

  private static final double LEAST_ESCAPE = 0.03;

  private PenaltyWeights() {}

  /** One for each constraint. The forecast must hold the start's simulation, whose cost is given. */
  static double[] initial(Problem problem, List<ConstraintGradient> jacobian, double cost) {
    double[] weight = problem.constraints().stream()
        .mapToDouble(constraint -> switch (constraint.kind()) {
          case DEADLINE -> 0.1;
          case BEDS -> 1;
          default -> DOSES;
        })
        .toArray();
    if (jacobian.isEmpty()) {
      return weight;
    }
    Forecast forecast = problem.forecast();
    int n = forecast.groups();
    double[] worth = worthOfADose(problem, cost);
    double total = 0;
    double takers = 0;
    for (int k = 0; k < n; k++) {
      total += worth[k] * forecast.takers(k);
      takers += forecast.takers(k);
    }
    double mean = Math.max(total, LEAST_WORTH) / takers;
    double[][] escape = forecast.noDoses();
    forecast.escape(escape);
    for (ConstraintGradient row : jacobian) {
      if (!problem.constraints().get(row.constraint()).kind().isStrict()) {
        int k = row.totals()[0] % n;
        double price = row.totals().length == 1 ? Math.max(mean, worth[k]) : mean;
        double share = row.totals()[0] < n ? Math.max(LEAST_ESCAPE, escape[0][k]) : 1;
        weight[row.constraint()] = DOSES
            * price
            / Math.abs(row.weights()[0])
            / (share * share)
            * factorForLaterDays(problem, row);
      }
    }
    return weight;
  }

  /**
   * Near herd immunity the later deaths fall off a cliff, and a few doses more than there are would
   * outweigh a small penalty. The constraints on totals are exactly linear, so a large weight costs little.
   */
  private static double factorForLaterDays(Problem problem, ConstraintGradient row) {
    if (problem.forecast().end() == problem.forecast().days()) {
      return 1;
    }
    return problem.constraints().get(row.constraint()).kind() == Constraint.Kind.TOTAL ? 1000 : 10;
  }

  /** For each group, the most that one dose changes the cost's logarithm on any day. */
  private static double[] worthOfADose(Problem problem, double cost) {
    Forecast forecast = problem.forecast();
    double[][] gradient = forecast.noDoses();
    forecast.gradient(problem.cost().sensitivity(forecast, cost, 1 / cost), gradient);
    double[] worth = new double[forecast.groups()];
    for (double[] day : gradient) {
      for (int k = 0; k < worth.length; k++) {
        worth[k] = Math.max(worth[k], Math.abs(day[k]));
      }
    }
    return worth;
  }
}
