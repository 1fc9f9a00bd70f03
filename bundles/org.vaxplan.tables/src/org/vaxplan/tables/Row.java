package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One row of a table.
 *
 * @param number its line in a text file or its row in a sheet, from 1
 * @param cells its cells, trimmed
 * @param column in a {@link Table#stacked} table, the count column whose value this row stands for; or else -1
 * @param says what that column's values are about, by the {@link Role#ordinal}
 */
public record Row(int number, List<String> cells, int column, List<String> says) {

  /** In a stacked table, the column of values. After it come those of {@link Role#across}. */
  public static final int VALUE = 1 << 24;

  /** A row as the file has it. */
  public Row(int number, List<String> cells) {
    this(number, List.copyOf(cells), -1, List.of());
  }

  /** A cell by its column, from 0; empty past the row's end. A row that is counted has the value 1. */
  public String get(int place) {
    if (place < VALUE) {
      return place < cells.size() ? cells.get(place) : "";
    }
    return place > VALUE ? says.get(place - VALUE - 1) : column < 0 ? "1" : get(column);
  }

  /** Where the file has a column's cell, or for a stacked label the cell that it labels. */
  public int inFile(int place) {
    return place < VALUE ? place : Math.max(0, column);
  }

  /** A copy with another text in one cell of the file. */
  Row with(int place, String text) {
    List<String> changed = new ArrayList<>(cells);
    while (changed.size() <= place) {
      changed.add("");
    }
    changed.set(place, text);
    return new Row(number, changed);
  }

  /** The cells that are not empty. */
  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** The columns up to the last cell that is not empty. */
  public int extent() {
    int extent = cells.size();
    while (extent > 0 && cells.get(extent - 1).isEmpty()) {
      extent--;
    }
    return extent;
  }

  /** A row for each cell of the count columns. */
  static List<Row> stacked(List<Row> rows, List<Integer> counts, Layout layout) {
    List<List<String>> says = counts.stream()
        .map(c -> Stream.of(Role.values())
            .map(role -> layout.columns().get(c).says().getOrDefault(role, ""))
            .toList())
        .toList();
    List<Row> all = new ArrayList<>();
    for (Row row : rows) {
      for (int i = 0; i < counts.size(); i++) {
        all.add(new Row(row.number, row.cells, counts.get(i), says.get(i)));
      }
    }
    return all;
  }
}
