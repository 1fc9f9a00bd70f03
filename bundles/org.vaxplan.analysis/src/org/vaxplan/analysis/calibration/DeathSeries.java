package org.vaxplan.analysis.calibration;

import java.util.List;

/**
 * The deaths observed in one group, or in several that the records do not tell apart.
 *
 * @param name the group's name, or the ages of all
 * @param groups the groups, by their index in the scenario
 * @param deaths the deaths during each day of the period
 * @param beforeStart the deaths a day just before day 0 of the scenario; 0 if they are not known
 */
public record DeathSeries(
    String name, List<Integer> groups, List<Double> deaths, double beforeStart) {
  /** Copies the lists. */
  public DeathSeries {
    groups = List.copyOf(groups);
    deaths = List.copyOf(deaths);
    if (groups.isEmpty() || deaths.isEmpty() || !deaths.stream().allMatch(count -> count >= 0)) {
      throw new IllegalArgumentException(
          "Series " + name + " needs groups, and deaths that are not negative");
    }
  }

  /** A series of which nothing is known before day 0. */
  public DeathSeries(String name, List<Integer> groups, List<Double> deaths) {
    this(name, groups, deaths, 0);
  }
}
