package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a table with a column for each date into one with a row for each. Rows keep their numbers in the file. */
final class DateHeader {
  private static final int TOP_ROWS = 30;
  private static final int FEWEST_DATES = 4;

  private DateHeader() {}

  /** The grid in long form if its header is dates, and otherwise as it is. */
  static Grid unstack(Grid grid, Findings findings) {
    List<Row> rows = grid.rows();
    for (int r = 0; r < Math.min(TOP_ROWS, rows.size() - 1); r++) {
      Row header = rows.get(r);
      Row next = rows.get(r + 1);
      List<Integer> dated = IntStream.range(0, header.extent())
          .filter(c -> Cells.isDate(header.get(c)))
          .boxed()
          .toList();
      if (dated.size() >= FEWEST_DATES
          && dated.stream().noneMatch(c -> Cells.isDate(next.get(c)))) {
        findings.add("Dates made of", "the names of " + dated.size() + " columns");
        Grid.checkSize((long) dated.size() * rows.size() * (dated.get(0) + 2));
        return new Grid(
            grid.origin(), grid.separator(), unstacked(rows, r, dated), grid.typedNumbers());
      }
    }
    return grid;
  }

  /** The columns before the first date are labels. Those after it that are no dates, such as a total, go. */
  private static List<Row> unstacked(List<Row> rows, int header, List<Integer> dated) {
    int labels = dated.get(0);
    List<Row> all = new ArrayList<>(rows.subList(0, header));
    all.add(row(rows.get(header), "date", labels, "value"));
    for (int column : dated) {
      for (Row row : rows.subList(header + 1, rows.size())) {
        if (row.extent() == 1 && Cells.hasNoNumber(row.get(0))) {
          all.add(row);
        } else if (row.extent() > labels) {
          all.add(row(row, rows.get(header).get(column), labels, row.get(column)));
        }
      }
    }
    return all;
  }

  private static Row row(Row row, String date, int labels, String value) {
    List<String> cells = new ArrayList<>(List.of(date));
    IntStream.range(0, labels).mapToObj(row::get).forEach(cells::add);
    cells.add(value);
    return new Row(row.number(), cells);
  }
}
