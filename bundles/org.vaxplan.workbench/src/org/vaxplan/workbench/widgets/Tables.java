package org.vaxplan.workbench.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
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

  /** Replaces the text; {@link #fit} must follow. The first column is aligned left and the others right. */
  public static void show(Table table, List<String> headings, List<List<String>> rows) {
    // GTK complains on the terminal if columns come and go under rows.
    if (table.getColumnCount() != headings.size()) {
      table.removeAll();
    }
    while (table.getColumnCount() > headings.size()) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    while (table.getColumnCount() < headings.size()) {
      new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
    }
    for (int j = 0; j < headings.size(); j++) {
      table.getColumn(j).setData(headings.get(j));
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

  /**
   * Sets the headings, makes each column as wide as its text, and shares out the room that is left.
   *
   * @param firstExtra pixels for a picture in the first column
   */
  public static void fit(Table table, int firstExtra) {
    boolean scrolls =
        table.getHeaderHeight() + table.getItemCount() * table.getItemHeight() > table.getSize().y;
    int room = table.getSize().x - (scrolls ? BAR_WIDTH : 0) - 4;
    UnaryOperator<String> heading = text -> text;
    int[] widths = measure(table, heading, firstExtra);
    // Only GTK can show a heading in two lines.
    if (IntStream.of(widths).sum() > room && SWT.getPlatform().equals("gtk")) {
      heading = text -> text.replaceFirst("^(.+) (\\S+)$|^(\\p{L}+-)(\\p{L}+)$", "$1$3\n$2$4");
      widths = measure(table, heading, firstExtra);
    }
    int spare = Math.max(0, room - IntStream.of(widths).sum());
    for (int j = 0; j < widths.length; j++) {
      TableColumn column = table.getColumn(j);
      column.setText(Controls.literal(heading.apply(heading(column))));
      column.setWidth(widths[j] + spare / widths.length);
    }
  }

  /** A column's heading as it was given. */
  public static String heading(TableColumn column) {
    return Objects.toString(column.getData(), "");
  }

  private static int[] measure(Table table, UnaryOperator<String> heading, int firstExtra) {
    int[] widths = new int[table.getColumnCount()];
    GC gc = new GC(table);
    try {
      for (int j = 0; j < widths.length; j++) {
        TableColumn column = table.getColumn(j);
        int arrow = column == table.getSortColumn() ? table.getItemHeight() : 0;
        gc.setFont(table.getFont());
        widths[j] = gc.textExtent(heading.apply(heading(column))).x + arrow;
        for (TableItem item : table.getItems()) {
          gc.setFont(item.getFont(j));
          int picture = j == 0
              ? firstExtra
              : item.getImage(j) == null ? 0 : item.getImage(j).getBounds().width;
          widths[j] = Math.max(widths[j], gc.stringExtent(item.getText(j)).x + picture);
        }
        widths[j] += CELL_PADDING;
      }
    } finally {
      gc.dispose();
    }
    return widths;
  }
}
