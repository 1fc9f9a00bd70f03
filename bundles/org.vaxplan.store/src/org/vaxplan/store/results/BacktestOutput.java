package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.forecast.Backtest;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.text.Numbers;

/**
 * A backtest's forecasts and scores as text.
 *
 * @param backtest what was forecast, and what followed
 */
public record BacktestOutput(Backtest backtest) implements Sheets.Storable {
  /** The tables of its folder. */
  public static final List<String> FILES = List.of("forecasts.csv", "scores.csv");

  /** What the scores mean. */
  public static final List<String> LEGEND = List.of(
      "Error: the mean of |ln(forecast / observed)|; 0.1 is about 10%. Naive: the last seven days' mean, carried on.",
      "WIS: the weighted interval score of ln(count + 1), which also judges the intervals; lower is better.");

  private static final List<String> SCORES = List.of(
      "ahead",
      "forecasts",
      "error",
      "naiveError",
      "relativeError",
      "coverage",
      "coverage50",
      "wis",
      "naiveWis",
      "relativeWis");

  /** The characters across a row of the drawing. */
  private static final int WIDTH = 41;

  @Override
  public String table() {
    StringBuilder text =
        new StringBuilder(TextTable.printable(backtest.scenario().name()) + "\n");
    for (CountStream stream : backtest.streams()) {
      for (Backtest.Score score : backtest.scores(stream)) {
        text.append("\n" + heading(stream.kind(), score.ahead()) + "\n\n")
            .append(drawn(backtest.forecasts(stream, score.ahead())));
      }
    }
    return text
        + "\nDrawn: o observed, | forecast (* both), - its 95% interval, on a logarithmic scale.\n\n"
        + scores();
  }

  /** What a stream's forecasts are of. */
  public static String heading(StreamKind kind, int ahead) {
    return kind.title() + (kind.isOccupancy() ? " " : " in the ") + Numbers.count(ahead, "day")
        + " after each date";
  }

