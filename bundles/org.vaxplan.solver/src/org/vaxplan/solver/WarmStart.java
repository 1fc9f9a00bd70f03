package org.vaxplan.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.Group;
import org.vaxplan.model.kernel.DoseSource;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.solver.kernel.Forecast;
import org.vaxplan.solver.kernel.LocalMethod;

/** The plan from which a day's solve starts. */
final class WarmStart {
  private WarmStart() {}

  /**
   * Yesterday's plan a day on or, on the first day, equal shares for all. The last day's doses can
   * neither change the cost nor leave the terminal set; they go where the risk is highest that day.
   */
  static double[][] dayOn(Forecast forecast, List<Group> groups, Optional<double[][]> yesterday) {
    int last = forecast.days() - 1;
    double[][] doses = forecast.noDoses();
    double[] everyone = new double[doses[0].length];
    Arrays.setAll(
        everyone,
        c -> forecast.method() == LocalMethod.PROXIMAL
            ? forecast.takers(c)
            : groups.get(c % groups.size()).population());
    double[][] asked = forecast.noDoses();
    for (int t = 0; t < last; t++) {
      asked[t] = yesterday.isPresent() ? yesterday.get()[t + 1] : everyone;
    }
    forecast.follow(
        (t, today) -> {
          forecast.give(asked[t], today);
          if (t == last) {
            giveByRisk(forecast, groups, today);
          }
        },
        doses);
    return doses;
  }

  private static void giveByRisk(Forecast forecast, List<Group> groups, DoseSource today) {
    Dynamics dynamics = forecast.dynamics();
    double[] force = forecast.force(forecast.days() - 1);
    Comparator<Integer> byRisk = Comparator.comparingDouble(k -> force[k]
        * groups.get(k).deathRate()
        / groups.get(k).removalRate()
        * (1 - dynamics.unprotectedShare(k) * dynamics.relativeRisk(k)));
    for (int k :
        IntStream.range(0, groups.size()).boxed().sorted(byRisk.reversed()).toList()) {
      for (int kind : today.index().order(true)) {
        today.give(kind, k, Double.POSITIVE_INFINITY);
      }
    }
  }
}
