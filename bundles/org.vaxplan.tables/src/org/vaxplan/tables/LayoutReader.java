package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vaxplan.tables.Column.Labels;

/** The one reader of all tables. It follows the table's layout, and refuses what the layout does not explain. */
public final class LayoutReader {
  /** The time by which everything is known. */
  public static final int EVER = Integer.MAX_VALUE;

  private LayoutReader() {}

  /**
   * The table in long form, with a row for each value and no total that would count anything twice.
   *
   * @param byRegion whether regions are kept apart, so that their totals give way to them
   * @param knownOn rows of this time or later, and those reported after it, are left out; then there may be none
   * @throws InvalidInputException if the table does not fit its layout
   */
  public static Table read(Table framed, boolean byRegion, int knownOn) {
    Table table = known(chosen(framed.afresh()).stacked(), knownOn);
    checkRoles(table);
    checkLabels(Totals.givingWay(table, Totals.apart(table, false)));
    table = Totals.ofAges(Totals.ofParts(table, byRegion));
    if (table.layout().get(Layout.Repeats.class).isEmpty()
        && !table.counts().isEmpty()
        && (table.isTimed() || table.column(Role.AGE).isPresent())) {
      for (Row row : repeated(table).stream().toList()) {
        throw table.faultAt(
            row,
            table.column(Role.AGE).orElse(Row.VALUE),
            (table.isTimed() ? "this time and these labels have" : "this age has")
                + " a value in an earlier row too. Keep one, or give a role to the column that tells them apart.");
      }
    }
    table.findings().describe(table, byRegion);
    return table;
  }

  /** The rows with their blanks filled in and their labels mapped, without those that are skipped or not taken. */
  public static Table chosen(Table whole) {
    List<Column> columns = whole.layout().columns();
    Table table = filledDown(
        whole,
        whole.columns().stream().filter(c -> columns.get(c).fillDown()).toList(),
        whole.columns().stream()
            .filter(c -> columns.get(c).fillDown()
                || !columns.get(c).lists().isEmpty() && columns.get(c).role() != Role.COUNT
                || !List.of(Role.COUNT, Role.IGNORED).contains(columns.get(c).role()))
            .toList());
    for (int c : whole.columns()) {
      Map<String, String> map = new HashMap<>();
      columns.get(c).map().forEach((cell, text) -> map.put(Cells.fold(cell), text));
      if (!map.isEmpty()) {
        table = table.withRows(table.rows().stream()
            .map(row -> row.with(c, map.getOrDefault(Cells.fold(row.get(c)), row.get(c))))
            .toList());
      }
    }
    for (int c : whole.columns()) {
      if (!columns.get(c).list(Labels.SKIP).isEmpty()) {
        table = table.without(
            c,
            Cells.among(columns.get(c).list(Labels.SKIP)),
            label -> Cells.quote(label) + " is skipped");
      }
      List<Predicate<String>> taken =
          columns.get(c).list(Labels.TAKE).stream().map(Cells::matcher).toList();
      if (!taken.isEmpty()) {
        table = table.without(
            c,
            label -> taken.stream().noneMatch(test -> test.test(label)),
            label -> "not chosen by " + whole.describe(c));
      }
    }
    if (table.rows().isEmpty()) {
      throw table.fault(
          "no row is left once the rows have been chosen and skipped. Choose more, or skip less.");
    }
    return table;
  }

  /**
   * Fills the blanks of some columns from the row above. A lone total belongs to no label, and nor does a row that
   * would repeat another in the key columns.
   */
  public static Table filledDown(Table table, List<Integer> columns, List<Integer> keys) {
    if (columns.isEmpty()) {
      return table;
    }
    Function<Row, List<String>> key = row -> keys.stream().map(row::get).toList();
    Set<List<String>> seen =
        table.rows().stream().map(key).collect(Collectors.toCollection(HashSet::new));
    List<Row> totals = table.rows().stream()
        .filter(row -> row.cells().stream().anyMatch(Cells::isTotal))
        .limit(2)
        .toList();
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      Row full = row;
      for (int column : rows.isEmpty() ? List.<Integer>of() : columns) {
        full = row.get(column).isEmpty()
            ? full.with(column, rows.get(rows.size() - 1).get(column))
            : full;
      }
      rows.add(
          full != row && !totals.equals(List.of(row)) && seen.add(key.apply(full)) ? full : row);
    }
    table.findings().add("Blanks", "in " + table.list(columns) + " they continue the label above");
    return table.withRows(rows);
  }

  /** The rows of earlier times that had been reported by a time. */
  public static Table known(Table table, int time) {
    if (time == EVER) {
      return table;
    }
    Times times = new Times(table);
    return table.keep(row -> times.reported(row) <= time && times.of(row) < time);
  }

  /** The first row of a stacked table that nothing tells from an earlier one. */
  public static Optional<Row> repeated(Table table) {
    Times times = new Times(table);
    int[] members = table.members();
    Set<Long> seen = new HashSet<>();
    int[] reports = table.keys(table.columns(List.of(Role.REPORT_DATE)));
    int[] keys = Rows.pairs(members, reports);
    for (int i = 0; i < keys.length; i++) {
      int time = times.of(table.rows().get(i));
      if (time != Times.NONE && !seen.add(keys[i] * 1_000_003_009L + time)) {
        return Optional.of(table.rows().get(i));
      }
    }
    return Optional.empty();
  }

  private static void checkRoles(Table table) {
    for (Role role : Role.values()) {
      List<Integer> columns = table.columns(List.of(role));
      if (columns.size() > 1 && role.compareTo(Role.SEX) < 0) {
        throw table.fault("the columns " + table.list(columns) + " all have the role " + role.word()
            + ". Give it to one alone.");
      }
    }
  }

  /** A new label may be a total, which would count everything twice. */
  private static void checkLabels(Table table) {
    for (int c : table.columns().stream().filter(c -> c < Row.VALUE).toList()) {
      List<String> listed = table.layout().columns().get(c).list(Labels.LABELS);
      Predicate<String> known = Cells.among(listed).or(table.isTotal(c));
      for (String label : listed.isEmpty() ? List.<String>of() : table.values(c)) {
        if (!known.test(label)) {
          throw table.faultAt(
              table.first(c, label),
              c,
              "its layout does not know the label " + Cells.quote(label)
                  + ". Add it to the column's labels, totals or skip, or save the layout again.");
        }
      }
    }
  }
}
