package org.vaxplan.solver;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.solver.kernel.Forecast;

/** The plan from which a day's solve starts. */
final class Shift {
  private Shift() {}

  /**
   * Yesterday's plan a day on or, on the first day, equal shares for all. The last day's doses can
   * neither change the cost nor leave the terminal set; they go where the risk is highest that day.
   */
  static double[][] dayOn(Forecast forecast, Optional<double[][]> yesterday) {
    int last = forecast.days() - 1;
    double[] everyone =
        IntStream.range(0, forecast.groups()).mapToDouble(forecast::takers).toArray();
    double[][] asked = new double[last + 1][forecast.groups()];
    for (int t = 0; t < last; t++) {
      asked[t] = yesterday.isPresent() ? yesterday.get()[t + 1] : everyone;
    }
    double[][] doses = forecast.deliver(asked);
    Dynamics dynamics = forecast.dynamics();
    double[] force = forecast.force(last);
    Comparator<Integer> byRisk = Comparator.comparingDouble(k -> force[k]
        * dynamics.deathRate(k)
        / dynamics.removalRate(k)
        * (1 - dynamics.unprotectedShare(k) * dynamics.relativeRisk(k)));
    double left = forecast.capacity(last);
    for (int k :
        IntStream.range(0, force.length).boxed().sorted(byRisk.reversed()).toList()) {
      doses[last][k] = Math.min(left, dynamics.eligible(forecast.state(last), k, force[k]));
      left -= doses[last][k];
    }
    return doses;
  }
}
