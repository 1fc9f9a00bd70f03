package org.vaxplan.tables.importing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.tables.AgeColumns;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.AgeLabels;
import org.vaxplan.tables.AgeRows;
import org.vaxplan.tables.Breakdown;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/**
 * A table with one value for each age: a row for each, a column for each, or a bare list.
 *
 * @param table the rows that hold the values, in {@link Row#VALUE}
 * @param entries the values; an age has several where the sexes are to be added up
 * @param unknown the rows of people whose age is not known
 */
record AgeTable(Table table, List<Entry> entries, List<Row> unknown) {
  /** One value's row, and the age that it is for. */
  record Entry(AgeLabel age, Row row) {}

  private static final int FEWEST_WIDE = 3;
  private static final double LARGEST_SEX_RATIO = 1.6;

  /** No census leaves this share of its people without an age, so their label must mean something else. */
  private static final double MOST_UNKNOWN = 0.1;

  /**
   * @param names what the column of values may be called, as for {@link Columns#value}
   * @param counts whether the values are people, which can be added up
   * @param unlabelled the bands of a list without ages, given its length
   */
  static AgeTable read(
      Table table,
      List<String> names,
      boolean counts,
      IntFunction<Optional<Bands>> unlabelled,
      Remarks remarks) {
    AgeColumns wide = new AgeColumns(table, name -> false);
    Optional<Integer> ages =
        Columns.ages(table).stream().filter(c -> !wide.contains(c)).findFirst();
    if (wide.size() >= (ages.isPresent() ? FEWEST_WIDE : 2)
        && (wide.isChosen() || ages.isEmpty())) {
      if (!wide.isChosen()) {
        throw table.fault(
            "it has a column for each age, so there is no column to choose. Choose its row with ",
            table.setting("where", "COLUMN=VALUE"),
            ".");
      }
      return byAge(wide.stack(names, remarks), Row.AGE, counts, remarks);
    }
    if (ages.isEmpty() && table.columns().size() > 1) {
      ages = table.columns().stream().filter(c -> Columns.hasNewborns(table, c)).findFirst();
    }
    if (ages.isEmpty()) {
      return list(table, unlabelled, remarks);
    }
    table
        .findings()
        .add("Layout", "a row for each age, with the ages in " + table.describe(ages.get()));
    return byAge(
        Columns.value(table, List.of(ages.get()), names, counts, remarks),
        ages.get(),
        counts,
        remarks);
  }

  /** The table's bands, which must hold each age once. */
  Bands bands(Remarks remarks) {
    return Bands.of(entries.stream().map(entry -> entry.age().band()).toList(), table, remarks);
  }

  private static AgeTable byAge(Table whole, int column, boolean counts, Remarks remarks) {
    ToDoubleFunction<Row> value = row -> counts ? whole.numberOrNan(row, Row.VALUE) : Double.NaN;
    Function<Row, String> age = row -> Cells.fold(row.get(column));
    Breakdown all = Breakdown.of(whole, age, List.of(column), value, remarks);
    AgeRows aged = new AgeRows(
        all.table(),
        column,
        AgeLabels.of(
            all.table().rows().stream().map(row -> row.get(column)).distinct().toList()),
        label -> false,
        remarks);
    aged.dropTotals(
        Breakdown.extended(
            row -> "",
            all.columns().stream().filter(c -> !all.totalled().contains(c)).toList()),
        row -> 0,
        value);
    Breakdown parts = Breakdown.of(
        aged.table().keep(aged::isKnown), age, List.of(column), row -> Double.NaN, new Remarks());
    Table table = parts.table();
    parts.requireChoice(c -> counts && isSummable(parts, c, age, value, remarks), counts);
    if (parts.repeated().isPresent() && (!counts || table.source().map().isEmpty())) {
      throw table.faultAt(
          parts.repeated().get(), column, "this age has a value in an earlier row too. Keep one.");
    }
    parts.noteSum(remarks);
    List<Row> unknown =
        aged.table().rows().stream().filter(row -> !aged.isKnown(row)).toList();
    if (!unknown.isEmpty()) {
      aged.requireOldest();
      double lost = unknown.stream().mapToDouble(value).filter(Double::isFinite).sum();
      if (lost > MOST_UNKNOWN * (lost + table.rows().stream().mapToDouble(value).sum())) {
        Row row = Collections.max(unknown, Comparator.comparingDouble(value));
        throw table.faultAt(
            row,
            column,
            "the rows of " + aged.unknownLabels()
                + " tell no age, but hold too many of the people to be left out unasked. Give their ages, as in ",
            aged.cure(row, "map"),
            ", or leave them out with ",
            aged.cure(row, "skip"),
            ".");
      }
      remarks.warn(table.about(
          "left out, for an unknown age: the rows of " + aged.unknownLabels() + ".",
          aged.leaveOutUnknown()));
    }
    return new AgeTable(
        table,
        table.rows().stream()
            .map(row -> new Entry(aged.age(row).orElseThrow(), row))
            .toList(),
        unknown);
  }

