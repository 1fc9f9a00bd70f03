package org.vaxplan.model;

import java.util.Locale;

/** How a vaccine with an efficacy below 1 protects. */
public enum Protection {
  /** The share {@code efficacy} of the vaccinated is immune; the rest have no protection. */
  ALL_OR_NOTHING,
  /** Everyone vaccinated has the risk of infection cut by the share {@code efficacy}. */
  LEAKY;

  /** The name in scenario files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
