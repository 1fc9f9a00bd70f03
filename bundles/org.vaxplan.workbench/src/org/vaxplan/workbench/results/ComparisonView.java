package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.vaxplan.report.ComparisonReport;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.workbench.actions.Exports;
import org.vaxplan.workbench.editing.FlagWords;
import org.vaxplan.workbench.session.ComparisonTable;
import org.vaxplan.workbench.session.Results;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Swatches;
import org.vaxplan.workbench.widgets.Tables;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;

/** The table of results, with the warnings under it. */
public final class ComparisonView {
  private static final int TICK_MILLIS = 300;

  private final Session session;
  private final Table table;
  private final Swatches swatches;
  private final Notes notes;
  private final Combo baseline;
  private final Runnable tick = this::refresh;
  private ComparisonTable.Order order = ComparisonTable.Order.NONE;
  private List<Object> shown = List.of();

  /** Fills the parent. */
  @Inject
  public ComparisonView(Composite parent, Session session) {
    this.session = session;
    Composite page = Controls.page(parent);
    table = Tables.create(page);
    swatches = new Swatches(table);
    Composite below = Controls.grid(page, 3);
    Controls.fill(below);
    notes = new Notes(below);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 10).applyTo(notes);
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.TOP)
        .indent(8, 5)
        .applyTo(Controls.label(below, "Baseline"));
    baseline = Controls.choice(below, List.of(), this::chooseBaseline);
    baseline.setToolTipText("The strategy that deaths averted are counted against.");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.TOP)
        .hint(150, SWT.DEFAULT)
        .applyTo(baseline);
    page.addListener(SWT.Resize, event -> {
      page.layout();
      shareRoom();
    });
    table.addListener(SWT.Resize, event -> Tables.fit(table, Swatches.WIDTH + 4));
    table.addListener(SWT.KeyDown, event -> {
      if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
        Exports.copyTable(table.getDisplay(), session);
      }
    });
    Updates.whenShown(page, tick, session.results().changed());
  }

  /** Gives the table the keyboard. */
  @Focus
  public void focus() {
    table.setFocus();
  }

  private void chooseBaseline(int index) {
    session.results().setBaseline(baseline.getItem(index));
  }

  private void refresh() {
    if (table.isDisposed()) {
      return;
    }
    Results results = session.results();
    ComparisonTable model = new ComparisonTable(results);
    List<ComparisonTable.Line> lines = model.lines(order);
    List<Object> state = List.of(model.columns(), lines, order);
    if (!state.equals(shown)) {
      shown = state;
      fill(model.columns(), lines);
    }
    List<String> completed =
        results.comparison().completed().stream().map(Run::strategy).toList();
    Controls.offer(
        baseline,
        completed,
        results
            .output()
            .baseline()
            .map(run -> completed.indexOf(run.strategy()))
            .orElse(0));
    notes.show(notes(model, results));
    if (results.isRunning()) {
      table.getDisplay().timerExec(TICK_MILLIS, tick);
    }
  }

  private void fill(List<ComparisonTable.Column> columns, List<ComparisonTable.Line> lines) {
    int known = table.getColumnCount();
    Tables.show(
        table,
        columns.stream().map(ComparisonTable.Column::title).toList(),
        lines.stream().map(ComparisonTable.Line::cells).toList());
    table.setSortColumn(null);
    for (int j = 0; j < columns.size(); j++) {
      TableColumn column = table.getColumn(j);
      column.setToolTipText(columns.get(j).help() + " Click to sort.");
      if (j >= known) {
        column.addListener(SWT.Selection, event -> {
          order = order.next(Tables.heading(column));
          refresh();
        });
      }
      if (columns.get(j).title().equals(order.column())) {
        table.setSortColumn(column);
        table.setSortDirection(order.reversed() ? SWT.DOWN : SWT.UP);
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      ComparisonTable.Line line = lines.get(i);
      TableItem item = table.getItem(i);
      item.setImage(0, swatches.of(session.lineup().palette().pen(line.strategy())));
      item.setForeground(line.current() ? null : Theme.muted());
      for (int j = 0; j < line.figures().size(); j++) {
        boolean best = line.current() && line.figures().get(j).best();
        item.setFont(j + 1, best ? Theme.bold() : null);
        item.setBackground(j + 1, best ? Theme.highlight() : null);
      }
    }
    Tables.fit(table, Swatches.WIDTH + 4);
    shareRoom();
  }

  /** The table gets what its rows need, as long as two lines are left for the warnings. */
  private void shareRoom() {
    ((GridData) table.getLayoutData()).grabExcessVerticalSpace = false;
    Tables.askRoom(
        table,
        Math.max(1, table.getItemCount()),
        table.getParent().getClientArea().height - 2 * notes.getLineHeight() - 24);
    table.getParent().layout();
  }

  private static List<Notes.Note> notes(ComparisonTable model, Results results) {
    List<Notes.Note> notes = new ArrayList<>();
    model
        .failures()
        .forEach(text -> notes.add(new Notes.Note("Failed", FlagWords.ofStrategy(text), true)));
    if (!results.waiting().isEmpty()) {
      notes.add(new Notes.Note(
          String.join(", ", results.waiting()),
          "Slow and stopped runs do not follow edits by themselves. Press Run (F5).",
          false));
    }
    if (results.rows().stream().allMatch(Results.Row::current)
        && !results.comparison().completed().isEmpty()) {
      notes.add(new Notes.Note("", ComparisonReport.findings(results.output()).get(0), false));
    }
    ComparisonTable.warnings(results.comparison().completed())
        .forEach((text, strategies) ->
            notes.add(new Notes.Note(String.join(", ", strategies), text, false)));
    return notes;
  }
}
