package org.vaxplan.model;

/**
 * How far a person is in the course of the disease. Everyone is in exactly one stage. Later releases
 * may add stages.
 */
public enum Stage {
  /** Not infected, and not immune through infection. */
  SUSCEPTIBLE("susceptible", false),
  /** Infected, but not yet infectious. */
  EXPOSED("exposed", true),
  /** Infected and infectious. */
  INFECTIOUS("infected", true),
  /** Immune after an infection. */
  RECOVERED("recovered", false),
  /** No longer infectious, and will die of the disease. */
  DYING("dying", false),
  /** Dead of the disease. */
  DECEASED("deceased", false);

  private final String key;
  private final boolean infected;

  Stage(String key, boolean infected) {
    this.key = key;
    this.infected = infected;
  }

  /** The name of its column in tables. */
  public String key() {
    return key;
  }

  /** Whether its people infect others, now or later. Eradication counts these. */
  public boolean isInfected() {
    return infected;
  }
}
