package org.vaxplan.store.scenario;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.vaxplan.io.JsonText;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Group;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.StopRule;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccination;

/** From a scenario to JSON text; a key at its default is left out. */
final class ScenarioWriter {
  private ScenarioWriter() {}

  static String write(Scenario scenario) {
    JsonObject root = new JsonObject();
    root.addProperty("format", ScenarioFiles.FORMAT);
    root.addProperty("name", scenario.name());
    scenario.annotations().forEach(root::addProperty);
    scenario.startDate().ifPresent(date -> root.addProperty("startDate", date.toString()));
    root.addProperty("days", scenario.days());
    scenario.statedLaterDays().ifPresent(days -> root.addProperty("laterDays", days));
    if (!scenario.disease().equals(Disease.PLAIN)) {
      JsonObject disease = new JsonObject();
      for (Disease.Key key : Disease.Key.values()) {
        scenario.disease().get(key).ifPresent(value -> put(disease, key.key(), value));
      }
      root.add("disease", disease);
    }
    root.add("groups", array(scenario.groups(), ScenarioWriter::group));
    root.add("contacts", matrix(scenario.contacts()));
    if (!scenario.contactChanges().isEmpty()) {
      root.add("contactChanges", array(scenario.contactChanges(), ScenarioWriter::contactChange));
    }
    root.add("vaccination", vaccination(scenario.vaccination()));
    scenario
        .icu()
        .ifPresent(icu -> root.add("icu", pair("beds", icu.beds(), "stayDays", icu.stayDays())));
    if (!scenario.uncertainty().equals(Uncertainty.NONE)) {
      root.add("uncertainty", UncertaintyJson.write(scenario.uncertainty()));
    }
    return JsonText.compact(root);
  }

  private static JsonObject group(Group group) {
    JsonObject json = new JsonObject();
    json.addProperty("name", group.name());
    group.statedAges().ifPresent(ages -> json.addProperty("ages", ages.label()));
    put(json, "population", group.population());
    put(json, "transmission", group.transmission());
    put(json, "recoveryRate", group.recoveryRate());
    put(json, "deathRate", group.deathRate());
    put(json, "infected", group.infected());
    if (group.exposed() > 0) {
      put(json, "exposed", group.exposed());
    }
    if (group.immune() > 0) {
      put(json, "immune", group.immune());
    }
    if (group.efficacy() != 1) {
      put(json, "efficacy", group.efficacy());
    }
    if (group.uptake() != 1) {
      put(json, "uptake", group.uptake());
    }
    group.icuRisk().ifPresent(risk -> put(json, "icuRisk", risk));
    group.lifeExpectancy().ifPresent(years -> put(json, "lifeExpectancy", years));
    return json;
  }

  private static JsonObject vaccination(Vaccination vaccination) {
    JsonObject json =
        pair("startDay", vaccination.startDay(), "dailyCapacity", vaccination.dailyCapacity());
    if (vaccination.protection() != Protection.ALL_OR_NOTHING) {
      json.addProperty("protection", vaccination.protection().key());
    }
    if (vaccination.stop() != StopRule.WHEN_SAFE) {
      json.addProperty("stop", vaccination.stop().key());
    }
    vaccination.stock().ifPresent(stock -> put(json, "stock", stock));
    if (!vaccination.capacityChanges().isEmpty()) {
      json.add(
          "capacityChanges",
          array(
              vaccination.capacityChanges(),
              change -> pair("day", change.day(), "dailyCapacity", change.dailyCapacity())));
    }
    if (!vaccination.vaccines().isEmpty()) {
      json.add("vaccines", array(vaccination.vaccines(), VaccineJson::write));
    }
    return json;
  }

  private static JsonObject contactChange(ContactChange change) {
    JsonObject json = pair("day", change.day(), "factor", change.factor());
    change.contacts().ifPresent(contacts -> json.add("contacts", matrix(contacts)));
    return json;
  }

  private static JsonArray matrix(ContactMatrix contacts) {
    return array(
        Arrays.asList(contacts.toArray()),
        row -> array(
            Arrays.stream(row).boxed().toList(), cell -> JsonText.number(cell.doubleValue())));
  }

  static JsonObject pair(String firstKey, double first, String secondKey, double second) {
    JsonObject json = new JsonObject();
    put(json, firstKey, first);
    put(json, secondKey, second);
    return json;
  }

  static void put(JsonObject json, String key, double value) {
    json.add(key, JsonText.number(value));
  }

  static <T> JsonArray array(List<T> items, Function<T, JsonElement> convert) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(convert.apply(item)));
    return array;
  }
}
