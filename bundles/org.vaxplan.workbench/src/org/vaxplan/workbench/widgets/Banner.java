package org.vaxplan.workbench.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A tinted line that says why what is shown is not the whole truth, with a button that mends it. */
public final class Banner extends Composite {
  private final Label message;
  private final Button button;

  /** Hidden until it has something to say. */
  public Banner(Composite parent, String action, Runnable mend) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 3).applyTo(this);
    message = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(message);
    button = Controls.button(this, action, mend);
    button.setLayoutData(new GridData());
    Controls.wide(this);
    clear();
  }

  /** Says that something is out of date or missing. */
  public void caution(String text) {
    show(text, Theme.cautionGround(), true);
  }

  /** Says that something is being mended already. */
  public void note(String text) {
    show(text, Theme.cautionGround(), false);
  }

  /** Says that something has failed. */
  public void error(String text) {
    show(text, Theme.errorGround(), false);
  }

  /** Hides it. */
  public void clear() {
    Controls.reveal(this, false);
  }

  private void show(String text, Color ground, boolean mendable) {
    setBackground(ground);
    message.setBackground(ground);
    Controls.say(message, text);
    Controls.reveal(button, mendable);
    Controls.reveal(this, true);
  }
}
