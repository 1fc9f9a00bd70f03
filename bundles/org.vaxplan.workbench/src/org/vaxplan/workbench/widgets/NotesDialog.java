package org.vaxplan.workbench.widgets;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Shows notes in full, in a window that is as tall as they need and the screen allows. */
public final class NotesDialog extends Dialog {
  private static final int WIDTH_IN_CHARACTERS = 100;

  private final String title;
  private final List<Notes.Note> notes;

  /** Nothing is shown before {@link #open}. */
  public NotesDialog(Shell parent, String title, List<Notes.Note> notes) {
    super(parent);
    this.title = title;
    this.notes = notes;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    Notes text = new Notes(area);
    text.setBackground(Theme.paper());
    text.setForeground(Theme.ink());
    text.setMargins(Controls.MARGIN, Controls.MARGIN, Controls.MARGIN, Controls.MARGIN);
    text.setLineSpacingProvider(line -> 10);
    text.show(notes);
    int width = convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS);
    int height = text.computeSize(width - 4 * Controls.MARGIN, SWT.DEFAULT).y + 10 * notes.size();
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(width, Math.min(height, getShell().getMonitor().getClientArea().height * 2 / 3))
        .applyTo(text);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Close", true).setFocus();
  }
}
