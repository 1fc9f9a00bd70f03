package org.vaxplan.analysis.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vaxplan.analysis.calibration.Interval;

/**
 * A forecast of one count, as forecast hubs collect it.
 *
 * @param values its quantile at each of the {@link #LEVELS}
 */
public record QuantileForecast(List<Double> values) {
  /** The median, and the ends of eleven intervals. */
  public static final List<Double> LEVELS = List.of(
      0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7,
      0.75, 0.8, 0.85, 0.9, 0.95, 0.975, 0.99);

  /** Copies the values. */
  public QuantileForecast {
    values = List.copyOf(values);
  }

  /** Of a sample, interpolated between neighbours. */
  public static QuantileForecast of(double... sample) {
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    List<Double> values = new ArrayList<>();
    for (double level : LEVELS) {
      double place = level * (sorted.length - 1);
      double below = sorted[(int) place];
      values.add(below + (place - (int) place) * (sorted[(int) Math.ceil(place)] - below));
    }
    return new QuantileForecast(values);
  }

  /** The quantile at one of the levels. */
  public double at(double level) {
    return values.get(LEVELS.indexOf(level));
  }

  /** The median with its 95% interval. */
  public Interval interval() {
    return new Interval(at(0.025), at(0.5), at(0.975));
  }

  /** The median with its 50% interval. */
  public Interval quartiles() {
    return new Interval(at(0.25), at(0.5), at(0.75));
  }

  /** The weighted interval score of ln(count + 1), which is twice the mean pinball loss. Lower is better. */
  public double score(double observed) {
    double sum = 0;
    for (int i = 0; i < values.size(); i++) {
      double error = Math.log1p(Math.max(0, values.get(i))) - Math.log1p(Math.max(0, observed));
      sum += 2 * ((error >= 0 ? 1 : 0) - LEVELS.get(i)) * error;
    }
    return sum / values.size();
  }
}
