package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * ln R_eff on the day before each contact factor starts, as weightsᵀθ + constant near one point θ. The
 * immune people are taken as they are at that point. Immutable.
 */
final class LogReproduction {
  private static final double STEP = 1e-4;

  /** A scenario may stop all contacts for a while, and 0 has no logarithm. */
  private static final double LEAST = 0.05;

  private final ParameterSpace parameters;
  private final double[] point;

  /** For each band, the derivative of ln R0 by the logarithm of its transmission. They add up to 1. */
  private final double[] elasticities;

  /** By contact factor. */
  private final double[] logarithms;

  private final double first;

  LogReproduction(ExpectedCounts at) {
    parameters = at.parameters();
    point = at.point();
    double basic = logBasic(point);
    elasticities = IntStream.range(0, parameters.firstContact() / 2)
        .mapToDouble(band -> {
          double[] lower = point.clone();
          lower[band] -= STEP;
          return (basic - logBasic(lower)) / STEP;
        })
        .toArray();
    int lastDay = parameters.problem().lastDay();
    logarithms = Arrays.stream(at.run()
            .reproduction(IntStream.range(parameters.firstContact(), parameters.endOfContacts())
                .map(p -> Math.min(lastDay, parameters.dayOf(p) - 1))
                .toArray()))
        .map(LogReproduction::log)
        .toArray();
    first = log(at.run().reproduction(0));
  }

  ParameterSpace parameters() {
    return parameters;
  }

  /** The weights on the day before this contact factor starts. */
  double[] weights(int parameter) {
    double[] weights = new double[parameters.endOfContacts()];
    System.arraycopy(elasticities, 0, weights, 0, elasticities.length);
    if (parameter > parameters.firstContact()) {
      weights[parameter - 1] = 1;
    }
    return weights;
  }

  /** The constant on that day. */
  double constant(int parameter) {
    return logarithms[parameter - parameters.firstContact()] - weighted(parameter);
  }

  /** The constant on day 0, whose weights are those of the first contact factor. */
  double onDayZero() {
    return first - weighted(parameters.firstContact());
  }

  private double weighted(int parameter) {
    return Matrices.dot(weights(parameter), point);
  }

  private double logBasic(double[] at) {
    return Math.log(parameters.simulator().basicReproduction(parameters.factors(at)));
  }

  private static double log(double reproduction) {
    return Math.log(Math.max(LEAST, reproduction));
  }
}
