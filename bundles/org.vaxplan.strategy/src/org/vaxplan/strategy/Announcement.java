package org.vaxplan.strategy;

import java.util.List;
import java.util.OptionalInt;

/**
 * A plan in the form in which a ministry publishes it.
 *
 * @param asRule a strategy, as a user would type it, that gives the same doses
 * @param calendar the phases in their order
 */
public record Announcement(String asRule, List<Announcement.Phase> calendar) {
  /**
   * One phase.
   *
   * @param who those who are invited, such as {@code 65-74}
   * @param firstDay the day of their first doses; absent if they get none
   */
  public record Phase(String who, OptionalInt firstDay) {}

  /** Copies the phases. */
  public Announcement {
    calendar = List.copyOf(calendar);
  }
}
