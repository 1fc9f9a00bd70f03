package org.vaxplan.solver.kernel;

import java.util.stream.IntStream;
import org.vaxplan.model.kernel.StateLayout;

/**
 * The exposed and infectious people of the worst group on the last day, smoothed as a p-norm.
 *
 * @param power p; the larger, the closer to the true maximum and the harder to minimise
 */
public record WorstGroup(double power) implements Cost {
  /** The true maximum. */
  public static double infected(Forecast forecast) {
    return IntStream.range(0, groups(forecast))
        .mapToDouble(k -> infected(forecast, k))
        .max()
        .orElseThrow();
  }

  @Override
  public double value(Forecast forecast) {
    double most = infected(forecast);
    if (most <= 0) {
      return 0;
    }
    double sum = 0;
    for (int k = 0; k < groups(forecast); k++) {
      sum += StrictMath.pow(infected(forecast, k) / most, power);
    }
    return most * StrictMath.pow(sum, 1 / power);
  }

  @Override
  public Forecast.Sensitivity sensitivity(Forecast forecast, double value, double scale) {
    return (t, x, p) -> {
      for (int k = 0; t == forecast.days() && value > 0 && k < groups(forecast); k++) {
        double slope = StrictMath.pow(infected(forecast, k) / value, power - 1) * scale;
        for (int cell : forecast.dynamics().layout().infectedCells(k)) {
          p[cell] += slope;
        }
      }
    };
  }

  private static double infected(Forecast forecast, int k) {
    StateLayout layout = forecast.dynamics().layout();
    return Math.max(0, layout.infectedIn(k, forecast.state(forecast.days())));
  }

  private static int groups(Forecast forecast) {
    return forecast.dynamics().layout().nationalGroups();
  }
}
