package org.vaxplan.model;

import java.util.List;

/**
 * The share by which a dose cuts one risk, from 0 to 1. Make one with {@link #of} or {@link #byGroup}.
 *
 * @param shares one number for all groups, or one for each
 * @param isByGroup whether each group has its own
 */
public record Efficacy(List<Double> shares, boolean isByGroup) {
  /** No effect. */
  public static final Efficacy NONE = of(0);

  /** Checks the ranges. */
  public Efficacy {
    shares = List.copyOf(shares);
    if (!isByGroup && shares.size() != 1) {
      throw new IllegalArgumentException(shares.size() + " efficacies for all groups together");
    }
    for (int k = 0; k < shares.size(); k++) {
      Check.share(isByGroup ? "[" + k + "]" : "", shares.get(k));
    }
  }

  /** The same for all groups. */
  public static Efficacy of(double share) {
    return new Efficacy(List.of(share), false);
  }

  /** One for each group, in the scenario's order. */
  public static Efficacy byGroup(List<Double> shares) {
    return new Efficacy(shares, true);
  }

  /** The efficacy in a group or in a stratum. */
  public double in(int group) {
    return shares.get(group % shares.size());
  }
}
