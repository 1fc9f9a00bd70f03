package org.vaxplan.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.vaxplan.model.InvalidInputException;

/** Takes the totals by sex, region and the like in place of their parts, for {@link Breakdown}. */
final class Totals {
  private final Function<Row, String> key;
  private final ToDoubleFunction<Row> value;
  private final Remarks remarks;

  /** The labels of totals, by their column. */
  private final Map<Integer, Set<String>> totals = new LinkedHashMap<>();

  private Table table;

  /** @param columns those that tell the rows of one key apart */
  Totals(
      Table whole,
      Function<Row, String> key,
      List<Integer> columns,
      ToDoubleFunction<Row> value,
      Remarks remarks) {
    this.key = key;
    this.value = value;
    this.remarks = remarks;
    table = whole;
    for (int column : columns) {
      boolean sex = Breakdown.isSex(table, column);
      table.values(column).stream()
          .filter(cell -> Cells.isTotal(cell) || sex && Cells.key(cell).matches("t|mf|fm"))
          .forEach(cell -> add(column, Cells.fold(cell)));
      findByNumbers(
          column,
          Breakdown.extended(key, columns.stream().filter(c -> c != column).toList()));
    }
    dropParts(columns);
    // A country's row may have no province or sex to compare it by, so compare it across those too.
    for (int column : columns.size() > 1 ? columns : List.<Integer>of()) {
      if (!totals.containsKey(column) && findByNumbers(column, key)) {
        dropParts(List.of(column));
      }
    }
    totals.forEach((column, labels) -> {
      String text = Cells.list(whole.values(column).stream()
          .filter(cell -> labels.contains(Cells.fold(cell)))
          .toList());
      whole.findings().add("Totals by " + whole.title(column), text);
      remarks.note(whole.about(whole.describe(column) + " has totals (" + text
          + "), which are not added to their parts."));
    });
  }

  Table table() {
    return table;
  }

  /** The columns that had totals. */
  List<Integer> columns() {
    return List.copyOf(totals.keySet());
  }

  /**
   * Records the totals of all other labels, which stand for their parts, and leaves out subtotals.
   *
   * @return whether there is such a total
   */
  private boolean findByNumbers(int column, Function<Row, String> cell) {
    Set<String> named = totals.getOrDefault(column, Set.of());
    Function<Row, String> label = row -> Cells.fold(row.get(column));
    List<Row> rows =
        table.rows().stream().filter(row -> !named.contains(label.apply(row))).toList();
    Sums sums = new Sums(rows, label, cell, value, any -> true);
    if (isListed(column)) {
      if (!sums.totals().isEmpty()) {
        remarks.warn(table.about(Cells.list(sums.totals()) + " is the sum of other labels in "
            + table.describe(column) + ", but is added to them because you chose them all."));
      }
      return false;
    }
    if (named.isEmpty() && sums.totals().isEmpty()) {
      rows.stream()
          .filter(row -> sums.nearTotals().contains(label.apply(row)))
          .findFirst()
          .ifPresent(row -> {
            throw nearTotal(row, column);
          });
    }
    Set<String> subtotals = new HashSet<>(sums.totals());
    subtotals.removeAll(sums.grandTotals());
    if (!subtotals.isEmpty()) {
      remarks.note(table.about(table.describe(column) + " has subtotals, which are left out: "
          + Cells.list(table.values(column).stream()
              .filter(text -> subtotals.contains(Cells.fold(text)))
              .toList())
          + "."));
      table = table.without(
          row -> subtotals.contains(label.apply(row)),
          row -> Cells.quote(row.get(column)) + " is the total of other rows");
    }
    sums.grandTotals().forEach(total -> add(column, total));
    return !sums.grandTotals().isEmpty();
  }

  private InvalidInputException nearTotal(Row row, int column) {
    return table.faultAt(
        row,
        column,
        Cells.quote(row.get(column))
            + " is a little more than the sum of the other labels, so it may be their total. If it is, take it alone with ",
        table.choice(column, row.get(column)),
        "; if not, add them all up with ",
        table.choice(column, String.join("|", table.values(column))),
        ".");
  }

  /** Whether the user named each of the column's labels, and so wants them added up. */
  private boolean isListed(int column) {
    return column > Row.VALUE
        ? table.source().column().filter(typed -> typed.contains("|")).isPresent()
        : table.isSelectedBy(column)
            && table.source().where().stream().noneMatch(condition -> condition.contains("*"));
  }

  private void add(int column, String label) {
    Objects.requireNonNull(totals.computeIfAbsent(column, any -> new HashSet<>()))
        .add(label);
  }

  /** Leaves out each row for which another row is the total over some of these columns. */
  private void dropParts(List<Integer> among) {
    if (totals.isEmpty()) {
      return;
    }
    Function<Row, String> labels = Breakdown.extended(key, among);
    Map<Row, Set<Integer>> over = new IdentityHashMap<>();
    Map<String, String> first = new HashMap<>();
    Map<String, Map<Set<Integer>, Double>> views = new HashMap<>();
    for (Row row : table.rows()) {
      Set<Integer> own = totalledBy(row, among);
      over.put(row, own);
      first.putIfAbsent(coarse(row, among, own), labels.apply(row));
      Objects.requireNonNull(views.computeIfAbsent(key.apply(row), any -> new HashMap<>()))
          .merge(own, value.applyAsDouble(row), (a, b) -> a + b);
    }
    table = table.without(
        row -> {
          Set<Integer> own = over.getOrDefault(row, Set.of());
          Map<Set<Integer>, Double> rivals = views.getOrDefault(key.apply(row), Map.of());
          return rivals.keySet().stream()
              .anyMatch(other -> other.containsAll(own)
                  ? !first
                      .getOrDefault(coarse(row, among, other), labels.apply(row))
                      .equals(labels.apply(row))
                  : !own.containsAll(other) && isFuller(other, own, rivals));
        },
        row -> "a part of a total that is used in its place");
  }

  /** Of totals by sex and totals by region, each set counts everyone once, so one set is kept. */
  private static boolean isFuller(
      Set<Integer> view, Set<Integer> other, Map<Set<Integer>, Double> sums) {
    int order = Double.compare(sums.getOrDefault(view, 0.0), sums.getOrDefault(other, 0.0));
    return order == 0 ? view.toString().compareTo(other.toString()) < 0 : order > 0;
  }

  /** The columns that a row is a total over. A total's other labels may be blank, or repeat its own. */
  private Set<Integer> totalledBy(Row row, List<Integer> among) {
    Set<String> own = among.stream()
        .filter(c -> totals.getOrDefault(c, Set.of()).contains(Cells.fold(row.get(c))))
        .map(row::get)
        .collect(Collectors.toSet());
    return among.stream()
        .filter(c -> own.contains(row.get(c)) || !own.isEmpty() && row.get(c).isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private String coarse(Row row, List<Integer> among, Set<Integer> over) {
    return over
        + Breakdown.extended(key, among.stream().filter(c -> !over.contains(c)).toList())
            .apply(row);
  }
}
