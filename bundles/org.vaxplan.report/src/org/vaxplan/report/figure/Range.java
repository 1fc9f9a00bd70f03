package org.vaxplan.report.figure;

/**
 * A stretch of an axis.
 *
 * @param low its start
 * @param high its end, above the start
 */
public record Range(double low, double high) {
  /** Checks that it is finite and not empty. */
  public Range {
    if (!(low < high) || !Double.isFinite(high - low)) {
      throw new IllegalArgumentException("Not a range: " + low + " to " + high);
    }
  }

  /** From the start to the end. */
  public double length() {
    return high - low;
  }

  /** Whether the value lies within, the ends included. */
  public boolean contains(double value) {
    return value >= low && value <= high;
  }
}
