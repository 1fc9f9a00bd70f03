package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.Comparator;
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

  private final double[] none;
  /** Where this kind's part of a day's working space begins: the doses to take effect, each flow's people, and
   * whether there were any doses. */
  private final int record;

  DoseEffect(FlowTable table, DoseRules rules, int kind, int record) {
    this.layout = rules.layout();
    this.n = layout.groups();
    this.column = kind * n;
    this.delay = rules.delay(kind);
    this.record = record;
    int vaccine = layout.doses().vaccine(kind);
    int dose = layout.doses().dose(kind);
    // The susceptible come first, and then the recovered of the same statuses in the same order.
    List<FlowTable.DoseFlow> flows = table.doseFlows(kind).stream()
        .sorted(Comparator.comparingInt(flow -> flow.from().code()))
        .toList();
    from = new int[flows.size()];
    immune = new int[from.length];
    rest = new int[from.length];
    none = new double[column + n];
    usualShare = new double[from.length][n];
    immuneShare = new double[n];
    Arrays.setAll(immuneShare, k -> table.effects().immuneShare(vaccine, dose, k));
    for (int i = 0; i < from.length; i++) {
      Block block = flows.get(i).from();
      from[i] = layout.offset(block);
      immune[i] = layout.offset(flows.get(i).immune());
      rest[i] = layout.offset(flows.get(i).rest());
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
    return record + (layout.listsVaccines() ? (from.length + 1) * n + 1 : 0);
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
    double[] after = delay == 0 ? u : DoseRules.daysAgo(delay - 1, x, earlier, count);
    double[] before = delay == 0 ? none : DoseRules.daysAgo(delay, x, earlier, count);
    int waiting = layout.waiting() + column;
    work[recordEnd() - 1] = 0;
    for (int k = 0; k < n; k++) {
      double doses = next[waiting + k] + (after[column + k] - before[column + k]);
      work[record + k] = doses;
      if (doses > 0) {
        work[recordEnd() - 1] = 1;
        next[waiting + k] = applyInProportion(k, doses, next, work);
      }
    }
  }

  /** In place of {@link #apply}, if no dose has been given for so many days: whether there is nothing to do. */
  boolean skip(int daysWithout, double[] next, double[] work) {
    if (!layout.listsVaccines()) {
      return true;
    }
    int waiting = layout.waiting() + column;
    work[recordEnd() - 1] = 0;
    return daysWithout >= delay && Arrays.mismatch(next, waiting, waiting + n, none, 0, n) < 0;
  }

  /** Whether the doses that take effect on day t are among those of a gradient. */
  boolean isPlanned(double[][] byDoses, int t) {
    return t >= delay && t - delay < byDoses.length;
  }

  /** Whether any dose took effect, or waited to, on the day of this working space. */
  boolean hadDoses(double[] work) {
    return layout.listsVaccines() && work[recordEnd() - 1] > 0;
  }

  /**
   * Takes the gradient p back through {@link #apply}, and adds that by the doses to byDoses, where t
   * is today. Where the doses outnumber the people there is a kink. The slope given there is that of
   * doses which do find people, since a plan is judged only after it has been cut to them.
   */
  void back(double[] x, double[] work, double[] p, double[][] byDoses, int t, Buffers buffers) {
    double[] byDose = buffers.a;
    if (layout.listsVaccines()) {
      backInProportion(x, work, p, byDose, buffers.b);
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

  private void backInProportion(
      double[] x, double[] work, double[] p, double[] mean, double[] people) {
    Arrays.fill(mean, 0, n, 0);
    Arrays.fill(people, 0, n, 0);
    for (int i = 0; i < from.length / 2; i++) {
      addGains(i, i + from.length / 2, work, p, mean, people);
    }
    for (int k = 0; k < n; k++) {
      double doses = work[record + k];
      double wanted = doses > NOBODY ? doses : NOBODY;
      if (wanted > people[k]) {
        mean[k] = (mean[k] + (wanted - people[k]) * usualGain(k, x, p)) / wanted;
      } else {
        mean[k] /= people[k];
      }
      if (doses > 0) {
        double share = doses < people[k] ? doses / people[k] : 1;
        for (int i = 0; i < from.length; i++) {
          p[from[i] + k] += share * (gain(i, k, p) - mean[k]);
        }
      }
    }
    System.arraycopy(mean, 0, p, layout.waiting() + column, n);
  }

  /** Adds the people of two flows, and their gains. */
  private void addGains(
      int one, int other, double[] work, double[] p, double[] sum, double[] people) {
    int first = record + (one + 1) * n;
    int second = record + (other + 1) * n;
    int fromFirst = from[one];
    int fromSecond = from[other];
    int toFirst = rest[one];
    int toSecond = rest[other];
    for (int k = 0; k < n; k++) {
      double a = work[first + k];
      double b = work[second + k];
      people[k] += a + b;
      sum[k] += a * (p[toFirst + k] - p[fromFirst + k]) + b * (p[toSecond + k] - p[fromSecond + k]);
    }
    int immuneFirst = immune[one];
    int immuneSecond = immune[other];
    for (int k = 0; immuneFirst != toFirst && k < n; k++) {
      sum[k] += immuneShare[k]
          * (work[first + k] * (p[immuneFirst + k] - p[toFirst + k])
              + work[second + k] * (p[immuneSecond + k] - p[toSecond + k]));
    }
  }

  /** The mean gain among people who are susceptible as often as their whole stratum is. */
  private double usualGain(int k, double[] x, double[] p) {
    double susceptible = StateLayout.sum(x, layout.offsets(Stage.SUSCEPTIBLE), k);
    double recovered = StateLayout.sum(x, layout.offsets(Stage.RECOVERED), k);
    double sum = 0;
    for (int i = 0; i < from.length; i++) {
      if (usualShare[i][k] > 0) {
        sum += usualShare[i][k] * (i < from.length / 2 ? susceptible : recovered) * gain(i, k, p);
      }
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
