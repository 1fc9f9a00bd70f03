package org.vaxplan.model;

import java.util.Locale;

/** When a campaign stops giving doses before the last day. */
public enum StopRule {
  /**
   * When the disease is eradicated and cannot return: R_eff is below 1 at the most contacts still to
   * come, and no protection wanes.
   */
  WHEN_SAFE,
  /** On the first day with fewer than one infected person in every group, even if the disease can return. */
  AT_ERADICATION,
  /** It goes on to the last day. */
  NEVER;

  /** The name in scenario files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
