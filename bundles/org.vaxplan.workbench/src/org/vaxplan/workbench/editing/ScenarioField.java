package org.vaxplan.workbench.editing;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.records.DayOrDate;

/** The single values of a scenario, as the text of a form's fields. */
public enum ScenarioField {
  /** The title. */
  NAME(
      "Name",
      "",
      "The title in tables and reports.",
      Scenario::name,
      (scenario, text) -> scenario.toBuilder().name(text).build()),
  /** The last day. */
  DAYS(
      "Days",
      "",
      "The last day that is simulated; the first is day 0.",
      scenario -> Integer.toString(scenario.days()),
      (scenario, text) -> scenario.toBuilder().days(NumberStyle.whole(text)).build()),
  /** Empty for the default. */
  LATER_DAYS(
      "Later days",
      "automatic",
      "For how long deaths are still counted after the last day, with no more doses. Automatic is 365 days if immunity wanes or cases are imported, and else until the epidemic ends.",
      scenario -> scenario.statedLaterDays().stream()
          .mapToObj(Integer::toString)
          .findFirst()
          .orElse(""),
      (scenario, text) -> scenario.toBuilder()
          .laterDays(text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(NumberStyle.whole(text)))
          .build()),
  /** Empty where there is no latent stage. */
  LATENT_DAYS(Disease.Key.LATENT_DAYS, "none"),
  /** Empty where people die on the day that their infection ends. */
  DEATH_DELAY_DAYS(Disease.Key.DEATH_DELAY_DAYS, "none"),
  /** Empty where immunity lasts. */
  IMMUNITY_DAYS(Disease.Key.IMMUNITY_DAYS, "for ever"),
  /** Empty where no cases come from outside. */
  IMPORTED_PER_DAY(Disease.Key.IMPORTED_PER_DAY, "none"),
  /** The date of day 0. */
  START_DATE(
      "Date of day 0",
      "optional",
      "As in 2020-03-01. With it, charts and lists show dates, and records that are kept by date can be used.",
      scenario -> scenario.startDate().map(LocalDate::toString).orElse(""),
      ScenarioField::withStartDate),
  /** Follows from the groups and their contacts; setting it scales transmission. */
  R0(
      "R0",
      "",
      "The people whom one case infects at the start. Type another value to scale the transmission of all groups.",
      ScenarioField::reproduction,
      ScenarioField::withReproduction),
  /** The first day with doses. */
  START_DAY(
      "First doses on day",
      "",
      "A day's number or, if day 0 has a date, a date. Deaths and other outcomes count from this day.",
      scenario -> Integer.toString(scenario.vaccination().startDay()),
      (scenario, text) -> scenario.toBuilder()
          .vaccination(scenario.vaccination().withStartDay(DayText.read(scenario, text)))
          .build()),
  /** The first capacity. */
  DAILY_CAPACITY(
      "Doses a day",
      "",
      "The most doses that can be given on one day.",
      scenario -> NumberStyle.grouped(scenario.vaccination().dailyCapacity()),
      vaccination((supply, text) -> supply.withDailyCapacity(NumberStyle.count(text)))),
  /** The limit on all doses. */
  STOCK(
      "Doses in all",
      "no limit",
      "The stock of vaccine.",
      scenario -> scenario.vaccination().stock().stream()
          .mapToObj(NumberStyle::grouped)
          .findFirst()
          .orElse(""),
      vaccination((supply, text) -> supply.withStock(
          text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(NumberStyle.count(text))))),
  /** Empty where intensive care is not followed. */
  BEDS(
      "Beds",
      "not followed",
      "The intensive-care beds that plans should stay within.",
      scenario -> scenario.icu().map(icu -> NumberStyle.grouped(icu.beds())).orElse(""),
      ScenarioField::withBeds),
  /** Empty where intensive care is not followed. */
  STAY(
      "Mean stay in days",
      "",
      "How long a patient needs a bed.",
      scenario -> scenario.icu().map(icu -> NumberStyle.plain(icu.stayDays())).orElse(""),
      ScenarioField::withStay);

  /** Fills the field, where it can be seen and changed, when beds are first given. */
  private static final double FIRST_STAY_DAYS = 10;

  private final String label;
  private final String whenEmpty;
  private final String help;
  private final Function<Scenario, String> reader;
  private final BiFunction<Scenario, String, Scenario> writer;

