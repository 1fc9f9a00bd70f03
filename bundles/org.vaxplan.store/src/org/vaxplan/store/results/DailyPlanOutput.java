package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.forecast.Agreement;
import org.vaxplan.analysis.plan.DoseWeek;
import org.vaxplan.analysis.plan.LivesSaved;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.StatusColumns;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Dates;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;

/**
 * The coming week's doses and the outlook, as text and files.
 *
 * @param plan the strategy's run from today
 */
public record DailyPlanOutput(DailyPlan plan) implements Sheets.Storable {
  /** The CSV files of its folder. */
  public static final List<String> FILES =
      List.of("week.csv", "shipments.csv", "today.csv", "outlook.csv", "doses.csv", "fit.csv");

  @Override
  public String table() {
    List<String> parts = new ArrayList<>();
    parts.add(lines(List.of(scenario().name() + ": the week from " + name(today()) + ", planned by "
        + StrategyNames.of(plan.run().strategy()))));
    parts.add(
        plan.week().total() > 0
            ? DoseTable.of(plan.week()).text()
            : "There are no doses this week.\n");
    if (!scenario().regions().isEmpty() && plan.week().total() > 0) {
      parts.add(
          "Shipments for the week\n\n" + RegionTables.shipments(plan.week()).text());
    }
    parts.add(lines(plan.findings()));
    parts.add(lines(deaths()));
    new WorthChanging(plan.run())
        .table()
        .ifPresent(table -> parts.add(
            "What is worth changing\n\n" + table.text() + "\n" + WorthChanging.NOTE + "\n"));
    parts.add(list("Assumed where the scenario is silent:", plan.assumptions()));
    parts.add(new OutlookTable(plan).text());
    parts.removeIf(String::isEmpty);
    return String.join("\n", parts);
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
      JsonObject group = Strata.json(scenario(), k);
      group.addProperty("doses", doses[k]);
      groups.add(group);
    }
    root.add("doses", groups);
    root.add("dosesByVaccine", json(plan.week().on(today())));
    root.add("week", json(plan.week().portions()));
    root.add("shipments", Fields.objects(RegionTables.shipmentFields(plan.week())));
    root.add("reff", JsonText.number(plan.reproduction()));
    root.add("pastDeaths", JsonText.number(plan.state().total(Compartment.DECEASED)));
    root.add("deaths", JsonText.number(course().deaths(today(), course().lastDay())));
    root.add("laterDeaths", JsonText.number(plan.run().outcomes().laterDeaths()));
    root.add("deathsToCome", JsonText.number(plan.deathsToCome()));
    root.add("allDeaths", JsonText.number(plan.run().outcomes().allDeaths()));
    root.add("deathBound", JsonText.number(plan.deathBound()));
    root.add(
        "eradicationDay",
        JsonText.number(course().eradicationDay().stream().asDoubleStream().findFirst()));
    root.add("livesSaved", livesSaved());
    root.add("overdue", JsonText.number(course().overdue()));
    root.add("worthChanging", new WorthChanging(plan.run()).json());
    root.add("assumptions", JsonText.strings(plan.assumptions()));
    root.add("outlook", new OutlookTable(plan).json());
    root.add("inStore", stores());
    plan.evidence().ifPresent(evidence -> {
      JsonObject forecast = new JsonObject();
      forecast.addProperty("days", plan.outlookDays());
      BacktestOutput.addInterval(forecast, evidence.outlook().deathsWithin(plan.outlookDays()));
      root.add("forecast", forecast);
      root.add(
          "agreement", evidence.agreement().map(DailyPlanOutput::json).orElse(JsonNull.INSTANCE));
    });
    root.add(
        "warnings",
        JsonText.strings(plan.warnings().stream().map(Message::toString).toList()));
    return JsonText.pretty(root);
  }

  /** Today's doses. */
  @Override
  public void rows(RowWriter out) {
    int columns = scenario().vaccination().vaccines().isEmpty() ? 3 : 5;
    DatedRows rows = new DatedRows(
        out, scenario(), List.of("day", "group", "doses", "vaccine", "dose").subList(0, columns));
    for (DoseWeek.Portion each : plan.week().on(today())) {
      rows.row(
          today(),
          each.group(),
          List.of(
                  today(),
                  Strata.group(scenario(), each.group()),
                  each.doses(),
                  vaccine(each.vaccine()),
                  each.dose() + 1)
              .subList(0, columns));
    }
  }

  @Override
  public Sheets sheets() {
    Sheets sheets = new Sheets(FILES).add("Week", this::weekRows);
    if (!scenario().regions().isEmpty()) {
      sheets.add("Shipments", out -> Fields.rows(out, RegionTables.shipmentFields(plan.week())));
    }
    sheets
        .add("Today", this::rows)
        .add("Outlook", new OutlookTable(plan)::rows)
        .add("Doses", out -> DosesFile.rows(out, scenario(), List.of(plan.run())));
    plan.evidence()
        .ifPresent(
            evidence -> sheets.add("Fit", out -> CalibrationOutput.rows(out, evidence.fit())));
    return sheets;
  }

  private void weekRows(RowWriter out) {
    DatedRows rows =
        new DatedRows(out, scenario(), List.of("day", "group", "vaccine", "dose", "doses"));
    for (DoseWeek.Portion each : plan.week().portions()) {
      rows.row(
          each.day(),
          each.group(),
          List.of(
              each.day(),
              Strata.group(scenario(), each.group()),
              vaccine(each.vaccine()),
              each.dose() + 1,
              each.doses()));
    }
  }

  private List<String> deaths() {
    long all = Math.round(plan.deathsToCome());
    long sooner = Math.round(course().deaths(today(), course().lastDay()));
    List<String> lines = new ArrayList<>(List.of(
        "Deaths to come: " + Numbers.grouped(all, 0) + ", of which " + Numbers.grouped(sooner, 0)
            + " by " + name(course().lastDay()) + " and " + Numbers.grouped(all - sooner, 0)
            + " later"));
    if (plan.evidence().isEmpty()) {
      OptionalDouble bound = plan.deathBound();
      lines.add("Bound on the deaths to come: "
          + (bound.isPresent()
              ? Numbers.grouped(Math.ceil(bound.getAsDouble()), 0)
                  + " (if the model is right and the strategy is followed)"
              : "none"));
    }
    OptionalInt end = course().eradicationDay();
    lines.add("Eradication: "
        + (end.isPresent() ? name(end.getAsInt()) : "not by " + name(course().lastDay())));
    return lines;
  }

  private static String lines(List<String> lines) {
    return lines.stream()
        .map(line -> TextTable.printable(line) + "\n")
        .collect(Collectors.joining());
  }

  private static String list(String title, List<String> items) {
    return items.isEmpty()
        ? ""
        : title + "\n" + lines(items.stream().map(item -> "- " + item).toList());
  }

  private JsonArray json(List<DoseWeek.Portion> portions) {
    JsonArray array = new JsonArray();
    for (DoseWeek.Portion portion : portions) {
      JsonObject json = new JsonObject();
      json.addProperty("day", portion.day());
      json.add("date", JsonText.text(date(portion.day())));
      Strata.json(scenario(), portion.group()).asMap().forEach(json::add);
      json.addProperty("vaccine", vaccine(portion.vaccine()));
      json.addProperty("dose", portion.dose() + 1);
      json.addProperty("doses", portion.doses());
      array.add(json);
    }
    return array;
  }

  private JsonArray livesSaved() {
    JsonArray array = new JsonArray();
    for (LivesSaved lives : plan.livesSaved()) {
      JsonObject json = new JsonObject();
      json.addProperty("against", lives.against().key());
      json.add("lives", JsonText.number(lives.lives()));
      json.add("low", JsonText.number(lives.interval().map(Interval::low).orElse(Double.NaN)));
      json.add("high", JsonText.number(lives.interval().map(Interval::high).orElse(Double.NaN)));
      json.add("bestFit", JsonText.number(lives.bestFit()));
      json.addProperty("tooSmallToMatter", lives.isTooSmallToMatter());
      array.add(json);
    }
    return array;
  }

  private JsonArray stores() {
    JsonArray stores = new JsonArray();
    for (int v = 0; v < scenario().vaccination().vaccines().size(); v++) {
      JsonObject store = new JsonObject();
      store.addProperty("vaccine", vaccine(v));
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

  private String name(int day) {
    return Dates.name(scenario().startDate(), day);
  }

  private Optional<String> date(int day) {
    return DayNames.date(scenario(), day);
  }

  private String vaccine(int index) {
    return StatusColumns.vaccine(scenario(), index);
  }

  private int today() {
    return course().firstDay();
  }

  private Trajectory course() {
    return plan.run().course();
  }

  private Scenario scenario() {
    return plan.scenario();
  }
}
