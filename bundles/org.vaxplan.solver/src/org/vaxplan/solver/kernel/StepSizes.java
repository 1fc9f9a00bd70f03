package org.vaxplan.solver.kernel;

import java.util.Arrays;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.DoseLimits;

/**
 * How far the doses move for a unit of slope or of price: the product of a factor for the day and one for the column.
 * Late doses matter far less than early ones, and a small group has room for fewer than a large one.
 */
final class StepSizes {
  /** No day's slope counts as flatter than this share of the steepest day's. */
  private static final double FLATTEST = 0.25;

  /** All regions move at once, so with more than this many each moves less. */
  private static final double REGIONS_AT_FULL_STEP = 3;

  private final DoseSupply supply;
  private final double most;
  private final double[] days;
  private final double[] columns;

  StepSizes(Forecast forecast) {
    supply = forecast.supply();
    days = new double[forecast.days()];
    DoseIndex index = forecast.limits().index();
    Scenario scenario = forecast.dynamics().scenario();
    most = supply.most() * Math.min(1, REGIONS_AT_FULL_STEP / scenario.regionCount());
    columns = new double[index.columns()];
    DoseLimits limits = forecast.limits();
    double[] left = new double[limits.size()];
    Arrays.setAll(
        left,
        r -> limits.row(r).kind().isSupply()
            ? limits.row(r).bound(forecast.firstDay() + forecast.days())
                - limits.row(r).counted(forecast.state(0))
            : 1);
    for (int c = 0; c < columns.length; c++) {
      int k = c % index.groups();
      double people = scenario.groups().get(k).population();
      double inAllRegions = scenario.nationalGroups().get(scenario.groupOf(k)).population();
      columns[c] =
          isPossible(forecast, c, left) && people > 0 ? people / Math.sqrt(inAllRegions) : 0;
    }
    double mean = Arrays.stream(columns).sum() / columns.length + Double.MIN_NORMAL;
    Arrays.setAll(columns, c -> columns[c] / mean);
  }

  /** Whether the column is open, and each supply that it draws on has something left or to come. */
  private static boolean isPossible(Forecast forecast, int column, double[] left) {
    return forecast.limits().isOpen(column)
        && Arrays.stream(forecast.limits().layers())
            .allMatch(layer ->
                layer.rows()[column] < 0 || left[layer.rows()[column]] > DoseSupply.FEWEST_DOSES);
  }

  /** By day; 0 on a day whose doses stay as they are. */
  double[] days() {
    return days;
  }

  /** By column; 0 for doses that nobody may have. */
  double[] columns() {
    return columns;
  }

  /** Sets each day's factor so that its mean slope moves a share, the length, of a day's doses. */
  void fit(double[][] slope, double length) {

    // Below this slope, all of a day's doses change the merit by less than matters.
    double steepest = 1e-9 / most;
    for (int t = 0; t < supply.horizon(); t++) {
      double sum = 0;
      for (int c = 0; c < columns.length; c++) {
        sum += columns[c] * Math.abs(slope[t][c]);
      }
      days[t] = supply.capacity(t) > 0 ? sum / columns.length : 0;
      steepest = Math.max(steepest, days[t]);
    }
    for (int t = 0; t < supply.horizon(); t++) {
      days[t] = supply.capacity(t) > 0 ? length * most / Math.max(days[t], FLATTEST * steepest) : 0;
    }
  }
}
