package org.vaxplan.workbench.editing;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.model.InvalidInputException;

/**
 * A rectangle of text on its way into a sheet.
 *
 * @param origin where its first cell goes
 * @param rows the cells; a row may be shorter than the others
 */
public record CellRange(Cell origin, List<List<String>> rows) {
  /** Copies the cells. */
  public CellRange {
    rows = rows.stream().map(List::copyOf).toList();
  }

  /** One text in every cell between two corners. */
  public static CellRange filled(Cell first, Cell last, String text) {
    return new CellRange(
        first,
        Collections.nCopies(
            last.row() - first.row() + 1,
            Collections.nCopies(last.column() - first.column() + 1, text)));
  }

  /**
   * What a spreadsheet put on the clipboard, pasted over a selection, which a single value fills.
   *
   * @throws InvalidInputException if there is nothing in it
   */
  public static CellRange pasted(Cell first, Cell last, String clipboard) {
    String separator = clipboard.contains("\t") ? "\t" : ";";
    List<List<String>> rows = clipboard
        .replace("\ufeff", "")
        .lines()
        .filter(line -> !line.replace(separator, "").isBlank())
        .map(line ->
            Arrays.stream(line.split(separator, -1)).map(CellRange::unquoted).toList())
        .toList();
    if (rows.isEmpty()) {
      throw new InvalidInputException("", "the clipboard holds no text. Copy some cells first.");
    }
    return rows.size() == 1 && rows.get(0).size() == 1
        ? filled(first, last, rows.get(0).get(0))
        : new CellRange(first, rows);
  }

  /** Cells as a spreadsheet takes them from the clipboard. */
  public static String toClipboard(List<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(CellRange::inert).collect(Collectors.joining("\t", "", "\n")))
        .collect(Collectors.joining());
  }

  /** The cells in its longest row. */
  int width() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  /** The text that it puts in a cell of the sheet, if it covers that cell. */
  Optional<String> at(Cell cell) {
    int row = cell.row() - origin.row();
    int column = cell.column() - origin.column();
    return row >= 0
            && row < rows.size()
            && column >= 0
            && column < rows.get(row).size()
        ? Optional.of(rows.get(row).get(column))
        : Optional.empty();
  }

  /** The decimal mark that its numbers use. */
  NumberStyle style() {
    return NumberStyle.of(rows.stream().flatMap(List::stream).toList());
  }

  /** Users' text must neither break the rows nor run as a formula. */
  private static String inert(String text) {
    String line = text.replaceAll("[\t\r\n]", " ");
    return line.matches("'*\\s*[=+\\-@\"].*") && !NumberStyle.isNumber(line) ? "'" + line : line;
  }

  private static String unquoted(String cell) {
    String text = cell.strip();
    return CsvWriter.unguard(
        text.matches("\".*\"") ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text);
  }
}
