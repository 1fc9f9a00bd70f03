package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;

/**
 * Gives a plan's doses so that the regions have their fair shares at the end of each week. A region for which the
 * plan has too few that week gets the rest first, as far as it can take them. Doses beyond a region's share are given
 * only while they leave enough for the others. Not thread-safe.
 */
public final class FairShares {
  private final DoseLimits limits;
  private final DoseIndex index;
  private final List<Limit> rows;
  private final int n;
  private final int[] groups;

  /** For each region, its strata. */
  private final int[][] strata;

  /** For each region, the doses that it lacks of its share at the end of this week, and can still take by then. */
  private final double[] lacking;

  /** By the day that ends a week, and by region: the most doses that it could have had by then. */
  private final Map<Integer, double[]> attainable = new HashMap<>();

  /** The doses that this week is to bring, from today on. */
  private double coming;

  /** The limits must have fair shares. */
  public FairShares(DoseLimits limits) {
    this.limits = limits;
    index = limits.index();
    rows = limits.fairShares();
    n = index.groups();
    groups = IntStream.range(0, n).toArray();
    strata = rows.stream()
        .map(row -> Arrays.stream(row.columns()).filter(column -> column < n).toArray())
        .toArray(int[][]::new);
    lacking = new double[rows.size()];
  }

  /** Whether the shares are counted after this day's doses. */
  public static boolean endsWeek(int day) {
    return daysToWeekEnd(day) == 0;
  }

  /** The days from this one to the next such day, which may be itself. */
  public static int daysToWeekEnd(int day) {
    return 6 - day % 7;
  }

  /** Whether a course leaves some region below its share at the end of some week, for whatever reason. */
  public static boolean isBroken(Trajectory course) {
    double promised = course.epidemic().scenario().vaccination().fairShare();
    return promised > 0
        && IntStream.range(course.firstDay(), course.lastDay())
            .anyMatch(day -> endsWeek(day)
                && leastShare(course.epidemic().scenario(), course.state(day + 1))
                    < promised * (1 - 1e-9));
  }

  /** The lowest ratio of a region's share of the doses so far to its share of the people; 1 before any dose. */
  public static double leastShare(Scenario scenario, State state) {
    return Arrays.stream(shares(scenario, state)).min().orElse(1);
  }

  /** That ratio for each region. */
  public static double[] shares(Scenario scenario, State state) {
    double[] doses = new double[scenario.regionCount()];
    double[] people = new double[doses.length];
    for (int k = 0; k < scenario.size(); k++) {
      doses[scenario.regionOf(k)] += state.dosesGiven(k);
      people[scenario.regionOf(k)] += scenario.groups().get(k).population();
    }
    double each = Appointments.sum(doses) / Appointments.sum(people);
    Arrays.setAll(doses, r -> each > 0 && people[r] > 0 ? doses[r] / people[r] / each : 1);
    return doses;
  }

  /**
   * Gives one day's doses.
   *
   * @param totals begins with the doses given before the day, by column
   * @param week the plan's doses from this day to the end of its week, by day and column
   */
  public void give(int day, double[] totals, List<double[]> week, DoseSource today) {
    double[] planned = new double[rows.size()];
    for (double[] doses : week) {
      Arrays.setAll(planned, r -> planned[r] + rows.get(r).counted(doses));
    }
    countLacking(day, totals, week.size(), planned, today);
    double[] booked = today.given().clone();
    double[] asked = new double[booked.length];
    Arrays.setAll(asked, c -> Math.max(0, week.get(0)[c] - booked[c]));
    double[] own = new double[asked.length];
    for (int r = 0; r < rows.size(); r++) {
      double wanted = Math.max(0, lacking[r] - rows.get(r).counted(booked));
      double share = wanted > 0 ? Math.min(1, wanted / rows.get(r).counted(asked)) : 0;
      for (int c : rows.get(r).columns()) {
        own[c] = share * asked[c];
      }
    }
    give(own, today);
    topUp(planned, week.get(0), today);
    double room = coming;
    for (int r = 0; r < rows.size(); r++) {
      room -= Math.max(lacking[r], rows.get(r).counted(today.given()));
    }
    Arrays.setAll(asked, c -> asked[c] - own[c]);
    double share = room > 0 ? Math.min(1, room / Appointments.sum(asked)) : 0;
    Arrays.setAll(asked, c -> share * asked[c]);
    give(asked, today);
  }

