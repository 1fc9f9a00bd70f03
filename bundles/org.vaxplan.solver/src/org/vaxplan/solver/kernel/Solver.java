package org.vaxplan.solver.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds a local optimum by the augmented Lagrangian method (the method of multipliers). For constraints
 * c(u) ≤ 0 it lowers {@code log cost(u) + Σ (max(0, λ + ρ·c(u))² - λ²) / (2ρ)} over the doses u, and then sets
 * {@code λ = max(0, λ + ρ·c(u))}. It remembers the last problem's multipliers λ, which are a good start when the
 * next one is nearly the same.
 */
public final class Solver {
  /** Steps between two looks at the progress. */
  private static final int ROUND = 5;

  /** Progress is judged over the last third of the rounds, but over no more than this many. */
  private static final int LONGEST_WINDOW = 10;

  /** The multipliers wait until a round lowers the merit by less than this. */
  private static final double SETTLED = 1e-3;

  /** A length left over from another problem is not trusted below this. */
  private static final double SHORTEST_START = 0.05;

  /** Steps that end this short were stalled by large penalty weights, so the solve restarts. */
  private static final double STALLED = 1e-4;

  private static final int MOST_RESTARTS = 2;

  private final Runnable checkCancelled;
  private final Map<Key, Double> multipliers = new HashMap<>();
  private double length = 1;

  private record Key(Constraint.Kind kind, int id) {
    Key(Constraint constraint) {
      this(constraint.kind(), constraint.id());
    }
  }

  /**
   * How hard to try.
   *
   * @param tolerance the relative change in cost at which to stop
   * @param steps the most steps
   * @param warm whether the start is near the optimum already
   */
  public record Effort(double tolerance, int steps, boolean warm) {
    /** From a start that may be far off. */
    public Effort(double tolerance, int steps) {
      this(tolerance, steps, false);
    }

    /** The most checks for cancellation in a solve. */
    public int checks() {
      return steps / ROUND;
    }
  }

  /** The callback is run every few steps, and may throw to end the work. */
  public Solver(Runnable checkCancelled) {
    this.checkCancelled = checkCancelled;
  }

  /** The best plan found; it is never worse than the start. */
  public Solution solve(Problem problem, double[][] start, Effort effort) {
    Solution best = attempt(problem, start, effort);
    for (int restart = 0;
        restart < MOST_RESTARTS
            && length < STALLED
            && problem.forecast().method().isCheap();
        restart++) {
      multipliers.clear();
      length = 1;
      best = best.better(attempt(problem, best.doses(), effort));
    }
    return best;
  }

  private Solution attempt(Problem problem, double[][] start, Effort effort) {
    Forecast forecast = problem.forecast();
    Solution first = problem.assess(start);
    if (!(first.cost() > 0) || forecast.supply().most() < DoseSupply.FEWEST_DOSES) {
      return first;
    }
    List<Constraint> constraints = problem.constraints();
    List<ConstraintGradient> jacobian = ConstraintGradient.of(problem);
    Penalty penalty = new Penalty(
        constraints,
        constraints.stream()
            .mapToDouble(constraint ->
                multipliers.getOrDefault(new Key(constraint), 0.0) / constraint.perUnit())
            .toArray(),
        PenaltyWeights.initial(problem, jacobian, first.cost()));
    Descent descent = forecast
        .method()
        .descent(problem, jacobian, penalty, first, Math.max(length, SHORTEST_START), effort);
    Solution best = iterate(problem, descent, penalty, first, effort);
    multipliers.clear();
    length = best.isFeasible() ? descent.length() : 1;
    for (int i = 0; best.isFeasible() && i < constraints.size(); i++) {
      multipliers.put(
          new Key(constraints.get(i)),
          penalty.price(i, descent.excess()[i]) * constraints.get(i).perUnit());
    }
    return best;
  }

  private Solution iterate(
      Problem problem, Descent descent, Penalty penalty, Solution first, Effort effort) {
    double infeasibleAbove =
        first.isFeasible() ? Double.POSITIVE_INFINITY : infeasibleAbove(problem);
    Solution best = first;
    double[] fallen = new double[effort.steps() / ROUND + 1];
    for (int round = 1; round < fallen.length; round++) {
      checkCancelled.run();
      double fall = descent.steps(ROUND);
      fallen[round] = fallen[round - 1] + fall;
      if (descent.isInconclusive()) {
        continue;
      }
      // Overflow that cannot be avoided dominates the merit, and so sets its precision.
      double tolerance = effort.tolerance() * (1 + 10 * best.overflow());
      double[] excess = descent.excess();
      double lately =
          fallen[round] - fallen[round - Math.max(1, Math.min(round / 3, LONGEST_WINDOW))];
      boolean converged =
          lately < tolerance && penalty.error(excess) < tolerance && penalty.marginsHold(excess);
      if (converged
          || fall <= Math.max(Math.min(SETTLED, penalty.dualGain(excess)), tolerance / 10)) {
        Solution found = problem.assess(descent.doses());
        best = best.better(found);
        boolean done = converged && (found.isFeasible() || lately < tolerance / 100);
        if (done || !best.isFeasible() && descent.value() - 20 * fall > infeasibleAbove) {
          return best;
        }
        descent.updateMultipliers(tolerance);
      }
    }
    return best.better(problem.assess(descent.doses()));
  }

  /**
   * The merit's minimum is at most that of any plan within the strict constraints, and doses hardly ever
   * do worse than none. A minimum above this therefore says that there is no such plan.
   */
  private static double infeasibleAbove(Problem problem) {
    Solution none = problem.assess(problem.forecast().noDoses());
    return StrictMath.log(none.cost())
        + 1.1 * Constraint.Kind.BEDS.ceiling() * none.overflow()
        + 0.1;
  }
}
