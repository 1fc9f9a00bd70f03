package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.List;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;

/** A scenario's rules on who may have which dose when, laid out by {@link DoseIndex}. */
public final class DoseRules {
  private final StateLayout layout;
  private final double[] willing;
  private final boolean[] open;
  private final int[] afterDays;
  private final int[] delays;
  /** For each vaccine, the doses delivered by each day; the last entry holds for ever. */
  private final double[][] delivered;
  /** Where the blocks begin whose people can have a first dose. */
  private final int[] undosed;

  DoseRules(Scenario scenario, FlowTable table, StateLayout layout) {
    this.layout = layout;
    DoseIndex index = layout.doses();
    List<Vaccine> vaccines = table.effects().vaccines();
    int n = scenario.size();
    willing = new double[n];
    open = new boolean[index.columns()];
    afterDays = new int[index.kinds()];
    delays = new int[index.kinds()];
    delivered = new double[vaccines.size()][];
    for (int k = 0; k < n; k++) {
      Group group = scenario.groups().get(k);
      willing[k] = group.uptake() < 1 || layout.listsVaccines()
          ? group.uptake() * group.population()
          : Double.POSITIVE_INFINITY;
    }
    for (int kind = 0; kind < index.kinds(); kind++) {
      Vaccine vaccine = vaccines.get(index.vaccine(kind));
      afterDays[kind] = vaccine.doses().get(index.dose(kind)).afterDays();
      delays[kind] = vaccine.doses().get(index.dose(kind)).daysToProtection();
      for (int k = 0; k < n; k++) {
        open[kind * n + k] =
            index.dose(kind) > 0 || vaccine.isFor(scenario.groups().get(k));
      }
    }
    for (int v = 0; v < delivered.length; v++) {
      List<Delivery> all = vaccines.get(v).deliveries().orElse(List.of());
      delivered[v] = new double[all.isEmpty() ? 1 : all.get(all.size() - 1).day() + 1];
      Arrays.setAll(delivered[v], vaccines.get(v)::deliveredBy);
    }
    undosed = new int[table.doseFlows(0).size()];
    Arrays.setAll(undosed, i -> layout.offset(table.doseFlows(0).get(i).from()));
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

  /** The most first doses that a group takes in all; it may be infinite. */
  public double willing(int group) {
    return willing[group];
  }

  /** Whether the vaccine's ages allow this column of doses. */
  public boolean isOpen(int column) {
    return open[column];
  }

  /** The least days since the dose before; 0 for a first dose. */
  public int afterDays(int kind) {
    return afterDays[kind];
  }

  /** The days from a dose to its effect. */
  public int delay(int kind) {
    return delays[kind];
  }

  /** How many days back the doses still matter. */
  public int memory() {
    int days = 0;
    for (int kind = 0; kind < delays.length; kind++) {
      days = Math.max(days, Math.max(delays[kind], afterDays[kind] - 1));
    }
    return days;
  }

  /** A vaccine's deliveries up to and including a day; infinite if it has none. */
  public double delivered(int vaccine, int day) {
    return delivered[vaccine][Math.min(day, delivered[vaccine].length - 1)];
  }

  /** A group's people on whom a first dose could take effect. */
  double undosed(double[] x, int group) {
    return StateLayout.sum(x, undosed, group);
  }
}
