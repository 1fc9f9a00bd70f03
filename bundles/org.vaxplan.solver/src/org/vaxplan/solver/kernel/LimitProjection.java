package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vaxplan.model.kernel.DoseLimits;
import org.vaxplan.model.kernel.DoseRecord;
import org.vaxplan.model.kernel.Limit;

/**
 * Finds the nearest plan that keeps the {@link Limit} rows. The method is Dykstra's, that is,
 * block coordinate ascent on the dual: each limit in turn gets the prices that make it hold.
 * The prices are kept from one step to the next, so that a few passes are enough.
 */
final class LimitProjection {
  private record Row(Limit limit, CumulativeConstraint constraint) {}

  private final Forecast forecast;
  private final DoseLimits limits;
  private final DoseRecord record;
  private final StepSizes steps;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Integer, CumulativeConstraint> byNumber = new HashMap<>();
  private final DailyLimits daily;
  private final FairShareProjection fairShares;
  private final double[][] target;

  /** It may leave a simulation of its own in the forecast. The step sizes may change between projections. */
  LimitProjection(Forecast forecast, StepSizes steps) {
    this.forecast = forecast;
    this.steps = steps;
    limits = forecast.limits();
    int first = forecast.firstDay();
    record = (day, column) -> forecast.state(Math.min(0, day - first))[column];
    target = forecast.noDoses();
    boolean whenDue = forecast.supply().laterDosesFirst();
    double[][] due = whenDue ? forecast.deliver(forecast.noDoses()) : target;
    for (Limit gap : whenDue ? List.<Limit>of() : limits.longestGaps()) {
      addLongestGap(gap);
    }

    fairShares = new FairShareProjection(forecast, steps);
    for (int r = 0; r < limits.size(); r++) {
      Limit limit = limits.row(r);
      if (isMatched(limit)) {
        addMatched(limit, due);
      } else if (limit.kind() == Limit.Kind.UPTAKE
          || !limit.kind().isDaily() && Double.isFinite(limit.bound(0))) {
        addUpper(limit);
        byNumber.put(r, rows.get(rows.size() - 1).constraint);
      }
    }
    if (forecast.supply().isAtOnce()) {
      Limit all = limits.row(limits.capacityRow());
      add(all, forecast.days(), CumulativeConstraint.Terms.alike(new int[0], 1, 0), own(all));
    }
    daily = new DailyLimits(limits, first, steps);
  }

  /**
   * Takes from the forecast's last delivery how many people can start a course by each day. That also
   * depends a little on the doses, through who is ill, which the projection leaves out. It takes the
   * regions' fair shares, and the pace of a plan that holds nothing back, from that delivery too.
   */
  void readDelivery() {
    fairShares.readDelivery();

    for (Row row : rows) {
      if (row.limit.kind() == Limit.Kind.CAPACITY) {
        keepPace(row);
      }

      if (row.limit.kind() == Limit.Kind.UPTAKE) {
        double before = row.limit.counted(forecast.state(0));
        for (int t = 0; t < forecast.days(); t++) {
          double most =
              row.limit.counted(forecast.state(t + 1)) + forecast.unstarted(t, row.limit.subject());
          row.constraint.supply()[t] = most - before;
          before = most;
        }
      }
    }
  }

  /** Lets a share more of each group take a first dose than the last delivery allowed. */
  void raiseUptake(double share) {
    for (Row row : rows) {
      boolean onPeople =
          row.limit.kind() == Limit.Kind.UPTAKE || row.limit.kind() == Limit.Kind.AGES;
      if (onPeople && Double.isFinite(row.limit.bound(0))) {
        row.constraint.supply()[0] += share * row.limit.bound(0);
      }
    }
  }

  /** Writes the plan nearest to from - stepSize·slope, as far as so many passes find it. */
  void project(double[][] from, double[][] slope, int passes, double[][] doses) {
    double[] sizes = steps.columns();
    for (int t = 0; t < target.length; t++) {
      double[] prices = daily.prices(t);
      double step = steps.days()[t];
      for (int c = 0; c < sizes.length; c++) {
        target[t][c] = from[t][c] - step * sizes[c] * (slope[t][c] + prices[c]);
      }
    }
    rows.forEach(row -> row.constraint.charge(target));
    fairShares.charge(target);
    for (int pass = 0; pass < passes; pass++) {
      pass();
    }
    for (int t = 0; t < target.length; t++) {
      for (int c = 0; c < sizes.length; c++) {
        doses[t][c] = target[t][c] > 0 ? target[t][c] : 0;
      }
    }
  }

