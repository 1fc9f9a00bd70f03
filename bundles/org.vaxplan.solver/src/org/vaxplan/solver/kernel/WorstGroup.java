package org.vaxplan.solver.kernel;

import java.util.Arrays;
import org.vaxplan.model.kernel.Dynamics;

/**
 * The infected of the worst group on the last day, smoothed as a p-norm.
 *
 * @param power p; the larger, the closer to the true maximum and the harder to minimise
 */
public record WorstGroup(double power) implements Cost {
  /** The true maximum on day t. */
  public static double infected(Forecast forecast, int t) {
    int n = forecast.groups();
    return Arrays.stream(forecast.state(t), Dynamics.I * n, (Dynamics.I + 1) * n)
        .max()
        .orElseThrow();
  }

  @Override
  public double value(Forecast forecast) {
    int n = forecast.groups();
    double most = infected(forecast, forecast.days());
    if (most <= 0) {
      return 0;
    }
    double sum = 0;
    for (int k = 0; k < n; k++) {
      sum += StrictMath.pow(
          Math.max(0, forecast.state(forecast.days())[Dynamics.I * n + k]) / most, power);
    }
    return most * StrictMath.pow(sum, 1 / power);
  }

  @Override
  public Forecast.Sensitivity sensitivity(Forecast forecast, double value, double scale) {
    int n = forecast.groups();
    return (t, x, p) -> {
      for (int k = 0; t == forecast.days() && value > 0 && k < n; k++) {
        p[Dynamics.I * n + k] +=
            StrictMath.pow(Math.max(0, x[Dynamics.I * n + k]) / value, power - 1) * scale;
      }
    };
  }
}
