package org.vaxplan.io;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.vaxplan.model.text.Numbers;

/** Writes every JSON document of the product. */
public final class JsonText {
  private static final Gson GSON = new GsonBuilder()
      .serializeNulls()
      .disableHtmlEscaping()
      .setPrettyPrinting()
      .create();

  private JsonText() {}

  /** A number that reads back exactly, or null where there is none. */
  public static JsonElement number(OptionalDouble value) {
    return value.isPresent() ? number(value.getAsDouble()) : JsonNull.INSTANCE;
  }

  /** A number that reads back exactly, or null if it is not finite. */
  public static JsonElement number(double value) {
    return Double.isFinite(value)
        ? JsonParser.parseString(Numbers.exact(value))
        : JsonNull.INSTANCE;
  }

  /** A string, or null where there is none. */
  public static JsonElement text(Optional<String> value) {
    return value.isPresent() ? new JsonPrimitive(value.get()) : JsonNull.INSTANCE;
  }

  /** An array of strings. */
  public static JsonArray strings(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  /** One value on each line, and a final newline. */
  public static String pretty(JsonElement value) {
    return GSON.toJson(value) + "\n";
  }

  /** As {@link #pretty}, but each innermost object or array, such as a group, is one line. */
  public static String compact(JsonElement value) {
    return compact(value, "") + "\n";
  }

  private static String compact(JsonElement value, String indent) {
    if (!isContainer(value)) {
      return GSON.toJson(value);
    }
    boolean object = value.isJsonObject();
    List<String> parts = new ArrayList<>();
    Collection<JsonElement> children = object
        ? value.getAsJsonObject().asMap().values()
        : value.getAsJsonArray().asList();
    if (object) {
      value
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, child) -> parts.add(GSON.toJson(key) + ": " + compact(child, indent + "  ")));
    } else {
      children.forEach(child -> parts.add(compact(child, indent + "  ")));
    }
    String line = "\n" + indent + "  ";
    String body = children.stream().anyMatch(JsonText::isContainer)
        ? line + String.join("," + line, parts) + "\n" + indent
        : String.join(", ", parts);
    return object ? "{" + body + "}" : "[" + body + "]";
  }

  private static boolean isContainer(JsonElement value) {
    return value.isJsonObject() || value.isJsonArray();
  }

  /**
   * A result's JSON with these warnings first under its key {@code warnings}, before any further ones
   * that it had. JSON that is not an object is returned as it is.
   */
  public static String withWarnings(String json, List<String> warnings) {
    if (!json.startsWith("{")) {
      return json;
    }
    JsonObject root = JsonParser.parseString(json).getAsJsonObject();
    Set<String> all = new LinkedHashSet<>(warnings);
    if (root.get("warnings") instanceof JsonArray own) {
      own.forEach(warning -> all.add(warning.getAsString()));
    }
    root.add("warnings", strings(List.copyOf(all)));
    return pretty(root);
  }
}
