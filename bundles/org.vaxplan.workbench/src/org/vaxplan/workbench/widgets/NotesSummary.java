package org.vaxplan.workbench.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vaxplan.model.text.Numbers;

/** The first of some notes in a line or two, with a button that shows them all in full. */
public final class NotesSummary extends Composite {
  private static final int MOST_LINES = 2;

  private final Label first;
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
    more.setLayoutData(new GridData());
    addListener(SWT.Resize, event -> fit());
    Controls.reveal(this, false);
  }

  /** Replaces the notes. One with a lead counts as a warning, unless that lead is "Note". */
  public void show(List<Notes.Note> shown) {
    if (!shown.equals(notes)) {
      notes = List.copyOf(shown);
      long failures = notes.stream().filter(Notes.Note::isFault).count();
      long warnings = notes.stream()
          .filter(note -> !note.isFault() && !List.of("", "Note").contains(note.lead()))
          .count();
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

  /** Cuts the text after a word, so that no line is shown by half. */
  private void fit() {
    if (notes.isEmpty()) {
      return;
    }
    Notes.Note note = notes.get(0);
    String text = (note.lead().isEmpty() ? "" : note.lead() + ": ") + note.text();
    boolean marked = notes.size() > 1 || !note.lead().isEmpty();
    TextLayout lines = new TextLayout(getDisplay());
    lines.setFont(first.getFont());
    lines.setText(text);
    lines.setWidth(Math.max(
        100, getSize().x - more.computeSize(SWT.DEFAULT, SWT.DEFAULT).x - 6 * Controls.MARGIN));
    if (lines.getLineCount() > MOST_LINES) {
      text = text.substring(0, lines.getLineOffsets()[MOST_LINES])
          .replaceFirst("[\\s.,;:]*\\S{0,30}\\s*$", "\u2026");
      marked = true;
    }
    lines.dispose();
    first.setForeground(note.isFault() ? Theme.error() : Theme.ink());
    if (!first.getText().equals(Controls.literal(text))) {
      first.setText(Controls.literal(text));
      first.requestLayout();
    }
    Controls.reveal(more, marked);
  }
}
