package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Dates;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.StrategySpec;

/**
 * A comparison as text and files.
 *
 * @param comparison the runs
 * @param baseline the run that gains are measured against, if any completed
 */
public record ComparisonOutput(Comparison comparison, Optional<Run.Completed> baseline)
    implements Sheets.Storable {
  /** More regions than this are left to the files and the report. */
  private static final int MOST_REGIONS = 25;

  /** A gain as tables show it: {@code +62 (+6.8%)}. */
  private static String gainText(Comparison.Gain gain) {
    return signed(gain.deathsAverted(), 0)
        + (gain.percent().isPresent() ? " (" + signed(gain.percent().getAsDouble(), 1) + "%)" : "");
  }

  /** The columns that a table of this scenario may have after all deaths and the gain. */
  private static List<Measure> afterGain(Scenario scenario) {
    List<Measure> measures = new ArrayList<>(List.of(Measure.EARLIER_DEATHS));
    if (scenario.vaccination().startDay() > 0 || scenario.laterDays() > 0) {
      measures.add(Measure.DEATHS);
    }
    if (scenario.laterDays() > 0) {
      measures.add(Measure.LATER_DEATHS);
    }
    measures.add(Measure.INFECTIONS);
    for (HealthOutcome outcome : scenario.outcomes()) {
      measures.add(Measure.total(outcome.name()));
      outcome.beds().ifPresent(beds -> measures.add(Measure.peak(outcome.name())));
    }
    if (scenario.outcomes().isEmpty() && scenario.economics().isEmpty()) {
      measures.addAll(List.of(Measure.INFECTED_DAYS, Measure.YEARS_OF_LIFE_LOST));
    }
    measures.addAll(List.of(Measure.PEAK_ICU, Measure.DOSES, Measure.OVERDUE, Measure.LEAST_SHARE));
    if (scenario.economics().isEmpty()) {
      measures.addAll(List.of(Measure.ERADICATION_DAYS, Measure.FINAL_REFF, Measure.DEATH_BOUND));
    }
    return measures.stream().filter(measure -> measure.appliesTo(scenario)).toList();
  }

  /**
   * What the strategies are judged by: the objective that the planners among them share, or else the net benefit
   * if the scenario has economics, or else all deaths.
   */
  public Measure objective() {
    Scenario scenario = comparison.scenario();
    List<Measure> named = comparison.runs().stream()
        .map(run -> StrategySpec.parse(run.strategy()))
        .filter(spec -> spec.options().containsKey("objective") || spec.id().equals("optimal"))
        .flatMap(spec ->
            Measure.ofObjective(spec.options().getOrDefault("objective", "deaths"), scenario)
                .stream())
        .distinct()
        .toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    return scenario.economics().isPresent() ? Measure.NET_BENEFIT : Measure.ALL_DEATHS;
  }

  /** The table's columns, the objective first, less those that no run has a figure for, and the parts of all deaths if they say no more. The gain follows all deaths. */
  public List<Measure> columns() {
    Measure objective = objective();
    List<Measure> parts = List.of(Measure.EARLIER_DEATHS, Measure.DEATHS, Measure.LATER_DEATHS);
    boolean whole = comparison.runs().stream()
        .allMatch(run -> Measure.DEATHS.text(run).equals(Measure.ALL_DEATHS.text(run)));
    return Stream.concat(
            Stream.of(objective, Measure.ALL_DEATHS),
            afterGain(comparison.scenario()).stream()
                .filter(measure -> !whole || !parts.contains(measure))
                .filter(measure ->
                    comparison.runs().stream().anyMatch(run -> measure.of(run).isPresent())))
        .distinct()
        .toList();
  }

  /** A run's cell under the gain: the difference of all deaths as the table rounds them. */
  public String gainText(Run run) {
    return baseline.filter(run::equals).isPresent()
        ? "baseline"
        : gain(run)
            .map(gain -> gainText(new Comparison.Gain(
                gain(run, outcomes -> Math.round(outcomes.allDeaths()))
                    .orElseThrow()
                    .deathsAverted(),
                gain.percent())))
            .orElse("-");
  }

  /** What the table's columns count, a sentence or two for each that needs it. */
  public List<String> legend() {
    Scenario scenario = comparison.scenario();
    List<String> lines = new ArrayList<>(List.of(
        columns().contains(Measure.DEATHS) ? deathsLegend(scenario) : allDeaths(scenario) + "."));
    baseline.ifPresent(
        run -> lines.add("Gain: the deaths averted against " + run.strategy() + "."));
    List<Measure> explained =
        List.of(Measure.ALL_DEATHS, Measure.EARLIER_DEATHS, Measure.DEATHS, Measure.LATER_DEATHS);
    columns().stream()
        .filter(measure -> !explained.contains(measure) && !measure.meaning().isEmpty())
        .forEach(measure -> lines.add(
            title(measure) + ": " + Character.toLowerCase(measure.meaning().charAt(0))
                + measure.meaning().substring(1)));
    return lines;
  }

  /** A column's heading, with the currency if it counts money. */
  public String title(Measure measure) {
    return measure.title()
        + comparison
            .scenario()
            .economics()
            .filter(any -> measure.equals(Measure.NET_BENEFIT) || measure.equals(Measure.COST))
            .map(economics -> ", " + economics.currency())
            .orElse("");
  }

  /** A run's name in its row, with what it misses, such as its deadline or the beds. */
  public static String label(Run run) {
    return label(
        run.strategy(), run instanceof Run.Completed completed ? completed.misses() : List.of());
  }

  /** A strategy's name with what it misses. */
  public static String label(String strategy, List<String> misses) {
    return strategy + (misses.isEmpty() ? "" : " (" + missed(misses) + ")");
  }

  /** What a run misses, as in {@code misses beds; leaves people overdue}. */
  public static String missed(List<String> misses) {
    List<String> others =
        misses.stream().filter(what -> !what.equals("overdue")).toList();
    List<String> parts = new ArrayList<>();
    if (!others.isEmpty()) {
      parts.add("misses " + String.join(", ", others));
    }
    if (others.size() < misses.size()) {
      parts.add("leaves people overdue");
    }
    return String.join("; ", parts);
  }

  /** Until when all deaths are counted, as in {@code until the epidemic is over}. */
  public static String until(Scenario scenario) {
    return scenario.statedLaterDays().isEmpty()
        ? "until the epidemic is over"
        : "to " + Dates.name(scenario.startDate(), scenario.days() + scenario.laterDays());
  }

  /** What the columns of deaths count. */
  public static String deathsLegend(Scenario scenario) {
    int start = scenario.vaccination().startDay();
    List<String> parts = new ArrayList<>();
    if (start > 0) {
      parts.add("Earlier deaths (before the first doses)");
    }
    parts.add("Deaths (" + Dates.name(scenario.startDate(), start) + " to "
        + Dates.name(scenario.startDate(), scenario.days()) + ")");
    if (scenario.laterDays() > 0) {
      parts.add("Later deaths (after that, with no more doses)");
    }
    return allDeaths(scenario) + (parts.size() > 1 ? ". They are " + String.join(" + ", parts) : "")
        + ".";
  }

  /** What all deaths count, as a sentence without its full stop. */
  public static String allDeaths(Scenario scenario) {
    return "All deaths: from " + Dates.name(scenario.startDate(), 0) + " " + until(scenario);
  }

  /** The run's lead over the baseline in all deaths, if both completed. */
  public Optional<Comparison.Gain> gain(Run run) {
    return gain(run, Outcomes::allDeaths);
  }

  private Optional<Comparison.Gain> gain(Run run, ToDoubleFunction<Outcomes> deaths) {
    return run instanceof Run.Completed completed
        ? baseline.map(reference -> Comparison.Gain.of(completed, reference, deaths))
        : Optional.empty();
  }

  @Override
  public String table() {
    List<Measure> measures = columns();
    int gain = measures.indexOf(Measure.ALL_DEATHS) + 3;
    List<String> header = new ArrayList<>(List.of("Strategy", ""));
    measures.forEach(measure -> header.add(title(measure)));
    header.add(gain, "Gain");
    TextTable table = new TextTable(header, 2);
    for (Run run : comparison.runs()) {
      List<String> row = new ArrayList<>(
          List.of(label(run), StrategyNames.plain(run.strategy()).orElse("")));
      if (run instanceof Run.Failed) {
        row.add("failed");
      } else {
        measures.forEach(measure -> row.add(measure.text(run)));
        row.add(gain, gainText(run));
      }
      table.row(row);
    }
    ValueForMoney value = new ValueForMoney(comparison);
    return heading(comparison.scenario()) + table + "\n"
        + legend().stream()
            .map(line -> TextTable.printable(line) + "\n")
            .collect(Collectors.joining())
        + value
            .evaluation()
            .map(rows -> section("Value for money", rows, value.evaluationNote()))
            .orElse("")
        + value
            .yields()
            .map(rows -> section(ValueForMoney.YIELDS, rows, value.yieldsNote()))
            .orElse("")
        + comparison.completed().stream().map(this::details).collect(Collectors.joining());
  }

  /** A run's calendar, the limits that bind it, and its regions if they are few. */
  private String details(Run.Completed run) {
    StringBuilder text = new StringBuilder();
    if (run.announcement().isPresent()) {
      List<List<String>> rows = PhaseCalendar.rows(run);
      text.append(section(
          "The calendar of " + run.strategy(),
          new ResultTable(rows.get(0), rows.subList(1, rows.size()), 1),
          PhaseCalendar.summary(run, comparison)));
    }
    new WorthChanging(run)
        .table()
        .ifPresent(table -> text.append(
            section("What is worth changing for " + run.strategy(), table, WorthChanging.NOTE)));
    int regions = comparison.scenario().regionCount();
    if (regions > 1 && regions <= MOST_REGIONS) {
      text.append(section("The regions under " + run.strategy(), RegionTables.of(run), ""));
    }
    return text.toString();
  }

  private static String section(String title, ResultTable table, String note) {
    return "\n" + TextTable.printable(title) + "\n\n" + table.text()
        + (note.isEmpty() ? "" : "\n" + TextTable.printable(note) + "\n");
  }

  @Override
  public String json() {
    JsonArray runs = new JsonArray();
    ValueForMoney value = new ValueForMoney(comparison);
    for (Run run : comparison.runs()) {
      JsonObject json = RunFields.json(run);
      json.add("deathsAverted", JsonText.number(averted(run, Outcomes::deaths)));
      json.add("gainPercent", JsonText.number(percent(run, Outcomes::deaths)));
      json.add("allDeathsAverted", JsonText.number(averted(run, Outcomes::allDeaths)));
      json.add("allGainPercent", JsonText.number(percent(run, Outcomes::allDeaths)));
      json.add("extraDeaths", JsonText.number(PhaseCalendar.extraDeaths(run, comparison)));
      value.fields(run).forEach((key, field) -> json.add(key, Fields.json(field)));
      json.add(
          "worthChanging",
          run instanceof Run.Completed done ? new WorthChanging(done).json() : JsonNull.INSTANCE);
      runs.add(json);
    }
    JsonObject root = new JsonObject();
    root.addProperty("scenario", comparison.scenario().name());
    root.add("baseline", JsonText.text(baseline.map(Run::strategy)));
    root.addProperty("objective", objective().key());
    root.add("runs", runs);
    return JsonText.pretty(root);
  }

  @Override
  public void rows(RowWriter out) {
    List<String> header = RunFields.csvHeader();
    header.addAll(List.of("deathsAverted", "gainPercent"));
    header.addAll(RunFields.addedHeader());
    header.addAll(List.of("allDeathsAverted", "allGainPercent", "extraDeaths"));
    List<Measure> further = Measure.further(comparison.scenario());
    further.forEach(measure -> header.add(measure.key()));
    ValueForMoney value = new ValueForMoney(comparison);
    comparison.runs().stream()
        .limit(1)
        .forEach(run -> header.addAll(value.fields(run).keySet()));
    out.row(header);
    for (Run run : comparison.runs()) {
      List<Object> row = RunFields.csvRow(run);
      row.addAll(List.of(averted(run, Outcomes::deaths), percent(run, Outcomes::deaths)));
      row.addAll(RunFields.addedRow(run));
      row.addAll(List.of(
          averted(run, Outcomes::allDeaths),
          percent(run, Outcomes::allDeaths),
          PhaseCalendar.extraDeaths(run, comparison)));
      further.forEach(measure -> row.add(measure.of(run)));
      row.addAll(value.fields(run).values());
      out.row(row);
    }
  }

  @Override
  public Sheets sheets() {
    return RunFiles.sheets(this, comparison.scenario(), comparison.completed());
  }

  /** The lines above a table of results, with an empty one after them. */
  static String heading(Scenario scenario) {
    return TextTable.printable(scenario.name()) + ": "
        + Numbers.count(scenario.groupCount(), "group")
        + (scenario.regionCount() > 1
            ? " in " + Numbers.count(scenario.regionCount(), "region")
            : "")
        + ", R0 " + Numbers.grouped(Epidemic.of(scenario).basicReproduction(), 2)
        + ", first doses on "
        + Dates.name(scenario.startDate(), scenario.vaccination().startDay()) + ", planned to "
        + Dates.name(scenario.startDate(), scenario.days()) + "\n\n";
  }

  private OptionalDouble averted(Run run, ToDoubleFunction<Outcomes> deaths) {
    return gain(run, deaths).stream()
        .mapToDouble(Comparison.Gain::deathsAverted)
        .findFirst();
  }

  private OptionalDouble percent(Run run, ToDoubleFunction<Outcomes> deaths) {
    return gain(run, deaths).map(Comparison.Gain::percent).orElse(OptionalDouble.empty());
  }

  private static String signed(double value, int decimals) {
    String text = Numbers.grouped(value, decimals);
    return (value > 0 && !text.matches("[0.]+") ? "+" : "") + text;
  }
}
