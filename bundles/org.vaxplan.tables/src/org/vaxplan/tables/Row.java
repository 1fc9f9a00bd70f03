package org.vaxplan.tables;

import java.util.List;

/**
 * One row of a table.
 *
 * @param number its line in a text file or its row in a sheet, from 1
 * @param cells its cells, trimmed
 */
public record Row(int number, List<String> cells) {
  /** Copies the cells. */
  public Row {
    cells = List.copyOf(cells);
  }

  /** A cell by its column, from 0; empty past the row's end. */
  public String get(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The cells that are not empty. */
  List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** The columns up to the last cell that is not empty. */
  int extent() {
    int extent = cells.size();
    while (extent > 0 && cells.get(extent - 1).isEmpty()) {
      extent--;
    }
    return extent;
  }
}
