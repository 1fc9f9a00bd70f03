package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.vaxplan.report.ComparisonReport;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.workbench.actions.Exports;
import org.vaxplan.workbench.session.ComparisonTable;
import org.vaxplan.workbench.session.Results;
import org.vaxplan.workbench.session.ScenarioTitles;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Banner;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.NotesDialog;
import org.vaxplan.workbench.widgets.NotesSummary;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Swatches;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;
import org.vaxplan.workbench.widgets.VirtualTable;

/** The table of results. A row's mark leads to that strategy's warnings. */
public final class ComparisonView {
  private static final int TICK_MILLIS = 300;

  /** The narrow second column. It stays when it is empty, because GTK would keep its pictures' room. */
  private static final ComparisonTable.Column MARKS = new ComparisonTable.Column(
      "", "Warnings. Click a mark, or press Enter on its row, to read them.");

  private final Session session;
  private final VirtualTable text;
  private final Table table;
  private final Banner banner;
  private final Swatches swatches;
  private final NotesSummary notes;
  private final Combo baseline;
  private final Button report;
  private final Runnable tick = this::refresh;

  private ComparisonTable.Order order = ComparisonTable.Order.NONE;
  private List<Object> shown = List.of();
  private List<ComparisonTable.Line> lines = List.of();

  /** Fills the parent. */
  @Inject
  public ComparisonView(Composite parent, Session session, Prompts prompts) {
    this.session = session;
    Composite page = Controls.page(parent);
    banner = new Banner(page, "Run", session.results()::run);
    text = new VirtualTable(page);
    table = text.control();
    swatches = new Swatches(table);
    text.setStyle(this::style, Swatches.WIDTH + 4, Theme.warning().getBounds().width);
    Composite below = Controls.grid(page, 4);
    notes = new NotesSummary(below);
    ((GridData) notes.getLayoutData()).horizontalSpan = 1;
    GridDataFactory.swtDefaults().indent(8, 0).applyTo(Controls.label(below, "Baseline"));
    baseline = Controls.choice(below, List.of(), this::chooseBaseline);
    baseline.setToolTipText("The strategy that deaths averted are counted against.");
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(baseline);
    report = Controls.button(below, "Report\u2026", () -> new Exports(session, prompts).report());
    report.setToolTipText("Export the comparison as one page to send to others.");
    table.addListener(SWT.DefaultSelection, event -> showWarnings(table.getSelectionIndex()));
    table.addListener(
        SWT.MouseUp,
        event -> markAt(event).filter(row -> event.button == 1).ifPresent(this::showWarnings));
    table.addListener(
        SWT.MouseMove,
        event -> table.setCursor(
            markAt(event).isPresent()
                ? table.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                : null));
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

  /** The row whose mark is under the pointer. */
  private Optional<Integer> markAt(Event event) {
    return IntStream.range(0, lines.size())
        .filter(row -> !lines.get(row).warnings().isEmpty()
            && table.getItem(row).getBounds(1).contains(event.x, event.y))
        .boxed()
        .findFirst();
  }

  private void showWarnings(int row) {
    if (row >= 0 && !lines.get(row).warnings().isEmpty()) {
      ComparisonTable.Line line = lines.get(row);
      new NotesDialog(
              table.getShell(), "Warnings of " + line.strategy(), warnings(line).toList())
          .open();
    }
  }

  private void refresh() {
    if (table.isDisposed()) {
      return;
    }
    Results results = session.results();
    ComparisonTable model = new ComparisonTable(results);
    lines = model.lines(order);
    List<Object> state = List.of(
        model.columns(),
        lines.stream().map(ComparisonView::withoutProgress).toList(),
        order,
        session.document().faults().isEmpty());
    session.document().refusal().ifPresentOrElse(banner::note, banner::clear);
    if (!state.equals(shown)) {
      shown = state;
      fill(model.columns());
    } else {
      IntStream.range(0, lines.size())
          .forEach(row -> table.getItem(row).setText(lines.get(row).cells().get(0)));
    }
    List<String> completed =
        results.comparison().completed().stream().map(Run::strategy).toList();
    report.setEnabled(!completed.isEmpty());
    Controls.offer(
        baseline,
        completed,
        results
            .output()
            .baseline()
            .map(run -> completed.indexOf(run.strategy()))
            .orElse(0));
    notes.show(Stream.concat(
            Stream.of(new Notes.Note(
                "", ScenarioTitles.ofComparison(session) + ": " + headline(results), false)),
            // Of warnings that are as grave as each other, the winner's is shown.
            lines.stream()
                .sorted(Comparator.comparing(line -> !line.figures().get(0).best()))
                .flatMap(ComparisonView::warnings))
        .toList());
    if (results.isRunning()) {
      table.getDisplay().timerExec(TICK_MILLIS, tick);
    }
  }

  /** A run's percentage changes several times a second, which is no reason to lay out the table anew. */
  private static ComparisonTable.Line withoutProgress(ComparisonTable.Line line) {
    return new ComparisonTable.Line(
        line.strategy(),
        line.figures(),
        line.current(),
        line.status().replaceAll("\\d", "0"),
        line.warnings());
  }

  private void fill(List<ComparisonTable.Column> figures) {

    List<ComparisonTable.Column> columns = new ArrayList<>(figures);
    columns.add(1, MARKS);
    text.show(
        columns.stream().map(ComparisonTable.Column::title).toList(),
        lines.stream()
            .map(line -> {
              List<String> cells = new ArrayList<>(line.cells());
              int count = line.warnings().size();
              cells.add(1, count == 0 ? "" : Integer.toString(count));
              return cells;
            })
            .toList());
    head(columns);
    text.fit();
  }

  private void style(int row, ViewerCell cell) {
    ComparisonTable.Line line = lines.get(row);
    int column = cell.getColumnIndex();
    boolean current = line.current() && session.document().faults().isEmpty();
    boolean best = current && column > 1 && line.figures().get(column - 2).best();
    cell.setFont(best ? Theme.bold() : null);
    cell.setBackground(best ? Theme.highlight() : null);
    cell.setForeground(
        !current ? Theme.muted() : column == 0 && !line.status().isEmpty() ? Theme.error() : null);
    if (column == 0) {
      cell.setImage(swatches.of(session.selection().palette().pen(line.strategy())));
    } else if (column == 1) {
      cell.setImage(line.warnings().isEmpty() ? null : Theme.warning());
    }
  }

  private void head(List<ComparisonTable.Column> columns) {
    table.setSortColumn(null);
    for (int j = 0; j < columns.size(); j++) {
      TableColumn column = table.getColumn(j);
      column.setToolTipText(
          columns.get(j).help() + (columns.get(j) == MARKS ? "" : " Click to sort."));
      if (!column.isListening(SWT.Selection)) {
        column.addListener(SWT.Selection, event -> {
          if (!text.heading(column).equals(MARKS.title())) {
            order = order.next(text.heading(column));
            refresh();
          }
        });
      }
      if (columns.get(j) != MARKS && columns.get(j).title().equals(order.column())) {
        table.setSortColumn(column);
        table.setSortDirection(order.reversed() ? SWT.DOWN : SWT.UP);
      }
    }
  }

  /** What the user must do, or else the verdict. */
  private static String headline(Results results) {
    for (Results.Row row : results.rows()) {
      if (!row.needs().isEmpty() && row.run().orElseThrow() instanceof Run.Failed request) {
        return request.error();
      }
    }
    if (!results.waiting().isEmpty()) {
      return "Slow and stopped runs do not follow edits by themselves. Press Run (F5) for "
          + String.join(", ", results.waiting()) + ".";
    }
    if (!results.rows().stream().allMatch(Results.Row::current)) {
      return "Running\u2026";
    }
    return results.comparison().completed().isEmpty()
        ? "No strategy has run to the end."
        : ComparisonReport.findings(results.output()).get(0);
  }

  private static Stream<Notes.Note> warnings(ComparisonTable.Line line) {
    return line.warnings().stream()
        .map(warning -> line.failed()
            ? new Notes.Note(line.strategy(), warning.toString(), true)
            : Notes.Note.warning(line.strategy(), warning));
  }
}
