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
    for (int t = 0; t < forecast.end(); t++) {
      sum += dot(daily, forecast.state(t));
    }
    GeometricSeries rest = rest(forecast);
    double[] x = forecast.state(forecast.end());
    return sum + rest.sum() * dot(daily, x) + rest.power() * dot(last, x);
  }

  @Override
  public Forecast.Sensitivity sensitivity(Forecast forecast, double value, double scale) {
    int end = forecast.end();
    GeometricSeries rest = rest(forecast);
    double[] atEnd = forecast.state(end);
    // The series' ratio is the last day's cost over that of the day before, so it depends on both.
    double byRatio = rest.ratio() == 0
        ? 0
        : (rest.sumSlope() * dot(daily, atEnd) + rest.powerSlope() * dot(last, atEnd))
            / dot(daily, forecast.state(end - 1));
    return (t, x, p) -> {
      if (t == end) {
        add(scale * (rest.sum() + byRatio), daily, p);
        add(scale * rest.power(), last, p);
      } else {
        add(t == end - 1 ? scale * (1 - rest.ratio() * byRatio) : scale, daily, p);
      }
    };
  }

  /** The days that the forecast did not simulate. */
  private GeometricSeries rest(Forecast forecast) {
    int end = forecast.end();
    int days = forecast.daysAfterEnd();
    double ratio =
        days == 0 ? 0 : dot(daily, forecast.state(end)) / dot(daily, forecast.state(end - 1));
    return new GeometricSeries(ratio > 0 && ratio < 1 ? ratio : 0, days);
  }

  private double dot(double[] weights, double[] x) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * x[first + i];
    }
    return sum;
  }

  private void add(double factor, double[] weights, double[] p) {
    for (int i = 0; i < weights.length; i++) {
      p[first + i] += factor * weights[i];
    }
  }
}
