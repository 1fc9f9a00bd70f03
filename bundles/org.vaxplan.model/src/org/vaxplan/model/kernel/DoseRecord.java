package org.vaxplan.model.kernel;

import org.vaxplan.model.State;

/** The running totals of the doses, up to some day. */
@FunctionalInterface
public interface DoseRecord {
  /** The doses that a state remembers. */
  static DoseRecord of(State state, DoseIndex index) {
    return (day, column) -> {
      int kind = column / index.groups();
      return state.dosesGivenBefore(
          day, index.vaccine(kind), index.dose(kind), column % index.groups());
    };
  }

  /** The doses in a day's state x and in the states before it, as {@link DoseRules#daysAgo} takes them. */
  static DoseRecord of(int today, double[] x, double[][] earlier, int count) {
    return (day, column) -> DoseRules.daysAgo(Math.max(0, today - day), x, earlier, count)[column];
  }

  /** The doses of a column that were given before a day; for a day still to come, those so far. */
  double before(int day, int column);
}
