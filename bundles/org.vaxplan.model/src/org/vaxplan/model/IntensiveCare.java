package org.vaxplan.model;

import org.vaxplan.model.keys.IntensiveCareKeys;

/**
 * The intensive-care units.
 *
 * @param beds the occupancy that plans should stay within
 * @param stayDays the mean stay
 */
public record IntensiveCare(double beds, double stayDays) {
  /** Checks the ranges; a stay under a day would make the one-day step invalid. */
  public IntensiveCare {
    IntensiveCareKeys.BEDS.check(beds);
    IntensiveCareKeys.STAY_DAYS.check(stayDays);
  }
}
