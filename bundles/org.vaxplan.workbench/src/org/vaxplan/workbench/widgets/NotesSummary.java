package org.vaxplan.workbench.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vaxplan.model.text.Numbers;

/** The first of some notes in a line or two, and the gravest if that is another, with a button that shows them all in full. */
public final class NotesSummary extends Composite {
  private static final int MOST_LINES = 2;

  private final Label first;
  private final Label gravest;
  private final Button more;
  private List<Notes.Note> notes = List.of();

  /** Takes no room while there are no notes. */
  public NotesSummary(Composite parent) {
    super(parent, SWT.NONE);
    setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(this);
    Controls.wide(this).widthHint = 100;
    first = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(first);
    more = Controls.button(
        this, "", () -> new NotesDialog(getShell(), "Findings and warnings", notes).open());
    GridDataFactory.swtDefaults().span(1, 2).applyTo(more);
    gravest = Controls.fault(this);
    ((GridData) gravest.getLayoutData()).horizontalSpan = 1;
    addListener(SWT.Resize, event -> fit());
    Controls.reveal(this, false);
  }

  /** Replaces the notes. */
  public void show(List<Notes.Note> shown) {
    if (!shown.equals(notes)) {
      notes = List.copyOf(shown);
      long failures =
          notes.stream().filter(note -> note.weight() == Notes.Weight.FAULT).count();
      long warnings =
          notes.stream().filter(note -> note.weight() != Notes.Weight.TEXT).count() - failures;
      more.setText(
          failures > 0
              ? Numbers.count(failures, "Failure") + "\u2026"
              : warnings > 0 ? Numbers.count(warnings, "Warning") + "\u2026" : "Read All\u2026");
      more.setImage(failures + warnings > 0 ? Theme.warning() : null);
      Controls.reveal(this, !notes.isEmpty());
      fit();
      more.requestLayout();
    }
  }

  private void fit() {
    if (notes.isEmpty()) {
      return;
    }
    Notes.Note note = notes.get(0);
    Optional<Notes.Note> alarm = notes.stream()
        .filter(Notes.Note::isAlarming)
        .max(Comparator.comparing(Notes.Note::weight))
        .filter(other -> !note.isAlarming());
    String text = cut(note, alarm.isPresent() ? 1 : MOST_LINES);
    first.setForeground(note.isAlarming() ? Theme.error() : Theme.ink());
    Controls.say(first, text);
    Controls.say(gravest, alarm.map(other -> cut(other, 1)).orElse(""));
    Controls.reveal(more, notes.size() > 1 || !text.equals(note.text()));
  }

  /** Cuts the text after a word, so that no line is shown by half. */
  private String cut(Notes.Note note, int mostLines) {
    String text = (note.lead().isEmpty() ? "" : note.lead() + ": ") + note.text();
    TextLayout lines = new TextLayout(getDisplay());
    lines.setFont(first.getFont());
    lines.setText(text);
    lines.setWidth(Math.max(
        100, getSize().x - more.computeSize(SWT.DEFAULT, SWT.DEFAULT).x - 6 * Controls.MARGIN));
    if (lines.getLineCount() > mostLines) {
      text = text.substring(0, lines.getLineOffsets()[mostLines])
          .replaceFirst("[\\s.,;:]*\\S{0,30}\\s*$", "\u2026");
    }
    lines.dispose();
    return text;
  }
}
