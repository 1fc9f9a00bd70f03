package org.vaxplan.workbench.results;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.results.Sheets;
import org.vaxplan.store.results.XlsxWriter;
import org.vaxplan.workbench.editing.SurveillanceForm;
import org.vaxplan.workbench.editing.SurveillanceText;
import org.vaxplan.workbench.importing.SurveillanceDialog;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;

/**
 * What the fit, the backtest and the plan share: each is asked for in a {@link SurveillanceDialog},
 * which starts with the files that were last given for the scenario, even before a restart.
 *
 * @param <T> the result
 */
abstract class SurveillanceAnalysis<T>
    implements AnalysisPane.Kind<SurveillanceAnalysis.Question, T> {
  record Question(Scenario scenario, SurveillanceForm form) {}

  private static final String REMEMBERED = "surveillance";

  private final Session session;
  private SurveillanceForm form = SurveillanceForm.EMPTY;

  SurveillanceAnalysis(Session session) {
    this.session = session;
  }

  /** Writes all of a result's tables if the file is a workbook, and else its main one as CSV. */
  static void export(Path file, Sheets.Storable result) {
    if (XlsxWriter.isWorkbook(file)) {
      result.writeTo(file);
    } else {
      AtomicFiles.write(file, result.csv());
    }
  }

  /** Adds a row with the button that opens the dialog and then starts the work, and returns the row. */
  final Composite addButtons(
      AnalysisPane<Question, T> frame, Prompts prompts, String text, SurveillanceDialog.Task task) {
    Composite row = Controls.flow(frame.bar());
    frame.addRunButton(
        row,
        text,
        () -> new SurveillanceDialog(row.getShell(), session, prompts, task, earlier())
            .ask()
            .ifPresent(entered -> {
              form = entered;

              session
                  .savedSettings()
                  .put(REMEMBERED, SurveillanceText.write(scenarioName(), entered));
              frame.start();
            }));
    return row;
  }

  @Override
  public final Question question() {
    return new Question(session.document().scenario(), form);
  }

  @Override
  public final void restore(Question question) {
    form = question.form();
  }

  private SurveillanceForm earlier() {
    return Stream.concat(
            Stream.of(form),
            session.analyses().stream()
                .flatMap(analysis -> analysis.question().stream())
                .flatMap(asked ->
                    asked instanceof Question other ? Stream.of(other.form()) : Stream.empty()))
        .filter(entered -> !entered.tables().isEmpty())
        .findFirst()
        .orElseGet(
            () -> SurveillanceText.read(scenarioName(), session.savedSettings().get(REMEMBERED)));
  }

  private String scenarioName() {
    return session.document().scenario().name();
  }
}
