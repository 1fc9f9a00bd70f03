package org.vaxplan.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.io.InputFiles;
import org.vaxplan.model.InvalidInputException;

/**
 * The first rows of a table as it is read, for the user to check.
 *
 * @param columns the columns' titles, as a {@link TableSource} takes them
 * @param rows the first rows, with a cell for each column
 * @param rowCount all rows that the source selects
 */
public record Preview(List<String> columns, List<List<String>> rows, int rowCount) {
  /** Copies the lists. */
  public Preview {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /**
   * A workbook's sheets; none for a text file.
   *
   * @throws InvalidInputException if the file cannot be read
   */
  public static List<String> sheets(Path file) {
    byte[] content = InputFiles.bytes(file);
    try {
      return Workbook.of(content).map(Workbook::sheets).orElse(List.of());
    } catch (InvalidInputException invalid) {
      throw invalid.in(file.toString());
    }
  }

  /** At most so many rows of a table. */
  public static Preview of(Table table, int most) {
    List<Integer> columns = IntStream.range(0, table.layout().columns().size())
        .filter(c -> !table.layout().columns().get(c).name().isEmpty())
        .boxed()
        .toList();
    return new Preview(
        columns.stream().map(table::title).toList(),
        table.rows().stream()
            .limit(most)
            .map(row -> columns.stream().map(row::get).toList())
            .toList(),
        table.rows().size());
  }
}
