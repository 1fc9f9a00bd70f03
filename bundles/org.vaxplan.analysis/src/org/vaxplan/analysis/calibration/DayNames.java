package org.vaxplan.analysis.calibration;

import java.util.Optional;
import org.vaxplan.model.Scenario;

/** Names a scenario's days for its user. */
public final class DayNames {
  private DayNames() {}

  /** As {@code 2021-03-01}, or as {@code day 17} where the scenario has no dates. */
  public static String of(Scenario scenario, int day) {
    return date(scenario, day).orElse("day " + day);
  }

  /** As {@code 2021-03-01}, if the scenario has dates. */
  public static Optional<String> date(Scenario scenario, int day) {
    return scenario.startDate().map(start -> start.plusDays(day).toString());
  }
}
