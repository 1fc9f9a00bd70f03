package org.vaxplan.workbench.inputs;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.workbench.editing.DeliveriesSheet;
import org.vaxplan.workbench.editing.NumberStyle;
import org.vaxplan.workbench.importing.Addition;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Updates;

/** The deliveries as a table, which can be imported, and scaled as a whole. */
final class DeliveriesPane {
  private final SheetEditor editor;
  private final Text share;

  DeliveriesPane(Composite parent, Session session, Prompts prompts) {
    Composite page = Controls.page(parent);
    Composite bar = Controls.flow(page);
    Addition.DELIVERIES.addButton(bar, session, prompts);
    Controls.label(bar, "Scale all deliveries to");
    share = Controls.field(bar, "");
    share.setText("50%");
    share.setToolTipText("50% or 0.5 halves every delivery, and 200% doubles it.");
    share.addListener(SWT.DefaultSelection, event -> scale());
    Controls.button(bar, "&Scale", this::scale);
    Label sums = Controls.hint(page, "");
    ScenarioDocument document = session.document();
    editor = new SheetEditor(page, document, new DeliveriesSheet(), true);
    Updates.always(
        page,
        () -> Controls.say(sums, DeliveriesSheet.sums(document.scenario())),
        document.changed());
  }

  private void scale() {
    editor.apply(scenario -> DeliveriesSheet.scaled(scenario, NumberStyle.number(share.getText())));
  }
}
