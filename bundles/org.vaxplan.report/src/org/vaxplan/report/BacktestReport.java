package org.vaxplan.report;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.forecast.Backtest;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.ForecastFigures;
import org.vaxplan.store.results.BacktestOutput;

/** The report on a backtest: how good past forecasts were, each drawn over what followed. */
public final class BacktestReport {
  private BacktestReport() {}

  /** The page. */
  public static String html(Backtest backtest, Provenance provenance) {
    Page page = new Page("Past forecasts against what followed", backtest.scenario())
        .summary("Each forecast knew only the data up to its date")
        .findings(backtest.scores().stream().map(BacktestReport::finding).toList());
    page.table(HtmlTable.plain(new BacktestOutput(backtest).scoreCells()))
        .note(String.join(" ", BacktestOutput.LEGEND));
    for (CountStream stream : backtest.streams()) {
      for (Backtest.Score score : backtest.scores(stream)) {
        page.section(BacktestOutput.heading(stream.kind(), score.ahead()))
            .figure(ForecastFigures.backtest(backtest, stream, score.ahead()))
            .table(forecasts(backtest, stream, score.ahead()));
      }
    }
    return page.warnings(provenance.texts(backtest.warnings()))
        .notes(provenance.texts(backtest.notes()))
        .assumptions(List.of("These are the starting values. Each forecast fits them anew."))
        .origin(provenance)
        .html();
  }

  private static String finding(Backtest.Score score) {
    return Numbers.count(score.ahead(), "day") + " ahead, the model's error is "
        + Numbers.grouped(score.error(), 2) + " and the naive forecast's "
        + Numbers.grouped(score.naiveError(), 2) + ". Its 95% intervals held "
        + Math.round(score.coverage() * score.forecasts()) + " of "
        + Numbers.count(score.forecasts(), "outcome") + ".";
  }

  private static HtmlTable forecasts(Backtest backtest, CountStream stream, int ahead) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Date", "Observed", "Forecast", "95% interval", "Held", "Naive"));
    backtest
        .forecasts(stream, ahead)
        .forEach(one -> rows.add(List.of(
            DayNames.of(backtest.scenario(), one.day()),
            Numbers.grouped(one.observed(), 0),
            Numbers.grouped(one.predicted().median(), 0),
            one.predicted().ends(0),
            one.predicted().holds(one.observed()) ? "yes" : "no",
            Numbers.grouped(one.naive(), 0))));
    return HtmlTable.plain(rows);
  }
}
