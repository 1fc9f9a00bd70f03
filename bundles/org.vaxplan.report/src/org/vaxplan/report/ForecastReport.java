package org.vaxplan.report;

import java.util.List;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.StreamFit;
import org.vaxplan.analysis.forecast.WeeklyForecast;
import org.vaxplan.report.figure.CalibrationFigures;
import org.vaxplan.report.figure.ForecastFigures;
import org.vaxplan.store.results.ForecastOutput;

/** The report on a weekly forecast: the epidemic today, the weeks ahead, and the fit behind them. */
public final class ForecastReport {
  private ForecastReport() {}

  /** The page. */
  public static String html(WeeklyForecast forecast, Provenance provenance) {
    Calibration fit = forecast.fit();
    ForecastOutput output = new ForecastOutput(forecast);
    Page page = new Page("The weeks ahead", fit.scenario())
        .summary("From the reports before " + DayNames.of(fit.scenario(), forecast.today()))
        .findings(output.today());
    for (StreamFit stream : fit.streams()) {
      page.section(ForecastOutput.heading(stream.kind()))
          .figure(ForecastFigures.weekly(forecast, stream))
          .table(HtmlTable.plain(output.weeks(stream.kind())));
      if (!forecast.regionsOf(stream.kind()).isEmpty()) {
        page.table(HtmlTable.plain(output.regions(stream.kind())));
      }
    }
    CalibrationFigures figures = new CalibrationFigures(fit);
    return page.warnings(provenance.texts(fit.warnings()))
        .section("The fit")
        .figure(figures.reproduction())
        .panels(figures.streams())
        .panels(figures.ratios())
        .notes(provenance.texts(fit.notes()))
        .assumptions(List.of("Doses go on as in the last week."))
        .origin(provenance)
        .html();
  }
}
