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
    return IntStream.range(0, forecast.groups())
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
    for (int k = 0; k < forecast.groups(); k++) {
      sum += StrictMath.pow(infected(forecast, k) / most, power);
    }
    return most * StrictMath.pow(sum, 1 / power);
  }

  @Override
  public Forecast.Sensitivity sensitivity(Forecast forecast, double value, double scale) {
    return (t, x, p) -> {
      for (int k = 0; t == forecast.days() && value > 0 && k < forecast.groups(); k++) {
        double slope = StrictMath.pow(infected(forecast, k) / value, power - 1) * scale;
        for (int offset : forecast.dynamics().layout().infected()) {
          p[offset + k] += slope;
        }
      }
    };
  }

  private static double infected(Forecast forecast, int k) {
    int[] blocks = forecast.dynamics().layout().infected();
    return Math.max(0, StateLayout.sum(forecast.state(forecast.days()), blocks, k));
  }
}
