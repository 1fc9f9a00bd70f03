package org.vaxplan.model;

/**
 * A new daily capacity.
 *
 * @param day the first day on which it holds
 * @param dailyCapacity doses a day, until the next change
 */
public record CapacityChange(int day, double dailyCapacity) {
  /** Checks the ranges. */
  public CapacityChange {
    Check.day("day", day);
    Check.nonNegative("dailyCapacity", dailyCapacity);
  }
}
