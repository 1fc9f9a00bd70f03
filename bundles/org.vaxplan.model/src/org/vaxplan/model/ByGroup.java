package org.vaxplan.model;

import java.util.List;

/**
 * A number that may differ between groups. Make one with {@link #of} or {@link #each}.
 *
 * @param values one number for all groups, or one for each
 * @param isByGroup whether each group has its own
 */
public record ByGroup(List<Double> values, boolean isByGroup) {
  /** 0 in every group. */
  public static final ByGroup ZERO = of(0);

  /** Copies the numbers. */
  public ByGroup {
    values = List.copyOf(values);
    if (!isByGroup && values.size() != 1) {
      throw new IllegalArgumentException(values.size() + " numbers for all groups together");
    }
  }

  /** The same for all groups. */
  public static ByGroup of(double value) {
    return new ByGroup(List.of(value), false);
  }

  /** One for each group, in the scenario's order. */
  public static ByGroup each(List<Double> values) {
    return new ByGroup(values, true);
  }

  /** The number of a group or of a stratum. */
  public double in(int group) {
    return values.get(group % values.size());
  }

  /** Whether it is 0 in every group. */
  public boolean isZero() {
    return values.stream().allMatch(value -> value == 0);
  }
}
