package org.vaxplan.workbench.inputs;

import jakarta.inject.Inject;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vaxplan.model.Scenario;
import org.vaxplan.workbench.editing.Cell;
import org.vaxplan.workbench.editing.GroupsSheet;
import org.vaxplan.workbench.importing.Addition;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Updates;

/** The groups as a table. */
public final class GroupsView {
  private final GroupsSheet sheet = new GroupsSheet();
  private final SheetEditor editor;

  /** Fills the parent. */
  @Inject
  public GroupsView(Composite parent, Session session, Prompts prompts) {
    Composite page = Controls.page(parent);
    Composite bar = Controls.flow(page);
    ScenarioDocument document = session.document();
    Controls.button(bar, "Add Group", () -> add(document));
    Controls.button(bar, "Remove Group", this::remove)
        .setToolTipText("Removes the groups of the selected cells, with their contacts.");
    Addition.RISK_GROUPS.addButton(bar, session, prompts);
    Addition.SUSCEPTIBILITY.addButton(bar, session, prompts);
    Label hint = Controls.hint(page, "");
    editor = new SheetEditor(page, document, sheet, true);
    Updates.always(page, () -> Controls.say(hint, advice(document.scenario())), document.changed());
  }

  /** Gives the table the keyboard. */
  @Focus
  public void focus() {
    editor.canvas().forceFocus();
  }

  private static String advice(Scenario scenario) {
    return IntStream.range(0, scenario.groupCount())
        .filter(k -> scenario.groupContacts().total(k) == 0)
        .mapToObj(k -> scenario.nationalGroups().get(k).name()
            + " has no contacts yet: give it some under Contacts.")
        .findFirst()
        .orElse("Type over a cell or a selection, or paste from a spreadsheet.");
  }

  private void add(ScenarioDocument document) {
    if (editor.apply(sheet::withNewGroup)) {
      editor.startAt(new Cell(document.scenario().groupCount() - 1, 0));
    }
  }

  private void remove() {
    editor.apply(scenario -> GroupsSheet.without(
        scenario, editor.canvas().first().row(), editor.canvas().last().row()));
  }
}
