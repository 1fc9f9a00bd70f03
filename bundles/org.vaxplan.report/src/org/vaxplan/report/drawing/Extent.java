package org.vaxplan.report.drawing;

import org.vaxplan.report.figure.Axis;
import org.vaxplan.report.figure.Range;

/** The least and the most that an axis must reach, and the range that shows them well. */
final class Extent {
  /** Counts below this are the dust of an epidemic that has ended. */
  private static final double LEAST_COUNT = 0.1;

  private double least = Double.POSITIVE_INFINITY;
  private double leastPositive = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  void add(double value) {
    if (Double.isFinite(value)) {
      least = Math.min(least, value);
      most = Math.max(most, value);
      leastPositive = value > 0 ? Math.min(leastPositive, value) : leastPositive;
    }
  }

  Range range(Axis axis) {
    if (axis.isCategorical()) {
      return new Range(-0.5, Math.max(1, axis.categories().size()) - 0.5);
    }
    if (axis.log()) {
      return logarithmic();
    }
    if (least > most) {
      return new Range(0, 1);
    }
    return switch (axis.kind()) {
      case DAYS, MAP -> least < most ? new Range(least, most) : new Range(least - 1, most + 1);
      case LEVEL -> level();
      default -> fromZero(axis.kind() == Axis.Kind.PERCENT);
    };
  }

  private Range fromZero(boolean percent) {
    double low = Math.min(0, least);
    double high = Math.max(0, most);
    if (high - low < 1e-9) {
      return new Range(0, 1);
    }
    double margin = (high - low) * 0.06;
    return new Range(
        low < -1e-9 ? low - margin : 0,
        percent && high <= 100 ? Math.min(100, high + margin) : high + margin);
  }

  private Range level() {
    // Differences too small to print must not fill the figure.
    double margin = Math.max((most - least) * 0.12, Math.max(1e-6, Math.abs(most) * 1e-4));
    return new Range(least >= 0 ? Math.max(0, least - margin) : least - margin, most + margin);
  }

  private Range logarithmic() {
    if (most < 1e-9) {
      return new Range(LEAST_COUNT, 1);
    }
    double low = Math.max(leastPositive, Math.min(LEAST_COUNT, most / 1000));
    double high = most * Math.max(1.05, Math.pow(most / low, 0.05));
    return new Range(Math.pow(10, Math.floor(Math.log10(low))), high);
  }
}
