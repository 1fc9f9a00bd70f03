package org.vaxplan.tables.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.guessing.Guesser;

/**
 * A table with one value for each age, that has been read.
 *
 * @param table its rows, with the values in {@link Row#VALUE}
 * @param entries the values; an age has several where the sexes are to be added up
 * @param unknown the rows of people whose age is not known
 */
record AgeTable(Table table, List<Entry> entries, List<Row> unknown) {

  /** One value's row, and the ages that it is for. */
  record Entry(AgeBand band, Row row) {}

  /**
   * @param names what the column of values may be called, as for {@link Guesser#byAge}
   * @param unlabelled the bands of a list without ages, given its length
   */
  static AgeTable read(
      Table opened,
      List<String> names,
      boolean byRegion,
      IntFunction<Optional<Bands>> unlabelled,
      Remarks remarks) {
    Table table = Guesser.byAge(opened, names, byRegion, remarks);
    if (table.counts().isEmpty()) {
      throw table.fault(
          "no column has the role count. Name the column of values with ",
          table.setting("column", "NAME"),
          ".");
    }
    if (table.column(Role.AGE).isEmpty()) {
      return list(table, unlabelled, remarks);
    }
    int column = table.column(Role.AGE).orElseThrow();
    Table aged = table.without(
        column,
        label -> Cells.isMissing(table.meaning(column, label)),
        label -> Cells.quote(label) + " tells no age");
    Map<String, Optional<AgeBand>> bands = new HashMap<>();
    return new AgeTable(
        aged,
        aged.rows().stream()
            .map(row -> new Entry(
                Objects.requireNonNull(
                        bands.computeIfAbsent(row.get(column), label -> table.band(column, label)))
                    .orElseThrow(() -> unexplained(table, row, column)),
                row))
            .toList(),
        table
            .without(column, label -> !Cells.isMissing(table.meaning(column, label)), label -> "")
            .rows());
  }

  static InvalidInputException unexplained(Table table, Row row, int column) {
    return table.faultAt(
        row,
        column,
        "its layout does not say which ages " + Cells.quote(row.get(column))
            + " means. Say it, as in ",
        table.setting("map", table.label(row, column) + "=0-17"),
        ", or leave it out with ",
        table.setting("skip", table.label(row, column)),
        ".");
  }

  /** The table's bands, which must hold each age once. */
  Bands bands(Remarks remarks) {
    return Bands.of(entries.stream().map(Entry::band).toList(), table, remarks);
  }

  private static AgeTable list(
      Table table, IntFunction<Optional<Bands>> unlabelled, Remarks remarks) {
    int count = table.rows().size();
    Bands bands = unlabelled
        .apply(count)
        .filter(any -> table.counts().size() == 1 || table.counts().size() == count)
        .orElseThrow(() -> table.fault(
            "no column holds ages such as 0-4, 7 or 75+, and the header does not name any. If words stand for ages, say which, as in ",
            table.setting("map", table.rows().get(0).get(Row.VALUE) + "=0-17"),
            "."));
    remarks.note(table.about("it has no ages, so its " + count + " values are taken to be for "
        + bands.describe() + "."));
    return new AgeTable(
        table,
        IntStream.range(0, count)
            .mapToObj(i -> new Entry(bands.get(i), table.rows().get(i)))
            .toList(),
        List.of());
  }
}
