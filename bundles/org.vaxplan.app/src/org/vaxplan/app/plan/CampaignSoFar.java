package org.vaxplan.app.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.DoseIndex;

/**
 * What a plan learns from the record of the doses before today.
 *
 * @param busiestDay the most doses on one day
 * @param recentStarts each group's first doses, of all vaccines, in the last {@link #RECENT_DAYS} days
 */
record CampaignSoFar(double busiestDay, List<Double> recentStarts) {
  /** Two weeks, so that every weekday counts alike. */
  static final int RECENT_DAYS = 14;

  /**
   * Sums a record up.
   *
   * @param first its first day, which may lie before day 0
   * @param doses a day's doses, in the order of {@link DoseIndex}
   */
  static CampaignSoFar of(Scenario scenario, int first, int today, IntFunction<double[]> doses) {
    DoseIndex index = DoseIndex.of(scenario);
    double busiest = 0;
    double[] starts = new double[index.groups()];
    for (int day = first; day < today; day++) {
      double[] given = doses.apply(day);
      busiest = Math.max(busiest, Arrays.stream(given).sum());
      for (int v = 0; day >= today - RECENT_DAYS && v < index.vaccines(); v++) {
        for (int k = 0; k < starts.length; k++) {
          starts[k] += given[index.column(v, 0, k)];
        }
      }
    }
    return new CampaignSoFar(busiest, Arrays.stream(starts).boxed().toList());
  }

  /** Whether anyone has begun a course in the last days, so that there is something to carry on with. */
  boolean isUnderWay() {
    return recentStarts.stream().mapToDouble(Double::doubleValue).sum() >= 1;
  }
}
