package org.vaxplan.workbench.inputs;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.model.Scenario;
import org.vaxplan.workbench.editing.ContactsSheet;
import org.vaxplan.workbench.editing.Sheet;

/** A scenario's contacts as a heat map that cannot be edited. */
public final class ContactsPreview {
  private final Sheet sheet = new ContactsSheet();
  private final SheetCanvas canvas;

  /** Takes one cell of the parent's grid, and is blank at first. */
  public ContactsPreview(Composite parent) {
    canvas = new SheetCanvas(
        parent, sheet, new Sheet.Content(List.of(""), List.of(""), List.of(List.of("0"))), false);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(canvas);
    canvas.addListener(
        SWT.MouseMove,
        event -> canvas.setToolTipText(canvas
            .cellAt(event.x, event.y)
            .map(cell -> sheet.explain(canvas.content(), cell))
            .orElse("")));
    canvas.setVisible(false);
  }

  /** Shows a scenario's contacts, or nothing. */
  public void show(Optional<Scenario> scenario) {
    scenario.ifPresent(
        shown -> canvas.show(sheet.content(shown), ContactsView.heat(shown.groupContacts(), true)));
    canvas.setVisible(scenario.isPresent());
  }
}
