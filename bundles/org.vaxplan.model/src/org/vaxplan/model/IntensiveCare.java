package org.vaxplan.model;

import java.util.List;
import java.util.OptionalDouble;
import org.vaxplan.model.keys.IntensiveCareKeys;

/**
 * The intensive-care units.
 *
 * @param beds the occupancy that plans should stay within
 * @param stayDays the mean stay
 */
public record IntensiveCare(double beds, double stayDays) {
  /** Checks the ranges; a stay under a day would make the one-day step invalid. */
  public IntensiveCare {
    IntensiveCareKeys.BEDS.check(beds);
    IntensiveCareKeys.STAY_DAYS.check(stayDays);
  }

  /** The outcome that this is short for. */
  HealthOutcome asOutcome(List<Group> groups) {
    ByGroup risk =
        ByGroup.each(groups.stream().map(group -> group.icuRisk().orElse(0)).toList());
    return HealthOutcome.of(HealthOutcome.ICU, risk)
        .withStayDays(stayDays)
        .withBeds(OptionalDouble.of(beds));
  }
}
