package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The later doses that are booked for each day, and the capacity, reach and supply that they leave
 * free. Days are the scenario's. Not thread-safe.
 */
final class Bookings {
  /** Fewer doses than this are rounding. */
  static final double NONE = 1e-9;

  private final DoseLimits limits;
  private final int n;
  private final int[] supplyRows;
  private final double[] sums;

  /** By day and column. */
  private final double[][] booked;

  /** By day and row: what is free of a daily limit, and what arrives of a supply less what is booked. */
  private final double[][] free;

  private int today;
  private int lastBooked;

  Bookings(DoseLimits limits) {
    this.limits = limits;
    n = limits.index().groups();
    supplyRows = IntStream.range(0, limits.size())
        .filter(r ->
            limits.row(r).kind().isSupply() && Double.isFinite(limits.row(r).bound(0)))
        .toArray();
    sums = new double[limits.size()];
    booked = new double[limits.days()][limits.index().columns()];
    free = new double[limits.days()][limits.size()];
  }

  /** Cancels everything. Today's supply is then as the scenario has it after these doses. */
  void clear(int day, DoseRecord record) {
    today = day;
    lastBooked = day;
    for (int t = day; t < free.length; t++) {
      Arrays.fill(booked[t], 0);
      for (int r = 0; r < sums.length; r++) {
        free[t][r] = limits.row(r).bound(t);
      }
      for (int r : supplyRows) {
        Limit limit = limits.row(r);
        free[t][r] = t > day
            ? limit.bound(t) - limit.bound(t - 1)
            : limit.bound(t) - limit.counted(day, record);
      }
    }
  }

  void copyFrom(Bookings other) {
    today = other.today;
    lastBooked = other.lastBooked;
    for (int t = today; t < free.length; t++) {
      System.arraycopy(other.booked[t], 0, booked[t], 0, booked[t].length);
      System.arraycopy(other.free[t], 0, free[t], 0, free[t].length);
    }
  }

  /** Moves on by a day, and carries over what is left of each supply. */
  void nextDay() {
    for (int r : supplyRows) {
      free[today + 1][r] += free[today][r];
    }
    today++;
    lastBooked = Math.max(lastBooked, today);
  }

  int today() {
    return today;
  }

  /** The last day with a booking, or today. */
  int lastBooked() {
    return lastBooked;
  }

  double booked(int day, int column) {
    return booked[day][column];
  }

  /** What is free of a row on a day. */
  double free(int day, int row) {
    return free[day][row];
  }

  /** Corrects what is free of a row today. */
  void setFree(int row, double value) {
    free[today][row] = value;
  }

  /** Books doses, or cancels them if their number is negative. */
  void book(int day, int column, double doses) {
    booked[day][column] += doses;
    lastBooked = Math.max(lastBooked, day);
    for (DoseLimits.Layer layer : limits.layers()) {
      int r = layer.rows()[column];
      if (r >= 0) {
        double rest = free[day][r] - layer.weights()[column] * doses;
        free[day][r] = rest < 0 && layer.kind().isDaily() ? 0 : rest;
      }
    }
  }

  /** Cuts doses of one kind in place to what the daily limits leave free on a day. */
  void fit(int day, int kind, int[] groups, double[] doses) {
    for (DoseLimits.Layer layer : limits.layers()) {
      if (layer.kind().isDaily()) {
        DoseLimits.fit(layer, kind * n, groups, doses, free[day], sums);
      }
    }
  }

  /** Cuts doses by column in place to the daily limits of the groups and the regions alone. */
  void fitLocally(int day, int[] columns, double[] doses) {
    for (DoseLimits.Layer layer : limits.layers()) {
      if (layer.kind().isDaily() && layer.kind() != Limit.Kind.CAPACITY) {
        DoseLimits.fit(layer, 0, columns, doses, free[day], sums);
      }
    }
  }

  /**
   * The largest share, up to 1, of some further bookings and cancellations that leaves no supply short on any day.
   *
   * @param count how many of the arrays' entries are meant
   */
  double affordable(int count, int[] days, int[] kinds, double[] doses) {
    double share = 1;
    for (DoseLimits.Layer layer : limits.layers()) {
      for (int i = 0; layer.kind().isSupply() && i < count; i++) {
        int r = layer.rows()[kinds[i] * n];
        if (r >= 0 && doses[i] != 0 && Double.isFinite(free[today][r])) {
          share = Math.min(share, affordable(layer, r, days[i], count, days, kinds, doses));
        }
      }
    }
    return share;
  }

  /** The same for one supply, from one of the entries' days up to the next. */
  private double affordable(
      DoseLimits.Layer layer, int r, int from, int count, int[] days, int[] kinds, double[] doses) {
    double needed = 0;
    int until = Math.max(from, lastBooked);
    for (int i = 0; i < count; i++) {
      if (layer.rows()[kinds[i] * n] == r) {
        needed += days[i] <= from ? layer.weights()[kinds[i] * n] * doses[i] : 0;
        until = days[i] > from && doses[i] != 0 ? Math.min(until, days[i] - 1) : until;
      }
    }
    double left = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int day = today; day <= until; day++) {
      left += free[day][r];
      least = day >= from && left < least ? left : least;
    }
    return needed > Math.max(least, 0) ? Math.max(least, 0) / needed : 1;
  }

  /**
   * For each day from today on, the doses of a column that a gap allows or asks for by then, less those given before today.
   * Booked doses count as given.
   *
   * @param days the most days to look past the last booking
   */
  double[] running(Limit gap, int days, DoseRecord record) {
    double[] totals = new double[Math.min(booked.length, lastBooked + days + 1) - today];
    double coming = 0;
    for (int t = 0; t < totals.length; t++) {
      for (int i = 0; t >= gap.lag() && i < gap.suppliers().length; i++) {
        coming += gap.share() * booked[today + t - gap.lag()][gap.suppliers()[i]];
      }
      totals[t] = gap.allowed(today + t, record) + coming - record.before(today, gap.subject());
    }
    return totals;
  }

  /** The most people who are overdue on any day, if these bookings are all that is given. */
  double overdue(DoseRecord record) {
    double[] people = new double[booked.length - today];
    for (Limit gap : limits.longestGaps()) {
      double[] owed = running(gap, people.length, record);
      double given = 0;
      for (int t = 0; t < owed.length; t++) {
        given += booked[today + t][gap.subject()];
        people[t] += Math.max(0, owed[t] - given - 1e-6);
      }
    }
    return Arrays.stream(people).max().orElse(0);
  }

  /** Moves at most so many of a day's bookings for a longest gap to the latest free days that leave nobody overdue for it. */
  void postpone(int day, Limit gap, double most, DoseRecord record) {
    int column = gap.subject();
    double[] spare = running(gap, gap.lag(), record);
    double total = 0;
    double least = most;
    for (int t = 0; t < spare.length; t++) {
      total += booked[today + t][column];
      least = today + t >= day ? Math.min(least, total - spare[t]) : least;
      spare[t] = least;
    }
    int[] group = {column % n};
    double moved = 0;
    for (int later = today + spare.length - 1; later > day; later--) {
      double[] doses = {spare[later - 1 - today] - moved};
      if (doses[0] > NONE) {
        fit(later, column / n, group, doses);
        book(day, column, -doses[0]);
        book(later, column, doses[0]);
        moved += doses[0];
      }
    }
  }
}
