package org.vaxplan.plugins;

import java.util.Optional;

/**
 * What came of installing one plugin.
 *
 * @param plugin the plugin as it is now
 * @param replaced the version that was there before
 */
public record Installed(Plugin plugin, Optional<String> replaced) {
  /** A sentence for the user. */
  public String describe() {
    if (replaced.isEmpty()) {
      return "Installed " + plugin.describe() + ".";
    }
    return replaced.get().equals(plugin.version())
        ? "Reinstalled " + plugin.describe() + "."
        : "Upgraded " + plugin.describe() + " from " + replaced.get() + ".";
  }
}
