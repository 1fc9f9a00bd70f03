package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.List;
import org.vaxplan.model.Stage;

/** How one kind of dose takes effect on the people who have had one dose fewer, and the derivative of that. */
final class DoseEffect {
  /** So few people that their mix of susceptible and recovered says nothing. */
  private static final double NOBODY = 1e-9;

  private final StateLayout layout;
  private final int n;
  private final int column;
  private final int delay;
  private final int[] from;
  private final int[] immune;
  private final int[] rest;
  private final double[] immuneShare;
  /** For each flow and group, the share of its stage's people whom the dose before leaves there. */
  private final double[][] usualShare;

  private final boolean[] isSusceptible;
  /** Where this kind's part of a day's working space begins. */
  private final int record;

  DoseEffect(FlowTable table, DoseRules rules, int kind, int record) {
    this.layout = rules.layout();
    this.n = layout.groups();
    this.column = kind * n;
    this.delay = rules.delay(kind);
    this.record = record;
    int vaccine = layout.doses().vaccine(kind);
    int dose = layout.doses().dose(kind);
    List<FlowTable.DoseFlow> flows = table.doseFlows(kind);
    from = new int[flows.size()];
    immune = new int[from.length];
    rest = new int[from.length];
    isSusceptible = new boolean[from.length];
    usualShare = new double[from.length][n];
    immuneShare = new double[n];
    Arrays.setAll(immuneShare, k -> table.effects().immuneShare(vaccine, dose, k));
    for (int i = 0; i < from.length; i++) {
      Block block = flows.get(i).from();
      from[i] = layout.offset(block);
      immune[i] = layout.offset(flows.get(i).immune());
      rest[i] = layout.offset(flows.get(i).rest());
      isSusceptible[i] = block.stage() == Stage.SUSCEPTIBLE;
      Arrays.setAll(usualShare[i], k -> switch (block.status().effect()) {
        case NONE -> 1;
        case PARTIAL -> 1 - table.effects().immuneShare(vaccine, dose - 1, k);
        case FULL -> table.effects().immuneShare(vaccine, dose - 1, k);
        case WANED -> 0;
      });
    }
  }

  /** Where the next kind's part of the working space begins. */
  int recordEnd() {
    return record + (layout.listsVaccines() ? (from.length + 1) * n : 0);
  }

  /** The share of a group's doses that make their takers immune. */
  double immuneShare(int group) {
    return immuneShare[group];
  }

  /** Counts today's doses u, and lets those of {@code delay} days ago take effect on next. */
  void apply(double[] x, double[][] earlier, int count, double[] u, double[] next, double[] work) {
    double[] after = DoseRules.daysAgo(Math.max(0, delay - 1), x, earlier, count);
    double[] before = DoseRules.daysAgo(delay, x, earlier, count);
    for (int k = 0; k < n; k++) {
      int c = column + k;
      next[c] += u[c];
      if (layout.listsVaccines()) {
        applyInProportion(k, delay == 0 ? u[c] : after[c] - before[c], next, work);
      } else {
        move(0, k, u[c], next);
      }
    }
  }

  /**
   * Takes the gradient p back through {@link #apply}, and adds that by the doses to byDoses, where t
   * is today. Where the doses outnumber the people there is a kink. The slope given there is that of
   * doses which do find people, since a plan is judged only after it has been cut to them.
   */
  void back(double[] x, double[] work, double[] p, double[][] byDoses, int t) {
    boolean planned = t >= delay && t - delay < byDoses.length;
    for (int k = 0; k < n; k++) {
      double byDose = layout.listsVaccines() ? backInProportion(k, x, work, p) : gain(0, k, p);
      if (planned) {
        byDoses[t - delay][column + k] += byDose;
      }
      if (t < byDoses.length) {
        byDoses[t][column + k] += p[column + k];
      }
    }
  }

  private void applyInProportion(int k, double arriving, double[] next, double[] work) {
    int waiting = layout.waiting() + column + k;
    double doses = next[waiting] + arriving;
    int first = record + k * (from.length + 1);
    double people = 0;
    for (int i = 0; i < from.length; i++) {
      work[first + i] = next[from[i] + k];
      people += work[first + i];
    }
    work[first + from.length] = doses;
    if (doses > 0) {
      double share = doses < people ? doses / people : 1;
      for (int i = 0; i < from.length; i++) {
        move(i, k, share * work[first + i], next);
      }
      next[waiting] = Math.max(0, doses - people);
    }
  }

  private double backInProportion(int k, double[] x, double[] work, double[] p) {
    int first = record + k * (from.length + 1);
    double doses = work[first + from.length];
    double people = 0;
    double sum = 0;
    for (int i = 0; i < from.length; i++) {
      people += work[first + i];
      sum += work[first + i] * gain(i, k, p);
    }
    double missing = Math.max(0, Math.max(doses, NOBODY) - people);
    double mean = (missing > 0 ? sum + missing * usualGain(k, x, p) : sum) / (people + missing);
    if (doses > 0) {
      double share = doses < people ? doses / people : 1;
      for (int i = 0; i < from.length; i++) {
        p[from[i] + k] += share * (gain(i, k, p) - mean);
      }
    }
    p[layout.waiting() + column + k] = mean;
    return mean;
  }

  /** The mean gain among people who are susceptible as often as their whole group is. */
  private double usualGain(int k, double[] x, double[] p) {
    double susceptible = StateLayout.sum(x, layout.offsets(Stage.SUSCEPTIBLE), k);
    double recovered = StateLayout.sum(x, layout.offsets(Stage.RECOVERED), k);
    double sum = 0;
    for (int i = 0; i < from.length; i++) {
      sum += usualShare[i][k] * (isSusceptible[i] ? susceptible : recovered) * gain(i, k, p);
    }
    return sum / (susceptible + recovered + NOBODY);
  }

  private void move(int flow, int k, double people, double[] next) {
    next[from[flow] + k] -= people;
    next[immune[flow] + k] += immuneShare[k] * people;
    next[rest[flow] + k] += (1 - immuneShare[k]) * people;
  }

  /** What moving one person along a flow changes. */
  private double gain(int flow, int k, double[] p) {
    return immuneShare[k] * p[immune[flow] + k]
        + (1 - immuneShare[k]) * p[rest[flow] + k]
        - p[from[flow] + k];
  }
}
