package org.vaxplan.model;

import org.vaxplan.model.keys.SeasonalityKeys;

/**
 * A yearly wave in the contacts, which goes on after the last day.
 *
 * @param amplitude the share by which contacts are higher at the peak, and lower half a year later
 * @param peakDay a day on which they are highest
 */
public record Seasonality(double amplitude, double peakDay) {
  /** The days of one cycle. */
  public static final int YEAR = 365;

  /** Checks the ranges. */
  public Seasonality {
    SeasonalityKeys.AMPLITUDE.check(amplitude);
    SeasonalityKeys.PEAK_DAY.check(peakDay);
  }

  /** The factor on a day's contacts. */
  public double factorOn(int day) {
    return 1 + amplitude * Math.cos(2 * Math.PI * (day - peakDay) / YEAR);
  }
}
