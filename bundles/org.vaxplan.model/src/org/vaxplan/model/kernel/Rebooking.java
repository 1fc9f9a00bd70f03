package org.vaxplan.model.kernel;

import java.util.List;

/**
 * Makes room for new appointments by moving older ones to earlier days. Appointments are made for their last day,
 * so the first people can fill the days that later people need, while earlier days that only they could use stay free.
 */
final class Rebooking {
  private final DoseLimits limits;
  private final Bookings bookings;
  private final DoseRecord record;
  private final int n;

  /** By column, once it is needed: for each day from today, how many more doses could be booked by then. */
  private final double[][] spare;

  Rebooking(DoseLimits limits, Bookings bookings, DoseRecord record) {
    this.limits = limits;
    this.bookings = bookings;
    this.record = record;
    n = limits.index().groups();
    spare = new double[limits.index().columns()][0];
  }

  /**
   * Moves appointments that fill a limit of some groups on the days from first to last, to days before those.
   *
   * @param movable the gaps whose doses promise no further one
   * @param wanted for each of the groups, the doses that found no day
   * @return whether any was moved
   */
  boolean makeRoom(int first, int last, int[] groups, double[] wanted, List<Limit> movable) {
    double[] needed = new double[limits.size()];
    for (DoseLimits.Layer layer : limits.layers()) {
      for (int i = 0; layer.kind().isDaily() && i < groups.length; i++) {
        needed[Math.max(0, layer.rows()[groups[i]])] += layer.rows()[groups[i]] < 0 ? 0 : wanted[i];
      }
    }
    boolean moved = false;
    for (int day = first; day <= Math.min(last, bookings.lastBooked()); day++) {
      for (Limit gap : movable) {
        int row = bookings.booked(day, gap.subject()) > Bookings.NONE
            ? fullRow(day, gap.subject(), needed)
            : -1;
        double doses = row < 0 ? 0 : move(gap.subject(), day, first, needed[row]);
        if (doses > 0) {
          needed[row] -= doses;
          moved = true;
        }
      }
    }
    return moved;
  }

  private int fullRow(int day, int column, double[] needed) {
    for (DoseLimits.Layer layer : limits.layers()) {
      int r = layer.rows()[column];
      if (layer.kind().isDaily()
          && r >= 0
          && needed[r] > 1e-6
          && bookings.free(day, r) < needed[r]) {
        return r;
      }
    }
    return -1;
  }

  /** Moves at most so many doses from a day to the latest free days before another, and returns how many. */
  private double move(int column, int from, int before, double most) {
    int today = bookings.today();
    double[] room = spare(column);
    double possible = Math.min(most, bookings.booked(from, column));
    double moved = 0;
    for (int day = from - 1; day > today && possible > 1e-6; day--) {
      possible = Math.min(possible, room[day - today]);
      double[] doses = {day < before && possible > 1e-6 ? possible : 0};
      bookings.fit(day, column / n, new int[] {column % n}, doses);
      if (doses[0] > 1e-6) {
        doses[0] *= bookings.affordable(
            2, new int[] {day, from}, new int[] {column / n, column / n}, new double[] {
              doses[0], -doses[0]
            });
        bookings.book(from, column, -doses[0]);
        bookings.book(day, column, doses[0]);
        for (int between = day; between < from; between++) {
          room[between - today] -= doses[0];
        }
        possible -= doses[0];
        moved += doses[0];
      }
    }
    return moved;
  }

  private double[] spare(int column) {
    if (spare[column].length == 0) {
      spare[column] =
          bookings.running(limits.row(limits.rowOf(Limit.Kind.LEAST_GAP, column)), 0, record);
      double booked = 0;
      for (int t = 0; t < spare[column].length; t++) {
        booked += bookings.booked(bookings.today() + t, column);
        spare[column][t] -= booked;
      }
    }
    return spare[column];
  }
}