  /** The multiplier of an upper limit on each day: what one more unit of its bound on that day alone is worth. */
  double[] multipliers(int number) {
    Limit limit = limits.row(number);
    double[] multipliers = new double[forecast.days()];
    if (limit.kind().isDaily()) {
      Arrays.setAll(multipliers, t -> daily.multiplier(t, number));
    } else if (byNumber.containsKey(number)) {
      double[] prices = Objects.requireNonNull(byNumber.get(number)).prices();
      Arrays.setAll(multipliers, t -> prices[t] - (t + 1 < prices.length ? prices[t + 1] : 0));
    }
    return multipliers;
  }

  /** Where no dose may wait, a plan may not fall behind the delivery, which gave each dose as soon as it could. */
  private void keepPace(Row row) {
    for (int t = 0; t < forecast.days(); t++) {
      row.constraint.supply()[t] =
          row.limit.counted(forecast.state(t)) - row.limit.counted(forecast.state(t + 1));
    }
  }

  private void pass() {
    double most = forecast.supply().most();
    fairShares.adjust(target);
    for (Row row : rows) {
      if (isMatched(row.limit)) {
        row.constraint.match(target, most);
      } else {
        row.constraint.adjust(target);
      }
    }
    for (int t = 0; t < target.length; t++) {
      if (steps.days()[t] > 0) {
        daily.adjust(t, target[t]);
      }
    }
  }

  /** Whether the limit is a gap that must be kept to the day. */
  private boolean isMatched(Limit limit) {
    return forecast.supply().laterDosesFirst()
        && limit.kind() == Limit.Kind.LEAST_GAP
        && limit.columns().length == 1;
  }

  /** The doses before the first day are a fixed part of the supply. */
  private void addUpper(Limit limit) {
    double[] supply = add(limit, forecast.days(), own(limit), earlier(limit));
    double used = limit.counted(forecast.state(0));
    double before = 0;
    for (int t = 0; t < supply.length && limit.kind() != Limit.Kind.UPTAKE; t++) {
      double left = Math.max(0, limit.allowed(forecast.firstDay() + t, record) - used);
      supply[t] = left - before;
      before = left;
    }
  }

  /** What is due without any new course, as far as it can be given, is a fixed supply. */
  private void addMatched(Limit limit, double[][] due) {
    double[] supply = add(limit, forecast.days(), own(limit), earlier(limit));
    for (int t = 0; t < supply.length; t++) {
      supply[t] = due[t][limit.subject()];
      for (int i = 0; t >= limit.lag() && i < limit.suppliers().length; i++) {
        supply[t] -= limit.share() * due[t - limit.lag()][limit.suppliers()[i]];
      }
    }
  }

  /** People who cannot be served in time are asked for no sooner than their appointments, so that the limit can be kept. */
  private void addLongestGap(Limit gap) {
    int days = Math.max(0, Math.min(forecast.days(), limits.days() - forecast.firstDay()));
    double[] supply = add(gap, days, earlier(gap), own(gap));
    double had = gap.counted(forecast.state(0));
    double booked = 0;
    double before = 0;
    for (int t = 0; t < days; t++) {
      booked += forecast.owed(t, gap.subject());
      double owed = Math.min(booked, gap.allowed(forecast.firstDay() + t, record) - had);
      supply[t] = before - owed;
      before = owed;
    }
  }

  private double[] add(
      Limit limit,
      int days,
      CumulativeConstraint.Terms drawn,
      CumulativeConstraint.Terms supplied) {
    CumulativeConstraint constraint = new CumulativeConstraint(days, drawn, supplied, steps);
    rows.add(new Row(limit, constraint));
    return constraint.supply();
  }

  private static CumulativeConstraint.Terms own(Limit limit) {
    return new CumulativeConstraint.Terms(limit.columns(), limit.weights(), 0);
  }

  private static CumulativeConstraint.Terms earlier(Limit limit) {
    return CumulativeConstraint.Terms.alike(limit.suppliers(), limit.share(), limit.lag());
  }
}
