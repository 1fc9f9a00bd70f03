package org.vaxplan.model.kernel;

import java.util.Arrays;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;

/**
 * The days after a scenario's last, on which no dose is given. They are simulated like any other, but
 * only until the epidemic has died out or, for a planner, until it fades at a steady rate.
 */
public final class LaterPeriod {
  /** The days between two looks at whether it has died out. */
  public static final int DAYS_BETWEEN_CHECKS = 8;

  /** Counts this small have lost their digits. */
  private static final double VANISHED = 1e-280;

  private final Dynamics dynamics;
  private final StateLayout layout;
  private final int days;
  private final boolean canDieOut;
  /** Where the blocks of the exposed, the infectious and the dying begin. */
  private final int[] ill;

  private final double[] none;

  /**
   * What happens in the period.
   *
   * @param deaths by group
   * @param infections in all groups
   */
  public record Totals(double[] deaths, double infections) {}

  /** A scenario's later days. */
  public LaterPeriod(Scenario scenario, Dynamics dynamics) {
    this.dynamics = dynamics;
    layout = dynamics.layout();
    days = scenario.laterDays();
    canDieOut = !scenario.disease().isImported() && !scenario.hasWaning();
    int[] offsets = new int[layout.blocks().size()];
    int count = 0;
    for (Block block : layout.blocks()) {
      Stage stage = block.stage();
      if (stage != Stage.SUSCEPTIBLE && stage != Stage.RECOVERED && stage != Stage.DECEASED) {
        offsets[count++] = layout.offset(block);
      }
    }
    ill = Arrays.copyOf(offsets, count);
    none = new double[layout.doses().columns()];
  }

  /** Its length. */
  public int days() {
    return days;
  }

  /** Writes states[t + 1]. No scenario is refused for its later days, so a force above 1 counts as 1. */
  public void step(int day, double[][] states, int t, double[] work) {
    dynamics.force(day, states[t], work);
    for (int k = 0; k < layout.groups(); k++) {
      if (work[k] > 1) {
        work[k] = 1;
      }
    }
    dynamics.step(states, t, none, work);
  }

  /** The exposed, the infectious and the dying of a state. */
  public double ill(double[] x) {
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
   * @param daysIn how many of the later days have passed
   * @param t the place of today's state, which has two before it
   */
  public boolean isGeometric(int day, int daysIn, double[][] states, int t, double negligible) {
    if (!isSettled(day, daysIn)) {
      return false;
    }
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
  public Totals totals(int lastDay, double[] last, double[][] earlier, int count) {
    int past = dynamics.rules().memory();
    int dead = layout.offsets(Stage.DECEASED)[0];
    double[][] states = new double[past + 2][];
    Arrays.setAll(states, i -> DoseRules.daysAgo(Math.max(0, past - i), last, earlier, count));
    for (int i = 0; i < states.length; i++) {
      states[i] = Arrays.copyOf(states[i], layout.width());
    }
    Arrays.fill(states[past], dead, dead + layout.groups(), 0);
    double[] ending = dynamics.leaving(Stage::isInfected);
    double[] work = dynamics.newWork();
    double infections = -infected(last);
    for (int t = 1; t <= days; t++) {
      double[] x = states[past];
      step(lastDay + t - 1, states, past, work);
      for (int offset : layout.infected()) {
        for (int cell = offset; cell < offset + layout.groups(); cell++) {
          infections += ending[cell] * x[cell];
        }
      }
      double[] spare = states[0];
      System.arraycopy(states, 1, states, 0, past + 1);
      states[past + 1] = spare;
      if (t % DAYS_BETWEEN_CHECKS == 0
          && hasDiedOut(lastDay + t, t, x, states[past], 1e-10 * (1 + Math.abs(infections)))) {
        break;
      }
    }
    return new Totals(
        Arrays.copyOfRange(states[past], dead, dead + layout.groups()),
        Math.max(0, infections + infected(states[past])));
  }

  /**
   * Whether the days of illness still to come are negligible. If every count of the ill shrank today by a
   * factor of at most ρ, it will on every later day, and their sum is at most today's over 1 - ρ.
   */
  private boolean hasDiedOut(
      int day, int daysIn, double[] before, double[] now, double negligible) {
    double sum = ill(now);
    return isSettled(day, daysIn)
        && (sum < VANISHED || sum <= negligible * (1 - largestFactor(before, now)));
  }

  /** Whether no rate of infection can rise any more: contacts are steady, and the last dose has worked. */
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

  private double infected(double[] x) {
    double sum = 0;
    for (int k = 0; k < layout.groups(); k++) {
      sum += StateLayout.sum(x, layout.infected(), k);
    }
    return sum;
  }
}
