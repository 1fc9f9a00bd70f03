package org.vaxplan.solver.kernel;

import java.util.Arrays;

/** A weighted sum of the ill over the days: deaths, infections and life-years all are. */
public final class Burden implements Cost {
  /** The cells with a weight lie from this one on. */
  private final int first;

  private final double[] daily;
  private final double[] last;

  /**
   * @param daily the weight of each cell of a state, on each day but the last
   * @param last the weights on the last day
   */
  public Burden(double[] daily, double[] last) {
    int from = 0;
    int until = daily.length;
    while (from < until && daily[from] == 0 && last[from] == 0) {
      from++;
    }
    while (from < until && daily[until - 1] == 0 && last[until - 1] == 0) {
      until--;
    }
    this.first = from;
    this.daily = Arrays.copyOfRange(daily, from, until);
    this.last = Arrays.copyOfRange(last, from, until);
  }

  @Override
  public double value(Forecast forecast) {
    double sum = 0;
    for (int t = 0; t <= forecast.days(); t++) {
      double[] weights = t == forecast.days() ? last : daily;
      double[] x = forecast.state(t);
      double day = 0;
      for (int i = 0; i < weights.length; i++) {
        day += weights[i] * x[first + i];
      }
      sum += day;
    }
    return sum;
  }

  @Override
  public Forecast.Sensitivity sensitivity(Forecast forecast, double value, double scale) {
    return (t, x, p) -> {
      double[] weights = t == forecast.days() ? last : daily;
      for (int i = 0; i < weights.length; i++) {
        p[first + i] += scale * weights[i];
      }
    };
  }
}
