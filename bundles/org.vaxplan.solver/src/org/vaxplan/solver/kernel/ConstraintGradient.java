package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.Stage;

/**
 * A limit's direct response to doses, as a combination of the totals of {@link DailyProjection}. It
 * leaves out that doses also change the force of infection.
 *
 * @param limit the limit's index in its problem
 * @param totals the totals that it depends on
 * @param weights one for each of those
 */
record ConstraintGradient(int limit, int[] totals, double[] weights) {
  /** The rows of the limits that doses act on directly: those on S, V and the doses given. */
  static List<ConstraintGradient> of(Problem problem) {
    Forecast forecast = problem.forecast();
    int n = forecast.groups();
    List<ConstraintGradient> rows = new ArrayList<>();
    double[] dense = new double[2 * n];
    int[] susceptible = forecast.dynamics().layout().offsets(Stage.SUSCEPTIBLE);
    for (int i = 0; i < problem.limits().size(); i++) {
      Constraint limit = problem.limits().get(i);
      Arrays.fill(dense, 0);
      for (int c = 0; c < limit.cells().length; c++) {
        int k = limit.cells()[c] % n;
        int block = limit.cells()[c] - k;
        if (block == susceptible[0]) {
          dense[k] -= limit.weights()[c];
        } else if (block == susceptible[1]) {
          dense[k] += limit.weights()[c] * forecast.dynamics().unprotectedShare(k);
        } else if (block == 0) {
          dense[n + k] += limit.weights()[c];
        }
      }
      int[] totals =
          IntStream.range(0, 2 * n).filter(total -> dense[total] != 0).toArray();
      if (totals.length > 0) {
        rows.add(new ConstraintGradient(
            i, totals, Arrays.stream(totals).mapToDouble(total -> dense[total]).toArray()));
      }
    }
    return rows;
  }

  double dot(double[] values) {
    double sum = 0;
    for (int i = 0; i < totals.length; i++) {
      sum += weights[i] * values[totals[i]];
    }
    return sum;
  }

  void addTo(double[] values, double factor) {
    for (int i = 0; i < totals.length; i++) {
      values[totals[i]] += factor * weights[i];
    }
  }
}
