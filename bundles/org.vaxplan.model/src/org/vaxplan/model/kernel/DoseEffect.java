package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.List;
import org.vaxplan.model.Stage;
import org.vaxplan.model.Status;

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
  /** Where this kind's part of a day's working space begins: the doses to take effect, then each flow's people. */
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
      Status before = block.status();
      Arrays.setAll(usualShare[i], k -> switch (before.effect()) {
        case NONE -> 1;
        case PARTIAL -> 1 - table.effects().immuneShare(before.vaccine(), before.dose(), k);
        case FULL -> table.effects().immuneShare(before.vaccine(), before.dose(), k);
        case WANED -> 0;
      });
    }
  }

  /** Where the next kind's part of the working space begins. */
  int recordEnd() {
    return record + (layout.listsVaccines() ? (from.length + 1) * n : 0);
  }

  /** Lets the doses of {@code delay} days ago take effect on next; today's are u. */
  void apply(double[] x, double[][] earlier, int count, double[] u, double[] next, double[] work) {
    if (!layout.listsVaccines()) {
      for (int k = 0; k < n; k++) {
        move(0, k, u[column + k], next);
      }
      return;
    }
    for (int i = 0; i < from.length; i++) {
      System.arraycopy(next, from[i], work, record + (i + 1) * n, n);
    }
    double[] after = DoseRules.daysAgo(Math.max(0, delay - 1), x, earlier, count);
    double[] before = DoseRules.daysAgo(delay, x, earlier, count);
    int waiting = layout.waiting() + column;
    for (int k = 0; k < n; k++) {
      int c = column + k;
      double doses = next[waiting + k] + (delay == 0 ? u[c] : after[c] - before[c]);
      work[record + k] = doses;
      if (doses > 0) {
        next[waiting + k] = applyInProportion(k, doses, next, work);
      }
    }
  }

  /** Whether the doses that take effect on day t are among those of a gradient. */
  boolean isPlanned(double[][] byDoses, int t) {
    return t >= delay && t - delay < byDoses.length;
  }

  /** Whether any dose took effect, or waited to, on the day of this working space. */
  boolean hadDoses(double[] work) {
    for (int k = 0; layout.listsVaccines() && k < n; k++) {
      if (work[record + k] > 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Takes the gradient p back through {@link #apply}, and adds that by the doses to byDoses, where t
   * is today. Where the doses outnumber the people there is a kink. The slope given there is that of
   * doses which do find people, since a plan is judged only after it has been cut to them.
   *
   * @param buffers with each stratum's susceptible people in d, and its recovered in e
   */
  void back(double[] work, double[] p, double[][] byDoses, int t, Buffers buffers) {
    double[] byDose = buffers.a;
    if (layout.listsVaccines()) {
      backInProportion(work, p, byDose, buffers);
    } else {
      for (int k = 0; k < n; k++) {
        byDose[k] = gain(0, k, p);
      }
    }
    if (isPlanned(byDoses, t)) {
      double[] planned = byDoses[t - delay];
      for (int k = 0; k < n; k++) {
        planned[column + k] += byDose[k];
      }
    }
  }

  /** Returns the doses that found nobody. */
  private double applyInProportion(int k, double doses, double[] next, double[] work) {
    double people = 0;
    for (int i = 0; i < from.length; i++) {
      people += work[record + (i + 1) * n + k];
    }
    double share = doses < people ? doses / people : 1;
    for (int i = 0; i < from.length; i++) {
      move(i, k, share * work[record + (i + 1) * n + k], next);
    }
    return doses > people ? doses - people : 0;
  }

  /** A dose that finds nobody is given the mean gain of people who are susceptible as often as their stratum is. */
  private void backInProportion(double[] work, double[] p, double[] mean, Buffers buffers) {
    double[] people = buffers.b;
    double[] usual = buffers.c;
    Arrays.fill(mean, 0, n, 0);
    Arrays.fill(people, 0, n, 0);
    Arrays.fill(usual, 0, n, 0);
    for (int i = 0; i < from.length; i++) {
      addGains(i, work, p, mean, buffers);
    }
    int waiting = layout.waiting() + column;
    for (int k = 0; k < n; k++) {
      double doses = work[record + k];
      double wanted = doses > NOBODY ? doses : NOBODY;
      if (wanted > people[k]) {
        double missing = (wanted - people[k]) / (buffers.d[k] + buffers.e[k] + NOBODY);
        mean[k] = (mean[k] + missing * usual[k]) / wanted;
      } else {
        mean[k] /= people[k];
      }
      if (doses > 0) {
        double share = doses < people[k] ? doses / people[k] : 1;
        for (int i = 0; i < from.length; i++) {
          p[from[i] + k] += share * (gain(i, k, p) - mean[k]);
        }
      }
      p[waiting + k] = mean[k];
    }
  }

  private void addGains(int flow, double[] work, double[] p, double[] sum, Buffers buffers) {
    double[] people = buffers.b;
    double[] usual = buffers.c;
    double[] inStage = isSusceptible[flow] ? buffers.d : buffers.e;
    double[] share = usualShare[flow];
    int first = record + (flow + 1) * n;
    int source = from[flow];
    int ifImmune = immune[flow];
    int ifNot = rest[flow];
    for (int k = 0; k < n; k++) {
      double gain =
          p[ifNot + k] - p[source + k] + immuneShare[k] * (p[ifImmune + k] - p[ifNot + k]);
      people[k] += work[first + k];
      sum[k] += work[first + k] * gain;
      usual[k] += share[k] * inStage[k] * gain;
    }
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
