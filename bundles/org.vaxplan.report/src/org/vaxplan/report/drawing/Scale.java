package org.vaxplan.report.drawing;

import org.vaxplan.report.figure.Range;

/**
 * Turns an axis's values into pixels and back.
 *
 * @param range the values shown
 * @param log whether equal ratios get equal distances
 * @param start the pixel of the lowest value
 * @param end the pixel of the highest
 */
public record Scale(Range range, boolean log, double start, double end) {
  /** In lengths of the axis. Further out, pixels overflow what toolkits can draw. */
  private static final double FARTHEST = 1000;

  /** Where a value lies. On a log scale, 0 lies far below the start. */
  public double pixel(double value) {
    double share = log
        ? Math.log(Math.max(0, value) / range.low()) / Math.log(range.high() / range.low())
        : (value - range.low()) / range.length();
    double limit = log ? 10 : FARTHEST;
    return start + Math.max(-limit, Math.min(limit, share)) * (end - start);
  }

  /** The value at a pixel. */
  public double value(double pixel) {
    double share = (pixel - start) / (end - start);
    return log
        ? range.low() * Math.pow(range.high() / range.low(), share)
        : range.low() + share * range.length();
  }
}
