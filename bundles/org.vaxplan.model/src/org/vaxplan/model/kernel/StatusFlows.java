package org.vaxplan.model.kernel;

import org.vaxplan.model.kernel.BlockMatrix.Entry;

/** The end of a day, in which people change their status: protection wanes, and then doses take effect. */
final class StatusFlows {
  private final StateLayout layout;
  private final Entry[] wanings;
  private final DoseEffect[] doseEffects;
  private final double[] none;

  /** Its part of a day's working space begins at firstRecord. */
  StatusFlows(FlowTable table, DoseRules rules, int firstRecord) {
    layout = rules.layout();
    wanings = table.wanings().stream()
        .map(flow -> new Entry(layout.offset(flow.from()), layout.offset(flow.to()), flow.rate()))
        .toArray(Entry[]::new);
    doseEffects = new DoseEffect[layout.doses().kinds()];
    for (int kind = 0; kind < doseEffects.length; kind++) {
      int record = kind == 0 ? firstRecord : doseEffects[kind - 1].recordEnd();
      doseEffects[kind] = new DoseEffect(table, rules, kind, record);
    }
    none = new double[layout.doses().columns()];
  }

  /** Where its part of the working space ends. */
  int recordEnd() {
    return doseEffects[doseEffects.length - 1].recordEnd();
  }

  void wane(double[] x) {
    for (Entry flow : wanings) {
      double[] rate = flow.rate();
      int from = flow.from();
      int to = flow.to();
      for (int k = 0; k < rate.length; k++) {
        double waned = rate[k] * x[from + k];
        x[from + k] -= waned;
        x[to + k] += waned;
      }
    }
  }

  /** As {@link Dynamics#vaccinate}. */
  void vaccinate(
      double[] x, double[][] earlier, int count, double[] u, double[] work, double[] next) {
    Vectors.add(next, 1, u, 0, layout.doses().columns());
    for (DoseEffect effect : doseEffects) {
      effect.apply(x, earlier, count, u, next, work);
    }
  }

  /** The same with no doses, after so many days without any. */
  void withoutDoses(int days, double[][] states, int t, double[] work) {
    for (DoseEffect effect : doseEffects) {
      if (!effect.skip(days, states[t + 1], work)) {
        effect.apply(states[t], states, t, none, states[t + 1], work);
      }
    }
  }

  /** Takes the gradient p back through the doses and the waning, as {@link Dynamics#stepBack} describes. */
  void back(double[] x, double[] work, double[] p, double[][] byDoses, int t, Buffers buffers) {
    for (int kind = doseEffects.length - 1; kind >= 0; kind--) {
      DoseEffect effect = doseEffects[kind];
      if (effect.isPlanned(byDoses, t) || effect.hadDoses(work)) {
        effect.back(x, work, p, byDoses, t, buffers);
      }
    }
    if (t < byDoses.length) {
      Vectors.add(byDoses[t], 1, p, 0, layout.doses().columns());
    }
    for (Entry flow : wanings) {
      double[] rate = flow.rate();
      int from = flow.from();
      int to = flow.to();
      for (int k = 0; k < rate.length; k++) {
        p[from + k] += rate[k] * (p[to + k] - p[from + k]);
      }
    }
  }
}
