package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * The cells of one sheet, as text. Merged cells hold their value in every row and column. Rows count
 * from 1 and columns from 0. Not thread-safe.
 */
final class SheetCells {
  private record Range(int top, int left, int bottom, int right) {}

  private final TreeMap<Integer, List<String>> rows = new TreeMap<>();
  private final Set<String> numbers = new HashSet<>();
  private final List<Range> merged = new ArrayList<>();
  private long size;

  /** As a spreadsheet names a cell, such as {@code B3}. */
  static String address(int row, int column) {
    String letters = "";
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      letters = (char) ('A' + (rest - 1) % 26) + letters;
    }
    return letters + row;
  }

  /** Returns the text of a cell that is stored as a number, and remembers that its point is a decimal one. */
  String number(String text) {
    numbers.add(text);
    return text;
  }

  void put(int row, int column, String text) {
    if (text.isEmpty()) {
      return;
    }
    List<String> cells =
        Objects.requireNonNull(rows.computeIfAbsent(row, any -> new ArrayList<>()));
    size += Math.max(1, column + 1 - cells.size());
    Grid.checkSize(size);
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }

  void merge(int top, int left, int bottom, int right) {
    merged.add(new Range(top, left, bottom, right));
  }

  Grid grid(String origin) {
    int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
    merged.forEach(range -> fill(range, width));
    Grid.Builder grid = new Grid.Builder();
    rows.forEach(grid::add);
    return new Grid(origin, "", grid.rows(), numbers);
  }

  /** A title or a footnote that is merged across the table stays one cell, and so is no row of data. */
  private void fill(Range range, int width) {
    List<String> top = rows.getOrDefault(range.top, List.of());
    String value = range.left < top.size() ? top.get(range.left) : "";
    boolean alone = top.stream().filter(cell -> !cell.isEmpty()).count() == 1;
    if (value.isEmpty() || range.bottom < range.top || alone && range.right > range.left) {
      return;
    }
    for (int row : List.copyOf(rows.subMap(range.top, range.bottom + 1).keySet())) {
      for (int column = range.left; column <= Math.min(range.right, width - 1); column++) {
        put(row, column, value);
      }
    }
  }
}
