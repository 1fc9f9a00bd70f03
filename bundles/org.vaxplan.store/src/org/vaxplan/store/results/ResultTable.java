package org.vaxplan.store.results;

import java.util.List;
import java.util.stream.Stream;
import org.vaxplan.io.TextTable;

/**
 * A table for people, as the command line, the pages and the workbench all show it.
 *
 * @param header the columns' titles
 * @param rows its body
 * @param totals the rows under it that add it up
 * @param labels how many columns, from the left, hold names and not figures
 */
public record ResultTable(
    List<String> header, List<List<String>> rows, List<List<String>> totals, int labels) {
  /** A table without totals. */
  public ResultTable(List<String> header, List<List<String>> rows, int labels) {
    this(header, rows, List.of(), labels);
  }

  /** The header, the rows and the totals. */
  public List<List<String>> lines() {
    return Stream.of(List.of(header), rows, totals).flatMap(List::stream).toList();
  }

  /** Aligned for a terminal. */
  public String text() {
    TextTable table = new TextTable(header, labels);
    lines().stream().skip(1).forEach(table::row);
    return table.toString();
  }
}
