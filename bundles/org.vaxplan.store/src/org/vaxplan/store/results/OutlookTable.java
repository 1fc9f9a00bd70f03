package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.forecast.Outlook;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Dates;
import org.vaxplan.model.text.Numbers;

/**
 * The days ahead under a plan, as text, as JSON and as rows.
 *
 * @param plan the strategy's run from today
 */
record OutlookTable(DailyPlan plan) {
  /** For people. The week's days have its whole doses, so that the two tables agree. */
  String text() {
    List<String> header =
        new ArrayList<>(List.of("Day", "Doses", "Infected", "New infections", "Deaths", "R_eff"));
    scenario().icu().ifPresent(icu -> header.add("In ICU"));
    TextTable table = new TextTable(header);
    for (int day : days()) {
      State state = course().state(day);
      List<String> row = new ArrayList<>(List.of(
          Dates.heading(scenario().startDate(), day),
          Numbers.grouped(
              plan.week().days().contains(day)
                  ? plan.week().total(day)
                  : course().dosesOn(day).total(),
              0),
          Numbers.grouped(state.total(Compartment.INFECTED), 0)
              + interval(day, Outlook.Day::infected, 0),
          Numbers.grouped(newInfections(day), 0),
          Numbers.grouped(course().deaths(day, day + 1), 1) + interval(day, Outlook.Day::deaths, 0),
          Numbers.grouped(course().reproduction(day), 2)
              + interval(day, Outlook.Day::reproduction, 2)));
      scenario().icu().ifPresent(icu -> row.add(Numbers.grouped(state.intensiveCare(), 0)));
      table.row(row);
    }
    return table
        + (plan.evidence().isPresent()
            ? "\nIn brackets: 95% intervals. They allow for the fit, for further changes in contacts, and for chance.\n"
            : "");
  }

  JsonArray json() {
    JsonArray array = new JsonArray();
    days().forEach(day -> array.add(json(day)));
    return array;
  }

  /** The keys of the JSON, less the doses by group. */
  void rows(RowWriter out) {
    List<JsonObject> days = days().stream().map(this::json).toList();
    days.forEach(day -> day.asMap().values().removeIf(JsonElement::isJsonArray));
    out.row(List.copyOf(days.get(0).keySet()));
    days.forEach(
        day -> out.row(day.asMap().values().stream().map(OutlookTable::cell).toList()));
  }

  private static Object cell(JsonElement value) {
    if (value.isJsonNull()) {
      return "";
    }
    return value.getAsJsonPrimitive().isNumber() ? value.getAsNumber() : value.getAsString();
  }

  private JsonObject json(int day) {
    State state = course().state(day);
    JsonObject json = new JsonObject();
    json.addProperty("day", day);
    double[] doses = course().dosesOn(day).byGroup();
    json.add("doses", JsonText.number(Arrays.stream(doses).sum()));
    JsonArray plain = new JsonArray();
    JsonArray labelled = new JsonArray();
    for (int k = 0; k < doses.length; k++) {
      plain.add(JsonText.number(doses[k]));
      JsonObject group = Strata.json(scenario(), k);
      group.add("doses", JsonText.number(doses[k]));
      labelled.add(group);
    }
    json.add("dosesByGroup", plain);
    json.add("groups", labelled);
    json.add("infected", JsonText.number(state.total(Compartment.INFECTED)));
    json.add("newInfections", JsonText.number(newInfections(day)));
    json.add("deaths", JsonText.number(course().deaths(day, day + 1)));
    json.add(
        "icu", JsonText.number(scenario().icu().isPresent() ? state.intensiveCare() : Double.NaN));
    json.add("reff", JsonText.number(course().reproduction(day)));
    json.add("date", JsonText.text(DayNames.date(scenario(), day)));
    intervals(day).ifPresent(ranges -> {
      addEnds(json, "deaths", ranges.deaths());
      addEnds(json, "infected", ranges.infected());
      addEnds(json, "reff", ranges.reproduction());
    });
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
    return plan.evidence()
        .map(evidence -> evidence.outlook().days().get(day - course().firstDay()));
  }

  private double newInfections(int day) {
    return IntStream.range(0, scenario().size())
        .mapToDouble(k -> course().newInfections(day, k))
        .sum();
  }

  private List<Integer> days() {
    int today = course().firstDay();
    return IntStream.range(today, Math.min(course().lastDay(), today + plan.outlookDays()))
        .boxed()
        .toList();
  }

  private Trajectory course() {
    return plan.run().course();
  }

  private Scenario scenario() {
    return plan.scenario();
  }
}
