package org.vaxplan.plugins;

import java.util.List;
import java.util.Optional;

/**
 * A bundle of strategies or views that the user has installed.
 *
 * @param id the bundle's symbolic name
 * @param name its title
 * @param version its version
 * @param strategies the ids of the strategies in it
 * @param problem why it cannot be used, as a clause; empty when it can
 */
public record Plugin(
    String id, String name, String version, List<String> strategies, Optional<String> problem) {
  /** Copies the list. */
  public Plugin {
    strategies = List.copyOf(strategies);
  }

  /** Its id, version and strategies, for a message. */
  public String describe() {
    if (strategies.isEmpty()) {
      return id + " " + version + " (views for the workbench)";
    }
    return id + " " + version + " (" + (strategies.size() == 1 ? "strategy " : "strategies ")
        + String.join(", ", strategies) + ")";
  }
}