  /**
   * The least doses that a region must have had by the end of a day that has been given; 0 unless that ends a week.
   *
   * @param all the doses of all regions by then
   */
  public double least(int day, int region, double all) {
    double[] most = attainable.get(day);
    return most == null ? 0 : Math.min(rows.get(region).share() * all, most[region]);
  }

  private void countLacking(
      int day, double[] totals, int days, double[] planned, DoseSource today) {
    double supply = 0;
    for (int v = 0; v < index.vaccines(); v++) {
      int store = limits.rowOf(Limit.Kind.STORE, index.column(v, 0, 0));
      supply += store < 0
          ? Double.POSITIVE_INFINITY
          : limits.row(store).bound(day + days - 1) - limits.row(store).counted(totals);
    }
    double capacity = 0;
    for (int later = day; later < day + days; later++) {
      capacity += limits.row(limits.capacityRow()).bound(later);
    }
    coming = Math.min(
        Math.min(Math.max(Appointments.sum(planned), Appointments.sum(today.given())), capacity),
        Math.min(supply, limits.stockLeft(totals)));
    double all = limits.row(limits.stockRow()).counted(totals) + coming;
    double[] most = Objects.requireNonNull(attainable.computeIfAbsent(day + days - 1, end -> {
      double[] unknown = new double[rows.size()];
      Arrays.fill(unknown, Double.POSITIVE_INFINITY);
      return unknown;
    }));
    for (int r = 0; r < rows.size(); r++) {
      double had = rows.get(r).counted(totals);
      double more = Math.max(planned[r], most(r, day, days, today));
      // A region's own delay does not excuse it, so its first day of the week counts.
      most[r] = most[r] < Double.POSITIVE_INFINITY ? most[r] : had + more;
      lacking[r] = Math.max(0, Math.min(rows.get(r).share() * all - had, more));
    }
  }

  /** The most that a region could take in so many days, going by today's people. */
  private double most(int region, int day, int days, DoseSource today) {
    double most = 0;
    for (int k : strata[region]) {
      double first = 0;
      double later = 0;
      for (int kind = 0; kind < index.kinds(); kind++) {
        first = index.isLater(kind) ? first : Math.max(first, today.eligible(kind, k));
        later += today.given()[kind * n + k] + (index.isLater(kind) ? today.eligible(kind, k) : 0);
      }
      most += Math.min(first + later, days * daily(Limit.Kind.REACH, k, day));
    }
    return Math.min(most, days * daily(Limit.Kind.REGION_CAPACITY, strata[region][0], day));
  }

  private double daily(Limit.Kind kind, int column, int day) {
    int row = limits.rowOf(kind, column);
    return row < 0 ? Double.POSITIVE_INFINITY : limits.row(row).bound(day);
  }

  /** What the rest of the week's plan leaves a region short of goes to whoever there may have a dose. */
  private void topUp(double[] planned, double[] plannedToday, DoseSource today) {
    double[] doses = new double[n];
    for (int kind : index.order(true)) {
      boolean any = false;
      for (int r = 0; r < rows.size(); r++) {
        Limit row = rows.get(r);
        double missing =
            lacking[r] - row.counted(today.given()) - (planned[r] - row.counted(plannedToday));
        double people = Double.MIN_NORMAL;
        for (int k : strata[r]) {
          doses[k] = missing > 1e-6 ? today.eligible(kind, k) : 0;
          people += doses[k];
        }
        for (int k : strata[r]) {
          doses[k] *= missing > 1e-6 ? Math.min(1, missing / people) : 0;
        }
        any |= missing > 1e-6;
      }
      if (!any) {
        return;
      }
      today.give(kind, groups, doses);
    }
  }

  private void give(double[] doses, DoseSource today) {
    for (int kind : index.order(true)) {
      today.give(kind, groups, Arrays.copyOfRange(doses, kind * n, (kind + 1) * n));
    }
  }
}
