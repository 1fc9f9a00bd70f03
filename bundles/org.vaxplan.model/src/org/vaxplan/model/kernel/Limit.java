package org.vaxplan.model.kernel;

import java.util.Arrays;

/**
 * One limit on the doses, as a sparse linear row that holds on every day t. With U(c, t) for the
 * running total of column c up to and including that day, it is
 *
 * <pre>Σ weights[i]·U(columns[i], t) ≤ bound(t) + share·Σ U(suppliers[j], t - lag)</pre>
 *
 * A {@linkplain Kind#isDaily daily} limit counts only the day's own doses on the left, and a {@linkplain
 * Kind#isLower lower} limit has ≥ in place of ≤. The arrays must not be changed.
 *
 * @param kind what it stands for
 * @param subject the group, column, region or vaccine that it is about, as its kind says
 * @param columns the doses that it counts, as {@link DoseIndex} numbers them
 * @param weights one for each column, above 0
 * @param bounds by day; the last holds for ever
 * @param suppliers the doses that a later dose follows, or all doses for a fair share; none for other limits
 * @param share the share of their takers who come for the later dose, or the region's share
 * @param lag the days between the two
 */
public record Limit(
    Kind kind,
    int subject,
    int[] columns,
    double[] weights,
    double[] bounds,
    int[] suppliers,
    double share,
    int lag) {
  /** The sorts of limit, in the order in which a request is cut to them: from the people to the nation. */
  public enum Kind {
    /** A later dose needs the dose before, long enough ago. Its subject is a column. */
    LEAST_GAP,
    /** A vaccine's ages reach only part of a group. Its subject is the group. */
    AGES,
    /** The people of a group who take a first dose. */
    UPTAKE,
    /** The people of a group who can have a dose on one day. */
    REACH,
    /** A region's doses a day. */
    REGION_CAPACITY,
    /** A vaccine's deliveries, less its wastage. */
    STORE,
    /** What may be spent on doses. */
    BUDGET,
    /** The doses of all vaccines together. */
    STOCK,
    /** The nation's doses a day. */
    CAPACITY,
    /** A later dose must follow the dose before in time. Its subject is a column. */
    LONGEST_GAP,
    /** At the end of each week, a region has had its share of all doses, or as many as it could take. */
    FAIR_SHARE;

    /** Whether it is a lower limit. */
    public boolean isLower() {
      return this == LONGEST_GAP || this == FAIR_SHARE;
    }

    /** Whether it limits each day's doses by themselves. Such limits nest. */
    public boolean isDaily() {
      return this == REACH || this == REGION_CAPACITY || this == CAPACITY;
    }

    /** Whether it says who may have a dose, and not how many doses there are. */
    public boolean isOnPeople() {
      return compareTo(UPTAKE) <= 0;
    }

    /** Whether all groups draw on it, and what they leave today is there tomorrow. */
    public boolean isSupply() {
      return this == STORE || this == BUDGET || this == STOCK;
    }
  }

  /** A limit on the plain sum of some columns. */
  static Limit on(Kind kind, int subject, int[] columns, double... bounds) {
    double[] ones = new double[columns.length];
    Arrays.fill(ones, 1);
    return new Limit(kind, subject, columns, ones, bounds, new int[0], 0, 0);
  }

  /** A copy whose right side grows with earlier doses. */
  Limit following(int[] earlier, double uptake, int days) {
    return new Limit(kind, subject, columns, weights, bounds, earlier, uptake, days);
  }

  /** A copy with other weights. */
  Limit weighted(double[] values) {
    return new Limit(kind, subject, columns, values, bounds, suppliers, share, lag);
  }

  /** A copy with other bounds. */
  Limit withBounds(double... values) {
    return new Limit(kind, subject, columns, weights, values, suppliers, share, lag);
  }

  /** The fixed part of the right side on a day. */
  public double bound(int day) {
    return bounds[Math.min(day, bounds.length - 1)];
  }

  /** The left side for these running totals. */
  public double counted(double[] totals) {
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += weights[i] * totals[columns[i]];
    }
    return sum;
  }

  /** The left side for the doses on record before a day. */
  public double counted(int day, DoseRecord record) {
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += weights[i] * record.before(day, columns[i]);
    }
    return sum;
  }

  /** The right side on a day, as far as the doses on record make it. */
  public double allowed(int day, DoseRecord record) {
    double earlier = 0;
    for (int column : suppliers) {
      earlier += record.before(day + 1 - lag, column);
    }
    return bound(day) + share * earlier;
  }
}
