package org.vaxplan.model;

import org.vaxplan.model.keys.CapacityChangeKeys;

/**
 * A new daily capacity.
 *
 * @param day the first day on which it holds
 * @param dailyCapacity doses a day, until the next change
 */
public record CapacityChange(int day, double dailyCapacity) {
  /** Checks the ranges. */
  public CapacityChange {
    CapacityChangeKeys.DAY.check(day);
    CapacityChangeKeys.DAILY_CAPACITY.check(dailyCapacity);
  }
}
