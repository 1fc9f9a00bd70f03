package org.vaxplan.model;

/** Where a person is. Everyone is in exactly one compartment. */
public enum Compartment {
  /** Never infected and not vaccinated. */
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
