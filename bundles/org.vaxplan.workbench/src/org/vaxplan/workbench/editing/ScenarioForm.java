package org.vaxplan.workbench.editing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vaxplan.model.Economics;
import org.vaxplan.model.Group;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Seasonality;
import org.vaxplan.model.keys.DiseaseKeys;
import org.vaxplan.model.keys.EconomicsKeys;
import org.vaxplan.model.keys.IntensiveCareKeys;
import org.vaxplan.model.keys.Key;
import org.vaxplan.model.keys.KeySet;
import org.vaxplan.model.keys.ScenarioKeys;
import org.vaxplan.model.keys.SeasonalityKeys;
import org.vaxplan.model.keys.Type;
import org.vaxplan.model.keys.VaccinationKeys;
import org.vaxplan.model.keys.Values;
import org.vaxplan.tables.records.DayOrDate;

/** The fields of the scenario's form, under their headings. Every declared key that holds one value has one. */
public final class ScenarioForm {
  /** Some fields under a heading; the first section's is empty. */
  public record Section(String heading, List<ScenarioField> fields) {}

  /** What an empty field means, where that is more than "not set". */
  private static final Map<String, String> WHEN_EMPTY = Map.of(
      "laterDays",
      "automatic",
      "latentDays",
      "none",
      "deathDelayDays",
      "none",
      "immunityDays",
      "for ever",
      "importedPerDay",
      "none",
      "stock",
      "no limit",
      "budget",
      "no limit",
      "beds",
      "not followed",
      "amplitude",
      "no seasons",
      "currency",
      "no costs");

  private static final Part<Scenario> TOP = new Part<>(
      ScenarioKeys.ALL, Optional::of, (old, edited) -> edited.orElseThrow(), Optional.empty());

  /** In the order of the form. The values in the parts that may be absent fill their fields when the first is typed. */
  public static final List<Section> SECTIONS = List.of(
      new Section(
          "",
          List.of(TOP.field(ScenarioKeys.NAME), TOP.field(ScenarioKeys.DAYS), ScenarioField.R0)),
      new Section(
          "Vaccination",
          Part.of(ScenarioKeys.VACCINATION, VaccinationKeys.ALL, Optional.empty())
              .fields(List.of(VaccinationKeys.DAILY_CAPACITY))),
      new Section(
          "Disease",
          Stream.concat(
                  Stream.of(ScenarioField.INFECTIOUS_DAYS),
                  Part.of(ScenarioKeys.DISEASE, DiseaseKeys.ALL, Optional.empty())
                      .fields(List.of())
                      .stream())
              .toList()),
      new Section(
          "Intensive care",
          Part.of(ScenarioKeys.ICU, IntensiveCareKeys.ALL, Optional.of(new IntensiveCare(0, 10)))
              .fields(List.of())),
      new Section(
          "Economics",
          Part.of(
                  ScenarioKeys.ECONOMICS,
                  EconomicsKeys.ALL,
                  Optional.of(new Economics("EUR", 30_000, 0)))
              .fields(List.of())),
      new Section(
          "Seasons",
          Part.of(ScenarioKeys.SEASONALITY, SeasonalityKeys.ALL, Optional.of(new Seasonality(0, 0)))
              .fields(List.of())),
      new Section(
          "Calendar and notes",
          TOP.fields(List.of(ScenarioKeys.START_DATE, ScenarioKeys.LATER_DAYS)).stream()
              .filter(field -> !List.of("format", "$schema", "name", "days")
                  .contains(field.column().key()))
              .toList()));

  private ScenarioForm() {}

  /** The field of a key, such as {@code dailyCapacity}. */
  public static ScenarioField field(String key) {
    return SECTIONS.stream()
        .flatMap(section -> section.fields().stream())
        .filter(field -> field.column().key().equals(key))
        .findFirst()
        .orElseThrow();
  }

