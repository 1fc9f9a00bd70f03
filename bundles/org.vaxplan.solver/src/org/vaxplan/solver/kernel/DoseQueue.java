package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.model.kernel.DoseSource;

/**
 * A plan as an order of service: each day the doses go to its entries in turn. Unlike a list of daily
 * doses, it adapts to the people and the supply that there really are. Immutable.
 */
public final class DoseQueue {
  /**
   * Some groups' turn for one kind of dose. They share it in proportion to their eligible people.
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
      for (int k : entry.groups) {
        eligible += today.eligible(entry.kind, k);
        had += before[entry.kind * n + k] + today.given()[entry.kind * n + k];
      }
      if (eligible > 0 && had < entry.until) {
        double store = today.inStore(today.index().vaccine(entry.kind));
        double share =
            Math.min(1, Math.min(Math.min(capacity, store), entry.until - had) / eligible);
        for (int k : entry.groups) {
          today.give(entry.kind, k, share * today.eligible(entry.kind, k));
        }
        capacity = today.capacity();
      }
    }
  }
}
