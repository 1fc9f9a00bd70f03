package org.vaxplan.model.kernel;

import java.util.Arrays;

/**
 * The people, the stores and the capacity that are left on one day, and the doses given on it so
 * far. Every dose of a simulation or a plan passes through here. Not thread-safe.
 */
public final class Availability implements DoseSource {
  private final DoseRules rules;
  private final DoseIndex index;
  private final int n;
  /** For each group, those who may have a first dose of any vaccine. */
  private final double[] unstarted;
  /** For each column of a later dose, those for whom it is due. */
  private final double[] due;

  private final double[] store;
  private final double[] given;
  private double capacity;

  /** Working space, with nothing to give until {@link #open} is called. */
  public Availability(DoseRules rules) {
    this.rules = rules;
    index = rules.layout().doses();
    n = index.groups();
    unstarted = new double[n];
    due = new double[index.columns()];
    store = new double[index.vaccines()];
    given = new double[index.columns()];
  }

  /**
   * Starts a day.
   *
   * @param most the day's capacity, or what is left of the stock
   * @param x the state at the start of the day
   * @param earlier the states before it, as {@link DoseRules#daysAgo} takes them
   * @param next the state after the day's infections and waning
   */
  public void open(int day, double most, double[] x, double[][] earlier, int count, double[] next) {
    Arrays.fill(given, 0);
    capacity = most;
    for (int v = 0; v < store.length; v++) {
      store[v] = rules.delivered(v, day);
      int first = index.kind(v, 0) * n;
      for (int c = first;
          store[v] < Double.POSITIVE_INFINITY && c < first + index.doses(v) * n;
          c++) {
        store[v] = Math.max(0, store[v] - x[c]);
      }
    }
    for (int kind = 0; kind < index.kinds(); kind++) {
      if (index.dose(kind) > 0) {
        double[] then = DoseRules.daysAgo(rules.afterDays(kind) - 1, x, earlier, count);
        for (int c = kind * n; c < (kind + 1) * n; c++) {
          due[c] = Math.max(0, then[c - n] - x[c]);
        }
      }
    }
    countUnstarted(x, earlier, count, next);
  }

  @Override
  public DoseIndex index() {
    return index;
  }

  @Override
  public double capacity() {
    double stored = 0;
    for (double doses : store) {
      stored += doses;
    }
    return Math.min(capacity, stored);
  }

  @Override
  public double inStore(int vaccine) {
    return store[vaccine];
  }

  /** The people of a group who may have a first dose of some vaccine. */
  public double unstarted(int group) {
    return unstarted[group];
  }

  @Override
  public double eligible(int kind, int group) {
    if (index.dose(kind) > 0) {
      return due[kind * n + group];
    }
    return rules.isOpen(kind * n + group) ? unstarted[group] : 0;
  }

  /** The most doses of all kinds that a group could have, if it alone drew on the stores. */
  public double eligible(int group) {
    double later = 0;
    double spare = 0;
    for (int v = 0; v < store.length; v++) {
      double wanted = 0;
      for (int d = 1; d < index.doses(v); d++) {
        wanted += due[index.column(v, d, group)];
      }
      later += Math.min(wanted, store[v]);
      spare += rules.isOpen(index.column(v, 0, group)) ? Math.max(0, store[v] - wanted) : 0;
    }
    return later + Math.min(unstarted[group], spare);
  }

  @Override
  public double[] given() {
    return given;
  }

  @Override
  public double give(int kind, int group, double doses) {
    double possible = Math.min(
        Math.min(doses, eligible(kind, group)), Math.min(capacity, store[index.vaccine(kind)]));
    take(kind, group, possible);
    return possible;
  }

