package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.forecast.Agreement;
import org.vaxplan.analysis.forecast.Outlook;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.StatusColumns;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.text.Numbers;

/**
 * Today's doses and the outlook as text.
 *
 * @param plan the strategy's run from today
 */
public record DailyPlanOutput(DailyPlan plan) implements Printable {
  private record Day(
      int day,
      double doses,
      double infected,
      double newInfections,
      double deaths,
      OptionalDouble icu,
      double reproduction) {}

  /** Today's doses of one kind for one group; the dose is counted from 1. */
  public record Portion(String group, String vaccine, int dose, long doses) {}

  @Override
  public String table() {
    OptionalInt end = course().eradicationDay();
    return TextTable.printable(
            scenario().name() + ": " + plan.run().strategy() + " on day " + label(today()))
        + "\n\n" + groupsTable() + portionsTable() + "\n"
        + plan.findings().stream().map(TextTable::printable).collect(Collectors.joining("\n"))
        + "\nAll deaths expected from today, with those after the last day: "
        + Numbers.grouped(course().deathsFrom(today()), 1)
        + "\nDeaths expected to day " + course().lastDay() + ": "
        + Numbers.grouped(course().deaths(today(), course().lastDay()), 1)
        + (plan.evidence().isPresent() ? "" : "\nBound on all deaths to come: " + bound())
        + "\nEradication: "
        + (end.isPresent() ? "day " + label(end.getAsInt()) : "not by the last day")
        + "\n\n" + outlookTable()
        + (plan.evidence().isPresent()
            ? "\nIn brackets: 95% intervals. They allow for the fit, for further changes in contacts, and for chance.\n"
            : "");
  }

  @Override
  public String json() {
    JsonObject root = new JsonObject();
    root.addProperty("scenario", scenario().name());
    root.addProperty("strategy", plan.run().strategy());
    root.addProperty("day", today());
    root.add("date", JsonText.text(date(today())));
    JsonArray groups = new JsonArray();
    long[] doses = plan.wholeDoses();
    for (int k = 0; k < doses.length; k++) {
      JsonObject group = new JsonObject();
      group.addProperty("group", name(k));
      group.addProperty("doses", doses[k]);
      groups.add(group);
    }
    root.add("doses", groups);
    JsonArray portions = new JsonArray();
    for (Portion portion : portions()) {
      JsonObject json = new JsonObject();
      json.addProperty("group", portion.group());
      json.addProperty("vaccine", portion.vaccine());
      json.addProperty("dose", portion.dose());
      json.addProperty("doses", portion.doses());
      portions.add(json);
    }
    root.add("dosesByVaccine", portions);
    root.add("reff", JsonText.number(plan.reproduction()));
    root.add("deaths", JsonText.number(course().deaths(today(), course().lastDay())));
    root.add("laterDeaths", JsonText.number(plan.run().outcomes().laterDeaths()));
    root.add("allDeaths", JsonText.number(plan.run().outcomes().allDeaths()));
    root.add("deathBound", JsonText.number(plan.deathBound()));
    root.add(
        "eradicationDay",
        JsonText.number(course().eradicationDay().stream().asDoubleStream().findFirst()));
    JsonArray days = new JsonArray();
    outlook().forEach(day -> days.add(json(day)));
    root.add("outlook", days);
    root.add("inStore", stores());
    plan.evidence().ifPresent(evidence -> {
      JsonObject forecast = new JsonObject();
      forecast.addProperty("days", plan.outlookDays());
      BacktestOutput.addInterval(forecast, evidence.outlook().deathsWithin(plan.outlookDays()));
      root.add("forecast", forecast);
      root.add(
          "agreement", evidence.agreement().map(DailyPlanOutput::json).orElse(JsonNull.INSTANCE));
    });
    root.add("warnings", JsonText.strings(plan.warnings()));
    return JsonText.pretty(root);
  }

  @Override
  public void rows(RowWriter out) {
    int columns = scenario().vaccination().vaccines().isEmpty() ? 3 : 5;
    out.row(List.of("day", "group", "doses", "vaccine", "dose").subList(0, columns));
    for (Portion portion : portions()) {
      out.row(List.of(today(), portion.group(), portion.doses(), portion.vaccine(), portion.dose())
          .subList(0, columns));
    }
  }

