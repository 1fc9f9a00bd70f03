package org.vaxplan.workbench.inputs;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.keys.VaccinationKeys;
import org.vaxplan.workbench.editing.Cell;
import org.vaxplan.workbench.editing.CellRange;
import org.vaxplan.workbench.editing.CoursesSheet;
import org.vaxplan.workbench.editing.EfficacySheet;
import org.vaxplan.workbench.editing.GivenSheet;
import org.vaxplan.workbench.editing.VaccinesSheet;
import org.vaxplan.workbench.importing.Addition;
import org.vaxplan.workbench.importing.PresetDialog;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Choices;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.ScrolledForm;
import org.vaxplan.workbench.widgets.Updates;

/** The vaccines with their courses of doses, their efficacy in each group, their deliveries and the doses before day 0. */
public final class VaccinesView {
  private static final List<String> PAGES =
      List.of("Vaccines and doses", "Efficacy by group", "Deliveries", "Earlier doses");

  private final ScenarioDocument document;
  private final Choices choices;
  private final Composite pages;
  private final StackLayout stack = new StackLayout();
  private final VaccinesSheet sheet = new VaccinesSheet();
  private final ScrolledForm form;
  private final SheetEditor vaccines;
  private final Button remove;
  private final Label unlisted;
  private final Composite courses;

  /** Fills the parent. */
  @Inject
  public VaccinesView(Composite parent, Session session, Prompts prompts) {
    document = session.document();
    Composite page = Controls.figurePage(parent);
    choices = new Choices(page, PAGES.get(0), this::refresh);
    pages = new Composite(page, SWT.NONE);
    pages.setBackground(page.getBackground());
    pages.setLayout(stack);
    Controls.fill(pages);
    form = new ScrolledForm(pages);
    Composite bar = Controls.flow(form.body());
    Controls.button(bar, "&Add Vaccine\u2026", this::add);
    remove = Controls.button(bar, "", this::remove);
    remove.setToolTipText(
        "Removes the vaccine that was last selected, with its doses and deliveries.");
    Addition.DELIVERIES.addButton(bar, session, prompts);
    unlisted = Controls.hint(form.body(), "");
    vaccines = new SheetEditor(form.body(), document, sheet, false);
    courses = Controls.grid(form.body(), 1);
    Controls.heading(courses, "Doses");
    new SheetEditor(courses, document, new CoursesSheet(), false);
    new SheetEditor(
        Controls.page(new Composite(pages, SWT.NONE)), document, new EfficacySheet(), true);
    new DeliveriesPane(new Composite(pages, SWT.NONE), session, prompts);
    Composite earlier = Controls.page(new Composite(pages, SWT.NONE));
    Addition.GIVEN.addButton(earlier, session, prompts);
    Controls.hint(earlier, VaccinationKeys.GIVEN.help());
    new SheetEditor(earlier, document, new GivenSheet(), true);
    Updates.always(page, this::refresh, document.changed());
    Updates.always(page, this::nameRemoved, vaccines.canvas().moved());
  }

  /** Gives the keyboard to the page that is shown. */
  @Focus
  public void focus() {
    pages.setFocus();
  }

  private void refresh() {
    boolean listed = !document.scenario().vaccination().vaccines().isEmpty();
    stack.topControl = pages
        .getChildren()[
        PAGES.indexOf(choices.offer(listed ? PAGES : List.of(PAGES.get(0), PAGES.get(3))))];
    pages.layout();
    Controls.say(
        unlisted,
        listed
            ? ""
            : "This scenario lists no vaccines. It gives one dose that works at once and for ever, with the efficacy under Groups. Add a vaccine to plan with several doses, waning or deliveries.");
    Controls.reveal(courses, listed);
    form.fit();
  }

  private void add() {
    document.finishEditing();
    Optional<Scenario> added = new PresetDialog(form.getShell(), document.scenario()).ask();
    if (added.isPresent() && vaccines.apply(scenario -> added.get())) {
      vaccines.startAt(new Cell(document.scenario().vaccination().vaccines().size() - 1, 0));
    }
  }

  /** The sheet shows its selection only while it has the keyboard, so the button names it. */
  private void nameRemoved() {
    String name = vaccines.canvas().content().at(selectedName());
    String text = "Re&move " + (name.isEmpty() ? "Vaccine" : Controls.literal(name));
    remove.setEnabled(!name.isEmpty());
    if (!text.equals(remove.getText())) {
      remove.setText(text);
      remove.requestLayout();
    }
  }

  private void remove() {
    vaccines.apply(
        scenario -> sheet.with(scenario, CellRange.filled(selectedName(), selectedName(), "")));
  }

  private Cell selectedName() {
    return new Cell(vaccines.canvas().cursor().row(), 0);
  }
}
