package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.app.fit.CalibrationRequest;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.figure.CalibrationFigures;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.store.results.CalibrationOutput;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.workbench.editing.FieldNames;
import org.vaxplan.workbench.editing.FlagWords;
import org.vaxplan.workbench.importing.DeathsDialog;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.TextDialog;

/** Fits the scenario to observed deaths and plots the one against the other. The scenario changes only on request. */
public final class FitView {
  private record Question(Scenario scenario, CalibrationRequest request) {}

  private final Session session;
  private final AnalysisPane<Question, Calibration> frame;
  private Optional<CalibrationRequest> request = Optional.empty();

  /** Fills the parent. */
  @Inject
  public FitView(Composite parent, Session session, Prompts prompts) {
    this.session = session;
    frame = new AnalysisPane<>(parent, session, "Fitting", new Fitting());
    Composite row = Controls.flow(frame.bar());
    frame.addRunButton(
        row,
        "Fit to Deaths\u2026",
        () -> new DeathsDialog(parent.getShell(), session.jobs(), prompts, request)
            .ask()
            .ifPresent(chosen -> {
              request = Optional.of(chosen);
              frame.start();
            }));
    frame.addResultButton(row, "Use the Fitted Scenario", fit -> {
      if (frame.isCurrent()
          || prompts.ask(
                  "Use the fitted scenario?",
                  "The scenario has been edited since the fit, and those edits would be replaced.",
                  List.of("Cancel", "Replace"))
              == 1) {
        session.document().edit(scenario -> fit.scenario());
        session.tell("The scenario has the fitted values now. Undo takes them back.");
      }
    });
    frame.addResultButton(
        row,
        "Totals and Parameters\u2026",
        fit -> new TextDialog(
                parent.getShell(), "Totals and Parameters", CalibrationOutput.table(fit))
            .open());
  }

  private final class Fitting implements AnalysisPane.Kind<Question, Calibration> {
    @Override
    public Question question() {
      return new Question(session.document().scenario(), request.orElseThrow());
    }

    @Override
    public Calibration work(Question question, Monitor monitor) {
      try {
        return question.request().run(question.scenario(), monitor);
      } catch (InvalidInputException invalid) {
        throw new InvalidInputException("", FlagWords.reword(Jobs.describe(invalid)));
      }
    }

    @Override
    public boolean stands(Calibration fit) {
      return fit.scenario().equals(session.document().scenario());
    }

    @Override
    public Map<String, Supplier<Panels>> figures(Calibration fit) {
      CalibrationFigures made = new CalibrationFigures(fit);
      Map<String, Supplier<Panels>> figures = new LinkedHashMap<>();
      figures.put("All ages", () -> Panels.of(made.total()));
      figures.put("By age", made::byAge);
      return figures;
    }

    @Override
    public List<Notes.Note> notes(Calibration fit) {
      return Stream.concat(
              Notes.Note.all(
                  "Warning",
                  fit.warnings().stream()
                      .map(message -> FlagWords.reword(FieldNames.in(message)))
                      .toList()),
              Notes.Note.all(
                  "Note",
                  fit.notes().stream()
                      .map(message -> FlagWords.reword(FieldNames.in(message)))
                      .toList()))
          .toList();
    }

    @Override
    public Panels introduction() {
      return FigurePane.message(
          "Does the model match what happened?",
          "Give a table of deaths by date and age. The fit finds each group's transmission, the first infections and the effect of each change in contacts.");
    }
  }
}
