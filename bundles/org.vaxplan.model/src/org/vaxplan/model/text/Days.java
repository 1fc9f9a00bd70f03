package org.vaxplan.model.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Sets of days in a few words. */
public final class Days {
  private static final int MOST_RANGES = 6;

  private Days() {}

  /** For example {@code day 7} or {@code days 30-32, 40}. */
  public static String describe(BitSet days) {
    List<String> ranges = new ArrayList<>();
    int first = days.nextSetBit(0);
    while (first >= 0) {
      int last = days.nextClearBit(first) - 1;
      ranges.add(first == last ? Integer.toString(first) : first + "-" + last);
      first = days.nextSetBit(last + 1);
    }
    if (ranges.size() > MOST_RANGES) {
      return days.cardinality() + " days from day " + days.nextSetBit(0) + " to day "
          + (days.length() - 1);
    }
    return (days.cardinality() == 1 ? "day " : "days ") + String.join(", ", ranges);
  }
}
