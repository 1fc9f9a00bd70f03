package org.vaxplan.workbench.inputs;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.vaxplan.solver.Criterion;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.strategy.run.StrategySpec;
import org.vaxplan.workbench.editing.OptionValues;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.StrategySelection;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.ScrolledForm;
import org.vaxplan.workbench.widgets.Swatches;
import org.vaxplan.workbench.widgets.Updates;
import org.vaxplan.workbench.widgets.VirtualTable;

/** The strategies to compare, and the options of the one that is selected. */
public final class StrategiesView {
  private static final int MOST_ROWS = 5;

  private final Session session;
  private final StrategySelection selection;
  private final Prompts prompts;
  private final Table list;
  private final Swatches swatches;
  private final Button remove;
  private final Menu installed;
  private final ScrolledForm form;
  private Optional<Jobs.Task> loading = Optional.empty();

  /** The entry that the form shows, so that typing in the form does not rebuild it. */
  private List<Object> edited = List.of();

  /** Whether the form is about to show an entry that the user has just added. */
  private boolean added;

  private List<String> objectives;

  /** Fills the parent. */
  @Inject
  public StrategiesView(Composite parent, Session session, Prompts prompts) {
    this.session = session;
    this.selection = session.selection();
    this.prompts = prompts;
    objectives = Criterion.keys(session.document().scenario());
    Composite page = Controls.page(parent);
    ((GridLayout) page.getLayout()).marginWidth = 0;
    Composite top = Controls.grid(page, 2);
    ((GridLayout) top.getLayout()).marginWidth = Controls.MARGIN;
    list = new Table(top, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
    Controls.keepScrollBars(list);
    GridDataFactory.fillDefaults().grab(true, false).span(1, 2).hint(50, 50).applyTo(list);
    swatches = new Swatches(list);
    installed = new Menu(list);
    Button add = Controls.button(top, "Add\u2026", this::offerInstalled);
    add.setMenu(installed);

    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(add);
    remove = Controls.button(top, "Remove", this::removeSelected);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(remove);
    form = new ScrolledForm(page);
    Controls.fill(form);
    ((GridData) form.getLayoutData()).widthHint = 50;
    ((GridData) form.getLayoutData()).heightHint = 50;
    list.addListener(SWT.Selection, this::selected);
    list.addListener(SWT.KeyDown, event -> {
      if (event.keyCode == SWT.DEL) {
        removeSelected();
      }
    });
    page.addListener(SWT.Dispose, event -> loading.ifPresent(Jobs.Task::discard));
    Updates.always(page, this::followObjectives, session.document().changed());
    Updates.always(page, this::listInstalled, session.strategies().changed());
    Updates.always(
        page, this::refresh, selection.changed(), session.strategies().changed());
  }

  /** Gives the list the keyboard. */
  @Focus
  public void focus() {
    list.setFocus();
  }

  private void followObjectives() {
    List<String> now = Criterion.keys(session.document().scenario());
    if (!now.equals(objectives)) {
      objectives = now;
      edited = List.of();
      showOptions();
    }
  }

  private void listInstalled() {
    Arrays.stream(installed.getItems()).forEach(MenuItem::dispose);
    for (InstalledStrategy strategy : session.strategies().catalog().all()) {
      MenuItem item = new MenuItem(installed, SWT.PUSH);
      item.setText(Controls.literal(strategy.name() + "  (" + strategy.id() + ")"));
      item.setToolTipText(Controls.literal(strategy.description()));
      item.addListener(SWT.Selection, event -> {
        added = true;
        selection.add(StrategySpec.of(strategy.id(), Map.of()));
      });
    }
    edited = List.of();
  }

  private void offerInstalled() {
    installed.setLocation(list.toDisplay(0, list.getSize().y));
    installed.setVisible(true);
  }

  private void removeSelected() {
    if (list.getSelectionIndex() >= 0) {
      selection.remove(list.getSelectionIndex());
    }
  }

  private void selected(Event event) {
    if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
      int index = list.indexOf(item);
      selection.set(
          index,
          new StrategySelection.Entry(selection.entries().get(index).spec(), item.getChecked()));
    } else {
      showOptions();
    }
  }

  private void refresh() {
    List<StrategySelection.Entry> entries = selection.entries();
    int selected = entries.size() > list.getItemCount()
        ? entries.size() - 1
        : Math.min(Math.max(0, list.getSelectionIndex()), entries.size() - 1);
    if (list.getItemCount() != entries.size()) {
      list.setItemCount(entries.size());
      VirtualTable.askRoom(list, Math.min(MOST_ROWS, entries.size()), Integer.MAX_VALUE);
      list.requestLayout();
    }
    for (int i = 0; i < entries.size(); i++) {
      String text = entries.get(i).spec().text();
      list.getItem(i).setText(text);
      list.getItem(i).setImage(swatches.of(selection.palette().pen(text)));
      list.getItem(i).setChecked(entries.get(i).included());
    }
    if (selected != list.getSelectionIndex()) {
      list.select(selected);
      list.showSelection();
    }
    remove.setEnabled(!entries.isEmpty());
    showOptions();
  }

  private void showOptions() {
    int index = list.getSelectionIndex();
    Optional<StrategySpec> spec = index < 0
        ? Optional.empty()
        : Optional.of(selection.entries().get(index).spec());
    if (edited.equals(List.of(index, spec))) {
      return;
    }
    edited = List.of(index, spec);
    loading.ifPresent(Jobs.Task::discard);
    Arrays.stream(form.body().getChildren()).forEach(Control::dispose);
    Optional<InstalledStrategy> strategy =
        spec.flatMap(chosen -> session.strategies().find(chosen.id()));
    if (strategy.isPresent()) {
      Controls.heading(form.body(), strategy.get().name());
      Controls.hint(form.body(), strategy.get().description());
      load(index, spec.orElseThrow(), strategy.get());
    } else {
      Controls.hint(
          form.body(),
          spec.isPresent()
              ? "This strategy is not installed."
              : "Add the strategies that you want to compare.");
    }
    form.fit();
  }

  /** A plugin's code may hang or throw, so even its options are asked for on another thread. */
  private void load(int index, StrategySpec spec, InstalledStrategy strategy) {
    loading = Optional.of(session
        .jobs()
        .start(
            new Jobs.Request<List<Option<?>>>(
                "Loading " + strategy.id(),
                monitor -> strategy.options(),
                options -> {
                  OptionsForm fields = new OptionsForm(
                      form,
                      prompts,
                      new OptionValues(spec, options),
                      session.document().scenario(),
                      changed -> {
                        edited = List.of(index, Optional.of(changed));
                        selection.set(
                            index,
                            new StrategySelection.Entry(
                                changed, selection.entries().get(index).included()));
                      });
                  form.fit();
                  if (added) {
                    fields.askForMissing();
                  }
                  added = false;
                },
                message -> {
                  Controls.say(
                      Controls.fault(form.body()), "Its options could not be read. " + message);
                  form.fit();
                },
                () -> edited = List.of()),
            Duration.ZERO));
  }
}
