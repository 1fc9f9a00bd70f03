package org.vaxplan.model.kernel;

import java.util.Arrays;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;

/**
 * The days after a scenario's last, on which no dose is given. They are simulated like any other, but
 * only until the epidemic has died out.
 */
public final class LaterPeriod {
  /** The days between two looks at whether it has died out. */
  public static final int DAYS_BETWEEN_CHECKS = 8;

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
   * Whether the days of illness still to come are negligible. Once contacts are steady and the last dose
   * has worked, no rate of infection can rise. So if every count of the ill shrank today by a factor of
   * at most ρ, it will on every later day, and their sum is at most today's over 1 - ρ.
   *
   * @param daysIn how many of the later days have passed
   */
  public boolean hasDiedOut(int day, int daysIn, double[] before, double[] now, double negligible) {
    if (!canDieOut
        || day <= dynamics.mixing().lastChange()
        || daysIn <= dynamics.rules().memory()) {
      return false;
    }
    double sum = ill(now);
    // Counts this small have lost their digits, and could not grow back in any number of days.
    if (sum > negligible || sum < 1e-280) {
      return sum < 1e-280;
    }
    double factor = 0;
    for (int offset : ill) {
      for (int cell = offset; cell < offset + layout.groups(); cell++) {
        factor = now[cell] == 0 ? factor : Math.max(factor, Math.abs(now[cell] / before[cell]));
      }
    }
    return sum <= negligible * (1 - factor);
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

  private double infected(double[] x) {
    double sum = 0;
    for (int k = 0; k < layout.groups(); k++) {
      sum += StateLayout.sum(x, layout.infected(), k);
    }
    return sum;
  }
}
