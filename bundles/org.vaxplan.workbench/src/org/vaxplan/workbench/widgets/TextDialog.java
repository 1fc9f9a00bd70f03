package org.vaxplan.workbench.widgets;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Shows text whose columns are aligned with spaces. It can be selected and copied. */
public final class TextDialog extends Dialog {
  private static final int MOST_LINES = 28;

  private final String title;
  private final String text;

  /** Nothing is shown before {@link #open}. */
  public TextDialog(Shell parent, String title, String text) {
    super(parent);
    this.title = title;
    this.text = text;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    StyledText view =
        new StyledText(area, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER);
    view.setFont(JFaceResources.getTextFont());
    view.setText(text);
    view.setMargins(Controls.MARGIN, 6, Controls.MARGIN, 6);
    view.setCaret(null);
    view.setAlwaysShowScrollBars(false);
    Controls.keepScrollBars(view);
    view.addListener(SWT.Traverse, event -> event.doit = true);
    Controls.fill(view);
    ((GridData) view.getLayoutData()).heightHint =
        view.getLineHeight() * Math.min(MOST_LINES, view.getLineCount() + 1);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Close", true);
  }
}
