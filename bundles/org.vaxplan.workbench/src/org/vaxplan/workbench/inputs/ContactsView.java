package org.vaxplan.workbench.inputs;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vaxplan.charts.ScreenColours;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.workbench.editing.ContactsSheet;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Updates;

/** The contact matrices, each as a heat map whose cells can be edited. */
public final class ContactsView {
  private static final int LEGEND_WIDTH = 120;

  private final ScenarioDocument document;
  private final Combo matrices;
  private final Label most;
  private final Button whole;
  private final SheetEditor editor;

  /** The day of the change whose matrix is shown; absent for the usual one. */
  private OptionalInt day = OptionalInt.empty();

  /** Fills the parent. */
  @Inject
  public ContactsView(Composite parent, Session session) {
    Composite page = Controls.page(parent);
    document = session.document();
    Composite bar = Controls.grid(page, 6);
    matrices = Controls.choice(bar, List.of(), index -> choose(days().get(index)));
    matrices.setLayoutData(new GridData());
    matrices.setToolTipText("A change in contacts gets a matrix of its own when you edit it here.");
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
    most = Controls.label(bar, "");
    whole = Controls.check(bar, "Fit to the window", on -> choose(day));
    whole.setToolTipText("With many groups, untick this to see the numbers.");
    whole.setSelection(true);
    editor = new SheetEditor(page, document, new ContactsSheet(), true);
    choose(day);
    Updates.always(page, this::refresh, document.changed());
  }

  /** Gives the matrix the keyboard. */
  @Focus
  public void focus() {
    editor.canvas().forceFocus();
  }

  private List<OptionalInt> days() {
    return Stream.concat(
            Stream.of(OptionalInt.empty()),
            document.scenario().contactChanges().stream()
                .map(change -> OptionalInt.of(change.day())))
        .toList();
  }

  private void choose(OptionalInt chosen) {
    day = chosen;
    ContactsSheet sheet = new ContactsSheet(day);
    editor.show(sheet, scenario -> heat(sheet.matrix(scenario), whole.getSelection()));
    refresh();
  }

  private void refresh() {
    Scenario scenario = document.scenario();
    List<OptionalInt> days = days();
    if (!days.contains(day)) {
      choose(OptionalInt.empty());
      return;
    }
    Controls.offer(
        matrices,
        days.stream().map(each -> new ContactsSheet(each).title(scenario)).toList(),
        days.indexOf(day));
    Controls.reveal(matrices, days.size() > 1);
    most.setText(Numbers.significant(largest(new ContactsSheet(day).matrix(scenario)), 3));
    most.requestLayout();
  }

  static SheetPicture.Style heat(ContactMatrix matrix, boolean squeezed) {
    double largest = largest(matrix);
    return new SheetPicture.Style(
        Optional.of(text -> colour(Double.parseDouble(text) / largest)), squeezed);
  }

  /** On a square-root scale, or the diagonal would leave all else pale. */
  private static Color colour(double share) {
    return ScreenColours.exactly(Palette.magnitude(Math.sqrt(share)));
  }

  private static double largest(ContactMatrix matrix) {
    return Arrays.stream(matrix.toArray()).flatMapToDouble(Arrays::stream).max().orElse(0);
  }
}
