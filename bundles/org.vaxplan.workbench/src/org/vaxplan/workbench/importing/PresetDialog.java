package org.vaxplan.workbench.importing;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.app.importing.Additions;
import org.vaxplan.app.importing.VaccinePreset;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.FormDialog;

/** Asks for a vaccine's name and its kind. */
public final class PresetDialog extends FormDialog {
  private final Scenario scenario;
  private Supplier<String> name = () -> "";
  private VaccinePreset preset = VaccinePreset.MRNA;
  private Optional<Scenario> added = Optional.empty();

  /** Nothing is shown before {@link #ask}. */
  public PresetDialog(Shell parent, Scenario scenario) {
    super(parent, "Add Vaccine", "Add", 90);
    this.scenario = scenario;
  }

  /** Shows it, and returns the scenario with the vaccine unless it is cancelled. */
  public Optional<Scenario> ask() {
    return open() == OK ? added : Optional.empty();
  }

  @Override
  protected void fill(Composite area) {
    Composite grid = Controls.grid(area, 2);
    Controls.label(grid, "Name");
    Text field = Controls.field(grid, "as your files name it");
    field.addListener(SWT.Modify, event -> check());
    name = () -> field.getText().strip();
    for (VaccinePreset kind : VaccinePreset.values()) {
      Button button = new Button(grid, SWT.RADIO);
      button.setText(kind.title());
      button.setSelection(kind == preset);
      button.addListener(SWT.Selection, event -> {
        preset = button.getSelection() ? kind : preset;
        check();
      });
      ((GridData) Controls.hint(grid, kind.description()).getLayoutData()).horizontalSpan = 1;
    }
    Controls.hint(
        area,
        "These figures are illustrative. Put those of your own vaccine in their place afterwards.");
    field.setFocus();
  }

  @Override
  protected boolean read() {
    if (scenario.vaccination().indexOf(name.get()) >= 0
        && !scenario.vaccination().vaccines().isEmpty()) {
      throw new InvalidInputException("", "there is a vaccine of that name already.");
    }
    added = Optional.of(name.get())
        .filter(text -> !text.isEmpty())
        .map(text -> new Additions().vaccine(text, preset).applyTo(scenario).scenario());
    return added.isPresent();
  }
}
