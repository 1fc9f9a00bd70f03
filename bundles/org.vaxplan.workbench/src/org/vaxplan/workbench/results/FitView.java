package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.app.fit.SavedFit;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.figure.CalibrationFigures;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.store.results.CalibrationOutput;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.workbench.actions.AnalysisFolders;
import org.vaxplan.workbench.editing.SurveillanceField;
import org.vaxplan.workbench.editing.SurveillanceForm;
import org.vaxplan.workbench.importing.SurveillanceDialog;
import org.vaxplan.workbench.session.Analysis;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Exhibit;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.TextDialog;

/** Fits the scenario to reported counts and doses, and plots the fit. The scenario changes only on request. */
public final class FitView extends SurveillanceAnalysis<Calibration> {
  private static final SurveillanceDialog.Task TASK = new SurveillanceDialog.Task(
      "Fit to Reports",
      "Fit",
      SurveillanceForm.OF_FIT,
      List.of(SurveillanceField.FROM, SurveillanceField.TO, SurveillanceField.SAME_SUPPLY),
      SurveillanceForm::fit);

  private final Session session;
  private final Composite row;

  /** Fills the parent. */
  @Inject
  public FitView(Composite parent, Session session, Prompts prompts) {
    super(session);
    this.session = session;
    AnalysisPane<Question, Calibration> frame =
        new AnalysisPane<>(parent, session, "Fitting", this);
    row = addButtons(frame, prompts, "Fi&t to Reports\u2026", TASK);
    frame.addResultButton(row, "&Use the Fitted Scenario", fit -> {
      if (frame.isCurrent()
          || prompts.ask(
                  "Use the fitted scenario?",
                  "The scenario is not the one that was fitted, and its edits would be replaced.",
                  List.of("Cancel", "Replace"))
              == 1) {
        session.document().edit(scenario -> fit.scenario());
        session.tell("The scenario has the fitted values now. Undo takes them back.");
      }
    });
    frame.addResultButton(
        row,
        "Totals &and Parameters\u2026",
        fit -> new TextDialog(
                parent.getShell(), "Totals and Parameters", CalibrationOutput.table(fit))
            .open());
    frame.addFolderButtons(row, prompts, "fit", FitView::save, folder -> {
      Calibration fit = files(folder).open();
      return new Analysis.Answer<>(new Question(fit.scenario(), SurveillanceForm.EMPTY), fit);
    });
  }

  /** Gives the first button the keyboard. */
  @Focus
  public void focus() {
    row.setFocus();
  }

  @Override
  public Calibration work(Question question, Monitor monitor) {
    return question.form().fit().run(question.scenario(), monitor);
  }

  @Override
  public boolean stands(Calibration fit) {
    return fit.scenario().equals(session.document().scenario());
  }

  @Override
  public Optional<AnalysisFolders.Origin> origin(Calibration fit) {
    return Optional.of(new AnalysisFolders.Origin(fit.scenario(), List.of()));
  }

  @Override
  public Map<String, Supplier<Exhibit>> figures(Calibration fit) {
    CalibrationFigures made = new CalibrationFigures(fit);
    Map<String, Supplier<Exhibit>> figures = new LinkedHashMap<>();
    figures.put("All ages", () -> Exhibit.of(made.streams()));
    figures.put("By age", () -> Exhibit.of(made.byAge()));
    if (fit.streams().size() > 1) {
      figures.put("Ratios between them", () -> Exhibit.of(made.ratios()));
    }
    if (!fit.reproduction().isEmpty()) {
      figures.put("R over time", () -> Exhibit.of(made.reproduction()));
    }
    return figures;
  }

  @Override
  public List<Notes.Note> notes(Calibration fit) {
    return Notes.Note.remarks(fit.warnings(), fit.notes()).toList();
  }

  @Override
  public Scenario scenario(Calibration fit) {
    return fit.scenario();
  }

  @Override
  public Panels introduction() {
    return FigurePane.message(
        "Does the model match what happened?",
        "Give tables of deaths, cases, admissions or people in care, in any mix, and, if vaccination has begun, one of the doses. The fit finds each group's transmission, the first infections and how contacts changed.");
  }

  private static SavedFit files(Path folder) {
    return new SavedFit(folder.resolve("fitted.json"), folder.resolve("fit.csv"));
  }

  private static void save(Calibration fit, Path folder) {
    SavedFit files = files(folder);
    if (Files.exists(files.scenario()) || Files.exists(files.table())) {
      throw new InvalidInputException(
          folder.toString(), "it holds a fit already. Choose another folder.");
    }
    files.save(fit);
  }
}
