package org.vaxplan.store.scenario;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.keys.GroupKeys;

/** In a file with regions, the groups have no people: the regions list them. */
final class RegionalGroups {
  private static final List<String> REQUIRED =
      List.of(GroupKeys.POPULATION.name(), GroupKeys.INFECTED.name());
  private static final List<String> PEOPLE = List.of(
      GroupKeys.POPULATION.name(),
      GroupKeys.INFECTED.name(),
      GroupKeys.EXPOSED.name(),
      GroupKeys.IMMUNE.name());

  private RegionalGroups() {}

  /** Makes a group readable, by giving it no people. */
  static void addNobody(Field group) {
    for (String key : PEOPLE) {
      if (group.find(key).isPresent()) {
        throw new InvalidInputException(
            group.get(key).place(),
            "the scenario has regions, and each lists its own " + key
                + ". Remove this key from the groups.");
      }
      group.value().getAsJsonObject().addProperty(key, 0);
    }
  }

  static void removePeople(JsonObject scenario) {
    scenario
        .getAsJsonArray("groups")
        .forEach(group -> PEOPLE.forEach(group.getAsJsonObject()::remove));
  }

  /** Makes the schema require the groups' people only where there are no regions. */
  static void describe(JsonObject schema) {
    JsonArray required = schema
        .getAsJsonObject("properties")
        .getAsJsonObject("groups")
        .getAsJsonObject("items")
        .getAsJsonArray("required");
    REQUIRED.forEach(key -> required.remove(new JsonPrimitive(key)));
    schema.add("if", ScenarioWriter.json(Map.of("required", List.of("regions"))));
    schema.add(
        "else",
        ScenarioWriter.json(Map.of(
            "properties", Map.of("groups", Map.of("items", Map.of("required", REQUIRED))))));
  }
}
