package org.vaxplan.workbench.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.Findings;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Preview;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.inspection.Inspection;
import org.vaxplan.tables.inspection.TableKind;
import org.vaxplan.workbench.editing.FieldNames;
import org.vaxplan.workbench.widgets.Notes;

/**
 * A table's first rows, and what the readers understand of it, in the words of the window.
 *
 * @param rows the first rows
 * @param roles what each of their columns is read as
 * @param layout the layout, if the table could be read by it to the end
 * @param notes what {@code inspect} would print, with the total or the fault first
 */
record TableReading(
    Preview rows, List<String> roles, Optional<Layout> layout, List<Notes.Note> notes) {
  private static final int PREVIEW_ROWS = 300;

  /**
   * @param kind what the table holds
   * @throws InvalidInputException if not even its rows can be read
   */
  static TableReading of(TableSource source, TableKind kind) {
    Inspection inspection = Inspection.of(source, Optional.of(kind), Optional.empty());
    Preview rows = Preview.of(inspection.table(), PREVIEW_ROWS);
    Layout layout = inspection.layout();
    return new TableReading(
        rows,
        rows.columns().stream()
            .map(title ->
                layout.column(title).map(column -> column.describe()).orElse(Role.IGNORED.word()))
            .toList(),
        Optional.of(layout).filter(whole -> inspection.fault().isEmpty()),
        notes(inspection, source));
  }

  private static List<Notes.Note> notes(Inspection inspection, TableSource source) {
    Findings findings = inspection.findings();
    List<Notes.Note> notes = new ArrayList<>();
    inspection
        .fault()
        .ifPresent(
            fault -> notes.add(new Notes.Note("To mend", words(fault.message(), source), true)));
    findings.total().ifPresent(total -> notes.add(new Notes.Note(Findings.TOTAL, total, false)));
    inspection
        .warnings()
        .forEach(warning -> notes.add(new Notes.Note("Warning", words(warning, source), true)));
    findings.facts().forEach((topic, text) -> {
      if (!topic.equals(Findings.TOTAL) && !topic.equals(Findings.FILE)) {
        notes.add(new Notes.Note(topic, text, false));
      }
    });
    findings
        .leftOut(false)
        .forEach(
            (reason, rows) -> notes.add(new Notes.Note("Left out", rows + ": " + reason, false)));
    return notes;
  }

  /** The file's name is in the field above. */
  private static String words(Message message, TableSource source) {
    return FieldNames.in(message)
        .replaceFirst(
            "^(?:" + Pattern.quote(source.file().toString()) + "|"
                + Pattern.quote(String.valueOf(source.file().getFileName())) + ")[:,] ",
            "");
  }
}
