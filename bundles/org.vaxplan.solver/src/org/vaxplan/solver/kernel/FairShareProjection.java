package org.vaxplan.solver.kernel;

import java.util.Arrays;
import java.util.List;
import org.vaxplan.model.kernel.FairShares;
import org.vaxplan.model.kernel.Limit;

/**
 * The projection's step for the regions' fair shares. Each region's row also counts all doses of the nation, so rows
 * taken one by one would each pass over the whole plan. They are therefore adjusted together against one count of
 * the nation's doses, and all doses then pay the sum of the rows' prices for raising that count.
 */
final class FairShareProjection {
  /** The share of the nation's answer to a price that a region's step reckons with. It damps the steps, which are all taken at once. */
  private static final double DAMPING = 0.1;

  private final Forecast forecast;
  private final StepSizes steps;
  private final List<Limit> rows;
  private final List<CumulativeConstraint> regions;

  /** By region and day: the supply that does not depend on the plan. */
  private final double[][] fixed;

  /** What every dose of a day pays. */
  private final double[] price;

  FairShareProjection(Forecast forecast, StepSizes steps) {
    this.forecast = forecast;
    this.steps = steps;
    rows = forecast.limits().fairShares();
    regions = rows.stream()
        .map(row -> new CumulativeConstraint(
            forecast.days(),
            CumulativeConstraint.Terms.alike(new int[0], 1, 0),
            new CumulativeConstraint.Terms(row.columns(), row.weights(), 0),
            steps))
        .toList();
    fixed = new double[rows.size()][forecast.days()];
    price = new double[rows.isEmpty() ? 0 : forecast.days()];
  }

  /** Takes from the forecast's last delivery how much of its share each region could not have taken. */
  void readDelivery() {
    Limit nation = forecast.limits().row(forecast.limits().stockRow());
    double[] all = new double[price.length];
    Arrays.setAll(all, t -> weekEnd(t) == t ? nation.counted(forecast.state(t + 1)) : 0);
    double atStart = rows.isEmpty() ? 0 : nation.counted(forecast.state(0));
    for (int r = 0; r < rows.size(); r++) {
      double lead = rows.get(r).counted(forecast.state(0)) - rows.get(r).share() * atStart;
      double before = 0;
      for (int t = 0; t < price.length; t++) {
        double room = weekEnd(t) == t
            ? lead + rows.get(r).share() * all[t] - forecast.leastDoses(t, r)
            : before;
        fixed[r][t] = room - before;
        before = room;
      }
    }
  }

  /** Moves targets that know nothing of the shares by the current prices. */
  void charge(double[][] target) {
    regions.forEach(region -> region.charge(target));
    for (int t = 0; t < price.length; t++) {
      shift(target, t, price[t]);
    }
  }

  /** Takes one step on all regions' prices. */
  void adjust(double[][] target) {
    double[] doses = new double[price.length];
    double[] slopes = new double[price.length];
    for (int t = 0; t < price.length && weekEnd(t) < price.length; t++) {
      for (int c = 0; c < target[t].length; c++) {
        doses[weekEnd(t)] += Math.max(0, target[t][c]);
        slopes[t] += target[t][c] > 0 ? steps.days()[t] * steps.columns()[c] : 0;
      }
    }
    for (int r = 0; r < rows.size(); r++) {
      double share = rows.get(r).share();
      double[] own = fixed[r];
      Arrays.setAll(regions.get(r).supply(), t -> own[t] - share * doses[t]);
      Arrays.setAll(regions.get(r).furtherSlopes(), t -> DAMPING * share * slopes[t]);
      regions.get(r).adjust(target);
    }
    for (int t = 0; t < price.length && weekEnd(t) < price.length; t++) {
      double sum = 0;
      for (int r = 0; r < rows.size(); r++) {
        sum += rows.get(r).share() * regions.get(r).prices()[weekEnd(t)];
      }
      shift(target, t, sum - price[t]);
      price[t] = sum;
    }
  }

  private int weekEnd(int t) {
    return t + FairShares.daysToWeekEnd(forecast.firstDay() + t);
  }

  private void shift(double[][] target, int t, double change) {
    for (int c = 0; change != 0 && c < target[t].length; c++) {
      target[t][c] -= steps.days()[t] * steps.columns()[c] * change;
    }
  }
}
