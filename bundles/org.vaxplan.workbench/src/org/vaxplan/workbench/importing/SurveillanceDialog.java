package org.vaxplan.workbench.importing;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.inspection.TableKind;
import org.vaxplan.workbench.editing.FieldNames;
import org.vaxplan.workbench.editing.SurveillanceField;
import org.vaxplan.workbench.editing.SurveillanceForm;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.DateField;
import org.vaxplan.workbench.widgets.FormDialog;
import org.vaxplan.workbench.widgets.Prompts;

/** Asks for the files and the settings of a fit, a forecast, a backtest or a plan. */
public final class SurveillanceDialog extends FormDialog {
  /**
   * What is asked for.
   *
   * @param title of the dialog
   * @param verb on the button that confirms it
   * @param tables the names of its tables, a tab each
   * @param fields its own fields, which come before those of the fit
   * @param check throws {@link org.vaxplan.model.InvalidInputException} if the form is at fault
   */
  public record Task(
      String title,
      String verb,
      List<String> tables,
      List<SurveillanceField> fields,
      Consumer<SurveillanceForm> check) {}

  private static final String CHOSEN = " \u2713";

  private static final Map<String, String> HINTS = Map.of(
      SurveillanceForm.DEATHS,
      "Deaths by date and, where they are known, by age and region, as they were reported.",
      StreamKind.CASES.setting(),
      "Confirmed cases by date. They show a change in the epidemic weeks before deaths do. Any mix of deaths, cases, admissions and people in care will do.",
      StreamKind.ADMISSIONS.setting(),
      "New admissions to hospital, by date.",
      StreamKind.IN_CARE.setting(),
      "The people in hospital on each date.",
      SurveillanceForm.DOSES,
      "The doses given so far, by date, age, vaccine and dose. Leave it empty if none have been given.",
      SurveillanceForm.STATE,
      "In place of reported counts: each group's susceptible, infected, recovered and deceased people today.");

  private final Session session;
  private final Prompts prompts;
  private final Task task;
  private final Map<String, TablePicker> pickers = new HashMap<>();
  private final Map<String, TabItem> tabItems = new HashMap<>();
  private final Map<SurveillanceField, Control> controls = new EnumMap<>(SurveillanceField.class);
  private final Map<SurveillanceField, Supplier<String>> texts =
      new EnumMap<>(SurveillanceField.class);
  private SurveillanceForm form;

  /**
   * @param earlier what the fields hold at first
   */
  public SurveillanceDialog(
      Shell parent, Session session, Prompts prompts, Task task, SurveillanceForm earlier) {
    super(parent, task.title(), task.verb(), 150);
    this.session = session;
    this.prompts = prompts;
    this.task = task;
    this.form = earlier;
  }

  /** Shows it; empty if it is cancelled. */
  public Optional<SurveillanceForm> ask() {
    return open() == OK ? Optional.of(form) : Optional.empty();
  }

  @Override
  protected void fill(Composite area) {
    TabFolder tabs = new TabFolder(area, SWT.NONE);
    Controls.fill(tabs);
    task.tables().forEach(name -> addTable(tabs, name));
    tabs.addListener(SWT.Selection, event -> tabs.getSelection()[0].getControl().setFocus());
    Composite grid = Controls.grid(area, 6);
    task.fields().forEach(field -> addField(grid, field));
    Controls.heading(grid, "How to fit");
    SurveillanceField.OF_FIT.stream()
        .filter(field -> !task.fields().contains(field))
        .forEach(field -> addField(grid, field));
    tabs.getItem(0).getControl().setFocus();
  }

