package org.vaxplan.solver.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.vaxplan.model.Stage;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.EventTotals.Event;
import org.vaxplan.model.kernel.EventWeights;
import org.vaxplan.model.kernel.OutcomeLayout;
import org.vaxplan.model.kernel.StateLayout;
import org.vaxplan.model.kernel.Vectors;

/**
 * A weighted sum of the ill over the days, and of the doses given, in which each day may count for less
 * than the day before. Every objective is one. Immutable.
 */
public final class LinearCost implements Cost {
  private final double[] daily;
  private final double[] last;
  /** The stretches of cells with a weight, each as its first cell and its end. */
  private final int[] stretches;

  /** For each column of doses; empty if they are free. */
  private final double[] prices;
  /** A day's weight relative to the day before; that of the scenario's day 0 is 1. */
  private final double discount;

  /**
   * @param daily the weight of each cell of a state, on each day but the last
   * @param last the weights on the last day
   */
  public LinearCost(double[] daily, double[] last) {
    this(daily.clone(), last.clone(), new double[0], 1);
  }

  private LinearCost(double[] daily, double[] last, double[] prices, double discount) {
    this.daily = daily;
    this.last = last;
    this.prices = Arrays.stream(prices).allMatch(price -> price == 0) ? new double[0] : prices;
    this.discount = discount;
    stretches = stretches(daily, last);
  }

  /** Deaths, each weighted by its stratum's number. */
  public static LinearCost deaths(Dynamics dynamics, IntToDoubleFunction weight) {
    return of(dynamics, EventWeights.deaths(dynamics.scenario(), weight));
  }

  /**
   * New infections, perhaps plus a constant. With one step a day they need no count of their own: whoever is
   * infected later stops being so, or still is on the last day.
   */
  public static LinearCost infections(Dynamics dynamics) {
    StateLayout layout = dynamics.layout();
    if (layout.steps() > 1) {
      return of(dynamics, EventWeights.infections(dynamics.scenario()));
    }
    double[] last = new double[layout.width()];
    for (int offset : layout.infected()) {
      Arrays.fill(last, offset, offset + layout.groups(), 1);
    }
    return new LinearCost(dynamics.leaving(Stage::isInfected), last);
  }

  /** The events and doses of a forecast. A weight on infections needs equations that count them. */
  public static LinearCost of(Dynamics dynamics, EventWeights weights) {
    StateLayout layout = dynamics.layout();
    OutcomeLayout counts = layout.outcomes();
    double discount =
        weights.isDiscounted() ? dynamics.scenario().economics().orElseThrow().discount(1) : 1;
    // A state's counts are those of the day before, so the last state has them too.
    double[] last = new double[layout.width()];
    for (int k = 0; k < layout.groups(); k++) {
      if (counts.countsInfections()) {
        last[counts.infections(false) + k] += weights.of(Event.INFECTION, k) / discount;
        last[counts.infections(true) + k] += weights.of(Event.SEVERE_INFECTION, k) / discount;
      }
      if (layout.steps() > 1) {
        last[counts.deaths() + k] = weights.of(Event.DEATH, k) / discount;
      }
    }
    double[] daily = last.clone();
    if (layout.steps() == 1) {
      double[] dying = dynamics.leaving(stage -> stage != Stage.DECEASED);
      for (int cell = 0; cell < layout.waiting(); cell++) {
        daily[cell] = dying[cell] * weights.of(Event.DEATH, layout.stratum(cell));
      }
    }
    return new LinearCost(daily, last, weights.ofDoses(), discount);
  }

  /** This cost plus a weight on each cell of the last state. */
  public LinearCost withFinal(double[] weights) {
    double[] sum = last.clone();
    Vectors.add(sum, 1, weights, 0, sum.length);
    return new LinearCost(daily, sum, prices, discount);
  }

  /** Whether a dose has a cost of its own, so that fewer doses can be better. */
  public boolean pricesDoses() {
    return prices.length > 0;
  }

  @Override
  public double value(Forecast forecast) {
    double sum = 0;
    double weight = StrictMath.pow(discount, forecast.firstDay());
    for (int t = 0; t < forecast.end(); t++) {
      sum += weight * dot(daily, forecast.state(t));
      if (pricesDoses() && t < forecast.days()) {
        sum += weight * (spent(forecast.state(t + 1)) - spent(forecast.state(t)));
      }
      weight *= discount;
    }
    GeometricSeries rest = rest(forecast);
    double[] x = forecast.state(forecast.end());
    return sum + weight * rest.sum() * dot(daily, x) + weight * rest.power() * dot(last, x);
  }

  @Override
  public Forecast.Sensitivity sensitivity(Forecast forecast, double value, double scale) {
    int end = forecast.end();
    int days = forecast.days();
    GeometricSeries rest = rest(forecast);
    double[] atEnd = forecast.state(end);
    double[] weights = new double[end + 1];
    weights[0] = scale * StrictMath.pow(discount, forecast.firstDay());
    for (int t = 0; t < end; t++) {
      weights[t + 1] = discount * weights[t];
    }
    // The series' ratio is the last day's cost over that of the day before, so it depends on both.
    double byRatio = rest.ratio() == 0
        ? 0
        : discount
            * (rest.sumSlope() * dot(daily, atEnd) + rest.powerSlope() * dot(last, atEnd))
            / dot(daily, forecast.state(end - 1));
    return (t, x, p) -> {
      if (t == end) {
        add(weights[t] * (rest.sum() + byRatio), daily, p);
        add(weights[t] * rest.power(), last, p);
      } else {
        add(t == end - 1 ? weights[t] * (1 - rest.ratio() * byRatio) : weights[t], daily, p);
      }
      if (pricesDoses() && t > 0 && t <= days) {
        // A state holds the doses given so far, and a day's doses are the difference of two.
        Vectors.add(p, weights[t - 1] - (t < days ? weights[t] : 0), prices, 0, prices.length);
      }
    };
  }

  /** The days that the forecast did not simulate. */
  private GeometricSeries rest(Forecast forecast) {
    int end = forecast.end();
    int days = forecast.daysAfterEnd();
    double ratio = days == 0
        ? 0
        : discount * dot(daily, forecast.state(end)) / dot(daily, forecast.state(end - 1));
    return new GeometricSeries(ratio > 0 && ratio < 1 ? ratio : 0, days);
  }

  private double spent(double[] x) {
    return Vectors.dot(prices, x, 0, prices.length);
  }

  private double dot(double[] weights, double[] x) {
    double sum = 0;
    for (int i = 0; i < stretches.length; i += 2) {
      sum += Vectors.dot(weights, x, stretches[i], stretches[i + 1]);
    }
    return sum;
  }

  private void add(double factor, double[] weights, double[] p) {
    for (int i = 0; i < stretches.length; i += 2) {
      Vectors.add(p, factor, weights, stretches[i], stretches[i + 1]);
    }
  }

  /** A gap of a few cells is not worth a loop more. */
  private static int[] stretches(double[] daily, double[] last) {
    int[] bounds = new int[daily.length + 2];
    int count = 0;
    for (int cell = 0; cell < daily.length; cell++) {
      if (daily[cell] != 0 || last[cell] != 0) {
        if (count == 0 || cell > bounds[count - 1] + 16) {
          bounds[count] = cell;
          count += 2;
        }
        bounds[count - 1] = cell + 1;
      }
    }
    return Arrays.copyOf(bounds, count);
  }
}
