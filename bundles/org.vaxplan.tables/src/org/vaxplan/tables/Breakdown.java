package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;

/**
 * Why a table has several rows for one age or day: it is broken down by sex, region, setting or the
 * like. Where a row is labelled as the total of others, it is kept and they are dropped.
 *
 * @param table the rows that can be added up without counting anything twice
 * @param columns the columns that tell those rows apart
 * @param repeated a row that nothing tells from an earlier one
 */
public record Breakdown(Table table, List<Integer> columns, Optional<Row> repeated) {
  /** Copies the columns. */
  public Breakdown {
    columns = List.copyOf(columns);
  }

  /**
   * @param key what a row is about, such as its age
   * @param used the columns of the key and of the values
   */
  public static Breakdown of(
      Table whole, Function<Row, String> key, List<Integer> used, Remarks remarks) {
    Table table = whole;
    List<Integer> found = splitting(whole, key, used);
    for (int column : found) {
      Function<Row, String> rest =
          extended(key, found.stream().filter(c -> c != column).toList());
      boolean sex = isSex(whole, column);
      Set<String> totals = table.values(column).stream()
          .filter(cell -> Cells.isTotal(cell) || sex && cell.equalsIgnoreCase("T"))
          .map(Cells::fold)
          .collect(Collectors.toSet());
      if (!totals.isEmpty()) {
        Predicate<Row> isTotal = row -> totals.contains(Cells.fold(row.get(column)));
        Set<String> summed =
            table.rows().stream().filter(isTotal).map(rest).collect(Collectors.toSet());
        table = table.keep(row -> isTotal.test(row) || !summed.contains(rest.apply(row)));
        remarks.note(table.about(
            table.describe(column) + " has totals, which are taken in place of their parts."));
      }
    }
    List<Integer> columns = table == whole ? found : splitting(table, key, used);
    Function<Row, String> full = extended(key, columns);
    Set<String> seen = new HashSet<>();
    return new Breakdown(
        table,
        columns,
        table.rows().stream().filter(row -> !seen.add(full.apply(row))).findFirst());
  }

  /** Whether the column tells men from women. */
  public static boolean isSex(Table table, int column) {
    return Cells.hasWord(table.name(column), "sex|sexe|sexo|gender|geslacht|geschlecht")
        || table.values(column).stream()
            .allMatch(cell -> Cells.isMale(cell)
                || Cells.isFemale(cell)
                || Cells.isTotal(cell)
                || Cells.isMissing(cell));
  }

  /**
   * Insists that the user chooses a value of each column that cannot be summed over.
   *
   * @throws InvalidInputException naming those columns and their values
   */
  public void requireChoice(IntPredicate summable) {
    List<Integer> open = columns.stream().filter(c -> !summable.test(c)).toList();
    if (!open.isEmpty()) {
      throw table.fault(
          "it holds several tables in one. ",
          Message.join(
              " ",
              open.stream()
                  .map(c -> Message.of(
                      "Choose by " + table.describe(c) + ", as in ",
                      example(c),
                      "; it has " + Cells.list(table.values(c)) + "."))
                  .toList()));
    }
  }

  /** Tells of the columns that are summed over, if there are any. */
  public void noteSum(Remarks remarks) {
    if (!columns.isEmpty()) {
      remarks.note(table.about("the rows are summed over "
          + columns.stream().map(this::describe).collect(Collectors.joining(" and ")) + "."));
    }
  }

  /** The setting that would choose the column's first value. */
  public Setting example(int column) {
    return table.setting(
        "where", table.title(column) + "=" + table.values(column).get(0));
  }

  /** The column with its values, for a message. */
  public String describe(int column) {
    return table.title(column) + " (" + Cells.list(table.values(column)) + ")";
  }

  /** Words explain a repeat better than numbers do, so their columns are tried first. */
  private static List<Integer> splitting(
      Table table, Function<Row, String> key, List<Integer> used) {
    List<Integer> candidates = table.columns().stream()
        .filter(c -> !used.contains(c))
        .filter(c -> isCategory(table, c))
        .sorted(Comparator.comparing(c -> table.mostly(c, Cells::isNumber)))
        .toList();
    List<Integer> found = new ArrayList<>();
    long kinds = table.rows().stream().map(key).distinct().count();
    for (int column : candidates) {
      if (kinds == table.rows().size()) {
        break;
      }
      found.add(column);
      long more = table.rows().stream().map(extended(key, found)).distinct().count();
      if (more == kinds) {
        found.remove(found.size() - 1);
      }
      kinds = more;
    }
    return found;
  }

  private static boolean isCategory(Table table, int column) {
    return !table.mostly(column, Cells::isNumber)
        || table.isSelectedBy(column)
        || !table.name(column).isEmpty() && Columns.isLabel(table, column)
        || table.values(column).size() <= Math.min(20, table.rows().size() / 2);
  }

  private static Function<Row, String> extended(Function<Row, String> key, List<Integer> columns) {
    return row -> {
      StringBuilder text = new StringBuilder(key.apply(row));
      columns.forEach(c -> text.append('\0').append(Cells.fold(row.get(c))));
      return text.toString();
    };
  }
}
