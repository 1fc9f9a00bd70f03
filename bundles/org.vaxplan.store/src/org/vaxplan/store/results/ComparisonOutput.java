package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Run;

/**
 * A comparison as text and files.
 *
 * @param comparison the runs
 * @param baseline the run that gains are measured against, if any completed
 */
public record ComparisonOutput(Comparison comparison, Optional<Run.Completed> baseline)
    implements Sheets.Storable {
  private static final List<Measure> AFTER_GAIN = List.of(
      Measure.DEATHS,
      Measure.LATER_DEATHS,
      Measure.INFECTIONS,
      Measure.INFECTED_DAYS,
      Measure.YEARS_OF_LIFE_LOST,
      Measure.PEAK_ICU,
      Measure.DOSES,
      Measure.ERADICATION_DAYS,
      Measure.FINAL_REFF,
      Measure.DEATH_BOUND);

  /** A gain as tables show it: {@code +62.1 (+6.8%)}. */
  public static String gainText(Comparison.Gain gain) {
    return signed(gain.deathsAverted())
        + (gain.percent().isPresent() ? " (" + signed(gain.percent().getAsDouble()) + "%)" : "");
  }

  /** The columns of a table after the deaths and the gain. */
  public static List<Measure> afterGain(Scenario scenario) {
    return AFTER_GAIN.stream().filter(measure -> measure.appliesTo(scenario)).toList();
  }

  /** A run's name in its row, with what it misses of its deadline and the beds. */
  public static String label(Run run) {
    return label(
        run.strategy(), run instanceof Run.Completed completed ? completed.misses() : List.of());
  }

  /** A strategy's name with what it misses. */
  public static String label(String strategy, List<String> misses) {
    return strategy + (misses.isEmpty() ? "" : " (misses " + String.join(", ", misses) + ")");
  }

  /** What the three columns of deaths count. */
  public static String deathsLegend(Scenario scenario) {
    return "All deaths: from day 0, with the later ones. Deaths: from the first doses to day "
        + scenario.days() + ". "
        + (scenario.laterDays() > 0
            ? "Later deaths: in the " + Numbers.count(scenario.laterDays(), "day") + " after that."
            : "Later deaths are not counted, since laterDays is 0.");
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
    Scenario scenario = comparison.scenario();
    List<Measure> measures = afterGain(scenario);
    TextTable table = new TextTable(Stream.concat(
            Stream.of("Strategy", Measure.ALL_DEATHS.title(), "Gain"),
            measures.stream().map(Measure::title))
        .toList());
    for (Run run : comparison.runs()) {
      String gain = baseline.filter(run::equals).isPresent()
          ? "baseline"
          : gain(run).map(ComparisonOutput::gainText).orElse("-");
      table.row(
          run instanceof Run.Failed
              ? List.of(run.strategy(), "failed")
              : Stream.concat(
                      Stream.of(label(run), Measure.ALL_DEATHS.text(run), gain),
                      measures.stream().map(measure -> measure.text(run)))
                  .toList());
    }
    return heading(scenario) + table + "\n" + deathsLegend(scenario) + "\n"
        + baseline
            .map(run ->
                "Gain: all deaths averted against " + TextTable.printable(run.strategy()) + ". ")
            .orElse("")
        + "End: eradication. Bound: the most deaths, as guaranteed on the first day.\n"
        + calendars();
  }

  private String calendars() {
    StringBuilder text = new StringBuilder();
    for (Run.Completed run : comparison.completed()) {
      if (run.announcement().isPresent()) {
        List<List<String>> rows = PhaseCalendar.rows(run);
        TextTable table = new TextTable(rows.get(0));
        rows.subList(1, rows.size()).forEach(table::row);
        text.append("\nThe calendar of " + TextTable.printable(run.strategy()) + "\n\n" + table
            + "\n" + TextTable.printable(PhaseCalendar.summary(run, comparison)) + "\n");
      }
    }
    return text.toString();
  }

  @Override
  public String json() {
    JsonArray runs = new JsonArray();
    for (Run run : comparison.runs()) {
      JsonObject json = RunFields.json(run);
      json.add("deathsAverted", JsonText.number(averted(run, Outcomes::deaths)));
      json.add("gainPercent", JsonText.number(percent(run, Outcomes::deaths)));
      json.add("allDeathsAverted", JsonText.number(averted(run, Outcomes::allDeaths)));
      json.add("allGainPercent", JsonText.number(percent(run, Outcomes::allDeaths)));
      json.add("extraDeaths", JsonText.number(PhaseCalendar.extraDeaths(run, comparison)));
      runs.add(json);
    }
    JsonObject root = new JsonObject();
    root.addProperty("scenario", comparison.scenario().name());
    root.add("baseline", JsonText.text(baseline.map(Run::strategy)));
    root.add("runs", runs);
    return JsonText.pretty(root);
  }

  @Override
  public void rows(RowWriter out) {
    List<String> header = RunFields.csvHeader();
    header.addAll(List.of("deathsAverted", "gainPercent"));
    header.addAll(RunFields.addedHeader());
    header.addAll(List.of("allDeathsAverted", "allGainPercent", "extraDeaths"));
    out.row(header);
    for (Run run : comparison.runs()) {
      List<Object> row = RunFields.csvRow(run);
      row.addAll(List.of(averted(run, Outcomes::deaths), percent(run, Outcomes::deaths)));
      row.addAll(RunFields.addedRow(run));
      row.addAll(List.of(
          averted(run, Outcomes::allDeaths),
          percent(run, Outcomes::allDeaths),
          PhaseCalendar.extraDeaths(run, comparison)));
      out.row(row);
    }
  }

  @Override
  public Sheets sheets() {
    return RunFiles.sheets(this, comparison.scenario(), comparison.completed());
  }

  /** The lines above a table of results, with an empty one after them. */
  static String heading(Scenario scenario) {
    return TextTable.printable(scenario.name()) + ": " + Numbers.count(scenario.size(), "group")
        + ", R0 " + Numbers.grouped(Epidemic.of(scenario).basicReproduction(), 2) + ", days "
        + scenario.vaccination().startDay() + " (first doses) to " + scenario.days() + "\n\n";
  }

  private OptionalDouble averted(Run run, ToDoubleFunction<Outcomes> deaths) {
    return gain(run, deaths).stream()
        .mapToDouble(Comparison.Gain::deathsAverted)
        .findFirst();
  }

  private OptionalDouble percent(Run run, ToDoubleFunction<Outcomes> deaths) {
    return gain(run, deaths).map(Comparison.Gain::percent).orElse(OptionalDouble.empty());
  }

  private static String signed(double value) {
    return (value >= 0.05 ? "+" : "") + Numbers.grouped(value, 1);
  }
}
