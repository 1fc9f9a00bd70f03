package org.vaxplan.store.scenario;

import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.StateLayout;
import org.vaxplan.model.text.Numbers;

/** Refuses a scenario with regions whose runs would not fit the memory, before any of them starts. */
public final class MemoryCheck {
  /** The runs that are held at once: those of a usual comparison, and one that is being planned. */
  private static final int RUNS = 4;

  private static final double GIGABYTE = 1 << 30;

  private MemoryCheck() {}

  /**
   * Checks a scenario against the memory that this program may use.
   *
   * @throws InvalidInputException with the memory that it needs
   */
  public static void of(Scenario scenario) {
    of(scenario, Runtime.getRuntime().maxMemory());
  }

  static void of(Scenario scenario, long allowedBytes) {
    if (scenario.regions().isEmpty()) {
      return;
    }
    // A run keeps each day's state, doses and new infections.
    StateLayout layout = StateLayout.of(scenario);
    double daily = (double) layout.width() + layout.doses().columns() + scenario.size();
    double needed = RUNS * (scenario.days() + 1) * daily * Double.BYTES;
    if (needed > allowedBytes) {
      throw new InvalidInputException(
          "regions",
          Numbers.count(scenario.regionCount(), "region") + " of "
              + Numbers.count(scenario.groupCount(), "group")
              + " over " + Numbers.count(scenario.days(), "day") + " need about "
              + Numbers.significant(needed / GIGABYTE, 3)
              + " GB of memory, and " + Numbers.significant(allowedBytes / GIGABYTE, 3)
              + " GB are allowed. Merge some regions or groups, lower days, or allow more with VAXPLAN_OPTS=-Xmx"
              + (long) Math.ceil(1.25 * needed / GIGABYTE) + "g.");
    }
  }
}
