package org.vaxplan.plugins;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.store.results.Printable;

/**
 * The installed plugins, as text.
 *
 * @param plugins in the order in which to print them
 */
public record PluginList(List<Plugin> plugins) implements Printable {
  @Override
  public String table() {
    if (plugins.isEmpty()) {
      return "No plugins are installed.\n";
    }
    TextTable table = new TextTable(List.of("Plugin", "Version", "Strategies", "State"));
    plugins.forEach(plugin -> table.row(List.of(
        plugin.id(),
        plugin.version(),
        String.join(", ", plugin.strategies()),
        plugin.problem().isEmpty() ? "ready" : "broken")));
    return table.toString();
  }

  @Override
  public String json() {
    JsonArray entries = new JsonArray();
    for (Plugin plugin : plugins) {
      JsonObject entry = new JsonObject();
      entry.addProperty("id", plugin.id());
      entry.addProperty("name", plugin.name());
      entry.addProperty("version", plugin.version());
      entry.add("strategies", JsonText.strings(plugin.strategies()));
      entry.add("problem", JsonText.text(plugin.problem()));
      entries.add(entry);
    }
    JsonObject root = new JsonObject();
    root.add("plugins", entries);
    return JsonText.pretty(root);
  }

  @Override
  public void rows(RowWriter out) {
    out.row(List.of("id", "name", "version", "strategies", "problem"));
    plugins.forEach(plugin -> out.row(List.of(
        plugin.id(),
        plugin.name(),
        plugin.version(),
        String.join(" ", plugin.strategies()),
        plugin.problem().orElse(""))));
  }
}
