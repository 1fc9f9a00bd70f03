package org.vaxplan.model;

/**
 * Where a person is in the paper's model, summed over all statuses. Everyone is in exactly one
 * compartment, except the exposed and the dying, whom only {@link Stage} counts.
 */
public enum Compartment {
  /** Can be infected, and no dose has taken effect. */
  SUSCEPTIBLE,
  /** Vaccinated, and can still be infected. Empty with a perfect all-or-nothing vaccine. */
  VACCINATED,
  /** Infected and infectious. */
  INFECTED,
  /** Immune, through recovery or vaccination. */
  RECOVERED,
  /** Dead of the disease. */
  DECEASED
}
