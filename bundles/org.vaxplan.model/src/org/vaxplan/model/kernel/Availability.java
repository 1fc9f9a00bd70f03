package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is left of each upper {@link Limit} on one day, and the doses given on it so far. Every dose of
 * a simulation or a plan passes through here. Not thread-safe.
 */
public final class Availability implements DoseSource {
  private final DoseRules rules;
  private final DoseLimits limits;
  private final DoseLimits.Layer[] layers;
  private final DoseIndex index;
  private final int n;
  private final int[] everyColumn;
  private final int[] storeRows;
  private final int[] uptakeRows;
  private final double[] left;
  private final double[] sums;
  private final double[] given;

  /** Working space, with nothing to give until {@link #open} is called. */
  public Availability(DoseRules rules) {
    this(rules, rules.limits());
  }

  /** The same under other limits than the scenario's. */
  public Availability(DoseRules rules, DoseLimits limits) {
    this.rules = rules;
    this.limits = limits;
    layers = limits.layers();
    index = limits.index();
    n = index.groups();
    everyColumn = rules.everyColumn();
    storeRows = rules.storeRows();
    uptakeRows = rules.uptakeRows();
    left = new double[limits.size()];
    sums = new double[left.length];
    given = new double[index.columns()];
  }

  /**
   * Starts a day.
   *
   * @param x the state at the start of the day
   * @param earlier the states before it, as {@link DoseRules#daysAgo} takes them
   * @param next the state after the day's infections and waning
   */
  public void open(int day, double[] x, double[][] earlier, int count, double[] next) {
    Arrays.fill(given, 0);
    for (int r = 0; r < left.length; r++) {
      Limit limit = limits.row(r);
      double most = limit.bound(day);
      if (!limit.kind().isDaily() && most < Double.POSITIVE_INFINITY) {
        for (int column : limit.suppliers()) {
          most += limit.share() * DoseRules.daysAgo(limit.lag() - 1, x, earlier, count)[column];
        }
        most -= limit.counted(x);
      }
      left[r] = most > 0 ? most : 0;
    }
    countUndosed(x, earlier, count, next);
  }

  @Override
  public DoseIndex index() {
    return index;
  }

  @Override
  public double capacity() {
    double stored = 0;
    for (int v = 0; v < storeRows.length; v++) {
      stored += inStore(v);
    }
    return Math.min(Math.min(left[limits.capacityRow()], left[limits.stockRow()]), stored);
  }

  @Override
  public double inStore(int vaccine) {
    return storeRows[vaccine] < 0 ? Double.POSITIVE_INFINITY : left[storeRows[vaccine]];
  }

  /** The people of a group who may have a first dose of some vaccine. */
  public double unstarted(int group) {
    return left[uptakeRows[group]];
  }

  @Override
  public double eligible(int kind, int group) {
    int column = kind * n + group;
    double people = limits.isOpen(column) ? Double.POSITIVE_INFINITY : 0;
    for (int i = 0; layers[i].kind().isOnPeople(); i++) {
      int r = layers[i].rows()[column];
      people = r >= 0 && left[r] < people ? left[r] : people;
    }
    return people;
  }

  /** The most doses of all kinds that a group could have, if it alone drew on the stores. */
  public double eligible(int group) {
    double later = 0;
    double first = 0;
    for (int v = 0; v < storeRows.length; v++) {
      double wanted = 0;
      for (int d = 0; d < index.doses(v); d++) {
        wanted += index.isLater(index.kind(v, d)) ? eligible(index.kind(v, d), group) : 0;
      }
      later += Math.min(wanted, inStore(v));
      if (!index.isLater(index.kind(v, 0))) {
        first += Math.min(eligible(index.kind(v, 0), group), Math.max(0, inStore(v) - wanted));
      }
    }
    double people = later + Math.min(unstarted(group), first);
    for (DoseLimits.Layer layer : layers) {
      boolean local = layer.kind().isDaily() && layer.kind() != Limit.Kind.CAPACITY;
      people =
          local && layer.rows()[group] >= 0 ? Math.min(people, left[layer.rows()[group]]) : people;
    }
    return people;
  }

  @Override
  public double[] given() {
    return given;
  }

  @Override
  public void fit(int kind, int[] groups, double[] doses) {
    for (int i = 0; i < groups.length; i++) {
      doses[i] = doses[i] > 0 ? Math.min(doses[i], eligible(kind, groups[i])) : 0;
    }
    for (DoseLimits.Layer layer : layers) {
      if (!layer.kind().isOnPeople()) {
        DoseLimits.fit(layer, kind * n, groups, doses, left, sums);
      }
    }
  }

  @Override
  public void give(int kind, int[] groups, double[] doses) {
    fit(kind, groups, doses);
    for (int i = 0; i < groups.length; i++) {
      take(kind * n + groups[i], doses[i]);
    }
  }

