package org.vaxplan.model;

import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.text.Numbers;

/** How an uncertain number is spread. It is never negative. */
public final class Distribution {
  /** The least share of a bell that must lie between its limits. */
  private static final double LEAST_MASS = 1e-6;

  /** The families; later versions may add more. */
  public enum Shape {
    /** Always the centre. */
    FIXED,
    /** Even from the least to the greatest value. */
    UNIFORM,
    /** Rising from the least value to the centre, and falling to the greatest. */
    TRIANGULAR,
    /** A bell around the centre, cut off at the limits. */
    NORMAL,
    /** A bell in the logarithm, cut off at the limits. */
    LOGNORMAL;

    /** The name in files. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Shape shape;
  private final double centre;
  private final double spread;
  private final double min;
  private final double max;

  private Distribution(Shape shape, double centre, double spread, double min, double max) {
    this.shape = shape;
    this.centre = centre;
    this.spread = spread;
    this.min = min;
    this.max = max;
  }

  /** A number that is certain. */
  public static Distribution fixed(double value) {
    Check.nonNegative("", value);
    return new Distribution(Shape.FIXED, value, 0, value, value);
  }

  /** Every value from min to max is as likely. */
  public static Distribution uniform(double min, double max) {
    checkLimits(min, max);
    return new Distribution(Shape.UNIFORM, (min + max) / 2, 0, min, max);
  }

  /** From min to max, most likely at the mode. */
  public static Distribution triangular(double min, double mode, double max) {
    checkLimits(min, max);
    if (!(mode >= min && mode <= max)) {
      throw new InvalidInputException(
          "mode",
          Numbers.exact(mode) + " is not between min and max. Give a number from "
              + Numbers.exact(min) + " to " + Numbers.exact(max) + ".");
    }
    return new Distribution(Shape.TRIANGULAR, mode, 0, min, max);
  }

  /** A normal distribution, cut off at 0. */
  public static Distribution normal(double mean, double sd) {
    Check.nonNegative("mean", mean);
    checkPositive("sd", sd);
    return new Distribution(Shape.NORMAL, mean, sd, 0, Double.POSITIVE_INFINITY);
  }

  /** A log-normal distribution; sigma is the standard deviation of the natural logarithm. */
  public static Distribution lognormal(double median, double sigma) {
    checkPositive("median", median);
    checkPositive("sigma", sigma);
    Check.between("sigma", sigma, 0, 10);
    return new Distribution(Shape.LOGNORMAL, median, sigma, 0, Double.POSITIVE_INFINITY);
  }

  /**
   * A normal or log-normal distribution with other limits.
   *
   * @param greatest may be infinite
   */
  public Distribution within(double least, double greatest) {
    if (shape != Shape.NORMAL && shape != Shape.LOGNORMAL) {
      throw new IllegalStateException("A " + shape.key() + " distribution cannot be cut off");
    }
    checkLimits(least, greatest == Double.POSITIVE_INFINITY ? least : greatest);
    if (bellBelow(greatest) - bellBelow(least) < LEAST_MASS) {
      throw new InvalidInputException(
          "min", "next to nothing of the distribution lies between min and max. Widen them.");
    }
    return new Distribution(shape, centre, spread, least, greatest);
  }

  /** The family. */
  public Shape shape() {
    return shape;
  }

  /** The fixed value, the middle, the mode, the mean or the median, before any cutting off. */
  public double centre() {
    return centre;
  }

  /** The sd of a normal distribution, the sigma of a log-normal one, and otherwise 0. */
  public double spread() {
    return spread;
  }

  /** The least value. */
  public double min() {
    return min;
  }

  /** The greatest value; infinite where there is none. */
  public double max() {
    return max;
  }

  /** The value that has this share, from 0 to 1, below it. It is the same on every JVM. */
  public double quantile(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException(share + " is not a share");
    }
    double width = max - min;
    double value = switch (shape) {
      case FIXED -> centre;
      case UNIFORM -> min + share * width;
      case TRIANGULAR ->
        share * width < centre - min
            ? min + StrictMath.sqrt(share * width * (centre - min))
            : max - StrictMath.sqrt((1 - share) * width * (max - centre));
      case NORMAL -> centre + spread * bellQuantile(share);
      case LOGNORMAL -> centre * StrictMath.exp(spread * bellQuantile(share));
    };
    return Math.max(min, Math.min(max, value));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Distribution distribution && all().equals(distribution.all());
  }

  @Override
  public int hashCode() {
    return all().hashCode();
  }

  @Override
  public String toString() {
    return "Distribution" + all();
  }

  private List<Object> all() {
    return List.of(shape, centre, spread, min, max);
  }

  private double bellBelow(double value) {
    return StandardNormal.below(
        (shape == Shape.NORMAL ? value - centre : StrictMath.log(value / centre)) / spread);
  }

  private double bellQuantile(double share) {
    double cut = bellBelow(min);
    return StandardNormal.quantile(cut + share * (bellBelow(max) - cut));
  }

  private static void checkLimits(double min, double max) {
    Check.nonNegative("min", min);
    Check.nonNegative("max", max);
    if (max < min) {
      throw new InvalidInputException(
          "max", Numbers.exact(max) + " is below min. Give at least " + Numbers.exact(min) + ".");
    }
  }

  private static void checkPositive(String field, double value) {
    if (!(value > 0)) {
      throw new InvalidInputException(
          field, Numbers.exact(value) + " is out of range. Give a number above 0.");
    }
    Check.nonNegative(field, value);
  }
}
