package org.vaxplan.solver;

import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.DoseIndex;

/** Drops the small portions of a plan's first days, which are those that get handed out before the next plan. A portion is one day's doses of one kind for one group. */
final class Portions {
  private static final int DAYS = 14;

  private Portions() {}

  /**
   * The plan without portions below a share of their region's doses that day. Their doses go to that region's other portions
   * of the same kind, if there are any.
   */
  static double[][] without(double[][] plan, double share, Scenario scenario) {
    DoseIndex index = DoseIndex.of(scenario);
    double[][] tidy = plan.clone();
    for (int t = 0; t < Math.min(DAYS, plan.length); t++) {
      tidy[t] = new double[index.columns()];
      double[] totals = new double[scenario.regionCount()];
      for (int c = 0; c < index.columns(); c++) {
        totals[scenario.regionOf(c % index.groups())] += plan[t][c];
      }
      double[][] kept = new double[totals.length][index.kinds()];
      double[][] dropped = new double[totals.length][index.kinds()];
      for (int c = 0; c < index.columns(); c++) {
        int region = scenario.regionOf(c % index.groups());
        int kind = c / index.groups();
        boolean small = plan[t][c] < share * totals[region];
        tidy[t][c] = small ? 0 : plan[t][c];
        (small ? dropped : kept)[region][kind] += plan[t][c];
      }
      for (int c = 0; c < index.columns(); c++) {
        int region = scenario.regionOf(c % index.groups());
        int kind = c / index.groups();
        tidy[t][c] *= tidy[t][c] > 0 ? 1 + dropped[region][kind] / kept[region][kind] : 0;
      }
    }
    return tidy;
  }
}
