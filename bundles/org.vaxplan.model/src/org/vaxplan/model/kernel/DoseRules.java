package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;

/** A scenario's limits on doses and the delays to their effect, with the places in a state that they read. */
public final class DoseRules {
  private final StateLayout layout;
  private final DoseLimits limits;
  private final int[] delays;
  private final int memory;
  private final int[] everyColumn;
  private final int[] storeRows;
  private final int[] uptakeRows;

  /** Where the blocks begin whose people can have a first dose. */
  private final int[] undosed;

  DoseRules(Scenario scenario, FlowTable table, StateLayout layout) {
    this.layout = layout;
    DoseIndex index = layout.doses();
    List<Vaccine> vaccines = table.effects().vaccines();
    limits = DoseLimits.of(scenario);
    delays = new int[index.kinds()];
    int days = 0;
    for (int kind = 0; kind < delays.length; kind++) {
      Dose dose = vaccines.get(index.vaccine(kind)).doses().get(index.dose(kind));
      delays[kind] = dose.daysToProtection();
      days = Math.max(days, Math.max(delays[kind], dose.withinDays().orElse(dose.afterDays()) - 1));
    }
    memory = days;
    int first = index.order(false)[0];
    everyColumn = IntStream.range(0, index.columns()).toArray();
    storeRows = new int[index.vaccines()];
    Arrays.setAll(storeRows, v -> limits.rowOf(Limit.Kind.STORE, index.column(v, 0, 0)));
    uptakeRows = new int[index.groups()];
    Arrays.setAll(uptakeRows, k -> limits.rowOf(Limit.Kind.UPTAKE, first * index.groups() + k));
    undosed = new int[table.doseFlows(first).size()];
    Arrays.setAll(undosed, i -> layout.offset(table.doseFlows(first).get(i).from()));
  }

  /**
   * The state of some days ago, of which only the doses given may be read. Doses from before the
   * earliest state count as given long ago.
   *
   * @param x today's state
   * @param earlier the states before it, of which the first {@code count} are valid
   */
  public static double[] daysAgo(int days, double[] x, double[][] earlier, int count) {
    return days == 0 || count == 0 ? x : earlier[Math.max(0, count - days)];
  }

  /** The layout of the states. */
  public StateLayout layout() {
    return layout;
  }

  /** Who may have which dose when. */
  public DoseLimits limits() {
    return limits;
  }

  /** The most first doses that a group takes in all; it may be infinite. */
  public double willing(int group) {
    return limits.row(uptakeRows[group]).bound(0);
  }

  /** The days from a dose to its effect. */
  public int delay(int kind) {
    return delays[kind];
  }

  /** How many days back the doses still matter. */
  public int memory() {
    return memory;
  }

  /** A group's people on whom a first dose could take effect. */
  double undosed(double[] x, int group) {
    return StateLayout.sum(x, undosed, group);
  }

  int[] everyColumn() {
    return everyColumn;
  }

  /** For each vaccine, the row of its store; -1 if it has no deliveries. */
  int[] storeRows() {
    return storeRows;
  }

  /** For each group, the row of its uptake. */
  int[] uptakeRows() {
    return uptakeRows;
  }
}
