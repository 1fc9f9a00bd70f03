package org.vaxplan.solver;

import java.util.Locale;

/** How a planner treats second doses and boosters. */
public enum LaterDoses {
  /** It gives them when they do most good, or never. */
  FREE,
  /** It gives them as soon as they are due, as far as the store and the capacity allow. */
  DUE;

  /** The name that users type. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
