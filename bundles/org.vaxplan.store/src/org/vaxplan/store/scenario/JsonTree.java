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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;

/** Parses strict JSON, and gives up as soon as it is past a scenario's limits. */
final class JsonTree {
  private static final int MAX_DEPTH = 64;
  /** Twice the values of the largest valid scenario: it bounds the memory that a file can take. */
  private static final int MAX_VALUES = 130_000;

  private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");

  private final JsonReader reader;
  private int values;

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
    if (++values > MAX_VALUES) {
      throw new InvalidInputException(
          place(),
          "the file holds more values than any scenario of up to " + Scenario.MAX_GROUPS
              + " groups. Merge some groups.");
    }
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> object(deeper(depth));
      case BEGIN_ARRAY -> array(deeper(depth));
      case NUMBER -> new JsonPrimitive(Double.parseDouble(reader.nextString()));
      case STRING -> new JsonPrimitive(reader.nextString());
      case BOOLEAN -> new JsonPrimitive(reader.nextBoolean());
      default -> {
        reader.nextNull();
        yield JsonNull.INSTANCE;
      }
    };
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
      object.add(key, value(depth));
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
      array.add(value(depth));
    }
    reader.endArray();
    return array;
  }

  private String place() {
    return reader.getPath().replaceFirst("^\\$\\.?", "");
  }
}
