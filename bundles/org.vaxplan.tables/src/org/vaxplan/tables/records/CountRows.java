package org.vaxplan.tables.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vaxplan.model.Group;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.AgeColumns;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.AgeRows;
import org.vaxplan.tables.Breakdown;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Sums;
import org.vaxplan.tables.Table;

/**
 * The rows of a table of counts in long form, each with one value in {@link Row#VALUE}, and without the
 * totals that would count anything twice.
 */
final class CountRows {
  private static final String SEPARATE_TABLES =
      "strategy|scenario|draw|run|measure|metric|indicator|variable";

  /** The share by which a total without a date may differ from the rows that it sums. */
  private static final double CLOSE = 0.005;

  private static final int MOST_MEASURES = 20;

  private final TimeColumn times;
  private final List<Group> groups;
  private final Remarks remarks;
  private final Optional<Integer> ages;
  private final CountUnit unit;
  private final GroupLabels labels;
  private final Breakdown breakdown;
  private Table table;

  /** @param kept the columns that are not summed over, with their labels that are known to be no totals */
  CountRows(
      Table whole,
      TimeColumn times,
      List<Group> groups,
      List<String> names,
      Map<Integer, Predicate<String>> kept,
      Remarks remarks) {
    this.times = times;
    this.groups = groups;
    this.remarks = remarks;
    table = Breakdown.withoutNamedTotals(whole, times.column());
    List<Integer> keys = new ArrayList<>(kept.keySet());
    keys.add(times.column());
    ages = stack(keys, names);
    ages.ifPresent(keys::add);
    unit = new CountUnit(table, remarks);
    labels = new GroupLabels(
        groups,
        ages.stream().flatMap(c -> table.rows().stream().map(row -> row.get(c))).toList());
    if (table.subject().equals("deaths")) {
      requireDeathsAlone(names.get(0));
    }
    kept.forEach((column, isKnown) -> dropTotals(column, isKnown, keys));
    breakdown =
        Breakdown.of(table, Breakdown.extended(row -> "", keys), keys, this::value, remarks);
    table = breakdown.table();
    breakdown.requireChoice(
        this::isSummable,
        breakdown.columns().stream().anyMatch(c -> c > Row.VALUE) && !unit.isRate());
    ages.ifPresent(column -> dropTotalsByAge(column, List.copyOf(kept.keySet())));
    dropTotalsOfTime();
    tellOfSums();
  }

  Table table() {
    return table;
  }

  CountUnit unit() {
    return unit;
  }

  GroupLabels labels() {
    return labels;
  }

  Breakdown breakdown() {
    return breakdown;
  }

  /** The column of ages or groups, if the table has any. */
  Optional<Integer> ages() {
    return ages;
  }

  /** The row's group or band, as {@link Counts} labels it. */
  String label(Row row) {
    return ages.map(column -> labels.plain(row.get(column))).orElse(Counts.ALL_AGES);
  }

  /** Brings the table into long form, and returns its column of ages. */
  private Optional<Integer> stack(List<Integer> taken, List<String> names) {
    AgeColumns wide = new AgeColumns(table, new GroupLabels(groups, List.of())::isKnown);
    Optional<Integer> column =
        GroupLabels.column(table, groups).filter(c -> !taken.contains(c) && !wide.contains(c));
    if (column.isEmpty() && !table.isStacked() && wide.size() > 1 && wide.isChosen()) {
      table = wide.stack(names, remarks);
      return Optional.of(Row.AGE);
    }
    Optional<Integer> found = column.or(() -> numberedAges(taken));
    table
        .findings()
        .add(
            "Layout",
            found
                .map(c -> "a row for each time and age, with the ages in " + table.describe(c))
                .orElse("a row for each time, without ages"));
    if (!table.isStacked()) {
      table = Columns.value(
          table, Stream.concat(taken.stream(), found.stream()).toList(), names, true, remarks);
    }
    return found;
  }

  /** Numbers from 0 to old age that return at every time are ages, whatever their column is called. */
  private Optional<Integer> numberedAges(List<Integer> taken) {
    List<Integer> measures = Columns.measures(table, taken);
    Set<Integer> chosen = table
        .source()
        .column()
        .map(typed -> Columns.typed(table, typed))
        .map(Set::copyOf)
        .orElse(Set.of());
    return measures.stream()
        .filter(c -> measures.size() > 1 && !chosen.contains(c) && Columns.hasNewborns(table, c))
        .filter(c -> table.values(c).stream()
            .flatMap(cell -> AgeLabel.parse(cell).stream())
            .anyMatch(age -> age.band().from() >= 50))
        .filter(c -> 2 * table.values(c).size() <= table.rows().size()
            && table.rows().stream()
                    .map(row -> row.get(times.column()) + '\0' + row.get(c))
                    .distinct()
                    .count()
                >= 0.8 * table.values(c).size() * table.values(times.column()).size())
        .findFirst();
  }

