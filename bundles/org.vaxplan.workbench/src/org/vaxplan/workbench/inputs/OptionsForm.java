package org.vaxplan.workbench.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.model.Scenario;
import org.vaxplan.solver.Criterion;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.run.StrategySpec;
import org.vaxplan.workbench.editing.FieldNames;
import org.vaxplan.workbench.editing.OptionValues;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.ScrolledForm;

/** The fields for one strategy's options, made from what the strategy declares. */
final class OptionsForm {
  private final ScrolledForm form;
  private final Prompts prompts;
  private final OptionValues values;
  private final Scenario scenario;
  private final Consumer<StrategySpec> changed;
  private final List<Control> missing = new ArrayList<>();

  /** Adds the fields to the form; {@code changed} hears of each valid change. */
  OptionsForm(
      ScrolledForm form,
      Prompts prompts,
      OptionValues values,
      Scenario scenario,
      Consumer<StrategySpec> changed) {
    this.form = form;
    this.prompts = prompts;
    this.values = values;
    this.scenario = scenario;
    this.changed = changed;
    values.options().forEach(this::add);
  }

  /** Puts the cursor in the first required field that is empty, if there is one. */
  void askForMissing() {
    missing.stream().findFirst().ifPresent(Control::setFocus);
  }

  private void add(Option<?> option) {
    Composite body = form.body();
    String help = Controls.literal(option.description() + " Give " + option.allowed() + ".");
    Label label = new Label(body, SWT.WRAP);
    label.setText(FieldNames.ofOption(option.name()));
    label.setToolTipText(help);
    AtomicReference<Consumer<String>> take = new AtomicReference<>(text -> {});
    Control control = control(option, text -> take.get().accept(text));
    control.setToolTipText(help);
    if (option.isRequired() && values.text(option).isEmpty()) {
      missing.add(control);
    }
    Label fault = Controls.fault(body);
    Controls.hint(body, option.description());
    Controls.mark(control, fault, values.problem(option));
    take.set(text -> {
      values.set(option, text);
      Controls.mark(control, fault, values.problem(option));
      form.fit();
      changed.accept(values.spec());
    });
  }

  private Control control(Option<?> option, Consumer<String> take) {
    return switch (option.kind()) {
      case FLAG -> flag(option, take);
      case CHOICE -> choice(option, take);
      case FILE -> file(option, take);
      default -> text(form.body(), option, take);
    };
  }

  private Control flag(Option<?> option, Consumer<String> take) {
    Button box = Controls.check(form.body(), "", on -> take.accept(on.toString()));
    box.setSelection(Boolean.parseBoolean(values.effective(option)));
    return box;
  }

  private Control choice(Option<?> option, Consumer<String> take) {
    // A scenario adds its outcomes to the objectives, and may lack what others need.
    boolean objective =
        option.name().equals("objective") && option.choices().contains("net-benefit");
    List<String> items = new ArrayList<>(objective ? Criterion.keys(scenario) : option.choices());
    if (objective && !items.contains(values.effective(option))) {
      items.add(values.effective(option));
    }
    if (option.defaultValue().isEmpty()) {
      items.add(0, "");
    }
    Combo combo = Controls.choice(form.body(), items, index -> take.accept(items.get(index)));
    IntStream.range(0, items.size())
        .filter(i -> items.get(i).equalsIgnoreCase(values.effective(option)))
        .forEach(combo::select);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  private Control file(Option<?> option, Consumer<String> take) {
    Composite row = Controls.grid(form.body(), 2);
    ((GridData) row.getLayoutData()).horizontalSpan = 1;
    Text field = text(row, option, take);
    Controls.button(
        row,
        "Browse\u2026",
        () -> prompts
            .fileToOpen("Choose a file", "*.csv;*.tsv;*.txt;*.xlsx")
            .ifPresent(path -> field.setText(path.toString())));
    return field;
  }

  private Text text(Composite parent, Option<?> option, Consumer<String> take) {
    String unset = option.isRequired() ? "required" : "optional";
    Text field = Controls.field(
        parent, option.defaultValue().isEmpty() ? unset : OptionValues.defaultText(option));
    field.setText(values.text(option));
    field.addListener(SWT.Modify, event -> take.accept(field.getText()));
    return field;
  }
}
