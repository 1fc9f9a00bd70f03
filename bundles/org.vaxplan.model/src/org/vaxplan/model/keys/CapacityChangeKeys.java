package org.vaxplan.model.keys;

import org.vaxplan.model.CapacityChange;

/** The keys of an entry of {@code vaccination.capacityChanges}. */
public final class CapacityChangeKeys {
  public static final KeySet<CapacityChange> ALL = new KeySet<>(CapacityChangeKeys::make);

  public static final Key<CapacityChange, Integer> DAY =
      ALL.required("day", Type.DAY, CapacityChange::day, "Day", "The first day on which it holds.");
  public static final Key<CapacityChange, Double> DAILY_CAPACITY = ALL.required(
      "dailyCapacity",
      Type.AMOUNT,
      CapacityChange::dailyCapacity,
      "Daily capacity",
      "Doses a day, until the next change.");

  private CapacityChangeKeys() {}

  private static CapacityChange make(Values<CapacityChange> values) {
    return new CapacityChange(values.get(DAY), values.get(DAILY_CAPACITY));
  }
}
