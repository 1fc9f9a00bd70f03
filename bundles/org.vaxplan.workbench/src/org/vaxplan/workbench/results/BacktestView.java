package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.forecast.Backtest;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.BacktestReport;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.ForecastFigures;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.store.results.BacktestOutput;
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

/** Forecasts from past dates, drawn over the counts that followed, with their scores. */
public final class BacktestView extends SurveillanceAnalysis<Backtest> {
  private static final SurveillanceDialog.Task TASK = new SurveillanceDialog.Task(
      "Backtest",
      "Run",
      SurveillanceForm.OF_FIT,
      List.of(
          SurveillanceField.FIRST,
          SurveillanceField.LAST,
          SurveillanceField.EVERY,
          SurveillanceField.AHEAD),
      SurveillanceForm::backtest);

  private final Composite row;

  /** Fills the parent. */
  @Inject
  public BacktestView(Composite parent, Session session, Prompts prompts) {
    super(session);
    AnalysisPane<Question, Backtest> frame =
        new AnalysisPane<>(parent, session, "Backtesting", this);
    row = addButtons(frame, prompts, "Run Back&test\u2026", TASK);
    frame.addResultButton(
        row,
        "Scores &and Forecasts\u2026",
        backtest -> new TextDialog(
                parent.getShell(), "Scores and Forecasts", new BacktestOutput(backtest).table())
            .open());
    Exports exports = new Exports(session, prompts);
    frame.addResultButton(
        row,
        "E&xport Report\u2026",
        backtest -> exports.page(
            backtest.scenario(),
            "-backtest.html",
            provenance -> BacktestReport.html(backtest, provenance)));
    frame.addResultButton(
        row,
        "Export F&orecasts\u2026",
        backtest -> exports.write(
            "Export the forecasts, as .xlsx or .csv",
            backtest.scenario(),
            "-backtest.xlsx",
            file -> export(file, new BacktestOutput(backtest))));
  }

  /** Gives the first button the keyboard. */
  @Focus
  public void focus() {
    row.setFocus();
  }

  @Override
  public Backtest work(Question question, Monitor monitor) {
    return question.form().backtest().run(question.scenario(), monitor);
  }

  @Override
  public Map<String, Supplier<Exhibit>> figures(Backtest backtest) {
    Map<String, Supplier<Exhibit>> figures = new LinkedHashMap<>();
    for (CountStream stream : backtest.streams()) {
      for (Backtest.Score score : backtest.scores(stream)) {
        figures.put(
            (backtest.streams().size() > 1 ? stream.kind().title() + ", " : "")
                + Numbers.count(score.ahead(), "day") + " ahead",
            () -> {
              Figure figure = ForecastFigures.backtest(backtest, stream, score.ahead());
              return Exhibit.of(figure.withNote(figure.note() + " " + sentence(score)));
            });
      }
    }
    return figures;
  }

  @Override
  public List<Notes.Note> notes(Backtest backtest) {
    return Notes.Note.remarks(backtest.warnings(), backtest.notes()).toList();
  }

  @Override
  public Scenario scenario(Backtest backtest) {
    return backtest.scenario();
  }

  @Override
  public Panels introduction() {
    return FigurePane.message(
        "How good would the forecasts have been?",
        "A backtest forecasts from past dates as the week's plan does, with only the counts and doses that were known then, and compares each forecast with what followed.");
  }

  private static String sentence(Backtest.Score score) {
    return "Over " + Numbers.count(score.forecasts(), "forecast") + " the error is "
        + Numbers.grouped(score.error(), 3) + " (0.1 is about 10%), against "
        + Numbers.grouped(score.naiveError(), 3) + " for carrying on the last week's mean. "
        + Numbers.grouped(100 * score.coverage(), 0) + "% of the totals lay in their 95% interval.";
  }
}
