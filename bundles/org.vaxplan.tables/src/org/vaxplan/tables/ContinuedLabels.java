package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Fills in the labels of a table that writes each one only on the first of its rows, as an outline or
 * a pivot table does. Any other blank stays one, and means that the label is not known.
 */
final class ContinuedLabels {
  private ContinuedLabels() {}

  static Table fill(Table whole) {
    List<Integer> labels = whole.columns().stream()
        .filter(c -> Columns.holdsLabels(whole, c) || c == 0 && Columns.hasNewborns(whole, c))
        .toList();
    List<Integer> outlined = labels.stream()
        .filter(c -> whole.values(c).contains("")
            && (isOutline(whole, c) || isSparseOutline(whole, c, labels)))
        .toList();
    return outlined.isEmpty() ? whole : fill(whole, labels, outlined);
  }

  private static Table fill(Table whole, List<Integer> labels, List<Integer> outlined) {
    List<Integer> keys = whole.columns().stream()
        .filter(c -> labels.contains(c) || Breakdown.isCategory(whole, c))
        .toList();
    Function<Row, List<String>> key = row -> keys.stream().map(row::get).toList();
    Set<List<String>> seen =
        whole.rows().stream().map(key).collect(Collectors.toCollection(HashSet::new));
    long totals = whole.rows().stream().filter(ContinuedLabels::namesTotal).count();
    List<Row> rows = new ArrayList<>();
    int filled = 0;
    int repeats = 0;
    for (Row row : whole.rows()) {
      Row full = row;
      for (int column : outlined) {
        full = row.get(column).isEmpty()
            ? full.with(column, rows.get(rows.size() - 1).get(column))
            : full;
      }
      // A lone total at the end belongs to no label, and nor does a row that would repeat another.
      boolean continues =
          full != row && !(totals == 1 && namesTotal(row)) && seen.add(key.apply(full));
      filled += continues ? 1 : 0;
      repeats += full != row && !continues ? 1 : 0;
      rows.add(continues ? full : row);
    }
    if (filled <= repeats) {
      return whole;
    }
    whole.findings().add("Blanks", "in " + whole.list(outlined) + " they continue the label above");
    return whole.withRows(rows);
  }

  /** No label is written twice in a row, and blanks follow most labels, or several that never return. */
  private static boolean isOutline(Table table, int column) {
    List<Row> rows = table.rows();
    Set<String> different = new HashSet<>();
    int labels = 0;
    int followed = 0;
    for (int i = 0; i < rows.size(); i++) {
      String cell = rows.get(i).get(column);
      String next = i + 1 < rows.size() ? rows.get(i + 1).get(column) : "-";
      if (cell.isEmpty() ? i == 0 : cell.equals(next)) {
        return false;
      }
      if (!cell.isEmpty()) {
        different.add(cell);
        labels++;
        followed += next.isEmpty() ? 1 : 0;
      }
    }
    return 2 * followed > labels || followed > 1 && different.size() == labels;
  }

  /**
   * Where rows without counts are left out, most labels have one row and may return on the next date. The
   * blanks then continue a label if no label is written twice, and none is blank first, within one date.
   */
  private static boolean isSparseOutline(Table table, int column, List<Integer> labels) {
    List<Integer> outer = labels.stream().filter(c -> c < column).toList();
    List<Integer> inner = labels.stream().filter(c -> c > column).toList();
    Set<String> written = new HashSet<>();
    Set<List<String>> parts = new HashSet<>();
    int blanks = 0;
    Row above = new Row(0, List.of());
    for (Row row : table.rows()) {
      Row last = above;
      boolean starts = last.number() == 0
          || outer.stream().anyMatch(c -> !row.get(c).isEmpty() && !row.get(c).equals(last.get(c)));
      boolean blank = row.get(column).isEmpty();
      if (starts) {
        written.clear();
      }
      if (!blank) {
        parts.clear();
      }
      if ((blank ? starts : !written.add(row.get(column)))
          || !parts.add(inner.stream().map(row::get).toList())) {
        return false;
      }
      blanks += blank ? 1 : 0;
      above = row;
    }
    return blanks > 1
        && table.rows().stream()
            .noneMatch(row -> inner.stream()
                .anyMatch(c -> row.get(column).isEmpty() && Cells.isMissing(row.get(c))));
  }

  private static boolean namesTotal(Row row) {
    return row.cells().stream().anyMatch(Cells::isTotal);
  }
}
