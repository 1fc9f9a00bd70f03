package org.vaxplan.solver.kernel;

import org.vaxplan.model.kernel.Dynamics;

/** A weighted sum of the infected over the days: deaths, infections and life-years all are. */
public final class Burden implements Cost {
  private final double[] daily;
  private final double[] last;

  /**
   * @param daily the weight of one infected person of each group, on each day but the last
   * @param last the weight on the last day
   */
  public Burden(double[] daily, double[] last) {
    this.daily = daily.clone();
    this.last = last.clone();
  }

  @Override
  public double value(Forecast forecast) {
    int first = Dynamics.I * daily.length;
    double sum = 0;
    for (int t = 0; t <= forecast.days(); t++) {
      double[] weights = t == forecast.days() ? last : daily;
      double[] x = forecast.state(t);
      double day = 0;
      for (int k = 0; k < weights.length; k++) {
        day += weights[k] * x[first + k];
      }
      sum += day;
    }
    return sum;
  }

  @Override
  public Forecast.Sensitivity sensitivity(Forecast forecast, double value, double scale) {
    int first = Dynamics.I * daily.length;

    return (t, x, p) -> {
      double[] weights = t == forecast.days() ? last : daily;
      for (int k = 0; k < weights.length; k++) {
        p[first + k] += scale * weights[k];
      }
    };
  }
}