  /**
   * An object of the scenario.
   *
   * @param starter for one that may be absent: it is there while its first key's field is filled
   */
  private record Part<O>(
      KeySet<O> keys,
      Function<Scenario, Optional<O>> getter,
      BiFunction<Scenario, Optional<O>, Scenario> setter,
      Optional<O> starter) {
    static <O> Part<O> of(Key<Scenario, O> key, KeySet<O> keys, Optional<O> starter) {
      return new Part<>(
          keys,
          key::get,
          (scenario, value) -> ScenarioKeys.ALL.of(scenario).put(key, value).make(),
          starter);
    }

    /** For these keys, and then for the others. */
    List<ScenarioField> fields(List<Key<O, ?>> first) {
      return Stream.concat(first.stream(), keys.keys().stream())
          .distinct()
          .filter(KeyText::fits)
          .map(this::field)
          .toList();
    }

    ScenarioField field(Key<O, ?> key) {
      SheetColumn declared = SheetColumn.of(key);
      boolean isDay = key.name().endsWith("Day")
              && key.type()
                  .range()
                  .filter(range -> range.most() == Scenario.MAX_DAYS)
                  .isPresent()
          || key.type().equals(Type.DATE);
      SheetColumn column = new SheetColumn(
          key.name(),
          FieldNames.label(key),
          isDay ? SheetColumn.Kind.DAY : declared.kind(),
          key.help(),
          Optional.ofNullable(WHEN_EMPTY.get(key.name())).or(declared::whenEmpty));
      return new ScenarioField(
          column,
          KeyText.choices(key),
          scenario -> getter
              .apply(scenario)
              .map(owner -> shown(scenario, column, KeyText.of(key, owner)))
              .orElse(""),
          (scenario, text) -> write(scenario, key, plain(scenario, key, column, text)));
    }

    private Scenario write(Scenario scenario, Key<O, ?> key, String text) {
      Key<O, ?> first = keys.keys().get(0);
      if (starter.isPresent() && key == first && text.isEmpty()) {
        return setter.apply(scenario, Optional.empty());
      }
      refuseEarly(scenario, key, text);
      Values<O> values = keys.of(getter
          .apply(scenario)
          .or(() -> starter.filter(any -> key == first))
          .orElseThrow(() -> new InvalidInputException(
              "", "fill in \u201c" + FieldNames.label(first) + "\u201d first.")));
      KeyText.put(values, key, text);
      return setter.apply(scenario, Optional.of(values.make()));
    }
  }

  private static String shown(Scenario scenario, SheetColumn column, String text) {
    if (column.kind() == SheetColumn.Kind.DAY && text.matches("-?\\d+")) {
      return DayText.of(scenario, Integer.parseInt(text));
    }
    return column.kind() == SheetColumn.Kind.COUNT
            && !text.isEmpty()
            && !column.key().endsWith("ays")
        ? NumberStyle.grouped(Double.parseDouble(text))
        : text;
  }

  private static String plain(Scenario scenario, Key<?, ?> key, SheetColumn column, String text) {
    if (column.kind() != SheetColumn.Kind.DAY || text.isEmpty()) {
      return column.canonical(text, NumberStyle.of(List.of(text)));
    }
    if (key.type().equals(Type.DATE)) {
      return DayOrDate.parseDate(text).toString();
    }
    return NumberStyle.isNumber(text)
        ? NumberStyle.plain(NumberStyle.count(text))
        : Integer.toString(DayText.readAny(scenario, text));
  }

  /** Where the cure lies in another view, the fault says which. */
  private static void refuseEarly(Scenario scenario, Key<?, ?> key, String text) {
    List<Group> groups = scenario.groups();
    if (key.equals(DiseaseKeys.LATENT_DAYS)
        && text.isEmpty()
        && groups.stream().anyMatch(group -> group.exposed() > 0)) {
      throw new InvalidInputException(
          "", "some people are exposed on day 0. Set them to 0 under Groups first.");
    }
    if (key.equals(IntensiveCareKeys.BEDS)
        && groups.stream().noneMatch(group -> group.icuRisk().isPresent())) {
      throw new InvalidInputException(
          "", "no group has an ICU risk yet. Fill in that column under Groups.");
    }
    if (key.equals(EconomicsKeys.CURRENCY)
        && groups.stream().anyMatch(group -> group.lifeExpectancy().isEmpty())) {
      throw new InvalidInputException(
          "",
          "a death is valued by the years that it costs. Fill in Life expectancy under Groups first.");
    }
  }
}