  /** Today's whole doses of every kind for every group, those of 0 included. */
  public List<Portion> portions() {
    DoseIndex index = DoseIndex.of(scenario());
    long[] doses = plan.wholeDosesByKind();
    int n = index.groups();
    return IntStream.range(0, doses.length)
        .mapToObj(c -> new Portion(
            name(c % n),
            StatusColumns.vaccine(scenario(), index.vaccine(c / n)),
            index.dose(c / n) + 1,
            doses[c]))
        .toList();
  }

  /** Writes today's doses, the outlook, all the planned doses and the fit, as a workbook or a folder. */
  public void writeTo(Path target) {
    Sheets sheets = new Sheets()
        .add("Today", this::rows)
        .add("Outlook", this::outlookRows)
        .add("Doses", out -> DosesFile.rows(out, scenario(), List.of(plan.run())));
    plan.evidence()
        .ifPresent(
            evidence -> sheets.add("Fit", out -> CalibrationOutput.rows(out, evidence.fit())));
    sheets.writeTo(target, this);
  }

  /** The outlook's keys in JSON, less the list by group. */
  private void outlookRows(RowWriter out) {
    List<JsonObject> days = outlook().stream().map(this::json).toList();
    days.forEach(day -> day.remove("dosesByGroup"));
    out.row(List.copyOf(days.get(0).keySet()));
    days.forEach(
        day -> out.row(day.asMap().values().stream().map(DailyPlanOutput::cell).toList()));
  }

  private static Object cell(JsonElement value) {
    if (value.isJsonNull()) {
      return "";
    }
    return value.getAsJsonPrimitive().isNumber() ? value.getAsNumber() : value.getAsString();
  }

  private String bound() {
    OptionalDouble bound = plan.deathBound();
    return bound.isPresent()
        ? Numbers.grouped(Math.ceil(10 * bound.getAsDouble()) / 10, 1)
            + " (if the model is right and the strategy is followed)"
        : "none";
  }

  /** With listed vaccines, the eligible people depend on the vaccine and the dose, and are left out. */
  private TextTable groupsTable() {
    long[] doses = plan.wholeDoses();
    double[] eligible = course().epidemic().eligible(plan.state());
    int columns = scenario().vaccination().vaccines().isEmpty() ? 3 : 2;
    TextTable table =
        new TextTable(List.of("Group", "Doses today", "Eligible").subList(0, columns));
    for (int k = 0; k < doses.length; k++) {
      table.row(List.of(
              name(k), Numbers.grouped(doses[k], 0), Numbers.grouped(Math.floor(eligible[k]), 0))
          .subList(0, columns));
    }
    table.row(List.of(
            "All",
            Numbers.grouped(Arrays.stream(doses).sum(), 0),
            Numbers.grouped(Arrays.stream(eligible).map(Math::floor).sum(), 0))
        .subList(0, columns));
    return table;
  }

  private String portionsTable() {
    List<Portion> given =
        portions().stream().filter(portion -> portion.doses() > 0).toList();
    if (given.isEmpty() || scenario().vaccination().vaccines().isEmpty()) {
      return "";
    }
    TextTable table = new TextTable(List.of("Vaccine", "Dose", "Group", "Doses today"));
    given.forEach(portion -> table.row(List.of(
        portion.vaccine(),
        Integer.toString(portion.dose()),
        portion.group(),
        Numbers.grouped(portion.doses(), 0))));
    return "\n" + table;
  }

  private JsonArray stores() {
    JsonArray stores = new JsonArray();
    for (int v = 0; v < scenario().vaccination().vaccines().size(); v++) {
      JsonObject store = new JsonObject();
      store.addProperty("vaccine", StatusColumns.vaccine(scenario(), v));
      store.add("doses", JsonText.number(plan.inStore(v)));
      stores.add(store);
    }
    return stores;
  }

  private static JsonElement json(Agreement agreement) {
    JsonObject json = new JsonObject();
    json.add("first", JsonText.strings(agreement.first()));
    json.add("share", JsonText.number(agreement.share()));
    json.addProperty("draws", agreement.draws());
    JsonArray answers = new JsonArray();
    for (Agreement.Answer answer : agreement.answers()) {
      JsonObject one = new JsonObject();
      one.add("first", JsonText.strings(answer.groups()));
      one.addProperty("draws", answer.draws());
      answers.add(one);
    }
    json.add("answers", answers);
    return json;
  }

