package org.vaxplan.tables.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Breakdown;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/**
 * A table with one value for each age: a row for each, a column for each, or a bare list.
 *
 * @param table the rows that hold the values
 * @param entries the values; an age has several where the sexes are to be added up
 */
record AgeTable(Table table, List<Entry> entries) {
  /** One value's cell, and the age that it is for. */
  record Entry(AgeLabel age, Row row, int column) {}

  private static final int FEWEST_WIDE = 3;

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
    List<Integer> wide = Columns.namedByAge(table);
    Optional<Integer> ages =
        Columns.ages(table).stream().filter(c -> !wide.contains(c)).findFirst();
    if (wide.size() >= (ages.isPresent() ? FEWEST_WIDE : 2)) {
      return byColumn(table, wide, counts, remarks);
    }
    if (ages.isEmpty() && table.columns().size() > 1) {
      ages = table.columns().stream().filter(c -> Columns.hasNewborns(table, c)).findFirst();
    }
    return ages.isPresent()
        ? byRow(table.withoutTotals(ages.get()), ages.get(), names, counts, remarks)
        : list(table, unlabelled, remarks);
  }

  /** The band of each entry; a bare number runs up to the next. */
  List<AgeBand> bands() {
    return AgeLabel.bands(entries.stream().map(Entry::age).toList(), true);
  }

  /** Whether the columns' names, or the title above them, match a regular expression somewhere. */
  boolean says(String pattern) {
    Set<Integer> columns = entries.stream().map(Entry::column).collect(Collectors.toSet());
    String text = table.caption() + "\n"
        + columns.stream().map(table::name).collect(Collectors.joining("\n"));
    return Pattern.compile(pattern).matcher(Cells.fold(text)).find();
  }

  private static AgeTable byColumn(
      Table whole, List<Integer> columns, boolean counts, Remarks remarks) {
    if (whole.source().column().isPresent()) {
      throw whole.fault(
          "it has a column for each age, so there is no column to choose. Choose its row with ",
          whole.setting("where", "COLUMN=VALUE"),
          ".");
    }
    Table table =
        single(Breakdown.of(whole, row -> "", columns, remarks), columns.get(0), counts, remarks);
    List<Entry> entries = new ArrayList<>();
    for (Row row : table.rows()) {
      columns.forEach(
          c -> entries.add(new Entry(AgeLabel.parse(table.name(c)).orElseThrow(), row, c)));
    }
    return new AgeTable(table, entries);
  }

  private static AgeTable byRow(
      Table whole, int ages, List<String> names, boolean counts, Remarks remarks) {
    List<Integer> values = counts
        ? people(whole, ages, names, remarks)
        : List.of(Columns.value(whole, List.of(ages), names, remarks));
    Table aged =
        whole.keep(row -> !counts || row.get(ages).isEmpty() || !Cells.isMissing(row.get(ages)));
    if (aged.rows().size() < whole.rows().size()) {
      remarks.warn(whole.about("left out, for an unknown age: "
          + Numbers.count(whole.rows().size() - aged.rows().size(), "row") + "."));
    }
    List<Integer> used = Stream.concat(Stream.of(ages), values.stream()).toList();
    Table table = single(
        Breakdown.of(aged, row -> Cells.fold(row.get(ages)), used, remarks), ages, counts, remarks);
    List<Entry> entries = new ArrayList<>();
    for (Row row : table.rows()) {
      AgeLabel age = Columns.age(table, row, ages);
      values.forEach(c -> entries.add(new Entry(age, row, c)));
    }
    return new AgeTable(table, entries);
  }

  /** The column of all people, or those of men and women. */
  private static List<Integer> people(Table table, int ages, List<String> names, Remarks remarks) {
    List<Integer> measures = Columns.measures(table, List.of(ages));
    List<Integer> men =
        measures.stream().filter(c -> Cells.isMale(table.name(c))).toList();
    List<Integer> women =
        measures.stream().filter(c -> Cells.isFemale(table.name(c))).toList();
    if (table.source().column().isEmpty()
        && men.size() == 1
        && women.size() == 1
        && !men.equals(women)) {
      remarks.note(table.about("the people are the sum of " + table.describe(men.get(0)) + " and "
          + table.describe(women.get(0)) + "."));
      return List.of(men.get(0), women.get(0));
    }
    int column = Columns.value(table, List.of(ages), names, remarks);
    if (table.source().column().isEmpty() && (men.contains(column) != women.contains(column))) {
      remarks.warn(table.about(
          table.describe(column) + " looks like one sex alone. Check that it counts everyone."));
    }
    return List.of(column);
  }

  /** The rows of one place and time. People are summed over the sexes, and over what the user chose. */
  private static Table single(Breakdown breakdown, int column, boolean counts, Remarks remarks) {
    Table table = breakdown.table();
    breakdown.requireChoice(c -> counts && (table.isSelectedBy(c) || Breakdown.isSex(table, c)));
    if (breakdown.repeated().isPresent()) {
      throw table.faultAt(
          breakdown.repeated().get(),
          column,
          "this age has a value in an earlier row too. Keep one.");
    }
    breakdown.noteSum(remarks);
    return table;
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
        .orElseThrow(
            () -> table.fault(
                "no column holds ages, and the header does not name any. Add a column \"age\" with labels such as 0-4, 7 or 75+."));
    remarks.note(table.about("it has no ages, so its " + count + " values are taken to be for "
        + bands.describe() + "."));
    List<Entry> entries = new ArrayList<>();
    for (Row row : table.rows()) {
      table
          .columns()
          .forEach(c ->
              entries.add(new Entry(new AgeLabel(bands.get(entries.size()), false), row, c)));
    }
    return new AgeTable(table, entries);
  }
}
