package org.vaxplan.workbench.importing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.app.tables.DeliveriesRequest;
import org.vaxplan.model.Scenario;
import org.vaxplan.tables.importing.Imported;
import org.vaxplan.tables.inspection.TableKind;
import org.vaxplan.tables.records.DayOrDate;
import org.vaxplan.workbench.editing.DeliveriesSheet;
import org.vaxplan.workbench.editing.FieldNames;
import org.vaxplan.workbench.editing.FieldValue;
import org.vaxplan.workbench.session.Latest;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.FormDialog;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;

/** Asks for a table of deliveries, and says what the scenario would get from it before anything changes. */
public final class DeliveriesDialog extends FormDialog {
  private static final int OUTCOME_LINES = 7;

  private final Session session;
  private final Prompts prompts;
  private final Latest reading;
  private Optional<Imported> imported = Optional.empty();

  private DeliveriesDialog(Shell parent, Session session, Prompts prompts) {
    super(parent, "Import Deliveries", "Import", 130);
    this.session = session;
    this.prompts = prompts;
    reading = new Latest(session.jobs());
  }

  /** Adds the button that opens it. The import is one edit, which Undo takes back. */
  public static void addButton(Composite parent, Session session, Prompts prompts) {
    Controls.button(parent, "&Import Deliveries\u2026", () -> {
      session.document().finishEditing();
      DeliveriesDialog dialog = new DeliveriesDialog(parent.getShell(), session, prompts);
      if (dialog.open() == OK) {
        session.document().edit(scenario -> dialog.imported.orElseThrow().scenario());
        session.tell("Imported the deliveries. Undo takes them back.");
      }
    });
  }

  @Override
  protected void fill(Composite area) {
    Controls.hint(
        area,
        "Doses delivered, by date and vaccine. They replace the scenario's deliveries of the same vaccines.");
    new Form(area);
    area.setFocus();
    area.addListener(SWT.Dispose, event -> reading.discard());
  }

  @Override
  protected boolean read() {
    return imported.isPresent();
  }

  /** The controls, which exist once the dialog is filled. */
  private final class Form {
    private final Notes outcome;
    private final Text startDate;
    private final TablePicker picker;

    Form(Composite area) {
      picker = new TablePicker(
          area, session.jobs(), prompts, Optional.of(TableKind.DELIVERIES), this::changed);
      startDate = picker.addField(FieldNames.label("startDate"), "the scenario's", this::changed);
      outcome = new Notes(area);
      ((GridData) outcome.getLayoutData()).heightHint = convertHeightInCharsToPixels(OUTCOME_LINES);
    }

    private void changed() {
      reading.discard();
      show(Optional.empty(), Stream.empty());
      Scenario scenario = session.document().scenario();
      String date = startDate.getText();
      picker
          .source()
          .filter(source -> picker.isReadable())
          .ifPresent(source -> reading.start(
              "Reading " + source.file().getFileName(),
              () -> new DeliveriesRequest(
                      source,
                      FieldValue.optional(
                          FieldNames.label("startDate"), date, DayOrDate::parseDate))
                  .run(scenario),
              result -> {
                session.workspace().readFiles().add("Deliveries", source.file());
                show(
                    Optional.of(result),
                    Stream.concat(
                        Stream.of(
                            new Notes.Note("", DeliveriesSheet.sums(result.scenario()), false)),
                        Notes.Note.remarks(result.warnings(), result.notes())));
              },
              message -> show(
                  Optional.empty(),
                  Notes.Note.faults(
                      "Not read", List.of(message.replace(source.file() + ": ", ""))))));
    }

    private void show(Optional<Imported> result, Stream<Notes.Note> notes) {
      imported = result;
      outcome.show(notes.toList());
      check();
    }
  }
}
