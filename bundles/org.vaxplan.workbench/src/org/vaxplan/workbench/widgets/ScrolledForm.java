package org.vaxplan.workbench.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A two-column form that wraps to its width and scrolls when it is too tall. */
public final class ScrolledForm extends ScrolledComposite {
  private final Composite body;

  /** An empty form. */
  public ScrolledForm(Composite parent) {
    super(parent, SWT.V_SCROLL);
    setBackground(parent.getBackground());
    body = new Composite(this, SWT.NONE);
    body.setBackground(getBackground());
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(Controls.MARGIN, Controls.MARGIN + 2, 6, 8)
        .spacing(8, 4)
        .applyTo(body);
    setContent(body);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    // A bar that shows only under the pointer would hide that there is more below.
    setScrollbarsMode(SWT.NONE);
    addListener(SWT.Resize, event -> fit());
  }

  /** The parent of the form's controls. */
  public Composite body() {
    return body;
  }

  /** Lays the form out again, after its controls have changed. */
  public void fit() {
    body.layout(true, true);
    setMinHeight(body.computeSize(getClientArea().width, SWT.DEFAULT).y);
  }
}
