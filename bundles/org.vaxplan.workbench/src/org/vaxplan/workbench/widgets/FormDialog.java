package org.vaxplan.workbench.widgets;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.workbench.session.Jobs;

/** A dialog that is checked at each change, and can be confirmed only while it is valid. */
public abstract class FormDialog extends Dialog {
  private final String title;
  private final String verb;
  private final int width;
  private Optional<Label> fault = Optional.empty();

  /**
   * @param verb on the button that confirms it
   * @param width at first, in characters
   */
  protected FormDialog(Shell parent, String title, String verb, int width) {
    super(parent);
    this.width = width;
    this.title = title;
    this.verb = verb;
  }

  /** Adds the controls, to a grid of one column. */
  protected abstract void fill(Composite area);

  /**
   * Reads the controls, and returns whether all that is needed has been given.
   *
   * @throws InvalidInputException if one is at fault
   */
  protected abstract boolean read();

  /** Call it after each change. */
  protected final void check() {
    fault.ifPresent(line -> {
      try {
        getButton(IDialogConstants.OK_ID).setEnabled(read());
        line.setText("");
      } catch (InvalidInputException invalid) {
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        line.setText(Controls.literal(Controls.sentence(Jobs.describe(invalid))));
      }
    });
  }

  @Override
  protected final boolean isResizable() {
    return true;
  }

  @Override
  protected final Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridData) area.getLayoutData()).widthHint = convertWidthInCharsToPixels(width);
    fill(area);
    return area;
  }

  @Override
  protected final void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, verb, true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    fault = Optional.of(Controls.messageLines((Composite) getDialogArea(), Theme.error()));
    check();
  }
}
