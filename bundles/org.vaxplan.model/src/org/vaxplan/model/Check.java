package org.vaxplan.model;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.vaxplan.model.text.Numbers;

/** The range checks that values run on construction. */
final class Check {
  /** Far above any real count, and far enough below overflow for sums and products. */
  private static final double LARGEST = 1e15;

  private Check() {}

  static boolean isNonNegative(double value) {
    return value >= 0 && value <= LARGEST;
  }

  static void nonNegative(String field, double value) {
    if (!(value >= 0)) {
      throw fault(field, value, "0 or more");
    }
    between(field, value, 0, LARGEST);
  }

  static void share(String field, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw fault(field, value, "from 0 to 1 (a share, not a percentage)");
    }
  }

  static void between(String field, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw fault(
          field, value, "from " + Numbers.grouped(least, 0) + " to " + Numbers.grouped(most, 0));
    }
  }

  /** A mean duration: its inverse is a daily share. */
  static void duration(String field, double days) {
    if (!(days >= 1)) {
      throw fault(field, days, "1 or more (days)");
    }
    nonNegative(field, days);
  }

  static void day(String field, int day) {
    between(field, day, 0, Scenario.MAX_DAYS);
  }

  /** The changes in order of their days, which must differ. */
  static <T> List<T> schedule(String field, List<T> changes, ToIntFunction<T> day) {
    BitSet seen = new BitSet();
    for (int i = 0; i < changes.size(); i++) {
      int when = day.applyAsInt(changes.get(i));
      if (seen.get(when)) {
        throw new InvalidInputException(
            field + "[" + i + "].day",
            "day " + when + " is listed twice. Keep one change for each day.");
      }
      seen.set(when);
    }
    return changes.stream().sorted(Comparator.comparingInt(day)).toList();
  }

  private static InvalidInputException fault(String field, double value, String range) {
    return new InvalidInputException(
        field, Numbers.exact(value) + " is out of range. Give a number that is " + range + ".");
  }
}
