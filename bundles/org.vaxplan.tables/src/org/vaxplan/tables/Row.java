package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One row of a table.
 *
 * @param number its line in a text file or its row in a sheet, from 1
 * @param cells its cells, trimmed
 * @param stacked in a table made by {@link Table#stack}: the column whose value this row stands for
 */
public record Row(int number, List<String> cells, Optional<Stacked> stacked) {
  /**
   * A column of a wide table, and what its name says.
   *
   * @param labels the cells of the columns {@link #AGE}, {@link #PREFIX} and {@link #SUFFIX}
   */
  public record Stacked(int column, List<String> labels) {}

  /** In a stacked table, the column of values. */
  public static final int VALUE = 1 << 24;

  /** In a stacked table, the column of the ages that the header named. */
  public static final int AGE = VALUE + 1;

  /** In a stacked table, the column of what stood before each age, as {@code deaths} in {@code deaths_0_9_f}. */
  public static final int PREFIX = VALUE + 2;

  /** In a stacked table, the column of what stood after each age. */
  public static final int SUFFIX = VALUE + 3;

  /** Copies the cells. */
  public Row {
    cells = List.copyOf(cells);
  }

  Row(int number, List<String> cells) {
    this(number, cells, Optional.empty());
  }

  /** A cell by its column, from 0; empty past the row's end. */
  public String get(int column) {
    if (column > VALUE) {
      return stacked.orElseThrow().labels().get(column - AGE);
    }
    int place = column == VALUE ? inFile(column) : column;
    return place < cells.size() ? cells.get(place) : "";
  }

  /** Where the file has a column's cell, or for a stacked label the cell that it labels. */
  public int inFile(int column) {
    return column < VALUE ? column : stacked.orElseThrow().column();
  }

  /** A copy with another text in one cell of the file. */
  Row with(int column, String text) {
    List<String> changed = new ArrayList<>(cells);
    while (changed.size() <= column) {
      changed.add("");
    }
    changed.set(column, text);
    return new Row(number, changed);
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
