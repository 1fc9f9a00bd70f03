package org.vaxplan.workbench.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Read-only tables whose columns fit their text. */
public final class Tables {
  private static final int CELL_PADDING = 14;
  private static final int BAR_WIDTH = 18;

  private Tables() {}

  /** An empty table with headings. */
  public static Table create(Composite parent) {
    Table table = new Table(parent, SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    Controls.keepScrollBars(table);
    Controls.fill(table);
    ((GridData) table.getLayoutData()).widthHint = 100;
    ((GridData) table.getLayoutData()).heightHint = 40;
    return table;
  }

  /** Replaces the text. The first column is aligned left and the others right. */
  public static void show(Table table, List<String> headings, List<List<String>> rows) {
    while (table.getColumnCount() > headings.size()) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    while (table.getColumnCount() < headings.size()) {
      new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
    }
    for (int j = 0; j < headings.size(); j++) {
      table.getColumn(j).setText(Controls.literal(headings.get(j)));
    }
    table.setItemCount(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < headings.size(); j++) {
        table.getItem(i).setText(j, j < rows.get(i).size() ? rows.get(i).get(j) : "");
      }
    }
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

  /** Makes each column as wide as its text, and shares out the room that is left. */
  public static void fit(Table table, int firstExtra) {
    int count = table.getColumnCount();
    int[] widths = new int[count];
    GC gc = new GC(table);
    try {
      for (int j = 0; j < count; j++) {
        gc.setFont(table.getFont());
        TableColumn column = table.getColumn(j);
        int arrow = column == table.getSortColumn() ? table.getItemHeight() : 0;
        widths[j] = gc.stringExtent(column.getText()).x + arrow;
        for (TableItem item : table.getItems()) {
          gc.setFont(item.getFont(j));
          widths[j] =
              Math.max(widths[j], gc.stringExtent(item.getText(j)).x + (j == 0 ? firstExtra : 0));
        }
        widths[j] += CELL_PADDING;
      }
    } finally {
      gc.dispose();
    }
    boolean scrolls =
        table.getHeaderHeight() + table.getItemCount() * table.getItemHeight() > table.getSize().y;
    int spare = Math.max(
        0,
        table.getSize().x - (scrolls ? BAR_WIDTH : 0) - 4 - IntStream.of(widths).sum());
    for (int j = 0; j < count; j++) {
      table.getColumn(j).setWidth(widths[j] + spare / count);
    }
  }
}
