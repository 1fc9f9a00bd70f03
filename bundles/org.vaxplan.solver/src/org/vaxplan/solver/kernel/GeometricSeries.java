package org.vaxplan.solver.kernel;

/**
 * The finite geometric series {@code 1 + ρ + ... + ρ^(m-1) = (1 - ρ^m) / (1 - ρ)}, with its derivative by ρ.
 *
 * @param ratio ρ, from 0 to below 1
 * @param terms m
 */
record GeometricSeries(double ratio, int terms) {
  /** ρ^m, the term after the last. */
  double power() {
    return StrictMath.pow(ratio, terms);
  }

  double powerSlope() {
    return terms == 0 ? 0 : terms * StrictMath.pow(ratio, terms - 1);
  }

  double sum() {
    return (1 - power()) / (1 - ratio);
  }

  double sumSlope() {
    return (sum() - powerSlope()) / (1 - ratio);
  }
}
