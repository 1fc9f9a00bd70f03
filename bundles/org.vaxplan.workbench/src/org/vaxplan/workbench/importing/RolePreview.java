package org.vaxplan.workbench.importing;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.vaxplan.tables.Role;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.VirtualTable;

/** A table's first rows, with each column's role above it. A click on a role offers the others. */
final class RolePreview {
  private static final int MOST_COLUMNS = 30;

  private final VirtualTable table;
  private final Menu menu;
  private List<String> titles = List.of();
  private List<List<String>> rows = List.of();
  private String clicked = "";

  /**
   * @param changeRole takes {@code COLUMN=ROLE}
   * @param keepRows takes {@code COLUMN=VALUE} for a cell that is double-clicked
   */
  RolePreview(Composite parent, Consumer<String> changeRole, Consumer<String> keepRows) {
    table = new VirtualTable(parent);
    table.setStyle((row, cell) -> cell.setFont(row == 0 ? Theme.bold() : null));
    Table control = table.control();
    menu = new Menu(control);
    control.setData(menu);
    for (Role role : Role.values()) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(role.word());
      item.addListener(SWT.Selection, event -> changeRole.accept(clicked + "=" + role.word()));
    }
    control.addListener(SWT.MouseDoubleClick, event -> {
      TableItem item = control.getItem(new Point(event.x, event.y));
      int row = item == null ? -1 : control.indexOf(item) - 1;
      IntStream.range(0, row < 0 ? 0 : titles.size())
          .filter(j -> control.getItem(row + 1).getBounds(j).contains(event.x, event.y))
          .findFirst()
          .ifPresent(j -> keepRows.accept(titles.get(j) + "=" + rows.get(row).get(j)));
    });
  }

  Table control() {
    return table.control();
  }

  /** Shows a table, and returns whether all of it is there. */
  boolean show(TableReading read) {
    int count = Math.min(MOST_COLUMNS, read.roles().size());
    titles = read.rows().columns().subList(0, count);
    rows = read.rows().rows();
    table.show(
        read.roles().stream().limit(count).map(role -> role + " \u25be").toList(),
        Stream.concat(
                Stream.of(titles),
                rows.stream()
                    .map(row ->
                        row.stream().limit(count).map(RolePreview::shortened).toList()))
            .toList(),
        count);
    for (TableColumn column : control().getColumns()) {
      if (!column.isListening(SWT.Selection)) {
        column.setToolTipText("What this column is read as. Click to change it.");
        column.addListener(SWT.Selection, event -> {
          clicked = titles.get(control().indexOf(column));
          menu.setVisible(true);
        });
      }
    }
    return count == read.roles().size() && rows.size() == read.rows().rowCount();
  }

  void clear() {
    titles = List.of();
    table.clear();
  }

  private static String shortened(String cell) {
    return cell.replaceFirst("^(\\d+[.,]\\d{6})\\d{2,}$", "$1\u2026");
  }
}
