package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Books the later doses that are owed for doses already given. The most urgent people get the earliest
 * free days (earliest deadline first), which are past their last day where the limits leave no other. Then
 * each booking is put off as far as its last day allows, so that it holds back no supply longer than it must.
 */
final class OwedDoses {
  private final DoseLimits limits;
  private final Bookings bookings;
  private final DoseRecord record;
  private final int today;
  private final int n;
  private final int[] groups;

  /** By column: for each day from today, the doses that may have been given by then. */
  private final double[][] due;

  private final double[] placed;

  /** What may stand in the way of serving everyone in time, so that some people count as due sooner than they are. */
  enum Bottleneck {
    /** A group's reach or a region's capacity: those who find no room on their last day are due a day sooner. */
    LOCAL,
    /** The deliveries: the vaccine that is in store must not take the days on which another arrives. */
    DELIVERIES,
    /** The nation's capacity, which favours nobody. */
    NONE
  }

  OwedDoses(DoseLimits limits, Bookings bookings, DoseRecord record) {
    this.limits = limits;
    this.bookings = bookings;
    this.record = record;
    today = bookings.today();
    n = limits.index().groups();
    groups = IntStream.range(0, n).toArray();
    due = new double[limits.index().columns()][0];
    placed = new double[due.length];
  }

  /** Books for gaps of which none follows another; the doses before them must be booked already. */
  void book(List<Limit> gaps, Bottleneck bottleneck) {
    double[][] owed = byLastDay(gaps);
    if (bottleneck != Bottleneck.NONE) {
      bringForward(owed);
    }
    int[] kinds = gaps.stream().mapToInt(gap -> gap.subject() / n).distinct().toArray();
    if (bottleneck == Bottleneck.DELIVERIES) {
      for (int kind : byScarcity(kinds, owed)) {
        for (double[] people : owed) {
          bookEarliest(kind, Arrays.copyOfRange(people, kind * n, (kind + 1) * n));
        }
      }
    } else {
      for (double[] people : owed) {
        for (int kind : kinds) {
          bookEarliest(kind, Arrays.copyOfRange(people, kind * n, (kind + 1) * n));
        }
      }
    }
    for (int day = bookings.lastBooked(); day >= today; day--) {
      for (Limit gap : gaps) {
        if (bookings.booked(day, gap.subject()) > Bookings.NONE) {
          bookings.postpone(day, gap, bookings.booked(day, gap.subject()), record);
        }
      }
    }
  }

  /** By day from today and column. */
  private double[][] byLastDay(List<Limit> gaps) {
    int longest = gaps.stream().mapToInt(Limit::lag).max().orElse(0);
    int days = Math.min(limits.days(), bookings.lastBooked() + longest + 1) - today;
    double[][] owed = new double[days][due.length];
    for (Limit gap : gaps) {
      int c = gap.subject();
      due[c] = bookings.running(limits.row(limits.rowOf(Limit.Kind.LEAST_GAP, c)), longest, record);
      double[] totals = bookings.running(gap, longest, record);
      for (int t = 0; t < days; t++) {
        owed[t][c] = Math.max(0, totals[t]) - (t > 0 ? Math.max(0, totals[t - 1]) : 0);
      }
    }
    return owed;
  }

  /** The kinds, from the one of which today's supply covers the least. */
  private List<Integer> byScarcity(int[] kinds, double[][] owed) {
    return Arrays.stream(kinds)
        .boxed()
        .sorted(Comparator.comparingDouble(kind -> {
          double[] total = {
            Arrays.stream(owed)
                .mapToDouble(day -> Arrays.stream(day, kind * n, (kind + 1) * n).sum())
                .sum()
          };
          return bookings.affordable(1, new int[] {today}, new int[] {kind}, total);
        }))
        .toList();
  }

  private void bringForward(double[][] owed) {
    int[] columns = IntStream.range(0, due.length).toArray();
    for (int t = owed.length - 1; t > 0; t--) {
      double[] all = owed[t].clone();
      bookings.fitLocally(today + t, columns, owed[t]);
      for (int c : columns) {
        owed[t - 1][c] += all[c] - owed[t][c];
      }
    }
  }

  private void bookEarliest(int kind, double[] people) {
    double[] doses = new double[n];
    double left = Appointments.sum(people);
    for (int day = today; day < limits.days() && left > Bookings.NONE; day++) {
      for (int k = 0; k < n; k++) {
        double[] allowed = due[kind * n + k];
        doses[k] = people[k] > 0
            ? Math.max(
                0,
                Math.min(
                    people[k],
                    allowed[Math.min(day - today, allowed.length - 1)] - placed[kind * n + k]))
            : 0;
      }
      bookings.fit(day, kind, groups, doses);
      double[] total = {Appointments.sum(doses)};
      double share = bookings.affordable(1, new int[] {day}, new int[] {kind}, total);
      for (int k = 0; share * total[0] > Bookings.NONE && k < n; k++) {
        bookings.book(day, kind * n + k, share * doses[k]);
        placed[kind * n + k] += share * doses[k];
        people[k] -= share * doses[k];
      }
      left = Appointments.sum(people);
    }
  }
}
