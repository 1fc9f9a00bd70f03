package org.vaxplan.report;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.forecast.Backtest;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.ForecastFigures;

/** The report on a backtest: how good past forecasts were, each drawn over what followed. */
public final class BacktestReport {
  private BacktestReport() {}

  /** The page. */
  public static String html(Backtest backtest, Provenance provenance) {
    Page page = new Page("Past forecasts against what followed", backtest.scenario())
        .summary("Each forecast knew only the data up to its date")
        .findings(backtest.scores().stream().map(BacktestReport::finding).toList());
    for (Backtest.Score score : backtest.scores()) {
      page.section("Deaths in the " + Numbers.count(score.ahead(), "day") + " after each date")
          .figure(ForecastFigures.backtest(backtest, score.ahead()))
          .table(forecasts(backtest, score.ahead()));
    }
    return page.note(
            "Naive: the mean of the last seven days, carried on. Error: the mean of |ln(forecast / observed)|; 0.1 is about 10%.")
        .warnings(provenance.texts(backtest.warnings()))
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

  private static HtmlTable forecasts(Backtest backtest, int ahead) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Date", "Observed", "Forecast", "95% interval", "Held", "Naive"));
    backtest.forecasts().stream()
        .filter(one -> one.ahead() == ahead)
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
