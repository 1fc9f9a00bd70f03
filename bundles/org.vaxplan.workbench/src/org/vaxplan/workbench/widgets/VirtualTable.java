package org.vaxplan.workbench.widgets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.vaxplan.workbench.editing.CellRange;
import org.vaxplan.workbench.editing.SheetColumn;

/** A read-only table whose columns fit their text. It is virtual: only the rows in sight are made, so thousands scroll freely. */
public final class VirtualTable {
  private static final int CELL_PADDING = 14;
  private static final int BAR_WIDTH = 18;

  /** So many rows are made at once. GTK cannot take a row's first picture while it is painting. */
  private static final int FIRST_ROWS = 40;

  /** Gives a cell its picture, font and colours, once it has its text. */
  public interface Style {
    /** The row is counted from 0. */
    void apply(int row, ViewerCell cell);
  }

  private final TableViewer viewer;
  private final Table table;
  private List<String> headings = List.of();
  private List<List<String>> rows = List.of();
  private int labels = 1;
  private Style style = (row, cell) -> {};
  private int[] textWidths = {};
  private int[] pictureWidths = {};

  /** An empty table that takes the room that is left in a grid. Ctrl+C copies all of it. */
  public VirtualTable(Composite parent) {
    viewer = new TableViewer(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER);
    table = viewer.getTable();
    viewer.setContentProvider((ILazyContentProvider) row -> viewer.replace(row, row));
    viewer.setUseHashlookup(true);
    viewer.setInput(this);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    Controls.keepScrollBars(table);
    Controls.fill(table);
    ((GridData) table.getLayoutData()).widthHint = 100;
    ((GridData) table.getLayoutData()).heightHint = 40;
    table.addListener(SWT.Resize, event -> fit());
    table.addListener(SWT.KeyDown, event -> {
      if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
        Controls.copy(
            table.getDisplay(),
            CellRange.toClipboard(
                Stream.concat(Stream.of(headings), rows.stream()).toList()));
      }
    });
  }

  /** The widget. */
  public Table control() {
    return table;
  }

  /**
   * Says how cells look from the next {@link #show} on.
   *
   * @param pictures the pixels to leave for pictures in the first columns
   */
  public void setStyle(Style look, int... pictures) {
    style = look;
    pictureWidths = pictures.clone();
  }

  /** Replaces the text. The first column is aligned left and the others right. */
  public void show(List<String> columns, List<List<String>> cells) {
    show(columns, cells, 1);
  }

  /** The same with so many columns of words, which are aligned left. */
  public void show(List<String> columns, List<List<String>> cells, int words) {
    // GTK complains on the terminal if columns come and go under rows.
    if (columns.size() != headings.size() || words != labels) {
      viewer.setItemCount(0);
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      IntStream.range(0, columns.size()).forEach(j -> addColumn(j < words ? SWT.LEFT : SWT.RIGHT));
    }
    headings = List.copyOf(columns);
    rows = cells;
    labels = words;
    viewer.setItemCount(rows.size());
    if (rows.size() > FIRST_ROWS) {
      table.clear(FIRST_ROWS, rows.size() - 1);
    }
    IntStream.range(0, Math.min(FIRST_ROWS, rows.size())).forEach(row -> viewer.replace(row, row));
    measure();
    fit();
  }

  /** Shows nothing. */
  public void clear() {
    show(List.of(), List.of());
  }

  /** A column's heading as it was given. */
  public String heading(TableColumn column) {
    return headings.get(table.indexOf(column));
  }

  /** The size that shows all of it. */
  public Point neededSize() {
    return new Point(
        IntStream.of(widths(headings)).sum() + BAR_WIDTH + 4,
        table.getHeaderHeight() + (rows.size() + 1) * table.getItemHeight() + 4);
  }

  /** Asks the layout for the height of so many rows, but for no more than {@code most} pixels in all. */
  public static void askRoom(Table table, int rows, int most) {
    int probe = 100;
    int trim = table.computeSize(probe, probe).y - probe;
    boolean scrolls =
        Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).sum() > table.getSize().x;
    int needed =
        table.getHeaderHeight() + rows * table.getItemHeight() + (scrolls ? BAR_WIDTH : 0) + 4;
    ((GridData) table.getLayoutData()).heightHint = Math.max(0, Math.min(needed, most) - trim);
  }

  /** Sets the headings, makes each column as wide as its text, and shares out the room that is left. */
  public void fit() {
    if (textWidths.length != table.getColumnCount()) {
      return;
    }
    boolean scrolls =
        table.getHeaderHeight() + rows.size() * table.getItemHeight() > table.getSize().y;
    int room = table.getSize().x - (scrolls ? BAR_WIDTH : 0) - 4;
    List<String> shown = headings;
    int[] widths = widths(shown);
    // Only GTK can show a heading in two lines.
    if (IntStream.of(widths).sum() > room && SWT.getPlatform().equals("gtk")) {
      shown = headings.stream().map(SheetColumn::inTwoLines).toList();
      widths = widths(shown);
    }
    int spare = Math.max(0, room - IntStream.of(widths).sum());
    for (int j = 0; j < widths.length; j++) {
      table.getColumn(j).setText(Controls.literal(shown.get(j)));
      table.getColumn(j).setWidth(widths[j] + spare / widths.length);
    }
  }

  private void addColumn(int alignment) {
    new TableViewerColumn(viewer, alignment).setLabelProvider(new CellLabelProvider() {
      @Override
      public void update(@Nullable ViewerCell cell) {
        int row = (Integer) Objects.requireNonNull(cell).getElement();
        if (row < rows.size()) {
          cell.setText(text(rows.get(row), cell.getColumnIndex()));
          style.apply(row, cell);
        }
      }
    });
  }

  /** Measures the cells of the first rows as they look, and of the others the longest. */
  private void measure() {
    textWidths = new int[headings.size()];
    GC gc = new GC(table);
    try {
      for (int j = 0; j < textWidths.length; j++) {
        int column = j;
        gc.setFont(Theme.bold());
        textWidths[j] = rows.stream()
            .skip(FIRST_ROWS)
            .map(row -> text(row, column))
            .max(Comparator.comparingInt(String::length))
            .map(longest -> gc.stringExtent(longest).x)
            .orElse(0);
        for (int i = 0; i < Math.min(FIRST_ROWS, rows.size()); i++) {
          gc.setFont(table.getItem(i).getFont(j));
          textWidths[j] = Math.max(textWidths[j], gc.stringExtent(text(rows.get(i), j)).x);
        }
        textWidths[j] += j < pictureWidths.length ? pictureWidths[j] : 0;
      }
    } finally {
      gc.dispose();
    }
  }

  private int[] widths(List<String> shown) {
    GC gc = new GC(table);
    try {
      return IntStream.range(0, shown.size())
          .map(j -> CELL_PADDING
              + Math.max(
                  textWidths[j],
                  gc.textExtent(shown.get(j)).x
                      + (table.getColumn(j) == table.getSortColumn() ? table.getItemHeight() : 0)))
          .toArray();
    } finally {
      gc.dispose();
    }
  }

  private static String text(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
