package org.vaxplan.tables;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The dates in one column of a table. All of the file's rows help to tell day from month. */
public final class DateColumn {
  private final Table table;
  private final int column;
  private final Optional<DateOrder> order;
  private final Map<String, LocalDate> known = new HashMap<>();

  public DateColumn(Table table, int column) {
    this.table = table;
    this.column = column;
    order = table
        .source()
        .dateOrder()
        .or(() -> table.allRows().stream()
            .map(row -> row.get(column))
            .distinct()
            .flatMap(cell -> DateReader.shownOrder(cell).stream())
            .findFirst());
  }

  /** Whether the column holds dates. Numbers count as dates only under a name that says so. */
  public static boolean holdsDates(Table table, int column) {
    return table.mostly(column, cell -> DateReader.isDate(cell) || cell.equals(Cells.UNCALCULATED))
            && table.values(column).stream().anyMatch(DateReader::isDate)
        || Cells.hasWord(table.name(column), "date.*|datum|day|jour|fecha|data|time")
            && table.mostly(column, cell -> DateReader.read(cell, DateOrder.DMY).isPresent());
  }

  /** The columns that hold dates. */
  public static List<Integer> all(Table table) {
    return table.columns().stream().filter(c -> holdsDates(table, c)).toList();
  }

  /**
   * A row's date.
   *
   * @throws InvalidInputException if it has none, or one that reads both ways
   */
  public LocalDate of(Row row) {
    return Objects.requireNonNull(known.computeIfAbsent(row.get(column), cell -> read(row)));
  }

  private LocalDate read(Row row) {
    String cell = row.get(column);
    table.requireCalculated(row, column);
    String label = Relabelling.label(table, row, column);
    LocalDate date = DateReader.read(cell, order.orElse(DateOrder.DMY))
        .orElseThrow(() -> table.faultAt(
            row,
            column,
            Cells.quote(cell) + " is not a date"
                + order
                    .map(shown -> " in the order " + shown.name().toLowerCase(Locale.ROOT))
                    .orElse("")
                + ". Give its date as in ",
            table.setting("map", label + "=2021-01-31"),
            ", or leave it out with ",
            table.setting("skip", label),
            "."));
    LocalDate swapped = DateReader.read(cell, DateOrder.MDY).orElse(date);
    if (order.isEmpty() && !swapped.equals(date)) {
      throw table.faultAt(
          row,
          column,
          "the date " + Cells.quote(cell) + " is ambiguous: " + date + " or " + swapped
              + ". Say which with ",
          table.setting("dateOrder", "dmy"),
          " or ",
          table.setting("dateOrder", "mdy"),
          ".");
    }
    return date;
  }
}