  /** Gives a request by column: cut to the people, scaled down to each store, then to the capacity. */
  public void giveByKind(double[] request) {
    double[] doses = new double[given.length];
    for (int k = 0; k < n; k++) {
      double starts = 0;
      for (int kind = 0; kind < index.kinds(); kind++) {
        doses[kind * n + k] = Math.min(request[kind * n + k], eligible(kind, k));
        starts += index.dose(kind) == 0 ? doses[kind * n + k] : 0;
      }
      for (int v = 0; starts > unstarted[k] && v < store.length; v++) {
        doses[index.column(v, 0, k)] *= unstarted[k] / starts;
      }
    }
    for (int v = 0; v < store.length; v++) {
      int first = index.kind(v, 0) * n;
      fit(doses, first, first + index.doses(v) * n, store[v]);
    }
    fit(doses, 0, doses.length, capacity);
    for (int kind = 0; kind < index.kinds(); kind++) {
      for (int k = 0; k < n; k++) {
        take(kind, k, doses[kind * n + k]);
      }
    }
  }

  /**
   * Gives a request of one number for each group: cut to the people, and scaled down to the capacity.
   * Within a group the due later doses go first, and the vaccines in the file's order.
   */
  public void giveByGroup(double[] request) {
    double[] wanted = new double[n];
    for (int k = 0; k < n; k++) {
      wanted[k] = Math.min(request[k], eligible(k));
    }
    fit(wanted, 0, n, capacity());
    double[] doses = new double[n];
    for (int kind : index.order(true)) {
      for (int k = 0; k < n; k++) {
        doses[k] = Math.min(wanted[k], eligible(kind, k));
      }
      fit(doses, 0, n, store[index.vaccine(kind)]);
      for (int k = 0; k < n; k++) {
        take(kind, k, doses[k]);
        wanted[k] -= doses[k];
      }
    }
  }

  /** An independent copy. */
  public Availability copy() {
    Availability copy = new Availability(rules);
    System.arraycopy(unstarted, 0, copy.unstarted, 0, n);
    System.arraycopy(given, 0, copy.given, 0, given.length);
    copy.copySupply(this);
    return copy;
  }

  /** A copy with another capacity. */
  public Availability withCapacity(double doses) {
    Availability copy = copy();
    copy.capacity = doses;
    return copy;
  }

  /** A copy with another's capacity, stores and later doses due. */
  public Availability withSupplyOf(Availability other) {
    Availability copy = copy();
    copy.copySupply(other);
    return copy;
  }

  private void copySupply(Availability other) {
    System.arraycopy(other.due, 0, due, 0, due.length);
    System.arraycopy(other.store, 0, store, 0, store.length);
    capacity = other.capacity;
  }

  /** Those who have had a first dose that has yet to work are still among the undosed. */
  private void countUnstarted(double[] x, double[][] earlier, int count, double[] next) {
    StateLayout layout = rules.layout();
    for (int k = 0; k < n; k++) {
      double started = 0;
      double waiting = 0;
      for (int v = 0; v < store.length; v++) {
        int kind = index.kind(v, 0);
        int c = kind * n + k;
        started += x[c];
        if (layout.listsVaccines()) {
          double[] then = DoseRules.daysAgo(rules.delay(kind), x, earlier, count);
          waiting += x[c] - then[c] + x[layout.waiting() + c];
        }
      }
      unstarted[k] =
          Math.max(0, Math.min(rules.undosed(next, k) - waiting, rules.willing(k) - started));
    }
  }

  private void take(int kind, int group, double doses) {
    if (doses > 0) {
      int vaccine = index.vaccine(kind);
      given[kind * n + group] += doses;
      capacity = Math.max(0, capacity - doses);
      store[vaccine] = Math.max(0, store[vaccine] - doses);
      if (index.dose(kind) > 0) {
        due[kind * n + group] -= doses;
      } else {
        unstarted[group] = Math.max(0, unstarted[group] - doses);
      }
    }
  }

  private static void fit(double[] doses, int from, int until, double most) {
    double total = 0;
    for (int c = from; c < until; c++) {
      total += doses[c];
    }
    // Scaling for a mere rounding error would leave a sliver of each group unvaccinated.
    for (int c = from; total > most * (1 + 1e-14) && c < until; c++) {
      doses[c] *= most / total;
    }
  }
}
