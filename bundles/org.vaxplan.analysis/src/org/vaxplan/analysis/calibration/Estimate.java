package org.vaxplan.analysis.calibration;

/**
 * One fitted parameter.
 *
 * @param name what it is, such as {@code transmission of 85+}
 * @param start its value before the fit
 * @param value its fitted value
 * @param low the lower end of an approximate 95% interval, which takes the model to be right
 * @param high the upper end
 */
public record Estimate(String name, double start, double value, double low, double high) {
  /** Whether the data fix it to within a factor of two. */
  public boolean isDetermined() {
    return value > 0 && high <= 2 * value;
  }
}
