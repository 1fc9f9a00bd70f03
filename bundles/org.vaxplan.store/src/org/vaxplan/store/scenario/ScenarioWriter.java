package org.vaxplan.store.scenario;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.io.JsonText;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.keys.ScenarioKeys;

/** From a scenario, and from the declarations of its keys, to JSON text. */
final class ScenarioWriter {
  private ScenarioWriter() {}

  static String write(Scenario scenario) {
    JsonObject root = json(ScenarioKeys.ALL.write(scenario)).getAsJsonObject();
    if (!scenario.regions().isEmpty()) {
      RegionalGroups.removePeople(root);
    }
    return JsonText.compact(root);
  }

  /** The JSON Schema of a scenario, given the definitions that {@code uncertainty} needs. */
  static String schema(String uncertainty) {
    JsonObject schema = new JsonObject();
    schema.addProperty("$schema", "https://json-schema.org/draft/2020-12/schema");
    schema.addProperty("title", "Vaxplan scenario, format " + ScenarioFiles.FORMAT);
    ScenarioKeys.ALL.schema().forEach((name, value) -> schema.add(name, json(value)));
    RegionalGroups.describe(schema);
    JsonObject definitions = JsonParser.parseString(uncertainty).getAsJsonObject();
    List<String> parameters = Arrays.stream(Uncertainty.Parameter.values())
        .map(Uncertainty.Parameter::key)
        .toList();
    definitions.add("parameter", json(Map.of("enum", parameters)));
    schema.add("$defs", definitions);
    return JsonText.compact(schema);
  }

  /** The JSON of what a key's type writes. */
  static JsonElement json(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      JsonObject object = new JsonObject();
      map.forEach((name, each) -> object.add(String.valueOf(name), json(each)));
      return object;
    }
    if (value instanceof List<?> list) {
      JsonArray array = new JsonArray();
      list.forEach(item -> array.add(json(item)));
      return array;
    }
    if (value instanceof Number number) {
      return JsonText.number(number.doubleValue());
    }
    if (value instanceof Uncertainty uncertainty) {
      return UncertaintyJson.write(uncertainty);
    }
    return value instanceof Boolean truth
        ? new JsonPrimitive(truth)
        : new JsonPrimitive(String.valueOf(value));
  }
}
