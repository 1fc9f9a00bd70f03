package org.vaxplan.model;

/**
 * The standard normal distribution. Only {@link StrictMath} is used, which gives the same bits on
 * every JVM and processor; a library on {@link Math} would not, and shards run on many machines.
 */
final class StandardNormal {
  /** Beyond this many standard deviations lies less than a double can tell from 0 or 1. */
  private static final double REACH = 8.5;

  private static final int HALVINGS = 56;

  private StandardNormal() {}

  /** The share below z, to about 1e-15, from Φ(z) = 1/2 + φ(z)·(z + z³/3 + z⁵/(3·5) + ...). */
  static double below(double z) {
    if (Math.abs(z) >= REACH) {
      return z < 0 ? 0 : 1;
    }
    double sum = 0;
    double term = z;
    for (int odd = 3; sum + term != sum; odd += 2) {
      sum += term;
      term *= z * z / odd;
    }
    return 0.5 + sum * StrictMath.exp(-z * z / 2) / StrictMath.sqrt(2 * Math.PI);
  }

  /** The z with this share below it, by bisection. */
  static double quantile(double share) {
    double z = 0;
    double step = REACH;
    for (int i = 0; i < HALVINGS; i++) {
      double reached = below(z);
      if (reached == share) {
        break;
      }
      step /= 2;
      z += reached < share ? step : -step;
    }
    return z;
  }
}
