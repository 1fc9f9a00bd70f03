package org.vaxplan.model;

/**
 * Doses of one vaccine that arrive in the store, and are kept until used.
 *
 * @param day the first day on which they can be given
 * @param doses how many
 */
public record Delivery(int day, double doses) {
  /** Checks the ranges. */
  public Delivery {
    Check.day("day", day);
    Check.nonNegative("doses", doses);
  }
}