  private static void addEnds(JsonObject json, String key, Interval interval) {
    json.add(key + "Low", JsonText.number(interval.low()));
    json.add(key + "High", JsonText.number(interval.high()));
  }

  /** One figure's interval in brackets, to follow the figure; nothing if the plan has no intervals. */
  private String interval(int day, Function<Outlook.Day, Interval> figure, int decimals) {
    return intervals(day)
        .map(figure)
        .map(range -> " (" + range.ends(decimals) + ")")
        .orElse("");
  }

  private Optional<Outlook.Day> intervals(int day) {
    return plan.evidence().map(evidence -> evidence.outlook().days().get(day - today()));
  }

  private JsonObject json(Day day) {
    JsonObject json = new JsonObject();
    json.addProperty("day", day.day());
    json.add("doses", JsonText.number(day.doses()));
    JsonArray byGroup = new JsonArray();
    IntStream.range(0, scenario().size())
        .forEach(k -> byGroup.add(JsonText.number(course().doses(day.day(), k))));
    json.add("dosesByGroup", byGroup);
    json.add("infected", JsonText.number(day.infected()));
    json.add("newInfections", JsonText.number(day.newInfections()));
    json.add("deaths", JsonText.number(day.deaths()));
    json.add("icu", JsonText.number(day.icu()));
    json.add("reff", JsonText.number(day.reproduction()));
    json.add("date", JsonText.text(date(day.day())));
    intervals(day.day()).ifPresent(ranges -> {
      addEnds(json, "deaths", ranges.deaths());
      addEnds(json, "infected", ranges.infected());
      addEnds(json, "reff", ranges.reproduction());
    });
    return json;
  }

  private TextTable outlookTable() {
    List<String> header = new ArrayList<>(
        List.of("Day", "Doses", "Most go to", "Infected", "New infections", "Deaths", "R_eff"));
    scenario().icu().ifPresent(icu -> header.add("In ICU"));
    TextTable table = new TextTable(header);
    for (Day day : outlook()) {
      int most = IntStream.range(0, scenario().size())
          .boxed()
          .max(Comparator.comparingDouble(k -> course().doses(day.day(), k)))
          .orElseThrow();
      List<String> row = new ArrayList<>(List.of(
          label(day.day()),
          Numbers.grouped(day.doses(), 0),
          day.doses() >= 0.5 ? name(most) : "-",
          Numbers.grouped(day.infected(), 0) + interval(day.day(), Outlook.Day::infected, 0),
          Numbers.grouped(day.newInfections(), 0),
          Numbers.grouped(day.deaths(), 1) + interval(day.day(), Outlook.Day::deaths, 0),
          Numbers.grouped(day.reproduction(), 2)
              + interval(day.day(), Outlook.Day::reproduction, 2)));
      day.icu().ifPresent(people -> row.add(Numbers.grouped(people, 0)));
      table.row(row);
    }
    return table;
  }

  private List<Day> outlook() {
    return IntStream.range(today(), Math.min(course().lastDay(), today() + plan.outlookDays()))
        .mapToObj(day -> {
          State state = course().state(day);
          return new Day(
              day,
              total(k -> course().doses(day, k)),
              state.total(Compartment.INFECTED),
              total(k -> course().newInfections(day, k)),
              course().deaths(day, day + 1),
              scenario().icu().isPresent()
                  ? OptionalDouble.of(state.intensiveCare())
                  : OptionalDouble.empty(),
              course().epidemic().reproduction(state));
        })
        .toList();
  }

  private double total(IntToDoubleFunction ofGroup) {
    return IntStream.range(0, scenario().size()).mapToDouble(ofGroup).sum();
  }

  private String label(int day) {
    return day + date(day).map(date -> " (" + date + ")").orElse("");
  }

  private Optional<String> date(int day) {
    return DayNames.date(scenario(), day);
  }

  private String name(int group) {
    return scenario().groups().get(group).name();
  }

  private int today() {
    return course().firstDay();
  }

  private Trajectory course() {
    return plan.run().course();
  }

  private Scenario scenario() {
    return course().epidemic().scenario();
  }
}
