package org.vaxplan.model;

/**
 * The intensive-care units.
 *
 * @param beds the occupancy that plans should stay within
 * @param stayDays the mean stay
 */
public record IntensiveCare(double beds, double stayDays) {
  /** Checks the ranges; a stay under a day would make the one-day step invalid. */
  public IntensiveCare {
    Check.nonNegative("beds", beds);
    Check.between("stayDays", stayDays, 1, Scenario.MAX_DAYS);
  }
}
