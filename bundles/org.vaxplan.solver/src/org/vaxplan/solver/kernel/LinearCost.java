package org.vaxplan.solver.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.vaxplan.model.Stage;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.StateLayout;

/** A weighted sum of the ill over the days: deaths, infections and life-years all are. */
public final class LinearCost implements Cost {
  /** The cells with a weight lie from this one on. */
  private final int first;

  private final double[] daily;
  private final double[] last;

  /**
   * @param daily the weight of each cell of a state, on each day but the last
   * @param last the weights on the last day
   */
  public LinearCost(double[] daily, double[] last) {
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

  /** Deaths, each weighted by its group's number. */
  public static LinearCost deaths(Dynamics dynamics, IntToDoubleFunction weight) {
    double[] daily = dynamics.leaving(stage -> stage != Stage.DECEASED);
    for (int cell = 0; cell < daily.length; cell++) {
      daily[cell] *= weight.applyAsDouble(cell % dynamics.layout().groups());
    }
    return new LinearCost(daily, new double[daily.length]);
  }

  /**
   * New infections, plus a constant: whoever is infected later stops being so, or still is on the
   * last day.
   */
  public static LinearCost infections(Dynamics dynamics) {
    StateLayout layout = dynamics.layout();
    double[] last = new double[layout.width()];
    for (int offset : layout.infected()) {
      Arrays.fill(last, offset, offset + layout.groups(), 1);
    }
    return new LinearCost(dynamics.leaving(Stage::isInfected), last);
  }

  @Override
  public double value(Forecast forecast) {
    double sum = 0;
    for (int t = 0; t <= forecast.end(); t++) {
      double[] weights = t == forecast.end() ? last : daily;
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
      double[] weights = t == forecast.end() ? last : daily;
      for (int i = 0; i < weights.length; i++) {
        p[first + i] += scale * weights[i];
      }
    };
  }
}
