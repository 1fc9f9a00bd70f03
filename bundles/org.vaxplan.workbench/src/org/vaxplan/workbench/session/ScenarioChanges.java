package org.vaxplan.workbench.session;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.workbench.editing.FieldNames;

/**
 * The differences between two scenarios, in words. It compares their files' keys, so a new key needs
 * no code here. Many changes of one key, as in every group, are told in one line.
 */
public final class ScenarioChanges {
  private static final int MOST_SINGLY = 3;
  private static final int LONGEST_VALUE = 70;
  private static final String ARROW = " \u2192 ";

  /** Keys that only hold other keys, and would add nothing to a label. */
  private static final Set<String> SILENT = Set.of("vaccination", "vaccines", "groups", "disease");

  /**
   * One value that differs; a side that lacks it is JSON's null.
   *
   * @param kind its label without the group, day or position
   */
  private record Change(
      List<String> kind, List<String> label, JsonElement before, JsonElement after) {}

  private final List<Change> changes = new ArrayList<>();

  private ScenarioChanges() {}

  /** A line for each difference, as in "Doses a day: 55,191 &rarr; 27,000". */
  public static List<String> between(Scenario before, Scenario after) {
    ScenarioChanges found = new ScenarioChanges();
    found.compare(List.of(), List.of(), json(before), json(after));
    List<String> lines = new ArrayList<>();
    String r0 = reproduction(before);
    String r0After = reproduction(after);
    if (!r0.equals(r0After)) {
      lines.add("R0: " + r0 + ARROW + r0After);
    }
    found.changes.stream()
        .collect(Collectors.groupingBy(Change::kind, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(alike -> lines.addAll(
            alike.size() > MOST_SINGLY
                ? List.of(summary(alike))
                : alike.stream().map(ScenarioChanges::line).toList()));
    return lines;
  }

  private void compare(
      List<String> kind, List<String> label, JsonElement before, JsonElement after) {
    if (before.equals(after)) {
      return;
    }
    if (before instanceof JsonObject one && after instanceof JsonObject other) {
      for (String key : union(one.keySet(), other.keySet())) {
        String words =
            SILENT.contains(key) && one.has(key) && other.has(key) ? "" : FieldNames.label(key);
        compare(
            with(kind, words),
            with(label, words),
            value(one.asMap(), key),
            value(other.asMap(), key));
      }
    } else if (before instanceof JsonArray one && after instanceof JsonArray other) {
      Map<String, JsonElement> old = byName(one);
      Map<String, JsonElement> now = byName(other);
      int count = changes.size();
      for (String name : union(old.keySet(), now.keySet())) {
        boolean isVaccine =
            value(old, name) instanceof JsonObject item && item.get("doses") instanceof JsonArray;
        compare(
            with(kind, isVaccine ? name : ""),
            with(label, name),
            value(old, name),
            value(now, name));
      }
      if (changes.size() == count) {
        changes.add(new Change(with(kind, "order"), with(label, "order"), names(old), names(now)));
      }
    } else {
      changes.add(new Change(kind, label, before, after));
    }
  }

  /** Items go by their names or days where those tell them apart, and otherwise by their positions. */
  private static Map<String, JsonElement> byName(JsonArray items) {
    Map<String, JsonElement> named = new LinkedHashMap<>();
    for (JsonElement item : items) {
      String name = "no. " + (named.size() + 1);
      if (item instanceof JsonObject object && object.has("name")) {
        name = object.get("name").getAsString();
      } else if (item instanceof JsonObject object && object.has("day")) {
        name = "day " + object.get("day").getAsString();
      }
      named.put(named.containsKey(name) ? name + ", no. " + (named.size() + 1) : name, item);
    }
    return named;
  }

  private static String line(Change change) {
    String label = String.join(" \u203a ", change.label()) + ": ";
    if (change.before().isJsonNull()) {
      return label
          + (change.after().isJsonPrimitive() ? "set to " : "added, with ")
          + text(change.after());
    }
    return label
        + (change.after().isJsonNull()
            ? "removed"
            : text(change.before()) + ARROW + text(change.after()));
  }

  private static String summary(List<Change> alike) {
    String label = alike.get(0).kind().isEmpty()
        ? "Groups"
        : String.join(" \u203a ", alike.get(0).kind());
    List<String> ratios = alike.stream()
        .map(change -> isNumber(change.before())
                && isNumber(change.after())
                && change.before().getAsDouble() != 0
            ? Numbers.significant(change.after().getAsDouble() / change.before().getAsDouble(), 3)
            : "")
        .distinct()
        .toList();
    return label + ": " + Numbers.count(alike.size(), "value")
        + (ratios.size() == 1 && !ratios.contains("")
            ? " multiplied by " + ratios.get(0)
            : " changed, such as " + line(alike.get(0)));
  }

  private static String text(JsonElement value) {
    if (isNumber(value)) {
      double number = value.getAsDouble();
      return Math.abs(number) >= 1000 && number % 1 == 0
          ? Numbers.grouped(number, 0)
          : Numbers.significant(number, 6);
    }
    String text = value.isJsonPrimitive()
        ? value.getAsString()
        : value.toString().replaceAll("[\"{}\\[\\]]", "").replace(":", " ").replace(",", ", ");
    return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "\u2026" : text;
  }

  private static boolean isNumber(JsonElement value) {
    return value instanceof JsonPrimitive primitive && primitive.isNumber();
  }

  private static JsonElement names(Map<String, JsonElement> items) {
    return new JsonPrimitive(String.join(", ", items.keySet()));
  }

  private static JsonElement value(Map<String, JsonElement> values, String key) {
    return values.getOrDefault(key, JsonNull.INSTANCE);
  }

  private static List<String> union(Set<String> one, Set<String> other) {
    return Stream.concat(one.stream(), other.stream()).distinct().toList();
  }

  private static List<String> with(List<String> words, String more) {
    return more.isEmpty()
        ? words
        : Stream.concat(words.stream(), Stream.of(more)).toList();
  }

  private static JsonElement json(Scenario scenario) {
    JsonObject json = JsonParser.parseString(ScenarioFiles.toJson(scenario)).getAsJsonObject();
    json.remove("format");
    return json;
  }

  private static String reproduction(Scenario scenario) {
    return Numbers.grouped(Epidemic.of(scenario).basicReproduction(), 2);
  }
}
