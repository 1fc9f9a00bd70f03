package org.vaxplan.store.scenario;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.vaxplan.io.JsonText;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Vaccine;

/** One entry of {@code vaccination.vaccines} in a scenario file, both ways. */
final class VaccineJson {
  private VaccineJson() {}

  static Vaccine read(Field field) {
    field.withKeys("name", "ages", "protectionDays", "deliveries", "doses");
    return field.make(() -> new Vaccine(
        field.get("name").text(),
        field.get("doses").list(VaccineJson::dose),
        field.find("ages").map(Field::ages),
        field.find("deliveries").map(list -> list.list(VaccineJson::delivery)),
        field.optionalNumber("protectionDays")));
  }

  static JsonObject write(Vaccine vaccine) {
    JsonObject json = new JsonObject();
    json.addProperty("name", vaccine.name());
    vaccine.ages().ifPresent(ages -> json.addProperty("ages", ages.label()));
    vaccine.protectionDays().ifPresent(days -> ScenarioWriter.put(json, "protectionDays", days));
    json.add("doses", ScenarioWriter.array(vaccine.doses(), VaccineJson::write));
    vaccine
        .deliveries()
        .ifPresent(all -> json.add(
            "deliveries",
            ScenarioWriter.array(
                all, each -> ScenarioWriter.pair("day", each.day(), "doses", each.doses()))));
    return json;
  }

  private static Dose dose(Field dose) {
    dose.withKeys("infection", "transmission", "death", "daysToProtection", "afterDays");
    return dose.make(() -> new Dose(
        efficacy(dose.get("infection")),
        dose.find("transmission").map(VaccineJson::efficacy).orElse(Efficacy.NONE),
        dose.find("death").map(VaccineJson::efficacy),
        dose.find("daysToProtection").map(Field::wholeNumber).orElse(0),
        dose.find("afterDays").map(Field::wholeNumber).orElse(0)));
  }

  private static Efficacy efficacy(Field field) {
    return field.make(() -> field.value().isJsonArray()
        ? Efficacy.byGroup(field.list(Field::number))
        : Efficacy.of(field.number()));
  }

  private static Delivery delivery(Field delivery) {
    delivery.withKeys("day", "doses");
    return delivery.make(() ->
        new Delivery(delivery.get("day").wholeNumber(), delivery.get("doses").number()));
  }

  private static JsonElement write(Dose dose) {
    JsonObject json = new JsonObject();
    if (dose.afterDays() > 0) {
      json.addProperty("afterDays", dose.afterDays());
    }
    if (dose.daysToProtection() > 0) {
      json.addProperty("daysToProtection", dose.daysToProtection());
    }
    json.add("infection", write(dose.infection()));
    if (!dose.transmission().equals(Efficacy.NONE)) {
      json.add("transmission", write(dose.transmission()));
    }
    dose.death().ifPresent(efficacy -> json.add("death", write(efficacy)));
    return json;
  }

  private static JsonElement write(Efficacy efficacy) {
    return efficacy.isByGroup()
        ? ScenarioWriter.array(efficacy.shares(), share -> JsonText.number(share.doubleValue()))
        : JsonText.number(efficacy.in(0));
  }
}
