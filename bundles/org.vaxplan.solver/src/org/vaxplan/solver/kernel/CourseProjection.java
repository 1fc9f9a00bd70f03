package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.DoseRules;

/**
 * Finds the nearest plan that keeps the rules on doses: each day's capacity, the stock, the stores,
 * the people who can start a course, and the least gaps within it. The method is Dykstra's, that is,
 * block coordinate ascent on the dual: each constraint in turn gets the prices that make it hold exactly.
 * The prices are kept from one step to the next, so that a few passes are enough.
 */
final class CourseProjection {
  /** The target of a dose that the vaccine's ages rule out. */
  private static final double CLOSED = -1e100;

  private final Forecast forecast;
  private final DoseRules rules;
  private final DoseIndex index;
  private final int n;
  private final List<CumulativeConstraint> starts = new ArrayList<>();
  private final List<CumulativeConstraint> gaps = new ArrayList<>();
  private final List<CumulativeConstraint> stores = new ArrayList<>();
  private final boolean[] open;
  private final double[] dayPrice;
  private final double[][] target;
  private final double[] candidates;
  private final Breakpoints breaks = new Breakpoints();

  /** It leaves a simulation of its own in the forecast. */
  CourseProjection(Forecast forecast) {
    this.forecast = forecast;
    rules = forecast.dynamics().rules();
    index = rules.layout().doses();
    n = index.groups();
    dayPrice = new double[forecast.days()];
    target = forecast.noDoses();
    candidates = new double[index.columns()];
    open = new boolean[index.columns()];
    for (int c = 0; c < open.length; c++) {
      // Someone may have started a course before the first day, whatever the vaccine's ages.
      int first = index.column(index.vaccine(c / n), 0, c % n);
      open[c] = rules.isOpen(first) || c != first && forecast.state(0)[first] > 0;
    }
    for (int k = 0; k < n; k++) {
      int group = k;
      int[] firstDoses = IntStream.range(0, index.vaccines())
          .map(v -> index.column(v, 0, group))
          .toArray();
      starts.add(new CumulativeConstraint(forecast.days(), firstDoses, -1, 0));
    }
    addGaps();
    addStores();
  }

  /**
   * Takes from the forecast's last delivery how many people can start a course by each day. That also
   * depends a little on the doses, through who is ill, which the projection leaves out.
   */
  void countPeople() {
    for (int k = 0; k < n; k++) {
      double before = started(0, k);
      for (int t = 0; t < forecast.days(); t++) {
        double most = started(t + 1, k) + forecast.unstarted(t, k);
        starts.get(k).supply()[t] = most - before;
        before = most;
      }
    }
  }

  /** Writes the plan nearest to from - stepSize·slope, as far as so many passes find it. */
  void project(double[][] from, double[][] slope, double[] stepSize, int passes, double[][] doses) {
    for (int t = 0; t < target.length; t++) {
      for (int c = 0; c < candidates.length; c++) {
        target[t][c] = open[c] ? from[t][c] - stepSize[t] * (slope[t][c] + dayPrice[t]) : CLOSED;
      }
    }
    for (List<CumulativeConstraint> constraints : List.of(starts, gaps, stores)) {
      constraints.forEach(constraint -> constraint.charge(target, stepSize));
    }
    for (int pass = 0; pass < passes; pass++) {
      pass(stepSize);
    }
    for (int t = 0; t < target.length; t++) {
      for (int c = 0; c < candidates.length; c++) {
        doses[t][c] = target[t][c] > 0 ? target[t][c] : 0;
      }
    }
  }

  private void pass(double[] stepSize) {
    double rounding = 1e-9 * forecast.supply().most();
    for (CumulativeConstraint constraint : gaps) {
      if (forecast.supply().laterDosesFirst()) {
        constraint.match(target, stepSize, forecast.supply().most());
      } else {
        constraint.adjust(target, stepSize, rounding, breaks);
      }
    }
    for (List<CumulativeConstraint> constraints : List.of(starts, stores)) {
      for (CumulativeConstraint constraint : constraints) {
        constraint.adjust(target, stepSize, rounding, breaks);
      }
    }
    for (int t = 0; t < target.length; t++) {
      if (stepSize[t] > 0) {
        fitDay(t, stepSize[t]);
      }
    }
  }

  /** Michelot's projection onto the day's capacity: the level rises until it drops no more doses. */
  private void fitDay(int t, double stepSize) {
    double[] day = target[t];
    double old = dayPrice[t] * stepSize;
    int count = 0;
    double sum = 0;
    for (double charged : day) {
      if (charged + old > 0) {
        candidates[count++] = charged + old;
        sum += charged + old;
      }
    }
    double capacity = forecast.supply().capacity(t);
    double level = 0;
    int before = 0;
    while (sum > capacity && count != before) {
      level = (sum - capacity) / count;
      before = count;
      count = 0;
      sum = 0;
      for (int i = 0; i < before; i++) {
        if (candidates[i] > level) {
          sum += candidates[i];
          candidates[count++] = candidates[i];
        }
      }
    }
    dayPrice[t] = level / stepSize;
    for (int c = 0; level != old && c < day.length; c++) {
      day[c] += old - level;
    }
  }

  /** Those dosed before the first day are a fixed supply for the later doses. */
  private void addGaps() {
    boolean whenDue = forecast.supply().laterDosesFirst();
    double[][] owed = forecast.deliver(forecast.noDoses());
    for (int c = n; c < index.columns(); c++) {
      int gap = rules.afterDays(c / n);
      if (gap > 0 && open[c]) {
        CumulativeConstraint constraint =
            new CumulativeConstraint(forecast.days(), new int[] {c}, c - n, gap);
        double before = 0;
        for (int t = 0; t < forecast.days(); t++) {
          double due = Math.max(
              0, forecast.state(Math.min(0, t + 1 - gap))[c - n] - forecast.state(0)[c]);
          constraint.supply()[t] =
              whenDue ? owed[t][c] - (t >= gap ? owed[t - gap][c - n] : 0) : due - before;
          before = due;
        }
        gaps.add(constraint);
      }
    }
  }

  private void addStores() {
    for (int v = 0; v < index.vaccines(); v++) {
      int first = index.column(v, 0, 0);
      int[] columns = IntStream.range(first, first + index.doses(v) * n).toArray();
      double used =
          Arrays.stream(forecast.state(0), first, first + columns.length).sum();
      if (Double.isFinite(rules.delivered(v, 0))) {
        CumulativeConstraint store = new CumulativeConstraint(forecast.days(), columns, -1, 0);
        double before = 0;
        for (int t = 0; t < forecast.days(); t++) {
          double stored = Math.max(0, rules.delivered(v, forecast.firstDay() + t) - used);
          store.supply()[t] = stored - before;
          before = stored;
        }
        stores.add(store);
      }
    }
    if (Double.isFinite(forecast.supply().stock())) {
      int[] all = IntStream.range(0, index.columns()).toArray();
      CumulativeConstraint stock = new CumulativeConstraint(forecast.days(), all, -1, 0);
      stock.supply()[0] = forecast.supply().stock();
      stores.add(stock);
    }
  }

  private double started(int t, int k) {
    double sum = 0;
    for (int v = 0; v < index.vaccines(); v++) {
      sum += forecast.state(t)[index.column(v, 0, k)];
    }
    return sum;
  }
}
