package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;

/**
 * The days after a scenario's last, on which no dose is given. They are simulated like any other, but
 * only until the epidemic has died out or, for a planner, until it fades at a steady rate.
 */
public final class LaterPeriod {
  /** Counts this small have lost their digits. */
  private static final double VANISHED = 1e-280;

  private final Dynamics dynamics;
  private final StateLayout layout;
  private final int days;
  private final boolean canDieOut;
  /** Where the blocks of the exposed, the infectious and the dying begin. */
  private final int[] ill;

  private final boolean seasonal;
  /** The days between two looks at whether it has died out; with seasons, they divide a year. */
  private final int stride;

  /** A scenario's later days. */
  public LaterPeriod(Scenario scenario, Dynamics dynamics) {
    this.dynamics = dynamics;
    layout = dynamics.layout();
    days = scenario.laterDays();
    canDieOut = !scenario.disease().isImported() && !scenario.hasWaning();
    ill = Stream.of(Stage.values())
        .filter(stage ->
            stage != Stage.SUSCEPTIBLE && stage != Stage.RECOVERED && stage != Stage.DECEASED)
        .flatMapToInt(stage -> Arrays.stream(layout.offsets(stage)))
        .toArray();
    seasonal = dynamics.mixing().isSeasonal();
    stride = seasonal ? 5 : 8;
  }

  /** Its length. */
  public int days() {
    return days;
  }

  /** Whether a geometric series stands for the days that {@link #simulate} leaves out. With seasons, nothing does. */
  public boolean endsInSeries() {
    return !seasonal;
  }

  /**
   * Simulates the period for a planner, and keeps every day. No scenario is refused for its later days, so
   * a force of infection that is too high for a step is cut.
   *
   * @param states with that of the forecast's day t at past + t
   * @param work each day's working space; it has a place for every later day
   * @param makeRoom makes the working space of day t, and the state after it
   * @param negligible the error allowed, as a share of all days of illness
   * @return the last day of the forecast that it reached
   */
  public int simulate(
      int firstDay,
      double[][] states,
      int past,
      double[][] work,
      IntConsumer makeRoom,
      double negligible) {
    int first = work.length - days;
    double illness = 0;
    for (int t = 0; t <= first; t += stride) {
      illness += stride * ill(states[past + t]);
    }
    YearOnYear years = new YearOnYear();
    int end = first;
    boolean over = false;
    while (end < work.length && !over) {
      for (int stop = Math.min(work.length, end + stride); end < stop; end++) {
        makeRoom.accept(end);
        dynamics.stepLater(firstDay + end, end - first, states, past + end, work[end]);
      }
      illness += stride * ill(states[past + end]);
      over = end < work.length
          && isSettled(firstDay + end, end - first)
          && (seasonal
              ? years.hasDiedOut(states[past + end], negligible * illness)
              : isGeometric(states, past + end, negligible * illness));
    }
    return end;
  }

  /** The exposed, the infectious and the dying of a state. */
  private double ill(double[] x) {
    double sum = 0;
    for (int offset : ill) {
      for (int cell = offset; cell < offset + layout.groups(); cell++) {
        sum += Math.abs(x[cell]);
      }
    }
    return sum;
  }

  /**
   * Whether the ill shrink so steadily that a geometric series can stand for the days still to come. Let ρ be the
   * factor by which they shrank yesterday, and r how far today's counts are from ρ times yesterday's. If r comes
   * from a factor that goes on drifting, the series is off by about r / (1 - ρ)³ days of illness.
   *
   * @param t the place of today's state, which has two before it
   */
  private boolean isGeometric(double[][] states, int t, double negligible) {
    double[] before = states[t - 1];
    double[] now = states[t];
    if (ill(now) < VANISHED) {
      return true;
    }
    double factor = ill(before) / ill(states[t - 2]);
    double residual = 0;
    for (int offset : ill) {
      for (int cell = offset; cell < offset + layout.groups(); cell++) {
        residual += Math.abs(now[cell] - factor * before[cell]);
      }
    }
    double span = Math.min(days, 1 / (1 - factor));
    return factor < 1
        && residual * span * span * span <= negligible
        && largestFactor(before, now) < 1;
  }

