package org.vaxplan.solver.kernel;

import java.util.stream.IntStream;

/**
 * How far each dose moves for a unit of slope. Slopes shrink by orders of magnitude along the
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
  private final double[] dayReach;

  private final double mostDoses;
  private double length;

  DiagonalScaling(Forecast forecast, double length) {
    this.length = length;
    capacity = IntStream.range(0, forecast.days())
        .mapToDouble(forecast.supply()::capacity)
        .toArray();
    mostDoses = forecast.supply().most();
    double all =
        IntStream.range(0, forecast.groups()).mapToDouble(forecast::takers).sum();
    weight = IntStream.range(0, forecast.groups())
        .mapToDouble(k -> forecast.isOpen(k) ? forecast.takers(k) / all : 0)
        .toArray();

    dayReach = new double[capacity.length];
  }

  DailyProjection newProjection() {
    boolean[] open = new boolean[weight.length];
    for (int k = 0; k < open.length; k++) {
      open[k] = weight[k] > 0;
    }
    return new DailyProjection(capacity, dayReach, open);
  }

  double length() {
    return length;
  }

  /** Sets each day's reach so that its mean slope moves a share of a day's doses. */
  void fit(double[][] slope) {
    double steepest = Double.MIN_NORMAL;
    for (int t = 0; t < capacity.length; t++) {
      double mean = 0;
      for (int k = 0; capacity[t] > 0 && k < weight.length; k++) {
        mean += weight[k] * Math.abs(slope[t][k]);
      }
      dayReach[t] = mean;
      steepest = Math.max(steepest, mean);
    }
    // Below this slope, all of a day's doses change the merit by less than matters.
    steepest = Math.max(steepest, 1e-9 / mostDoses);
    for (int t = 0; t < capacity.length; t++) {
      dayReach[t] = length * mostDoses / Math.max(dayReach[t], FLATTEST * steepest);
    }
  }

  /** Lengthens or shortens the steps; false if the longest or the shortest length was in the way. */
  boolean scale(double factor) {
    double change = Math.max(SHORTEST / length, Math.min(factor, LONGEST / length));
    length *= change;
    for (int t = 0; t < dayReach.length; t++) {
      dayReach[t] *= change;
    }
    return change == factor;
  }
}
