package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vaxplan.model.kernel.DoseSource;

/**
 * A plan as an order of service: each day the doses go to its entries in turn. Unlike a list of daily
 * doses, it adapts to the people and the supply that there really are. Immutable.
 */
public final class DoseQueue {
  /**
   * Some groups' turn for one kind of dose. They share it in proportion to the doses that each can still take.
   *
   * @param kind the dose, as {@link DoseIndex} numbers it
   * @param groups who is served; not to be changed
   * @param until the turn ends when they have had this many of that dose in all; it may be infinite
   */
  public record Entry(int kind, int[] groups, double until) {
    /** A turn that lasts while anyone is left. */
    public static Entry whole(int kind, int[] groups) {
      return new Entry(kind, groups, Double.POSITIVE_INFINITY);
    }

    boolean isWhole() {
      return until == Double.POSITIVE_INFINITY;
    }
  }

  private final Entry[] entries;

  /** The entries in their order. */
  public DoseQueue(List<Entry> entries) {
    this.entries = entries.toArray(Entry[]::new);
  }

  /** A rule: each kind of dose in turn goes to the sets of groups in their order. */
  public static DoseQueue of(int[] kinds, List<int[]> order) {
    List<Entry> entries = new ArrayList<>();
    for (int kind : kinds) {
      for (int[] groups : order) {
        entries.add(Entry.whole(kind, groups));
      }
    }
    return new DoseQueue(entries);
  }

  /** The entries in their order. */
  public List<Entry> entries() {
    return List.of(entries);
  }

  /**
   * Gives one day's doses.
   *
   * @param before begins with the doses given before the day, by column
   */
  public void give(double[] before, DoseSource today) {
    int n = today.index().groups();
    double capacity = today.capacity();
    for (int i = 0; i < entries.length && capacity > 0; i++) {
      Entry entry = entries[i];
      double eligible = 0;
      double had = 0;
      double[] doses = new double[entry.groups.length];
      for (int j = 0; j < doses.length; j++) {
        int k = entry.groups[j];
        doses[j] = today.eligible(entry.kind, k);
        eligible += doses[j];
        had += before[entry.kind * n + k] + today.given()[entry.kind * n + k];
      }
      if (eligible > 0
          && had < entry.until
          && today.inStore(today.index().vaccine(entry.kind)) > 0) {
        if (had + eligible > entry.until) {
          today.fit(entry.kind, entry.groups, doses);
          double share = Math.min(1, (entry.until - had) / Arrays.stream(doses).sum());
          Arrays.setAll(doses, j -> share * doses[j]);
        }
        today.give(entry.kind, entry.groups, doses);
        capacity = today.capacity();
      }
    }
  }
}
