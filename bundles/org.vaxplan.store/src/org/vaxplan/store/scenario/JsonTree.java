package org.vaxplan.store.scenario;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;

/** Parses strict JSON, and gives up as soon as it is past a scenario's limits. */
final class JsonTree {
  private static final int MAX_DEPTH = 64;

  /** These bound the memory that a file can take: one for the keys that grow with the regions, one for the rest. */
  private static final int MAX_REGIONAL_VALUES = 3_000_000;

  private static final int MAX_VALUES = 130_000;
  private static final Set<String> REGIONAL = Set.of("regions", "mobility", "given", "fit");

  /** Most of a large mobility matrix. */
  private static final JsonPrimitive ZERO = new JsonPrimitive(0.0);

  private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");

  private final JsonReader reader;
  private int values;
  private int regionalValues;
  private boolean regional;

  private JsonTree(String text) {
    reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
  }

  static JsonElement parse(String text) {
    if (text.isBlank()) {
      throw new InvalidInputException(
          "", "the file is empty. \"vaxplan scenario wallonia\" prints one to start from.");
    }
    JsonTree tree = new JsonTree(text);
    try {
      JsonElement root = tree.value(0);
      tree.reader.peek();
      return root;
    } catch (IOException malformed) {
      Matcher position = POSITION.matcher(String.valueOf(malformed.getMessage()));
      throw new InvalidInputException(
          position.find() ? "line " + position.group(1) + ", column " + position.group(2) : "",
          "this is not valid JSON. Look just before that place for a missing or extra comma, quote or bracket, a comment, or a decimal comma.");
    }
  }

  private JsonElement value(int depth) throws IOException {
    if (regional && ++regionalValues > MAX_REGIONAL_VALUES) {
      throw new InvalidInputException(
          place(),
          "the regions, mobility, earlier doses and fit hold more than "
              + Numbers.grouped(MAX_REGIONAL_VALUES, 0)
              + " values, which is the limit. Merge some regions, or sum the earlier doses by week.");
    }
    if (!regional && ++values > MAX_VALUES) {
      throw new InvalidInputException(
          place(),
          "the file holds more values than any scenario of up to " + Scenario.MAX_GROUPS
              + " groups. Merge some groups.");
    }
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> object(deeper(depth));
      case BEGIN_ARRAY -> array(deeper(depth));
      case NUMBER -> number(reader.nextString());
      case STRING -> new JsonPrimitive(reader.nextString());
      case BOOLEAN -> new JsonPrimitive(reader.nextBoolean());
      default -> {
        reader.nextNull();
        yield JsonNull.INSTANCE;
      }
    };
  }

  private static JsonPrimitive number(String text) {
    return text.equals("0") ? ZERO : new JsonPrimitive(Double.parseDouble(text));
  }

  private int deeper(int depth) {
    if (depth == MAX_DEPTH) {
      throw new InvalidInputException(
          "",
          "the JSON is nested more than " + MAX_DEPTH
              + " deep. Check that this is a scenario file.");
    }
    return depth + 1;
  }

  private JsonObject object(int depth) throws IOException {
    JsonObject object = new JsonObject();
    reader.beginObject();
    while (reader.hasNext()) {
      String key = reader.nextName();
      if (object.has(key)) {
        throw new InvalidInputException(place(), "the key appears twice. Keep one.");
      }
      boolean outer = regional;
      regional |= REGIONAL.contains(key);
      object.add(key, value(depth));
      regional = outer;
    }
    reader.endObject();
    return object;
  }

  private JsonArray array(int depth) throws IOException {
    String place = place();
    JsonArray array = new JsonArray();
    reader.beginArray();
    while (reader.hasNext()) {
      if (array.size() == Scenario.MAX_GROUPS && place.matches("groups|contacts(\\[\\d+])?")) {
        throw new InvalidInputException(
            place,
            "there are more than " + Scenario.MAX_GROUPS
                + " groups, which is the limit. Merge some groups.");
      }
      if (array.size() == Scenario.MAX_REGIONS && place.matches("regions|mobility(\\[\\d+])?")) {
        throw new InvalidInputException(
            place,
            "there are more than " + Numbers.grouped(Scenario.MAX_REGIONS, 0)
                + " regions, which is the limit. Merge some regions.");
      }
      array.add(value(depth));
    }
    reader.endArray();
    return array;
  }

  private String place() {
    return reader.getPath().replaceFirst("^\\$\\.?", "");
  }
}