  @Override
  protected boolean read() {
    Map<String, TableSource> tables = new HashMap<>();
    pickers.forEach(
        (name, picker) -> picker.source().ifPresent(source -> tables.put(name, source)));
    Map<SurveillanceField, String> typed = new HashMap<>();
    texts.forEach((field, text) -> typed.put(field, text.get().strip()));
    form = new SurveillanceForm(tables, typed);
    boolean fits = form.table(SurveillanceForm.STATE).isEmpty();
    controls.forEach((field, control) -> control.setEnabled(
        fits || field != SurveillanceField.DRAWS && !SurveillanceField.OF_FIT.contains(field)));
    tabItems.forEach((name, tab) ->
        tab.setText(FieldNames.label(name) + (tables.containsKey(name) ? CHOSEN : "")));
    // A plan can also start from the fit that a scenario has already.
    boolean fitted = task.tables().contains(SurveillanceForm.STATE)
        && session.document().scenario().uncertainty().fit().isPresent();
    if (fits && form.streams().isEmpty() && !fitted) {
      return false;
    }
    task.check().accept(form);
    return pickers.values().stream()
        .allMatch(picker -> picker.isReadable() || picker.source().isEmpty());
  }

  private void addTable(TabFolder tabs, String name) {
    Composite page = new Composite(tabs, SWT.NONE);
    page.setBackground(tabs.getParent().getBackground());
    GridLayoutFactory.swtDefaults().spacing(8, 6).applyTo(page);
    Controls.hint(page, Objects.requireNonNull(HINTS.get(name)));

    TablePicker picker = new TablePicker(
        page, session.workspace(), prompts, TableKind.ofSubject(name).orElseThrow(), this::check);
    form.table(name).ifPresent(picker::restore);
    pickers.put(name, picker);
    TabItem tab = new TabItem(tabs, SWT.NONE);
    tab.setText(FieldNames.label(name));
    tabItems.put(name, tab);
    tab.setControl(page);
  }

  private void addField(Composite grid, SurveillanceField field) {
    Control control;
    if (field == SurveillanceField.SAME_SUPPLY) {
      Button box = Controls.check(grid, field.labelWithMnemonic(), on -> check());
      box.setSelection(!form.text(field).isEmpty());
      GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
      texts.put(field, () -> box.getSelection() ? "yes" : "");
      control = box;
    } else {
      Controls.label(grid, "").setText(field.labelWithMnemonic());
      control = switch (field) {
        case STRATEGY -> strategies(grid);
        case PACE -> choice(grid, field, List.of(field.whenEmpty(), "record", "scenario"));
        case WEEK_ENDS ->
          choice(
              grid,
              field,
              List.of(
                  field.whenEmpty(),
                  "Sunday",
                  "Monday",
                  "Tuesday",
                  "Wednesday",
                  "Thursday",
                  "Friday"));
        default -> text(grid, field);
      };
      control.addListener(SWT.Modify, event -> check());
    }
    control.setToolTipText(field.help());
    controls.put(field, control);
  }

  private Text text(Composite grid, SurveillanceField field) {
    // Only a forecast cannot do without smooth changes in contacts.
    boolean off =
        field == SurveillanceField.CONTACT_EVERY && task.fields().contains(SurveillanceField.TO);
    Text text = field.isDate()
        ? DateField.create(
            grid, field.whenEmpty(), () -> session.document().scenario().startDate())
        : Controls.field(grid, off ? "never; try 7 days" : field.whenEmpty());
    text.setText(form.text(field));
    texts.put(field, text::getText);
    return text;
  }

  private Combo choice(Composite grid, SurveillanceField field, List<String> items) {
    Combo combo = Controls.choice(grid, items, index -> check());
    combo.select(Math.max(0, items.indexOf(form.text(field))));
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(combo);
    texts.put(field, () -> combo.getSelectionIndex() > 0 ? combo.getText() : "");
    return combo;
  }

  /** Offers those under Strategies, with their options; any other can be typed. */
  private Combo strategies(Composite grid) {
    SurveillanceField field = SurveillanceField.STRATEGY;
    Combo combo = new Combo(grid, SWT.DROP_DOWN);
    combo.setItems(session.selection().entries().stream()
        .map(entry -> entry.spec().text())
        .distinct()
        .toArray(String[]::new));
    combo.setText(form.text(field).isEmpty() ? field.whenEmpty() : form.text(field));
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(combo);
    texts.put(field, combo::getText);
    return combo;
  }
}
