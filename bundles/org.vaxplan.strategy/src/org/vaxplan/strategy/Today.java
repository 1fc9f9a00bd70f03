package org.vaxplan.strategy;

import java.util.Arrays;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.State;

/**
 * What a strategy sees on one day. Vaxplan implements this interface, and may add to it.
 *
 * @noimplement
 */
public interface Today {
  /** A day of a simulation, for trying a rule ahead. */
  static Today of(Epidemic epidemic, State state) {
    return of(state, epidemic.allocation(state));
  }

  /** The same with another capacity than the scenario's. */
  static Today of(Epidemic epidemic, State state, double capacity) {
    return of(state, epidemic.allocation(state).withCapacity(capacity));
  }

  /** A day on which the doses of this allocation can be given. */
  static Today of(State state, DoseAllocation allocation) {
    return new DayView(state, allocation.copy());
  }

  /** The observed state at the start of the day. */
  State state();

  /** The day, counted from 0. */
  default int day() {
    return state().day();
  }

  /** The most doses that can be given today, the stock and the stores considered. */
  double capacity();

  /** The most doses of all kinds that a group can take today, going by the observed state. */
  double eligible(int group);

  /**
   * Starts handing out today's doses by vaccine, dose and group. It tells who is due and what is in
   * store; end with {@code Decision.of(allocation.doses())}. Each call starts afresh.
   */
  default DoseAllocation allocation() {
    throw new UnsupportedOperationException("Only a day made by Today.of knows its vaccines");
  }

  /**
   * Shares today's capacity among the groups in proportion to their weights. What a group cannot
   * take goes to the others; a group of weight 0 gets nothing.
   *
   * @param weights one for each group, none of them negative
   */
  default double[] share(double[] weights) {
    double[] doses = new double[weights.length];
    double[] open = weights.clone();
    double left = capacity();
    boolean filled = true;
    while (filled && left > 0) {
      filled = false;
      double total = Arrays.stream(open).sum();
      double round = left;
      for (int k = 0; k < doses.length; k++) {
        if (open[k] > 0) {
          doses[k] = Math.min(round * (open[k] / total), eligible(k));
          if (doses[k] == eligible(k)) {
            left -= doses[k];
            open[k] = 0;
            filled = true;
          }
        }
      }
    }
    return doses;
  }
}