  ScenarioField(Disease.Key key, String whenEmpty) {
    this(
        FieldNames.label(key.key()),
        whenEmpty,
        key.title() + (key.isDuration() ? ", on average." : "."),
        scenario -> RowSheet.text(scenario.disease().get(key)),
        (scenario, text) -> withDisease(scenario, key, text));
  }

  ScenarioField(
      String label,
      String whenEmpty,
      String help,
      Function<Scenario, String> reader,
      BiFunction<Scenario, String, Scenario> writer) {
    this.label = label;
    this.whenEmpty = whenEmpty;
    this.help = help;
    this.reader = reader;
    this.writer = writer;
  }

  /** The words beside the field; no two fields have the same. */
  public String label() {
    return label;
  }

  /** What an empty field means. */
  public String whenEmpty() {
    return whenEmpty;
  }

  /** What the value means, in a sentence. */
  public String help() {
    return help;
  }

  /** The scenario's value. */
  public String text(Scenario scenario) {
    return reader.apply(scenario);
  }

  /** The edit that the text asks for; it throws {@link InvalidInputException} if it is refused. */
  public UnaryOperator<Scenario> edit(String text) {
    // Text that is only a rounding of the value must not alter it.
    return scenario ->
        text.strip().equals(text(scenario)) ? scenario : writer.apply(scenario, text.strip());
  }

  private static BiFunction<Scenario, String, Scenario> vaccination(
      BiFunction<Vaccination, String, Vaccination> change) {
    return (scenario, text) -> scenario.toBuilder()
        .vaccination(change.apply(scenario.vaccination(), text))
        .build();
  }

  private static Scenario withDisease(Scenario scenario, Disease.Key key, String text) {
    if (key == Disease.Key.LATENT_DAYS
        && text.isEmpty()
        && scenario.groups().stream().anyMatch(group -> group.exposed() > 0)) {
      throw new InvalidInputException(
          "", "some people are exposed on day 0. Set them to 0 under Groups first.");
    }
    Disease disease =
        text.isEmpty() ? Disease.PLAIN : Disease.PLAIN.with(key, NumberStyle.count(text));
    for (Disease.Key other : Disease.Key.values()) {
      OptionalDouble kept = scenario.disease().get(other);
      if (other != key && kept.isPresent()) {
        disease = disease.with(other, kept.getAsDouble());
      }
    }
    return scenario.toBuilder().disease(disease).build();
  }

  private static Scenario withStartDate(Scenario scenario, String text) {
    return scenario.toBuilder()
        .startDate(FieldValue.optional("startDate", text, DayOrDate::parseDate))
        .build();
  }

  private static String reproduction(Scenario scenario) {
    return Numbers.grouped(Epidemic.of(scenario).basicReproduction(), 2);
  }

  private static Scenario withReproduction(Scenario scenario, String text) {
    double wanted = NumberStyle.number(text);
    double now = Epidemic.of(scenario).basicReproduction();
    if (!(wanted > 0)) {
      throw new InvalidInputException("", "give a number above 0.");
    }
    if (now == 0) {
      throw new InvalidInputException(
          "", "nobody can be infected yet. Give the groups transmission and contacts first.");
    }
    return scenario.toBuilder()
        .eachGroup(group -> group.withTransmission(group.transmission() * wanted / now))
        .build();
  }

  private static Scenario withBeds(Scenario scenario, String text) {
    if (text.isEmpty()) {
      return scenario.toBuilder().icu(Optional.empty()).build();
    }
    IntensiveCare icu = new IntensiveCare(
        NumberStyle.count(text),
        scenario.icu().map(IntensiveCare::stayDays).orElse(FIRST_STAY_DAYS));
    if (scenario.groups().stream().noneMatch(group -> group.icuRisk().isPresent())) {
      throw new InvalidInputException(
          "icu", "no group has an ICU risk yet. Fill in that column under Groups.");
    }
    return scenario.toBuilder().icu(Optional.of(icu)).build();
  }

  private static Scenario withStay(Scenario scenario, String text) {
    IntensiveCare icu =
        scenario.icu().orElseThrow(() -> new InvalidInputException("icu", "give the beds first."));
    return scenario.toBuilder()
        .icu(Optional.of(new IntensiveCare(icu.beds(), NumberStyle.number(text))))
        .build();
  }
}
