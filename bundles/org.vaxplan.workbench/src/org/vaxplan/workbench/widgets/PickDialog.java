package org.vaxplan.workbench.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Asks for one of a few items. */
final class PickDialog extends Dialog {
  private final String title;
  private final String verb;
  private final List<String> items;
  private int picked;

  PickDialog(Shell parent, String title, String verb, List<String> items) {
    super(parent);
    this.title = title;
    this.verb = verb;
    this.items = items;
  }

  Optional<Integer> pick() {
    return open() == OK ? Optional.of(picked) : Optional.empty();
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    for (int i = 0; i < items.size(); i++) {
      int index = i;
      Button item = new Button(area, SWT.RADIO | SWT.WRAP);
      item.setText(Controls.literal(items.get(i)));
      item.setSelection(i == 0);
      item.addListener(SWT.Selection, event -> picked = item.getSelection() ? index : picked);
      Controls.wide(item).widthHint = convertWidthInCharsToPixels(70);
    }
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, verb, true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }
}