  /**
   * Simulates the period from the last day's state.
   *
   * @param earlier the states before it, as {@link DoseRules#daysAgo} takes them
   */
  public EventTotals totals(int lastDay, double[] last, double[][] earlier, int count) {
    int past = dynamics.rules().memory();
    int dead = layout.offsets(Stage.DECEASED)[0];
    double[][] states = new double[past + 2][];
    Arrays.setAll(states, i -> DoseRules.daysAgo(Math.max(0, past - i), last, earlier, count));
    for (int i = 0; i < states.length; i++) {
      states[i] = Arrays.copyOf(states[i], layout.width());
    }
    double[] work = dynamics.newWork();
    double[] infections = new double[layout.groups()];
    EventTotals totals = new EventTotals(dynamics);
    YearOnYear years = new YearOnYear();
    for (int t = 1; t <= days; t++) {
      double[] x = states[past];
      double[] next = states[past + 1];
      // A difference of totals would lose the digits of a day's few deaths.
      Arrays.fill(x, dead, dead + layout.groups(), 0);
      dynamics.stepLater(lastDay + t - 1, t - 1, states, past, work);
      dynamics.infections(x, work, next, infections);
      totals.add(lastDay + t - 1, x, next, infections);
      double[] spare = states[0];
      System.arraycopy(states, 1, states, 0, past + 1);
      states[past + 1] = spare;
      if (t % stride == 0 && isSettled(lastDay + t, t)) {
        double negligible = 1e-10 * (1 + Math.abs(totals.infections()));
        if (seasonal ? years.hasDiedOut(next, negligible) : hasDiedOut(x, next, negligible)) {
          break;
        }
      }
    }
    return totals;
  }

  /**
   * Whether the days of illness still to come are negligible. If every count of the ill shrank today by a
   * factor of at most ρ, it will on every later day, and their sum is at most today's over 1 - ρ.
   */
  private boolean hasDiedOut(double[] before, double[] now, double negligible) {
    double sum = ill(now);
    return sum < VANISHED || sum <= negligible * (1 - largestFactor(before, now));
  }

  /** Whether only the seasons can still raise a rate of infection: contacts are steady, and the last dose has worked. */
  private boolean isSettled(int day, int daysIn) {
    return canDieOut
        && day > dynamics.mixing().lastChange()
        && daysIn > dynamics.rules().memory();
  }

  private double largestFactor(double[] before, double[] now) {
    double factor = 0;
    for (int offset : ill) {
      for (int cell = offset; cell < offset + layout.groups(); cell++) {
        double grown = Math.abs(now[cell]) < VANISHED ? 0 : Math.abs(now[cell] / before[cell]);
        factor = Math.max(factor, grown);
      }
    }
    return factor;
  }

  /**
   * With seasons, a lull says nothing of the next winter. But if every count of the ill is at most ρ times
   * that of a year ago, so is each count of every later day, since the susceptible only fall. The days of
   * illness still to come are then at most last year's times ρ / (1 - ρ).
   */
  private final class YearOnYear {
    private double[] yearAgo = new double[0];
    private int daysSince;
    private double illness;

    /** Takes the state of every stride'th day. */
    boolean hasDiedOut(double[] now, double negligible) {
      double sum = ill(now);
      illness += stride * sum;
      daysSince += stride;
      boolean over = sum < VANISHED;
      if (yearAgo.length == 0 || daysSince == Mixing.YEAR) {
        double factor = yearAgo.length == 0 ? 1 : largestFactor(yearAgo, now);
        over |= factor < 1 && illness * factor <= negligible * (1 - factor);
        yearAgo = now.clone();
        daysSince = 0;
        illness = stride * sum;
      }
      return over;
    }
  }
}