  /** Rows of deaths among rows of cases must be neither added to them nor replaced by their total. */
  private void requireDeathsAlone(String words) {
    for (int column : table.columns()) {
      List<String> all = table.isSelectedBy(column) || table.mostly(column, Cells::isNumber)
          ? List.of()
          : table.values(column);
      List<String> deaths =
          all.stream().filter(label -> Cells.hasWord(label, words)).toList();
      if (deaths.size() == 1
          && all.size() <= MOST_MEASURES
          && all.stream().filter(label -> !Cells.isMissing(label)).count() > 1
          && !ages.equals(Optional.of(column))) {
        throw table.fault(
            "it holds several tables in one: " + table.describe(column) + " has " + Cells.list(all)
                + ". Choose the deaths, as in ",
            table.choice(column, deaths.get(0)),
            ".");
      }
    }
  }

  /** The parts are needed in a column that is kept apart, so its totals give way to them. */
  private void dropTotals(int column, Predicate<String> isKnown, List<Integer> keys) {
    Function<Row, String> cell =
        Breakdown.extended(row -> "", keys.stream().filter(c -> c != column).toList());
    Set<String> sums = table.values(column).stream().allMatch(isKnown)
        ? Set.of()
        : new Sums(table.rows(), row -> row.get(column), cell, this::value, isKnown.negate())
            .totals();
    Predicate<String> isTotal = label -> sums.contains(label) || Cells.isTotal(label);
    if (table.values(column).stream().anyMatch(isTotal)
        && !table.values(column).stream().allMatch(isTotal)) {
      table = table.without(
          row -> isTotal.test(row.get(column)),
          row -> Cells.quote(row.get(column)) + " is the total of other rows");
    }
  }

  private void dropTotalsByAge(int column, List<Integer> kept) {
    // Without a scenario, a column of words alone can only be the names of groups.
    boolean named = groups.isEmpty() && labels.ages().size() == 0;
    AgeRows aged = new AgeRows(
        table,
        column,
        labels.ages(),
        label -> named ? !Cells.isMissing(label) && !Cells.isTotal(label) : labels.isKnown(label),
        remarks);
    List<Integer> parts = Stream.concat(
            kept.stream(),
            breakdown.columns().stream().filter(c -> !breakdown.totalled().contains(c)))
        .toList();
    aged.dropTotals(Breakdown.extended(row -> "", parts), times::of, this::value);
    table = aged.table();
    Message cure = aged.leaveOutUnknown();
    if (!cure.isEmpty()) {
      remarks.warn(table.about(
          "the rows of " + aged.unknownLabels() + " tell no age, so they count as of unknown age.",
          cure));
    }
  }

  /** A word in place of a date is a total if the numbers say so. */
  private void dropTotalsOfTime() {
    int column = times.column();
    Map<String, Double> sums = new HashMap<>();
    table
        .rows()
        .forEach(row -> sums.merge(
            times.of(row) == TimeColumn.NONE ? row.get(column) : "0",
            Double.isNaN(value(row)) ? 0 : value(row),
            (a, b) -> a + b));
    double dated = sums.getOrDefault("0", 0.0);
    table = table.without(
        row -> times.of(row) == TimeColumn.NONE
            && dated > 0
            && Math.abs(sums.getOrDefault(row.get(column), 0.0) - dated) <= CLOSE * dated,
        row -> "the total of all dates");
    for (Row row : table.rows()) {
      if (times.of(row) == TimeColumn.NONE && !Cells.isMissing(row.get(column))) {
        throw table.faultAt(
            row,
            column,
            Cells.quote(row.get(column)) + " is not a date. Leave it out with ",
            table.setting("skip", row.get(column)),
            ".");
      }
    }
  }

  private boolean isSummable(int column) {
    if (column > Row.VALUE) {
      return !unit.isRate()
          && (!table.columns().contains(Row.AGE)
              || Breakdown.isSex(table, column)
              || table.values(column).stream().allMatch(label -> label.length() < 2)
              || table
                  .source()
                  .column()
                  .filter(typed -> typed.matches(".*[*|].*"))
                  .isPresent());
    }
    return !unit.isRate() && !Cells.hasWord(table.name(column), SEPARATE_TABLES);
  }

  private void tellOfSums() {
    for (int column : breakdown.columns()) {
      boolean delivered = table.subject().equals("deliveries");
      if (table.isSelectedBy(column)
          || Breakdown.isSex(table, column)
          || Cells.hasWord(table.name(column), "brand|product|manufacturer|vaccine")
          || delivered && table.mostly(column, Cells::isNumber)) {
        continue;
      }
      remarks.warn(table.about(
          "the rows are summed over " + breakdown.describe(column) + ". "
              + (Cells.hasWord(table.name(column), "doses?")
                  ? "The model vaccinates a person once, so choose first and single doses"
                  : "If the scenario is for a part, choose it")
              + ", as in ",
          breakdown.example(column),
          delivered
              ? Message.of(
                  ". Leave out doses that went abroad with ", table.setting("skip", "LABEL"))
              : "",
          "."));
    }
    if (!breakdown.columns().isEmpty()) {
      table.findings().add("Summed over", breakdown.describeAll());
    }
  }

  private double value(Row row) {
    return unit.isRate() ? Double.NaN : table.numberOrNan(row, Row.VALUE);
  }
}
