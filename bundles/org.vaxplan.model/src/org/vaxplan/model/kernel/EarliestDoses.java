package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gives a plan's doses in the plan's order, but each as soon as it can be given. What the plan leaves over goes to
 * whoever may have it. Nothing then waits in store, except what the source itself keeps back. Not thread-safe.
 */
public final class EarliestDoses {
  private final DoseIndex index;
  private final int[] groups;

  /** The plan's running totals, by day and column. */
  private final double[][] planned;

  private final double[] had;
  private final double[] doses;

  /** The plan has its doses by day and column. */
  public EarliestDoses(DoseIndex index, double[][] plan) {
    this.index = index;
    groups = IntStream.range(0, index.groups()).toArray();
    planned = new double[plan.length][];
    for (int t = 0; t < plan.length; t++) {
      planned[t] = plan[t].clone();
      for (int c = 0; t > 0 && c < plan[t].length; c++) {
        planned[t][c] += planned[t - 1][c];
      }
    }
    had = new double[index.columns()];
    doses = new double[groups.length];
  }

  /** Gives the doses of the plan's day t; the days must come in order. It looks ever further ahead in the plan. */
  public void give(int t, DoseSource today) {
    boolean[] spent = new boolean[index.kinds()];
    double[] everyone = new double[had.length];
    Arrays.fill(everyone, Double.POSITIVE_INFINITY);
    int day = t;
    for (boolean more = true; more && today.capacity() > Bookings.NONE; ) {
      more = day < planned.length;
      for (int kind : index.order(true)) {
        spent[kind] = spent[kind] || !giveUpTo(more ? planned[day] : everyone, kind, today);
      }
      day = day >= planned.length - 1
          ? day + 1
          : Math.min(planned.length - 1, day + 1 + (day - t) / 2);
    }
    Arrays.setAll(had, c -> had[c] + today.given()[c]);
  }

  /** Returns false if the vaccine's store is empty. */
  private boolean giveUpTo(double[] totals, int kind, DoseSource today) {
    int first = kind * groups.length;
    Arrays.setAll(
        doses, k -> Math.max(0, totals[first + k] - had[first + k] - today.given()[first + k]));
    today.give(kind, groups, doses);
    return today.inStore(index.vaccine(kind)) > Bookings.NONE;
  }
}