  @Override
  public double give(int kind, int group, double doses) {
    int column = kind * n + group;
    double possible = limits.isOpen(column) ? doses : 0;
    for (DoseLimits.Layer layer : layers) {
      int r = layer.rows()[column];
      possible = r < 0 ? possible : Math.min(possible, left[r] / layer.weights()[column]);
    }
    take(column, possible);
    return possible;
  }

  /** Cuts a request by column in place: to the people, and then scaled down to each wider limit in turn. */
  public void fit(double[] request) {
    for (int kind = 0; kind < index.kinds(); kind++) {
      for (int k = 0; k < n; k++) {
        int c = kind * n + k;
        request[c] = request[c] > 0 ? Math.min(request[c], eligible(kind, k)) : 0;
      }
    }
    for (DoseLimits.Layer layer : layers) {
      DoseLimits.fit(layer, 0, everyColumn, request, left, sums);
    }
  }

  /** Gives a request by column, cut as {@link #fit(double[])} says. */
  public void giveByKind(double[] request) {
    double[] doses = request.clone();
    fit(doses);
    for (int c = 0; c < doses.length; c++) {
      take(c, doses[c]);
    }
  }

  /**
   * Gives a request of one number for each group: cut to the people, and scaled down to the capacity.
   * Within a group the due later doses go first, and the vaccines in the file's order.
   */
  public void giveByGroup(double[] request) {
    int[] groups = IntStream.range(0, n).toArray();
    double[] wanted = new double[n];
    for (int k = 0; k < n; k++) {
      wanted[k] = Math.min(request[k], eligible(k));
    }
    for (DoseLimits.Layer layer : layers) {
      if (layer.kind() == Limit.Kind.REGION_CAPACITY) {
        DoseLimits.fit(layer, 0, groups, wanted, left, sums);
      }
    }
    double total = 0;
    for (double doses : wanted) {
      total += doses;
    }
    double most = capacity();
    for (int k = 0; total > most * (1 + 1e-14) && k < n; k++) {
      wanted[k] *= most / total;
    }
    for (int kind : index.order(true)) {
      double[] doses = wanted.clone();
      give(kind, groups, doses);
      Arrays.setAll(wanted, k -> wanted[k] - doses[k]);
    }
  }

  /** An independent copy. */
  public Availability copy() {
    Availability copy = new Availability(rules, limits);
    System.arraycopy(left, 0, copy.left, 0, left.length);
    System.arraycopy(given, 0, copy.given, 0, given.length);
    return copy;
  }

  /** A copy with another capacity, whatever is left of the stock. */
  public Availability withCapacity(double doses) {
    Availability copy = copy();
    copy.left[limits.capacityRow()] = doses;
    copy.left[limits.stockRow()] = Double.POSITIVE_INFINITY;
    return copy;
  }

  /** A copy with what another has left of every limit but those on who can start a course. */
  public Availability withSupplyOf(Availability other) {
    Availability copy = copy();
    for (int r = 0; r < left.length; r++) {
      Limit limit = limits.row(r);
      if (limit.kind() != Limit.Kind.UPTAKE && limit.kind() != Limit.Kind.AGES) {
        copy.left[r] = other.leftOf(limit, r);
      }
    }
    return copy;
  }

  /** What is left of the row that stands for another scenario's, which has that number there. */
  private double leftOf(Limit limit, int number) {
    boolean same = number < left.length
        && limits.row(number).kind() == limit.kind()
        && limits.row(number).subject() == limit.subject();
    int r = same ? number : limits.rowOf(limit.kind(), limit.columns()[0]);
    return r < 0 ? Double.POSITIVE_INFINITY : left[r];
  }

  /**
   * A first dose also needs someone who has had none and is not ill. That limit alone depends on the
   * epidemic. Those whose first dose has yet to work are still among the undosed.
   */
  private void countUndosed(double[] x, double[][] earlier, int count, double[] next) {
    StateLayout layout = rules.layout();
    for (int k = 0; k < n; k++) {
      sums[uptakeRows[k]] = rules.undosed(next, k);
    }
    for (int kind = 0; layout.listsVaccines() && kind < index.kinds(); kind++) {
      double[] then = DoseRules.daysAgo(rules.delay(kind), x, earlier, count);
      for (int k = 0; !index.isLater(kind) && k < n; k++) {
        int c = kind * n + k;
        sums[uptakeRows[k]] -= x[c] - then[c] + x[layout.waiting() + c];
      }
    }
    for (int r : uptakeRows) {
      left[r] = Math.max(0, Math.min(left[r], sums[r]));
      sums[r] = 0;
    }
  }

  private void take(int column, double doses) {
    if (doses > 0) {
      given[column] += doses;
      for (DoseLimits.Layer layer : layers) {
        int r = layer.rows()[column];
        if (r >= 0) {
          double rest = left[r] - layer.weights()[column] * doses;
          left[r] = rest > 0 ? rest : 0;
        }
      }
    }
  }
}
