package org.vaxplan.model.keys;

import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Scenario;

/** The keys of {@code icu}. */
public final class IntensiveCareKeys {
  public static final KeySet<IntensiveCare> ALL = new KeySet<>(IntensiveCareKeys::make);

  public static final Key<IntensiveCare, Double> BEDS = ALL.required(
      "beds",
      Type.AMOUNT,
      IntensiveCare::beds,
      "Intensive-care beds",
      "The occupancy that plans should stay within.");
  public static final Key<IntensiveCare, Double> STAY_DAYS = ALL.required(
      "stayDays",
      Type.number(KeyRange.between(1, Scenario.MAX_DAYS)),
      IntensiveCare::stayDays,
      "Days in intensive care",
      "The mean stay.");

  private IntensiveCareKeys() {}

  private static IntensiveCare make(Values<IntensiveCare> values) {
    return new IntensiveCare(values.get(BEDS), values.get(STAY_DAYS));
  }
}
