package org.vaxplan.tables.guessing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.LayoutReader;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/**
 * Finds the columns of a table that writes each label only on the first of its rows, as an outline or
 * a pivot table does. Any other blank stays one, and means that the label is not known.
 */
final class ContinuedLabels {
  private ContinuedLabels() {}

  static Table find(Table whole) {
    List<Integer> labels = whole.columns().stream()
        .filter(c -> Columns.holdsLabels(whole, c) || c == 0 && Columns.hasNewborns(whole, c))
        .toList();
    List<Integer> outlined = labels.stream()
        .filter(c -> whole.rows().stream().anyMatch(row -> row.get(c).isEmpty())
            && (isOutline(whole, c) || isSparseOutline(whole, c, labels)))
        .toList();
    return outlined.isEmpty() ? whole : fill(whole, labels, outlined);
  }

  private static Table fill(Table whole, List<Integer> labels, List<Integer> outlined) {
    List<Integer> keys = whole.columns().stream()
        .filter(c -> labels.contains(c) || PartsGuess.isCategory(whole, c))
        .toList();
    List<Row> rows = LayoutReader.filledDown(whole, outlined, keys).rows();
    long left = rows.stream()
        .filter(row -> outlined.stream().anyMatch(c -> row.get(c).isEmpty()))
        .count();
    Table table = whole;
    if (IntStream.range(0, rows.size())
            .filter(i -> rows.get(i) != whole.rows().get(i))
            .count()
        > left) {
      for (int column : keys) {
        table = table.with(
            column, own -> (outlined.contains(column) ? own.filledDown() : own).with(Role.PART));
      }
    }
    return table;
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
}
