package org.vaxplan.solver.kernel;

/**
 * A plan that can be delivered as it is, and how good it is.
 *
 * @param doses by day and group
 * @param cost its cost
 * @param breach how far it is outside the terminal set or past the deadline; 0 if it keeps them
 * @param overflow the patients beyond the beds, summed over the days, as a multiple of the beds
 */
public record Solution(double[][] doses, double cost, double breach, double overflow) {
  /** Whether it keeps the strict constraints. */
  public boolean isFeasible() {
    return breach == 0;
  }

  /** Strict constraints come first, then the beds, then the cost. */
  public boolean isBetterThan(Solution other) {
    if (breach != other.breach) {
      return breach < other.breach;
    }
    return beats(overflow, cost, other.overflow, other.cost);
  }

  /** The better of the two; this one if they are equal. */
  public Solution better(Solution other) {
    return other.isBetterThan(this) ? other : this;
  }

  /** The order among plans: less overflow and, where that is the same to six digits, less cost. */
  public static boolean beats(
      double overflow, double cost, double otherOverflow, double otherCost) {
    boolean sameOverflow =
        Math.abs(overflow - otherOverflow) <= 1e-6 * Math.max(overflow, otherOverflow);
    return sameOverflow ? cost < otherCost : overflow < otherOverflow;
  }
}
