package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.Stage;
import org.vaxplan.model.kernel.StateLayout;

/** Writes the model's constraints as constraints on a forecast. */
public final class Constraints {
  private Constraints() {}

  /**
   * The rows on uptake and stock as constraints on the last day, and one for each group's people. For the paper's dose a
   * negative S stays negative, so the last day stands for all.
   */
  static List<Constraint> totals(Forecast forecast) {
    int n = forecast.groups();
    int last = forecast.days();
    int susceptible = forecast.dynamics().layout().offsets(Stage.SUSCEPTIBLE)[0];
    double[] start = forecast.state(0);
    List<Constraint> constraints = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      double takers = forecast.takers(k);
      if (forecast.isOpen(k)) {
        double people = start[susceptible + k];
        constraints.add(
            Constraint.on(Constraint.Kind.PEOPLE, k, last, susceptible + k, -1 / people, 0));
        if (takers < people) {
          double willing = forecast.dynamics().rules().willing(k);
          constraints.add(
              Constraint.on(Constraint.Kind.TOTAL, k, last, k, 1 / takers, willing / takers));
        }
      }
    }
    double stock = forecast.supply().stock();
    if (stock >= DoseSupply.FEWEST_DOSES && Double.isFinite(stock)) {
      double[] weights = new double[n];
      Arrays.fill(weights, 1 / stock);
      constraints.add(new Constraint(
          Constraint.Kind.TOTAL,
          n,
          last,
          IntStream.range(0, n).toArray(),
          weights,
          1 + Arrays.stream(start, 0, n).sum() / stock));
    }
    return constraints;
  }

  /** At most one exposed or infectious person in every group on day t. */
  public static List<Constraint> eradication(Forecast forecast, int t) {
    StateLayout layout = forecast.dynamics().layout();
    double[] ones = new double[layout.infectedCells(0).length];
    Arrays.fill(ones, 1);
    return IntStream.range(0, layout.nationalGroups())
        .mapToObj(
            k -> new Constraint(Constraint.Kind.DEADLINE, k, t, layout.infectedCells(k), ones, 1))
        .toList();
  }
}
