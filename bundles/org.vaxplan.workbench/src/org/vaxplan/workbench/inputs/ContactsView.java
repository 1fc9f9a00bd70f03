package org.vaxplan.workbench.inputs;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.workbench.editing.ContactsSheet;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;

/** The contact matrix as a heat map whose cells can be edited. */
public final class ContactsView {
  private static final int LEGEND_WIDTH = 120;

  private final SheetEditor editor;

  /** Fills the parent. */
  @Inject
  public ContactsView(Composite parent, Session session) {
    Composite page = Controls.page(parent);
    Composite bar = Controls.grid(page, 5);
    ((GridData) Controls.hint(
                bar, "Daily contacts of one person in the row's group with the column's group.")
            .getLayoutData())
        .horizontalSpan = 1;
    Controls.label(bar, "0");
    Canvas legend = new Canvas(bar, SWT.NONE);
    legend.setLayoutData(new GridData(LEGEND_WIDTH, 12));
    legend.addListener(SWT.Paint, event -> {
      for (int x = 0; x < LEGEND_WIDTH; x++) {
        event.gc.setBackground(colour(x / (LEGEND_WIDTH - 1.0)));
        event.gc.fillRectangle(x, 0, 1, legend.getSize().y);
      }
    });
    Label most = Controls.label(bar, "");
    Button whole = Controls.check(bar, "Fit to the window", this::squeeze);
    whole.setToolTipText("With many groups, untick this to see the numbers.");
    whole.setSelection(true);
    editor = new SheetEditor(page, session.document(), new ContactsSheet(), true);
    squeeze(true);
    Updates.always(
        page,
        () -> {
          most.setText(Numbers.significant(largest(session.document().scenario()), 3));
          most.requestLayout();
        },
        session.document().changed());
  }

  /** Gives the matrix the keyboard. */
  @Focus
  public void focus() {
    editor.canvas().forceFocus();
  }

  private void squeeze(boolean value) {

    editor.setStyle(scenario -> heat(scenario, value));
  }

  static SheetPicture.Style heat(Scenario scenario, boolean squeezed) {
    double largest = largest(scenario);
    return new SheetPicture.Style(
        Optional.of(text -> colour(Double.parseDouble(text) / largest)), squeezed);
  }

  /** On a square-root scale, or the diagonal would leave all else pale. */
  private static Color colour(double share) {
    return Theme.of(Palette.magnitude(Math.sqrt(share)));
  }

  private static double largest(Scenario scenario) {
    return Arrays.stream(scenario.contacts().toArray())
        .flatMapToDouble(Arrays::stream)
        .max()
        .orElse(0);
  }
}
