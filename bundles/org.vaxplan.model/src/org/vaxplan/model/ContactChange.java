package org.vaxplan.model;

/**
 * A change in how much people mix. Changes do not compound.
 *
 * @param day the first day on which it holds
 * @param factor multiplies the scenario's contact matrix, until the next change
 */
public record ContactChange(int day, double factor) {
  /** Checks the ranges. */
  public ContactChange {
    Check.day("day", day);
    Check.nonNegative("factor", factor);
  }
}
