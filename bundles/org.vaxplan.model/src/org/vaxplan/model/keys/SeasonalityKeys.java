package org.vaxplan.model.keys;

import org.vaxplan.model.Scenario;
import org.vaxplan.model.Seasonality;

/** The keys of {@code seasonality}. */
public final class SeasonalityKeys {
  public static final KeySet<Seasonality> ALL = new KeySet<>(SeasonalityKeys::make);

  public static final Key<Seasonality, Double> AMPLITUDE = ALL.required(
      "amplitude",
      Type.SHARE,
      Seasonality::amplitude,
      "Seasonal amplitude",
      "The share by which contacts are higher at the peak, and lower half a year later.");
  public static final Key<Seasonality, Double> PEAK_DAY = ALL.required(
      "peakDay",
      Type.number(KeyRange.between(-Scenario.MAX_DAYS, Scenario.MAX_DAYS)),
      Seasonality::peakDay,
      "Seasonal peak day",
      "A day on which contacts are highest.");

  private SeasonalityKeys() {}

  private static Seasonality make(Values<Seasonality> values) {
    return new Seasonality(values.get(AMPLITUDE), values.get(PEAK_DAY));
  }
}
