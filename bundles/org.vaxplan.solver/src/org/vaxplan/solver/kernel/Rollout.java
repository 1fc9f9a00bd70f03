package org.vaxplan.solver.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.kernel.Appointments;
import org.vaxplan.model.kernel.Availability;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.DoseLimits;
import org.vaxplan.model.kernel.DoseRecord;
import org.vaxplan.model.kernel.DoseRules;
import org.vaxplan.model.kernel.DoseSource;

/** Hands out a forecast's doses day by day, within the limits. Not thread-safe. */
final class Rollout {
  private final DoseSupply supply;
  private final DoseLimits limits;
  private final DoseIndex index;
  private final int firstDay;
  private final int[] groups;
  private final Availability left;
  private final double[] request;
  private final double[] ofKind;

  /** The appointments for the doses before the first day, if there are longest gaps to keep. */
  private final Optional<Appointments> owed;

  private final Optional<Appointments> appointments;

  /** The history ends with the first day's state. */
  Rollout(DoseRules rules, DoseSupply supply, int firstDay, double[][] history) {
    this.supply = supply;
    this.firstDay = firstDay;
    DoseLimits own = rules.limits();
    double[] start = history[history.length - 1];
    double[] capacity = new double[Math.max(own.days(), firstDay + supply.days()) + 1];
    Arrays.setAll(
        capacity,
        day -> day >= firstDay && day < firstDay + supply.days()
            ? supply.capacity(day - firstDay)
            : own.row(own.capacityRow()).bound(day));
    limits = own.withSupply(capacity, supply.stock() + own.row(own.stockRow()).counted(start));
    index = limits.index();
    groups = IntStream.range(0, index.groups()).toArray();
    left = new Availability(rules, limits);
    request = new double[index.columns()];
    ofKind = new double[groups.length];
    boolean promises = !limits.longestGaps().isEmpty() && firstDay < limits.days();
    owed = promises ? Optional.of(new Appointments(limits)) : Optional.empty();
    appointments = promises ? Optional.of(new Appointments(limits)) : Optional.empty();
    if (promises) {
      owed.orElseThrow()
          .start(firstDay, DoseRecord.of(firstDay, start, history, history.length - 1));
    }
  }

  DoseLimits limits() {
    return limits;
  }

  /** What is left on the day that was opened last. */
  Availability left() {
    return left;
  }

  /** The doses booked for day t for those who had the dose before ahead of the first day. */
  double owed(int t, int column) {
    return owed.isPresent() ? owed.get().booked(firstDay + t, column) : 0;
  }

  /** Goes back to the first day, to give about these doses; there are none if a policy chooses them. */
  void restart(double[][] plan) {
    if (appointments.isPresent()) {
      appointments.get().copyFrom(owed.orElseThrow());
      appointments.get().prefer(firstDay, plan);
    }
  }

  /**
   * Starts day t, gives its appointments, and returns the source of its other doses.
   *
   * @param at the place of the day's state among the states
   * @param next the state after the day's infections and waning
   */
  DoseSource open(int t, double[][] states, int at, double[] next) {
    int day = firstDay + t;
    left.open(day, states[at], states, at, next);
    if (appointments.isEmpty() || day >= limits.days()) {
      return left;
    }
    appointments.get().open(day, DoseRecord.of(day, states[at], states, at), left);
    return appointments.get();
  }

  /** Gives the open day's request, after the later doses that are due if those must come first. */
  void give(double[] asked, DoseSource today) {
    giveDueDoses(asked, today);
    if (today == left && !supply.laterDosesFirst()) {
      left.giveByKind(asked);
      return;
    }
    Arrays.setAll(request, c -> asked[c] - left.given()[c]);
    left.fit(request);
    for (int kind : index.order(true)) {
      System.arraycopy(request, kind * groups.length, ofKind, 0, groups.length);
      today.give(kind, groups, ofKind);
    }
  }

  /** Where they must come first: those that were asked for, and then all others, from the last group back. */
  void giveDueDoses(double[] asked, DoseSource today) {
    int n = groups.length;
    for (int round = 0; supply.laterDosesFirst() && round < 2; round++) {
      for (int kind = 0; kind < index.kinds(); kind++) {
        for (int k = n - 1; index.isLater(kind) && k >= 0; k--) {
          double wanted = Math.max(0, asked[kind * n + k] - left.given()[kind * n + k]);
          today.give(kind, k, round == 0 ? wanted : Double.POSITIVE_INFINITY);
        }
      }
    }
  }
}
