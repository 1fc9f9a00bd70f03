package org.vaxplan.model;

import java.util.Optional;
import org.vaxplan.model.keys.GivenKeys;

/**
 * Doses that were given before day 0. They protect, wane, fall due and count towards uptake, and use no supply.
 *
 * @param day when; -1 is the day before day 0
 * @param group the group's name
 * @param vaccine the vaccine's name; it may be left out if there is only one
 * @param dose the number in the course, counted from 1
 * @param doses how many
 * @param region the region's name, where the scenario has regions
 */
public record GivenDoses(
    int day,
    String group,
    Optional<String> vaccine,
    int dose,
    double doses,
    Optional<String> region) {
  /** Checks the ranges. */
  public GivenDoses {
    GivenKeys.DAY.check(day);
    GivenKeys.DOSE.check(dose);
    GivenKeys.DOSES.check(doses);
  }

  /** Doses in a scenario without regions. */
  public static GivenDoses of(int day, String group, String vaccine, int dose, double doses) {
    return new GivenDoses(day, group, Optional.of(vaccine), dose, doses, Optional.empty());
  }
}
