package org.vaxplan.store.scenario;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Group;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.StopRule;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.text.Numbers;

/** From JSON text to a checked scenario. */
final class ScenarioReader {
  private static final List<String> ANNOTATIONS = List.of("$schema", "description");

  private ScenarioReader() {}

  static Scenario read(String text) {
    Field root = new Field("", JsonTree.parse(text));
    // A newer file has keys that are unknown here: its format is the fault to name.
    root.find("format").ifPresent(ScenarioReader::checkFormat);
    root.withKeys(
            "$schema",
            "format",
            "name",
            "description",
            "days",
            "laterDays",
            "startDate",
            "disease",
            "groups",
            "contacts",
            "vaccination",
            "contactChanges",
            "icu",
            "uncertainty")
        .get("format");
    Map<String, String> annotations = new HashMap<>();
    ANNOTATIONS.forEach(
        key -> root.find(key).ifPresent(field -> annotations.put(key, field.text())));
    refuseEfficacyBesideVaccines(root);
    return Scenario.builder(
            root.get("name").text(),
            root.get("days").wholeNumber(),
            root.get("groups").list(ScenarioReader::group),
            contacts(root.get("contacts")),
            vaccination(root.get("vaccination")))
        .laterDays(root.find("laterDays").stream().mapToInt(Field::wholeNumber).findFirst())
        .disease(root.find("disease").map(ScenarioReader::disease).orElse(Disease.PLAIN))
        .startDate(root.find("startDate").map(ScenarioReader::date))
        .contactChanges(root.optionalList("contactChanges", ScenarioReader::contactChange))
        .icu(root.find("icu").map(ScenarioReader::icu))
        .uncertainty(root.find("uncertainty").map(UncertaintyJson::read).orElse(Uncertainty.NONE))
        .annotations(annotations)
        .build();
  }

  private static void checkFormat(Field format) {
    if (format.number() > ScenarioFiles.FORMAT) {
      throw new InvalidInputException(
          format.place(),
          "format " + Numbers.exact(format.number())
              + " is newer than this Vaxplan, which reads format " + ScenarioFiles.FORMAT
              + ". Upgrade Vaxplan.");
    }
    if (format.number() != ScenarioFiles.FORMAT) {
      throw format.expected("the format's number, " + ScenarioFiles.FORMAT);
    }
  }

  /** The model refuses any efficacy but 1 there; only the file shows that a 1 was written. */
  private static void refuseEfficacyBesideVaccines(Field root) {
    if (root.get("vaccination")
        .find("vaccines")
        .filter(list -> !list.list(each -> each).isEmpty())
        .isPresent()) {
      for (Field group : root.get("groups").list(each -> each)) {
        if (group.find("efficacy").filter(efficacy -> efficacy.number() == 1).isPresent()) {
          throw new InvalidInputException(
              group.get("efficacy").place(),
              "it has no effect beside vaccination.vaccines. Remove this key; each dose's \"infection\" gives the efficacy.");
        }
      }
    }
  }

  private static Disease disease(Field field) {
    field.withKeys(
        Arrays.stream(Disease.Key.values()).map(Disease.Key::key).toArray(String[]::new));
    return field.make(() -> {
      Disease disease = Disease.PLAIN;
      for (Disease.Key key : Disease.Key.values()) {
        OptionalDouble value = field.optionalNumber(key.key());
        disease = value.isPresent() ? disease.with(key, value.getAsDouble()) : disease;
      }
      return disease;
    });
  }

  private static Group group(Field group) {
    group.withKeys(
        "name",
        "population",
        "transmission",
        "recoveryRate",
        "deathRate",
        "infected",
        "efficacy",
        "uptake",
        "icuRisk",
        "lifeExpectancy",
        "exposed",
        "immune",
        "ages");
    return group.make(() -> new Group(
        group.get("name").text(),
        group.get("population").number(),
        group.get("transmission").number(),
        group.get("recoveryRate").number(),
        group.get("deathRate").number(),
        group.get("infected").number(),
        group.optionalNumber("efficacy").orElse(1),
        group.optionalNumber("uptake").orElse(1),
        group.optionalNumber("icuRisk"),
        group.optionalNumber("lifeExpectancy"),
        group.optionalNumber("exposed").orElse(0),
        group.optionalNumber("immune").orElse(0),
        group.find("ages").map(Field::ages)));
  }

  private static ContactMatrix contacts(Field rows) {
    return ContactMatrix.of(rows.list(row ->
            row.list(Field::number).stream().mapToDouble(Double::doubleValue).toArray())
        .toArray(double[][]::new));
  }

  private static Vaccination vaccination(Field field) {
    field.withKeys(
        "startDay", "dailyCapacity", "protection", "stock", "capacityChanges", "vaccines", "stop");
    List<Vaccine> vaccines = field.optionalList("vaccines", VaccineJson::read);
    if (vaccines.isEmpty() && field.find("vaccines").isPresent()) {
      throw field.get("vaccines").expected("at least one vaccine, or leave the key out");
    }
    return field.make(() -> new Vaccination(
        field.get("startDay").wholeNumber(),
        field.get("dailyCapacity").number(),
        field
            .find("protection")
            .map(kind -> kind.oneOf(List.of(Protection.values()), Protection::key))
            .orElse(Protection.ALL_OR_NOTHING),
        field.optionalNumber("stock"),
        field.optionalList("capacityChanges", ScenarioReader::capacityChange),
        vaccines,
        field
            .find("stop")
            .map(rule -> rule.oneOf(List.of(StopRule.values()), StopRule::key))
            .orElse(StopRule.WHEN_SAFE)));
  }

  private static CapacityChange capacityChange(Field change) {
    change.withKeys("day", "dailyCapacity");
    return change.make(() -> new CapacityChange(
        change.get("day").wholeNumber(), change.get("dailyCapacity").number()));
  }

  private static ContactChange contactChange(Field change) {
    change.withKeys("day", "factor", "contacts");
    boolean byMatrixAlone =
        change.find("contacts").isPresent() && change.find("factor").isEmpty();
    return change.make(() -> new ContactChange(
        change.get("day").wholeNumber(),
        byMatrixAlone ? 1 : change.get("factor").number(),
        change.find("contacts").map(ScenarioReader::contacts)));
  }

  private static IntensiveCare icu(Field icu) {
    icu.withKeys("beds", "stayDays");
    return icu.make(
        () -> new IntensiveCare(icu.get("beds").number(), icu.get("stayDays").number()));
  }

  private static LocalDate date(Field date) {
    try {
      return LocalDate.parse(date.text().strip());
    } catch (DateTimeParseException malformed) {
      throw date.expected("a date as year-month-day, such as 2020-03-01");
    }
  }
}