  /** The scores for people, under a header. */
  public List<List<String>> scoreCells() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(
        "Stream",
        "Days ahead",
        "Forecasts",
        "Error",
        "Naive error",
        "Error / naive",
        "WIS",
        "WIS / naive",
        "In the 50%",
        "In the 95% interval"));
    for (CountStream stream : backtest.streams()) {
      List<Backtest.Score> whole = backtest.scores(stream);
      List<Backtest.Score> all = Stream.concat(
              whole.stream(), backtest.regionalScores(stream).stream())
          .toList();
      for (int i = 0; i < all.size(); i++) {
        Backtest.Score score = all.get(i);
        rows.add(List.of(
            stream.kind().title() + (i < whole.size() ? "" : " by region"),
            Integer.toString(score.ahead()),
            Integer.toString(score.forecasts()),
            Numbers.grouped(score.error(), 3),
            Numbers.grouped(score.naiveError(), 3),
            score.naiveError() > 0 ? Numbers.grouped(score.relativeError(), 2) : "-",
            Numbers.grouped(score.wis(), 3),
            score.naiveWis() > 0 ? Numbers.grouped(score.relativeWis(), 2) : "-",
            Numbers.grouped(100 * score.coverage50(), 0) + "%",
            Numbers.grouped(100 * score.coverage(), 0) + "%"));
      }
    }
    return rows;
  }

  /** The table of the scores, with lines that explain them. */
  public String scores() {
    List<List<String>> rows = scoreCells();
    TextTable table = new TextTable(rows.get(0));
    rows.stream().skip(1).forEach(table::row);
    return table + "\n" + String.join("\n", LEGEND) + "\n";
  }

  @Override
  public String json() {
    JsonObject root = new JsonObject();
    root.addProperty("scenario", backtest.scenario().name());
    add(root, backtest.lead());
    JsonArray others = new JsonArray();
    for (CountStream stream : backtest.streams().subList(1, backtest.streams().size())) {
      others.add(add(new JsonObject(), stream));
    }
    root.add("otherTargets", others);
    return JsonText.pretty(root);
  }

  @Override
  public void rows(RowWriter out) {
    out.row(List.of(
        "date",
        "day",
        "ahead",
        "observed",
        "median",
        "low",
        "high",
        "naive",
        "wis",
        "naiveWis",
        "target",
        "region"));
    for (CountStream stream : targets()) {
      for (Backtest.ScoredForecast one : backtest.forecasts(stream)) {
        Interval predicted = one.predicted();
        out.row(List.of(
            DayNames.date(backtest.scenario(), one.day()),
            one.day(),
            one.ahead(),
            one.observed(),
            predicted.median(),
            predicted.low(),
            predicted.high(),
            one.naive(),
            one.model().score(one.observed()),
            one.baseline().score(one.observed()),
            stream.kind().key(),
            stream.target().region()));
      }
    }
  }

  @Override
  public Sheets sheets() {
    return new Sheets(FILES).add("Forecasts", this::rows).add("Scores", this::scoreRows);
  }

  private JsonObject add(JsonObject parent, CountStream stream) {
    parent.addProperty("target", stream.kind().key());
    JsonArray forecasts = new JsonArray();
    for (Backtest.ScoredForecast one : backtest.forecasts(stream)) {
      JsonObject json = new JsonObject();
      json.add("date", JsonText.text(DayNames.date(backtest.scenario(), one.day())));
      json.addProperty("day", one.day());
      json.addProperty("ahead", one.ahead());
      json.add("observed", JsonText.number(one.observed()));
      addInterval(json, one.predicted());
      json.add("naive", JsonText.number(one.naive()));
      json.add("wis", JsonText.number(one.model().score(one.observed())));
      json.add("naiveWis", JsonText.number(one.baseline().score(one.observed())));
      forecasts.add(json);
    }
    parent.add("forecasts", forecasts);
    parent.add("scores", json(backtest.scores(stream)));
    if (stream.target().region().isEmpty() && !stream.regions().isEmpty()) {
      parent.add("regionalScores", json(backtest.regionalScores(stream)));
      JsonArray regions = new JsonArray();
      for (CountStream region : stream.withRegions().stream().skip(1).toList()) {
        JsonObject json = new JsonObject();
        json.addProperty("region", region.target().region());
        regions.add(add(json, region));
      }
      parent.add("regions", regions);
    }
    return parent;
  }

  private List<CountStream> targets() {
    return backtest.streams().stream()
        .flatMap(stream -> stream.withRegions().stream())
        .toList();
  }

  private static JsonArray json(List<Backtest.Score> all) {
    JsonArray scores = new JsonArray();
    for (Backtest.Score score : all) {
      JsonObject json = new JsonObject();
      for (int i = 0; i < SCORES.size(); i++) {
        json.add(SCORES.get(i), JsonText.number(figures(score).get(i).doubleValue()));
      }
      scores.add(json);
    }
    return scores;
  }

  private void scoreRows(RowWriter out) {
    out.row(Stream.concat(SCORES.stream(), Stream.of("target", "region")).toList());
    for (CountStream stream : targets()) {
      for (Backtest.Score score : backtest.scores(stream)) {
        out.row(Stream.concat(
                figures(score).stream(),
                Stream.of(stream.kind().key(), stream.target().region()))
            .toList());
      }
    }
  }

  private static List<Number> figures(Backtest.Score score) {
    return List.of(
        score.ahead(),
        score.forecasts(),
        score.error(),
        score.naiveError(),
        score.relativeError(),
        score.coverage(),
        score.coverage50(),
        score.wis(),
        score.naiveWis(),
        score.relativeWis());
  }

  static void addInterval(JsonObject json, Interval interval) {
    json.add("median", JsonText.number(interval.median()));
    json.add("low", JsonText.number(interval.low()));
    json.add("high", JsonText.number(interval.high()));
  }

  private TextTable drawn(List<Backtest.ScoredForecast> some) {
    DoubleSummaryStatistics range = some.stream()
        .flatMapToDouble(one -> DoubleStream.of(
            one.observed(), one.predicted().low(), one.predicted().high()))
        .map(Math::log1p)
        .summaryStatistics();
    DoubleToIntFunction place = count -> (int) Math.round(
        (WIDTH - 1) * (Math.log1p(count) - range.getMin()) / (range.getMax() - range.getMin()));
    TextTable table =
        new TextTable(List.of("Date", "Observed", "Forecast", "95% interval", "Naive", "Drawn"));
    for (Backtest.ScoredForecast one : some) {
      Interval predicted = one.predicted();
      char[] drawn = " ".repeat(WIDTH).toCharArray();
      Arrays.fill(
          drawn, place.applyAsInt(predicted.low()), place.applyAsInt(predicted.high()) + 1, '-');
      drawn[place.applyAsInt(predicted.median())] = '|';
      int seen = place.applyAsInt(one.observed());
      drawn[seen] = drawn[seen] == '|' ? '*' : 'o';
      table.row(List.of(
          DayNames.of(backtest.scenario(), one.day()),
          Numbers.grouped(one.observed(), 0),
          Numbers.grouped(predicted.median(), 0),
          predicted.ends(0),
          Numbers.grouped(one.naive(), 0),
          "[" + new String(drawn) + "]"));
    }
    return table;
  }
}
