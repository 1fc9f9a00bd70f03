package org.vaxplan.report.drawing;

import java.util.Arrays;

/** A path in pixels that leaves out the points which no eye would miss. */
final class SimplifiedPath {
  /** How far, in pixels, a point that is left out may lie from the path. */
  private static final double TOLERANCE = 0.1;

  private double[] points = new double[64];
  private int size;

  /** The slopes from the last point but one that keep every point left out since within reach. */
  private double leastSlope = Double.POSITIVE_INFINITY;

  private double mostSlope = Double.NEGATIVE_INFINITY;

  void add(double x, double y) {
    if (size >= 2 && x == points[size - 2] && y == points[size - 1]) {
      return;
    }
    if (size >= 4 && continues(x, y)) {
      size -= 2;
    } else {
      leastSlope = Double.NEGATIVE_INFINITY;
      mostSlope = Double.POSITIVE_INFINITY;
    }
    if (size >= 2 && x != points[size - 2]) {
      double run = x - points[size - 2];
      double slope = (y - points[size - 1]) / run;
      leastSlope = Math.max(leastSlope, slope - TOLERANCE / Math.abs(run));
      mostSlope = Math.min(mostSlope, slope + TOLERANCE / Math.abs(run));
    }
    if (size == points.length) {
      points = Arrays.copyOf(points, 2 * size);
    }
    points[size++] = x;
    points[size++] = y;
  }

  double[] toArray() {
    return Arrays.copyOf(points, size);
  }

  private boolean continues(double x, double y) {
    double before = points[size - 2] - points[size - 4];
    double slope = (y - points[size - 3]) / (x - points[size - 4]);
    return before * (x - points[size - 2]) > 0 && slope >= leastSlope && slope <= mostSlope;
  }
}
