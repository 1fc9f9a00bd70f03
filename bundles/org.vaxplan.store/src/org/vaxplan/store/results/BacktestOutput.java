package org.vaxplan.store.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.forecast.Backtest;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.text.Numbers;

/**
 * A backtest's forecasts and scores as text.
 *
 * @param backtest what was forecast, and what followed
 */
public record BacktestOutput(Backtest backtest) implements Printable {
  /** The characters across a row of the drawing. */
  private static final int WIDTH = 41;

  @Override
  public String table() {
    StringBuilder text =
        new StringBuilder(TextTable.printable(backtest.scenario().name()) + "\n");
    for (Backtest.Score score : backtest.scores()) {
      text.append("\nDeaths in the " + Numbers.count(score.ahead(), "day") + " after each date\n\n")
          .append(forecasts(score.ahead()));
    }
    return text
        + "\nDrawn: o observed, | forecast (* both), - its 95% interval, on a logarithmic scale.\n\n"
        + scores();
  }

  /** The table of the scores, with a line that explains them. */
  public String scores() {
    TextTable table = new TextTable(List.of(
        "Days ahead", "Forecasts", "Error", "Naive error", "Error / naive", "In the 95% interval"));
    for (Backtest.Score score : backtest.scores()) {
      table.row(List.of(
          Integer.toString(score.ahead()),
          Integer.toString(score.forecasts()),
          Numbers.grouped(score.error(), 3),
          Numbers.grouped(score.naiveError(), 3),
          score.naiveError() > 0 ? Numbers.grouped(score.relativeError(), 2) : "-",
          Numbers.grouped(100 * score.coverage(), 0) + "%"));
    }
    return table
        + "\nError: the mean of |ln(forecast / observed)|; 0.1 is about 10%. Naive: the last seven days' mean, carried on.\n";
  }

  @Override
  public String json() {
    JsonObject root = new JsonObject();
    root.addProperty("scenario", backtest.scenario().name());
    JsonArray forecasts = new JsonArray();
    for (Backtest.ScoredForecast one : backtest.forecasts()) {
      JsonObject json = new JsonObject();
      json.add("date", JsonText.text(DayNames.date(backtest.scenario(), one.day())));
      json.addProperty("day", one.day());
      json.addProperty("ahead", one.ahead());
      json.add("observed", JsonText.number(one.observed()));
      addInterval(json, one.predicted());
      json.add("naive", JsonText.number(one.naive()));
      forecasts.add(json);
    }
    root.add("forecasts", forecasts);
    JsonArray scores = new JsonArray();
    for (Backtest.Score score : backtest.scores()) {
      JsonObject json = new JsonObject();
      json.addProperty("ahead", score.ahead());
      json.addProperty("forecasts", score.forecasts());
      json.add("error", JsonText.number(score.error()));
      json.add("naiveError", JsonText.number(score.naiveError()));
      json.add("relativeError", JsonText.number(score.relativeError()));
      json.add("coverage", JsonText.number(score.coverage()));
      scores.add(json);
    }
    root.add("scores", scores);
    return JsonText.pretty(root);
  }

  @Override
  public void rows(RowWriter out) {
    out.row(List.of("date", "day", "ahead", "observed", "median", "low", "high", "naive"));
    for (Backtest.ScoredForecast one : backtest.forecasts()) {
      Interval predicted = one.predicted();
      out.row(List.of(
          DayNames.date(backtest.scenario(), one.day()),
          one.day(),
          one.ahead(),
          one.observed(),
          predicted.median(),
          predicted.low(),
          predicted.high(),
          one.naive()));
    }
  }

  /** Writes the forecasts and the scores, as a workbook or a folder. */
  public void writeTo(Path target) {
    new Sheets().add("Forecasts", this::rows).add("Scores", this::scoreRows).writeTo(target, this);
  }

  private void scoreRows(RowWriter out) {
    out.row(List.of("ahead", "forecasts", "error", "naiveError", "relativeError", "coverage"));
    for (Backtest.Score score : backtest.scores()) {
      out.row(List.of(
          score.ahead(),
          score.forecasts(),
          score.error(),
          score.naiveError(),
          score.relativeError(),
          score.coverage()));
    }
  }

  static void addInterval(JsonObject json, Interval interval) {
    json.add("median", JsonText.number(interval.median()));
    json.add("low", JsonText.number(interval.low()));
    json.add("high", JsonText.number(interval.high()));
  }

  private TextTable forecasts(int ahead) {
    List<Backtest.ScoredForecast> some =
        backtest.forecasts().stream().filter(one -> one.ahead() == ahead).toList();
    DoubleSummaryStatistics range = some.stream()
        .flatMapToDouble(one -> DoubleStream.of(
            one.observed(), one.predicted().low(), one.predicted().high()))
        .map(Math::log1p)
        .summaryStatistics();
    DoubleToIntFunction place = deaths -> (int) Math.round(
        (WIDTH - 1) * (Math.log1p(deaths) - range.getMin()) / (range.getMax() - range.getMin()));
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
