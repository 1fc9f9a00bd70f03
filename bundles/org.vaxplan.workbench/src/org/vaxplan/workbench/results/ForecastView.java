package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.forecast.WeeklyForecast;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.ForecastReport;
import org.vaxplan.report.figure.CalibrationFigures;
import org.vaxplan.report.figure.ForecastFigures;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.store.results.ForecastOutput;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.workbench.actions.Exports;
import org.vaxplan.workbench.editing.SurveillanceField;
import org.vaxplan.workbench.editing.SurveillanceForm;
import org.vaxplan.workbench.importing.SurveillanceDialog;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Exhibit;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.TextDialog;

/** Each stream's counts in the coming weeks, with their intervals. It needs no vaccine. */
public final class ForecastView extends SurveillanceAnalysis<WeeklyForecast> {
  private static final SurveillanceDialog.Task TASK = new SurveillanceDialog.Task(
      "Forecast",
      "Forecast",
      SurveillanceForm.OF_FIT,
      List.of(SurveillanceField.DATE, SurveillanceField.WEEKS, SurveillanceField.WEEK_ENDS),
      SurveillanceForm::forecast);

  private final Composite row;

  /** Fills the parent. */
  @Inject
  public ForecastView(Composite parent, Session session, Prompts prompts) {
    super(session);
    AnalysisPane<Question, WeeklyForecast> frame =
        new AnalysisPane<>(parent, session, "Forecasting", this);
    row = addButtons(frame, prompts, "Forecas&t\u2026", TASK);
    frame.addResultButton(
        row,
        "Det&ails\u2026",
        forecast -> new TextDialog(
                parent.getShell(), "Forecast", new ForecastOutput(forecast).table())
            .open());
    Exports exports = new Exports(session, prompts);
    frame.addResultButton(
        row,
        "E&xport Report\u2026",
        forecast -> exports.page(
            scenario(forecast),
            "-forecast.html",
            provenance -> ForecastReport.html(forecast, provenance)));
    frame.addResultButton(
        row,
        "Export &Quantiles\u2026",
        forecast -> exports.write(
            "Export the quantiles, as .xlsx or .csv",
            scenario(forecast),
            "-forecast.xlsx",
            file -> export(file, new ForecastOutput(forecast))));
  }

  /** Gives the first button the keyboard. */
  @Focus
  public void focus() {
    row.setFocus();
  }

  @Override
  public WeeklyForecast work(Question question, Monitor monitor) {
    return question.form().forecast().run(question.scenario(), monitor);
  }

  @Override
  public Map<String, Supplier<Exhibit>> figures(WeeklyForecast forecast) {
    Map<String, Supplier<Exhibit>> figures = new LinkedHashMap<>();
    forecast
        .fit()
        .streams()
        .forEach(stream -> figures.put(
            stream.kind().title(), () -> Exhibit.of(ForecastFigures.weekly(forecast, stream))));
    figures.put(
        "R over time", () -> Exhibit.of(new CalibrationFigures(forecast.fit()).reproduction()));
    return figures;
  }

  @Override
  public List<Notes.Note> notes(WeeklyForecast forecast) {
    return Stream.concat(
            Notes.Note.all("", List.of(String.join(" ", new ForecastOutput(forecast).today()))),
            Notes.Note.remarks(forecast.fit().warnings(), forecast.fit().notes()))
        .toList();
  }

  @Override
  public Scenario scenario(WeeklyForecast forecast) {
    return forecast.fit().scenario();
  }

  @Override
  public Panels introduction() {
    return FigurePane.message(
        "What will the coming weeks bring?",
        "Give tables of deaths, cases, admissions or people in care, in any mix, and today's date. Each is forecast week by week, with an interval.");
  }
}
