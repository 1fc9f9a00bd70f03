package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.forecast.QuantileForecast;
import org.vaxplan.analysis.forecast.WeeklyForecast;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.analysis.streams.Target;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;

/**
 * A weekly forecast as text.
 *
 * @param forecast what is expected
 */
public record ForecastOutput(WeeklyForecast forecast) implements Sheets.Storable {
  /** The tables of its folder. */
  public static final List<String> FILES = List.of("forecast.csv", "fit.csv");

  /** The figures of today, a sentence each. */
  public List<String> today() {
    return List.of(
        "R_eff today: " + text(forecast.reproduction(), 2),
        "New infections a day: " + text(forecast.infections(), 0),
        "Infectious people: " + text(forecast.infected(), 0));
  }

  /** One stream's weeks for people, under a header. */
  public List<List<String>> weeks(StreamKind kind) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Week ending", "Median", "50% interval", "95% interval"));
    for (WeeklyForecast.Week week : forecast.weeksOf(kind)) {
      rows.add(List.of(
          DayNames.of(scenario(), week.days().last()),
          Numbers.grouped(week.count().at(0.5), 0),
          week.count().quartiles().ends(0),
          week.count().interval().ends(0)));
    }
    return rows;
  }

  /** Its regions' medians and 95% intervals, week by week under a header; only that if it tells no regions apart. */
  public List<List<String>> regions(StreamKind kind) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(
            Stream.of("Region"),
            forecast.weeksOf(kind).stream()
                .map(week -> DayNames.of(scenario(), week.days().last())))
        .toList());
    for (Target region : forecast.regionsOf(kind)) {
      rows.add(Stream.concat(
              Stream.of(region.region()),
              forecast.weeksOf(region).stream()
                  .map(week -> week.count().interval())
                  .map(count -> Numbers.grouped(count.median(), 0) + " (" + count.ends(0) + ")"))
          .toList());
    }
    return rows;
  }

  /** What a stream's weekly figure is. */
  public static String heading(StreamKind kind) {
    return kind.title()
        + (kind.isOccupancy() ? " at the end of each week" : " reported in each week");
  }

  @Override
  public String table() {
    StringBuilder text = new StringBuilder(TextTable.printable(scenario().name()) + ", "
        + DayNames.of(scenario(), forecast.today()) + "\n\n" + String.join("\n", today()) + "\n");
    for (StreamKind kind : forecast.kinds()) {
      text.append("\n" + heading(kind) + "\n");
      for (List<List<String>> rows : List.of(weeks(kind), regions(kind))) {
        TextTable table = new TextTable(rows.get(0));
        rows.stream().skip(1).forEach(table::row);
        text.append(rows.size() > 1 ? "\n" + table : "");
      }
    }
    return text.toString();
  }

  @Override
  public String json() {
    JsonObject root = new JsonObject();
    root.addProperty("scenario", scenario().name());
    root.add("date", JsonText.text(DayNames.date(scenario(), forecast.today())));
    root.addProperty("day", forecast.today());
    root.add("reff", json(forecast.reproduction()));
    root.add("infections", json(forecast.infections()));
    root.add("infected", json(forecast.infected()));
    root.add("levels", numbers(QuantileForecast.LEVELS));
    JsonArray weeks = new JsonArray();
    for (WeeklyForecast.Week week : forecast.weeks()) {
      JsonObject json = new JsonObject();
      json.addProperty("target", week.kind().key());
      json.add(
          "region",
          JsonText.text(Optional.of(week.target().region()).filter(name -> !name.isEmpty())));
      json.addProperty("horizon", week.horizon());
      json.add("endDate", JsonText.text(DayNames.date(scenario(), week.days().last())));
      json.addProperty("endDay", week.days().last());
      BacktestOutput.addInterval(json, week.count().interval());
      json.add("quantiles", numbers(week.count().values()));
      weeks.add(json);
    }
    root.add("forecasts", weeks);
    return JsonText.pretty(root);
  }

  @Override
  public void rows(RowWriter out) {
    out.row(List.of("target", "horizon", "endDate", "endDay", "quantile", "value", "region"));
    for (WeeklyForecast.Week week : forecast.weeks()) {
      for (double level : QuantileForecast.LEVELS) {
        out.row(List.of(
            week.kind().key(),
            week.horizon(),
            DayNames.date(scenario(), week.days().last()),
            week.days().last(),
            level,
            week.count().at(level),
            week.target().region()));
      }
    }
  }

  @Override
  public Sheets sheets() {
    return new Sheets(FILES)
        .add("Forecast", this::rows)
        .add("Fit", out -> CalibrationOutput.rows(out, forecast.fit()));
  }

  /**
   * Writes the hubverse's model-output table atomically. A region's location is its name. The scenario needs a start date.
   *
   * @param targets the names of the streams that do not keep their own
   */
  public void writeHub(Path file, String location, Map<StreamKind, String> targets) {
    CsvWriter.write(file, out -> {
      out.row(List.of(
          "reference_date",
          "target",
          "horizon",
          "target_end_date",
          "location",
          "output_type",
          "output_type_id",
          "value"));
      for (WeeklyForecast.Week week : forecast.weeks()) {
        for (double level : QuantileForecast.LEVELS) {
          out.row(List.of(
              DayNames.date(scenario(), forecast.today()),
              targets.getOrDefault(week.kind(), week.kind().key()),
              week.horizon(),
              DayNames.date(scenario(), week.days().last()),
              week.target().region().isEmpty() ? location : week.target().region(),
              "quantile",
              level,
              Math.round(week.count().at(level))));
        }
      }
    });
  }

  private Scenario scenario() {
    return forecast.fit().scenario();
  }

  private static String text(Interval figure, int decimals) {
    return Numbers.grouped(figure.median(), decimals) + " (95% interval " + figure.ends(decimals)
        + ")";
  }

  private static JsonObject json(Interval figure) {
    JsonObject json = new JsonObject();
    BacktestOutput.addInterval(json, figure);
    return json;
  }

  private static JsonArray numbers(List<Double> values) {
    JsonArray array = new JsonArray();
    values.forEach(value -> array.add(JsonText.number(value)));
    return array;
  }
}
