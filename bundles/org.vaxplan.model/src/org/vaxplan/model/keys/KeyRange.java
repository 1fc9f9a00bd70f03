package org.vaxplan.model.keys;

import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;

/**
 * The numbers that a key takes, both ends included.
 *
 * @param least the lower end
 * @param most the upper end
 * @param words the range as it follows "a number that is"
 */
public record KeyRange(double least, double most, String words) {
  /** Far above any real count, and far enough below overflow for sums and products. */
  public static final double LARGEST = 1e15;

  /** People, doses, money and factors. */
  public static final KeyRange AMOUNT = new KeyRange(0, LARGEST, "0 or more");

  /** A part of a whole. */
  public static final KeyRange SHARE =
      new KeyRange(0, 1, "from 0 to 1 (a share, not a percentage)");

  /** A mean duration whose inverse is a daily share. */
  public static final KeyRange DURATION = new KeyRange(1, LARGEST, "1 or more (days)");

  /** A day of a scenario, or a number of days. */
  public static final KeyRange DAY = between(0, Scenario.MAX_DAYS);

  /** A range between two whole numbers. */
  public static KeyRange between(double least, double most) {
    return new KeyRange(
        least, most, "from " + Numbers.grouped(least, 0) + " to " + Numbers.grouped(most, 0));
  }

  /** Whether the number is in it; NaN is not. */
  public boolean contains(double value) {
    return value >= least && value <= most;
  }

  /** Refuses a number outside it, as a fault at that place. */
  public void check(String place, double value) {
    if (!contains(value)) {
      boolean huge = value > most && most == LARGEST;
      throw new InvalidInputException(
          place,
          Numbers.exact(value) + " is out of range. Give a number that is "
              + (huge ? between(least, most).words : words) + ".");
    }
  }
}
