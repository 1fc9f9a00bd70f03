package org.vaxplan.workbench.inputs;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.keys.ScenarioKeys;
import org.vaxplan.workbench.editing.OutcomesByGroupSheet;
import org.vaxplan.workbench.editing.OutcomesSheet;
import org.vaxplan.workbench.importing.Addition;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Updates;

/** The outcomes, such as illness and admissions, with their risks and costs in each group. */
public final class OutcomesView {
  private final ScenarioDocument document;
  private final SheetEditor outcomes;
  private final Composite below;
  private List<String> names = List.of();

  /** Fills the parent. */
  @Inject
  public OutcomesView(Composite parent, Session session, Prompts prompts) {
    document = session.document();
    Composite page = Controls.page(parent);
    Addition.OUTCOME.addButton(page, session, prompts);
    Controls.hint(
        page,
        ScenarioKeys.OUTCOMES.help()
            + " Type a name to add one. Costs need a currency, under Economics in the Scenario view.");
    outcomes = new SheetEditor(page, document, new OutcomesSheet(), false);
    below = Controls.grid(page, 1);
    Controls.fill(below);
    Updates.always(page, this::refresh, document.changed());
  }

  /** Gives the list of outcomes the keyboard. */
  @Focus
  public void focus() {
    outcomes.canvas().forceFocus();
  }

  /** The table by group has columns for each outcome, so it is made anew when they change. */
  private void refresh() {
    List<String> now =
        document.scenario().outcomes().stream().map(HealthOutcome::name).toList();
    if (!now.equals(names)) {
      names = now;
      Stream.of(below.getChildren()).forEach(Control::dispose);
      if (!names.isEmpty()) {
        Controls.heading(below, "By group");
        new SheetEditor(below, document, new OutcomesByGroupSheet(names), true);
      }
      below.getParent().layout(true, true);
    }
  }
}
