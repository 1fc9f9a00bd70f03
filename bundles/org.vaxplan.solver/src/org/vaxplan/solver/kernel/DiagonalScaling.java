package org.vaxplan.solver.kernel;

import java.util.stream.IntStream;

/**
 * A diagonal preconditioner: the step size of day t is {@code length·(most doses a day)/(mean |slope| on day t)}.
 * Slopes shrink by orders of magnitude along the
 * horizon, so each day is scaled by its own; one common length is found by backtracking.
 */
final class DiagonalScaling {
  /** Past this length the steps are those of a linear program, and only harder to compute. */
  private static final double LONGEST = 100;

  /** Below this length a move is lost in the rounding of the doses. */
  private static final double SHORTEST = 1e-10;

  /** No day's slope counts as flatter than this share of the steepest day's. */
  private static final double FLATTEST = 1e-4;

  private final double[] capacity;
  private final double[] weight;
  private final double[] stepSize;

  private final double mostDoses;
  private double length;

  DiagonalScaling(Forecast forecast, double length) {
    this.length = length;
    capacity = IntStream.range(0, forecast.supply().horizon())
        .mapToDouble(forecast.supply()::capacity)
        .toArray();
    mostDoses = forecast.supply().most();
    double all =
        IntStream.range(0, forecast.groups()).mapToDouble(forecast::takers).sum();
    weight = IntStream.range(0, forecast.groups())
        .mapToDouble(k -> forecast.isOpen(k) ? forecast.takers(k) / all : 0)
        .toArray();

    stepSize = new double[capacity.length];
  }

  DailyProjection newProjection() {
    boolean[] open = new boolean[weight.length];
    for (int k = 0; k < open.length; k++) {
      open[k] = weight[k] > 0;
    }
    return new DailyProjection(capacity, stepSize, open);
  }

  double length() {
    return length;
  }

  /** Sets each day's step size so that its mean slope moves a share of a day's doses. */
  void fit(double[][] slope) {
    double steepest = Double.MIN_NORMAL;
    for (int t = 0; t < capacity.length; t++) {
      double mean = 0;
      for (int k = 0; capacity[t] > 0 && k < weight.length; k++) {
        mean += weight[k] * Math.abs(slope[t][k]);
      }
      stepSize[t] = mean;
      steepest = Math.max(steepest, mean);
    }
    // Below this slope, all of a day's doses change the merit by less than matters.
    steepest = Math.max(steepest, 1e-9 / mostDoses);
    for (int t = 0; t < capacity.length; t++) {
      stepSize[t] = length * mostDoses / Math.max(stepSize[t], FLATTEST * steepest);
    }
  }

  /** Lengthens or shortens the steps; false if the longest or the shortest length was in the way. */
  boolean scale(double factor) {
    double change = Math.max(SHORTEST / length, Math.min(factor, LONGEST / length));
    length *= change;
    for (int t = 0; t < stepSize.length; t++) {
      stepSize[t] *= change;
    }
    return change == factor;
  }
}
