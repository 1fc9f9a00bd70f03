package org.vaxplan.solver.kernel;

import java.util.Arrays;
import org.vaxplan.model.Stage;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.StateLayout;

/**
 * How far the doses move for a unit of slope or of price: the product of a factor for the day and one for the column.
 * Late doses matter orders of magnitude less than early ones, and a small group has room for fewer than a large one.
 */
final class StepSizes {
  /** No day's slope counts as flatter than this share of the steepest day's. */
  private static final double FLATTEST = 0.03;

  private final DoseSupply supply;
  private final double[] days;
  private final double[] columns;

  StepSizes(Forecast forecast) {
    supply = forecast.supply();
    days = new double[forecast.days()];
    DoseIndex index = forecast.limits().index();
    StateLayout layout = forecast.dynamics().layout();
    columns = new double[index.columns()];
    double power = Double.parseDouble(System.getProperty("pw", "0"));
    for (int c = 0; c < columns.length; c++) {
      double people = 0;
      for (Stage stage : Stage.values()) {
        people += StateLayout.sum(forecast.state(0), layout.offsets(stage), c % index.groups());
      }
      columns[c] = forecast.limits().isOpen(c) && people > 0 ? StrictMath.pow(people, power) : 0;
    }
    double mean = Arrays.stream(columns).sum() / columns.length + Double.MIN_NORMAL;
    Arrays.setAll(columns, c -> columns[c] / mean);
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
    double most = supply.most();
    double flattest = Double.parseDouble(System.getProperty("fl", "" + FLATTEST));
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
      days[t] = supply.capacity(t) > 0 ? length * most / Math.max(days[t], flattest * steepest) : 0;
    }
  }
}
