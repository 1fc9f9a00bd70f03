package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.Stage;

/**
 * A constraint's direct response to doses, as a combination of the totals of {@link DailyProjection}. It
 * leaves out that doses also change the force of infection.
 *
 * @param constraint the constraint's index in its problem
 * @param totals the totals that it depends on
 * @param weights one for each of those
 */
record ConstraintGradient(int constraint, int[] totals, double[] weights) {
  /** The Jacobian, with a row for each constraint that doses act on directly: those on S, V and the doses given. */
  static List<ConstraintGradient> of(Problem problem) {
    Forecast forecast = problem.forecast();
    int n = forecast.groups();
    List<ConstraintGradient> jacobian = new ArrayList<>();
    double[] dense = new double[2 * n];
    int[] susceptible = forecast.dynamics().layout().offsets(Stage.SUSCEPTIBLE);
    for (int i = 0; i < problem.constraints().size(); i++) {
      Constraint constraint = problem.constraints().get(i);
      Arrays.fill(dense, 0);
      for (int c = 0; c < constraint.cells().length; c++) {
        int k = constraint.cells()[c] % n;
        int block = constraint.cells()[c] - k;
        if (block == susceptible[0]) {
          dense[k] -= constraint.weights()[c];
        } else if (block == susceptible[1]) {
          dense[k] += constraint.weights()[c] * forecast.dynamics().unprotectedShare(k);
        } else if (block == 0) {
          dense[n + k] += constraint.weights()[c];
        }
      }
      int[] totals =
          IntStream.range(0, 2 * n).filter(total -> dense[total] != 0).toArray();
      if (totals.length > 0) {
        jacobian.add(new ConstraintGradient(
            i, totals, Arrays.stream(totals).mapToDouble(total -> dense[total]).toArray()));
      }
    }
    return jacobian;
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
