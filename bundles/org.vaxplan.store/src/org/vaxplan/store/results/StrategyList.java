package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.run.InstalledStrategy;

/**
 * The installed strategies, as text.
 *
 * @param entries those that load
 */
public record StrategyList(List<Entry> entries) implements Printable {
  /**
   * One strategy.
   *
   * @param strategy as its plugin declares it
   * @param options as its class declares them
   */
  public record Entry(InstalledStrategy strategy, List<Option<?>> options) {}

  @Override
  public String table() {
    List<String> lines = new ArrayList<>();
    for (Entry entry : entries) {
      lines.add(entry.strategy().id());
      lines.add("    " + entry.strategy().description());
      for (Option<?> option : entry.options()) {
        String unset = defaultText(option)
            .map(value -> "; default " + value)
            .orElse(option.isRequired() ? "; required" : "");
        lines.add("    " + option.name() + "=  " + option.description() + " (" + option.allowed()
            + unset + ")");
      }
    }
    return lines.stream()
        .map(line -> TextTable.printable(line) + "\n")
        .collect(Collectors.joining());
  }

  @Override
  public String json() {
    JsonArray strategies = new JsonArray();
    for (Entry entry : entries) {
      JsonObject json = new JsonObject();
      json.addProperty("id", entry.strategy().id());
      json.addProperty("name", entry.strategy().name());
      json.addProperty("description", entry.strategy().description());
      json.addProperty("plugin", entry.strategy().plugin());
      JsonArray options = new JsonArray();
      entry.options().forEach(option -> options.add(json(option)));
      json.add("options", options);
      strategies.add(json);
    }
    JsonObject root = new JsonObject();
    root.add("strategies", strategies);
    return JsonText.pretty(root);
  }

  @Override
  public void rows(RowWriter out) {
    out.row(List.of("id", "name", "description", "plugin", "options"));
    for (Entry entry : entries) {
      InstalledStrategy strategy = entry.strategy();
      out.row(List.of(
          strategy.id(),
          strategy.name(),
          strategy.description(),
          strategy.plugin(),
          entry.options().stream().map(Option::name).collect(Collectors.joining(" "))));
    }
  }

  private static JsonObject json(Option<?> option) {
    JsonObject json = new JsonObject();
    json.addProperty("name", option.name());
    json.addProperty("description", option.description());
    json.addProperty("kind", option.kind().name().toLowerCase(Locale.ROOT));
    json.addProperty("allowed", option.allowed());
    json.add("default", JsonText.text(defaultText(option)));
    json.addProperty("required", option.isRequired());
    return json;
  }

  private static Optional<String> defaultText(Option<?> option) {
    return option.defaultValue().map(Object::toString);
  }
}
