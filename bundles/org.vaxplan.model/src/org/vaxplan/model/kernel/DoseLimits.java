package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vaxplan.model.Scenario;

/**
 * A scenario's {@link Limit} rows, with the rows that each column of doses counts in. The upper limits
 * are numbered in the order of their kinds. Immutable.
 */
public final class DoseLimits {
  /**
   * Upper limits of one kind that have no column in common.
   *
   * @param rows for each column, the number of its row; -1 if it has none here
   * @param weights for each column, its weight in that row
   */
  public record Layer(Limit.Kind kind, int[] rows, double[] weights) {}

  private final DoseIndex index;
  private final int days;
  private final Limit[] upper;
  private final List<Limit> lower;
  private final List<Limit> fairShares;
  private final Layer[] layers;
  private final boolean[] open;

  /** The rows come in the order of their kinds, and there is one for the stock and one for the capacity. */
  DoseLimits(DoseIndex index, int days, List<Limit> rows, boolean[] open) {
    this.days = days;
    this.index = index;
    this.open = open;
    upper = rows.stream().filter(row -> !row.kind().isLower()).toArray(Limit[]::new);
    lower = rows.stream().filter(row -> row.kind() == Limit.Kind.LONGEST_GAP).toList();
    fairShares =
        rows.stream().filter(row -> row.kind() == Limit.Kind.FAIR_SHARE).toList();
    List<Layer> found = new ArrayList<>();
    for (int r = 0; r < upper.length; r++) {
      Layer layer = layerFor(upper[r], found);
      for (int i = 0; i < upper[r].columns().length; i++) {
        layer.rows[upper[r].columns()[i]] = r;
        layer.weights[upper[r].columns()[i]] = upper[r].weights()[i];
      }
    }
    layers = found.toArray(Layer[]::new);
  }

  /** A scenario's limits. */
  public static DoseLimits of(Scenario scenario) {
    return new LimitTable(scenario, new StatusEffects(scenario).vaccines(), DoseIndex.of(scenario))
        .limits();
  }

  private DoseLimits(DoseLimits like, Limit[] upper) {
    this.index = like.index;
    this.days = like.days;
    this.upper = upper;
    this.lower = like.lower;
    this.fairShares = like.fairShares;
    this.layers = like.layers;
    this.open = like.open;
  }

  /**
   * A copy with another national supply.
   *
   * @param capacity by day; the last holds for ever
   * @param stock the most that all running totals may add up to
   */
  public DoseLimits withSupply(double[] capacity, double stock) {
    Limit[] changed = upper.clone();
    changed[capacityRow()] = upper[capacityRow()].withBounds(capacity);
    changed[stockRow()] = upper[stockRow()].withBounds(stock);
    return new DoseLimits(this, changed);
  }

  /** The order of the doses. */
  public DoseIndex index() {
    return index;
  }

  /** The scenario's last day. Nobody counts as overdue from then on. */
  public int days() {
    return days;
  }

  /** The number of upper limits. */
  public int size() {
    return upper.length;
  }

  /** An upper limit. */
  public Limit row(int number) {
    return upper[number];
  }

  /** The lower limits that the longest gaps set. */
  public List<Limit> longestGaps() {
    return lower;
  }

  /** The lower limit of each region, if the regions are promised a fair share. */
  public List<Limit> fairShares() {
    return fairShares;
  }

  /** Whether there is any lower limit. */
  public boolean hasLowerLimits() {
    return !lower.isEmpty() || !fairShares.isEmpty();
  }

  /** The upper limits by column. The array must not be changed. */
  public Layer[] layers() {
    return layers;
  }

  /** The number of the national capacity's row. */
  public int capacityRow() {
    return upper.length - 1;
  }

  /** The number of the stock's row, whose bound may be infinite. */
  public int stockRow() {
    return upper.length - 2;
  }

  /** The number of the first row of a kind that a column counts in; -1 if there is none. */
  public int rowOf(Limit.Kind kind, int column) {
    for (Layer layer : layers) {
      if (layer.kind == kind && layer.rows[column] >= 0) {
        return layer.rows[column];
      }
    }
    return -1;
  }

  /** Whether the vaccine's ages and tags allow this column of doses. */
  public boolean isOpen(int column) {
    return open[column];
  }

  /** The doses that are left of the stock at these running totals; infinite without a stock. */
  public double stockLeft(double[] totals) {
    return Math.max(0, upper[stockRow()].bound(0) - upper[stockRow()].counted(totals));
  }

  /** Whether someone who has had a dose is still promised a later one, at these running totals. */
  public boolean isOwed(double[] totals) {
    return overdue(0, (day, column) -> totals[column]) > 0;
  }

  /** The people who are overdue for a later dose once a day's doses have been given. */
  public double overdue(int day, DoseRecord record) {
    double people = 0;
    for (Limit gap : lower) {
      double due = gap.allowed(day, record);
      double missing = due - record.before(day + 1, gap.subject());
      // Running totals carry the rounding of every day's sum.
      people += missing > 1e-9 * due + 1e-6 ? missing : 0;
    }
    return people;
  }

  /**
   * Scales doses down to what is left of one layer's rows, alike for all doses of a row.
   *
   * @param first the column of group 0, to which each of the groups is added
   * @param left for each row
   * @param sums working space of zeros, one for each row
   */
  static void fit(
      Layer layer, int first, int[] groups, double[] doses, double[] left, double[] sums) {
    if (groups.length == 1) {
      int r = layer.rows[first + groups[0]];
      if (r >= 0 && layer.weights[first + groups[0]] * doses[0] > left[r] * (1 + 1e-14)) {
        doses[0] = left[r] / layer.weights[first + groups[0]];
      }
      return;
    }
    boolean over = false;
    int row = -1;
    double sum = 0;
    for (int i = 0; i < groups.length; i++) {
      int r = layer.rows[first + groups[i]];
      if (r >= 0 && doses[i] > 0) {
        sum = (r == row ? sum : sums[r]) + layer.weights[first + groups[i]] * doses[i];
        row = r;
        sums[r] = sum;
        // Scaling for a mere rounding error would leave a sliver of each group unvaccinated.
        over |= sum > left[r] * (1 + 1e-14);
      }
    }
    if (row < 0) {
      return;
    }
    for (int i = 0; over && i < groups.length; i++) {
      int r = layer.rows[first + groups[i]];
      if (r >= 0 && sums[r] > left[r] * (1 + 1e-14)) {
        doses[i] *= left[r] / sums[r];
      }
    }
    for (int group : groups) {
      sums[Math.max(0, layer.rows[first + group])] = 0;
    }
  }

  private Layer layerFor(Limit limit, List<Layer> found) {
    for (Layer layer : found) {
      boolean free = layer.kind == limit.kind();
      for (int i = 0; free && i < limit.columns().length; i++) {
        free = layer.rows[limit.columns()[i]] < 0;
      }
      if (free) {
        return layer;
      }
    }
    Layer layer = new Layer(limit.kind(), new int[index.columns()], new double[index.columns()]);
    Arrays.fill(layer.rows, -1);
    found.add(layer);
    return layer;
  }
}
