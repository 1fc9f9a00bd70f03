package org.vaxplan.workbench.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A two-column form that wraps to its width and scrolls when it is too tall. */
public final class ScrolledForm extends ScrolledComposite {
  private static final int GUTTER = 17;

  private final Composite body;

  /** An empty form. */
  public ScrolledForm(Composite parent) {
    super(parent, SWT.V_SCROLL);
    setBackground(parent.getBackground());
    body = new Composite(this, SWT.NONE);
    body.setBackground(getBackground());
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(Controls.MARGIN, 2, 6, 8)
        .spacing(8, 4)
        .applyTo(body);
    setContent(body);
    getVerticalBar().setIncrement(30);
    setShowFocusedControl(true);
    Controls.keepScrollBars(this);
    addListener(SWT.Resize, event -> fit());
  }

  /** The parent of the form's controls. */
  public Composite body() {
    return body;
  }

  /** Lays the form out again, after its controls have changed. */
  public void fit() {
    // The bar's room is always left free, so that text does not wrap anew when the bar appears.
    Point size = body.computeSize(Math.max(0, getSize().x - GUTTER), SWT.DEFAULT, true);
    body.setSize(size);
    body.layout(true, true);
  }

  /** Whether a control can be seen whole, without scrolling. */
  public boolean isInSight(Control control) {
    int top = getDisplay().map(control, this, 0, 0).y;
    return top >= 0 && top + control.getSize().y <= getClientArea().height;
  }

  /** Lays out the forms that hold a control. */
  public static void fitAround(Control control) {
    for (Composite above = control.getParent(); above != null; above = above.getParent()) {
      if (above instanceof ScrolledForm form) {
        form.fit();
      }
    }
  }
}
