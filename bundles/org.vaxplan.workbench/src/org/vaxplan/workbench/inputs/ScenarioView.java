package org.vaxplan.workbench.inputs;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.model.Protection;
import org.vaxplan.model.StopRule;
import org.vaxplan.model.Vaccination;
import org.vaxplan.workbench.editing.CapacitySheet;
import org.vaxplan.workbench.editing.ContactChangesSheet;
import org.vaxplan.workbench.editing.ScenarioField;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.ScrolledForm;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;

/** The form with the scenario's single values and its changes over time. */
public final class ScenarioView {
  private final ScenarioDocument document;
  private final ScrolledForm form;
  private final List<Runnable> refreshers = new ArrayList<>();
  private final Map<ScenarioField, Text> fields = new EnumMap<>(ScenarioField.class);
  private boolean refreshing;

  /** Fills the parent. */
  @Inject
  public ScenarioView(Composite parent, Session session) {
    document = session.document();
    parent.setLayout(new FillLayout());
    parent.setBackground(Theme.paper());
    form = new ScrolledForm(parent);
    Composite body = form.body();
    add(ScenarioField.NAME, ScenarioField.DAYS, ScenarioField.R0);
    Controls.heading(body, "Vaccination");
    add(ScenarioField.DAILY_CAPACITY, ScenarioField.START_DAY, ScenarioField.STOCK);
    addChoice(
        "Protection",
        "For an efficacy below 1. All or nothing: that share of the vaccinated is immune. Leaky: everyone's risk falls by that share.",
        Protection.values(),
        Vaccination::protection,
        Vaccination::withProtection);
    addChoice(
        "Doses stop",
        "When safe: once the disease is eradicated and cannot return. At eradication: even if it can return. Never: they go on to the last day.",
        StopRule.values(),
        Vaccination::stop,
        Vaccination::withStop);
    Controls.heading(body, "Disease");
    add(
        ScenarioField.LATENT_DAYS,
        ScenarioField.DEATH_DELAY_DAYS,
        ScenarioField.IMMUNITY_DAYS,
        ScenarioField.IMPORTED_PER_DAY);
    Controls.heading(body, "Intensive care");
    add(ScenarioField.BEDS, ScenarioField.STAY);
    Controls.heading(body, "Calendar");
    add(ScenarioField.START_DATE, ScenarioField.LATER_DAYS);
    Controls.heading(body, "Changes in capacity");
    new SheetEditor(body, document, new CapacitySheet(), false);
    Controls.heading(body, "Changes in contacts");
    new SheetEditor(body, document, new ContactChangesSheet(), false);
    Updates.always(form, this::refresh, document.changed());
  }

  /** Puts the cursor in the field that is changed most. */
  @Focus
  public void focus() {
    Text capacity = Objects.requireNonNull(fields.get(ScenarioField.DAILY_CAPACITY));
    capacity.setFocus();
    capacity.selectAll();
  }

  private void add(ScenarioField... added) {
    for (ScenarioField value : added) {
      Controls.label(form.body(), value.label()).setToolTipText(value.help());
      Text field = Controls.field(form.body(), value.whenEmpty());
      field.setToolTipText(value.help());
      fields.put(value, field);
      Label fault = Controls.fault(form.body());
      field.addListener(SWT.Modify, event -> {
        if (!refreshing) {
          document.type(value.label(), value.edit(field.getText()));
        }
      });
      field.addListener(SWT.FocusOut, event -> document.endTyping());
      field.addListener(SWT.DefaultSelection, event -> document.endTyping());
      refreshers.add(() -> {
        if (!document.holdsTypedText(value.label())) {
          String text = value.text(document.scenario());
          if (!text.equals(field.getText())) {
            field.setText(text);
            field.setSelection(field.isFocusControl() ? text.length() : 0);
          }
        }
        Controls.mark(field, fault, document.faults().getOrDefault(value.label(), ""));
      });
    }
  }

  private <T extends Enum<T>> void addChoice(
      String label,
      String help,
      T[] values,
      Function<Vaccination, T> reader,
      BiFunction<Vaccination, T, Vaccination> writer) {
    Controls.label(form.body(), label).setToolTipText(help);
    Combo choice = Controls.choice(
        form.body(),
        Stream.of(values)
            .map(Enum::name)
            .map(name ->
                name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' '))
            .toList(),
        index -> document.edit(scenario -> scenario.toBuilder()
            .vaccination(writer.apply(scenario.vaccination(), values[index]))
            .build()));
    choice.setToolTipText(help);
    GridDataFactory.fillDefaults().hint(50, SWT.DEFAULT).applyTo(choice);
    refreshers.add(
        () -> choice.select(reader.apply(document.scenario().vaccination()).ordinal()));
  }

  private void refresh() {
    refreshing = true;
    try {
      refreshers.forEach(Runnable::run);
    } finally {
      refreshing = false;
    }
    form.fit();
  }
}
