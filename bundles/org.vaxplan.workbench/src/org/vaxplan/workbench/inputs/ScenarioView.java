package org.vaxplan.workbench.inputs;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.workbench.editing.CapacitySheet;
import org.vaxplan.workbench.editing.ContactChangesSheet;
import org.vaxplan.workbench.editing.ScenarioField;
import org.vaxplan.workbench.editing.ScenarioForm;
import org.vaxplan.workbench.editing.SheetColumn;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.DateField;
import org.vaxplan.workbench.widgets.ScrolledForm;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;

/** The form with the scenario's single values and its changes over time. */
public final class ScenarioView {
  private static final int LABEL_CHARACTERS = 18;

  private final ScenarioDocument document;
  private final ScrolledForm form;
  private final List<Runnable> refreshers = new ArrayList<>();
  private final Map<String, Text> fields = new LinkedHashMap<>();

  /** Two perspectives have this form, and only the one that was typed in holds the user's text. */
  private final Set<String> typedHere = new HashSet<>();

  private Map<String, String> faults = Map.of();
  private boolean refreshing;

  /** Fills the parent. */
  @Inject
  public ScenarioView(Composite parent, Session session) {
    document = session.document();
    parent.setLayout(new FillLayout());
    parent.setBackground(Theme.paper());
    form = new ScrolledForm(parent);
    Composite body = form.body();
    GC gc = new GC(body);
    int labelWidth = (int) (LABEL_CHARACTERS * gc.getFontMetrics().getAverageCharacterWidth());
    gc.dispose();
    for (ScenarioForm.Section section : ScenarioForm.SECTIONS) {
      if (!section.heading().isEmpty()) {
        Controls.heading(body, section.heading());
      }
      for (ScenarioField field : section.fields()) {
        Label label = new Label(body, SWT.WRAP);
        label.setText(field.label());
        label.setLayoutData(new GridData(labelWidth, SWT.DEFAULT));
        label.setToolTipText(field.column().help());
        (field.choices().isEmpty() ? addText(field) : addChoice(field))
            .setToolTipText(field.column().help());
      }
    }
    Controls.heading(body, "Changes in capacity");
    new SheetEditor(body, document, new CapacitySheet(), false);
    Controls.heading(body, "Changes in contacts");
    new SheetEditor(body, document, new ContactChangesSheet(), false);
    Updates.always(form, this::refresh, document.changed());
  }

  /** Puts the cursor in the field that is changed most, or else in the first in sight, so that the form stays where it is. */
  @Focus
  public void focus() {
    Stream.concat(Stream.ofNullable(fields.get("dailyCapacity")), fields.values().stream())
        .filter(field -> form.getOrigin().y == 0 || form.isInSight(field))
        .findFirst()
        .ifPresentOrElse(
            field -> {
              field.setFocus();
              field.selectAll();
            },
            form::forceFocus);
  }

  private Control addText(ScenarioField value) {
    String label = value.label();
    String whenEmpty = value.column().whenEmpty().orElse("");
    Text field = value.column().kind() == SheetColumn.Kind.DAY
        ? DateField.create(form.body(), whenEmpty, () -> document.scenario().startDate())
        : Controls.field(form.body(), whenEmpty);
    fields.put(value.column().key(), field);
    Label fault = Controls.fault(form.body());
    field.addListener(SWT.Modify, event -> {
      if (!refreshing) {
        typedHere.add(label);
        document.type(label, value.edit(field.getText()));
      }
    });
    field.addListener(SWT.FocusOut, event -> document.endTyping());
    field.addListener(SWT.DefaultSelection, event -> document.endTyping());
    field.addListener(SWT.Traverse, event -> {
      if (event.detail == SWT.TRAVERSE_ESCAPE) {
        document.dropTyping(label);
        field.selectAll();
      }
    });
    refreshers.add(() -> {
      if (!document.holdsTypedText(label) || !typedHere.contains(label)) {
        typedHere.remove(label);
        String text = value.text(document.scenario());
        if (!text.equals(field.getText())) {
          field.setText(text);
          field.setSelection(field.isFocusControl() ? text.length() : 0);
        }
      }
      Controls.mark(field, fault, document.faults().getOrDefault(label, ""));
    });
    return field;
  }

  private Control addChoice(ScenarioField value) {
    Combo choice = Controls.choice(
        form.body(),
        value.choices().stream()
            .map(word ->
                Character.toUpperCase(word.charAt(0)) + word.substring(1).replace('-', ' '))
            .toList(),
        index -> {
          document.type(value.label(), value.edit(value.choices().get(index)));
          document.endTyping();
        });
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(50, SWT.DEFAULT)
        .applyTo(choice);
    Label fault = Controls.fault(form.body());
    refreshers.add(() -> {
      choice.select(value.choices().indexOf(value.text(document.scenario())));
      Controls.mark(choice, fault, document.faults().getOrDefault(value.label(), ""));
    });
    return choice;
  }

  private void refresh() {
    refreshing = true;
    try {
      refreshers.forEach(Runnable::run);
    } finally {
      refreshing = false;
    }
    if (!faults.equals(document.faults())) {
      faults = document.faults();
      form.fit();
    }
  }
}