  /** People are summed over the sexes, and over what the user chose. */
  private static boolean isSummable(
      Breakdown parts,
      int column,
      Function<Row, String> age,
      ToDoubleFunction<Row> value,
      Remarks remarks) {
    Table table = parts.table();
    if (table.isSelectedBy(column)
        || Breakdown.isSex(table, column) && !mayHoldBothSexes(table, column, value)
        || column > Row.VALUE
            && table
                .source()
                .column()
                .filter(typed -> typed.matches(".*[*|].*"))
                .isPresent()) {
      return true;
    }
    boolean sexes = Breakdown.looksLikeSex(table, column, age, value);
    if (sexes) {
      remarks.warn(table.about(
          Cells.list(table.values(column))
              + " have about as many people each, so they are taken as the sexes and added up. If they are not, choose one, as in ",
          parts.example(column),
          "."));
    }
    return sexes;
  }

  /** Whether one of two labels, which is not known as a sex, has about twice the people of the other. */
  private static boolean mayHoldBothSexes(Table table, int column, ToDoubleFunction<Row> value) {
    List<Map.Entry<String, Double>> people = table.rows().stream()
        .collect(Collectors.groupingBy(row -> row.get(column), Collectors.summingDouble(value)))
        .entrySet()
        .stream()
        .sorted(Comparator.comparingDouble(label -> -label.getValue()))
        .toList();
    String largest = people.get(0).getKey();
    return people.size() == 2
        && Cells.isMale(largest) == Cells.isFemale(largest)
        && people.get(0).getValue() > LARGEST_SEX_RATIO * people.get(1).getValue();
  }

  private static AgeTable list(
      Table table, IntFunction<Optional<Bands>> unlabelled, Remarks remarks) {
    int count = table.rows().size() * table.columns().size();
    int first = table.columns().get(0);
    if (table.values(first).size() == count
        && Columns.hasNewborns(table, first)
        && table.values(first).stream().allMatch(cell -> AgeLabel.parse(cell).isPresent())) {
      throw table.fault("it has ages but no values. Add a column of them.");
    }
    Bands bands = unlabelled
        .apply(count)
        .filter(any -> table.rows().size() == 1 || table.columns().size() == 1)
        .orElseThrow(() -> table.fault(
            "no column holds ages such as 0-4, 7 or 75+, and the header does not name any. If words stand for ages, say which, as in ",
            table.setting("map", table.values(first).get(0) + "=0-17"),
            "."));
    remarks.note(table.about("it has no ages, so its " + count + " values are taken to be for "
        + bands.describe() + "."));
    table.findings().add("Layout", "a list of values without ages");
    Table values = Columns.stack(table, table.columns());
    return new AgeTable(
        values,
        IntStream.range(0, count)
            .mapToObj(
                i -> new Entry(new AgeLabel(bands.get(i), false), values.rows().get(i)))
            .toList(),
        List.of());
  }
}
