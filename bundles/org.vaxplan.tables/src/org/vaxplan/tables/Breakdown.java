package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;

/**
 * Why a table has several rows for one age or day: it is broken down by sex, region, setting or the
 * like. A total, known by its name or by its {@link Sums numbers}, is taken in place of its parts.
 *
 * @param table the rows that can be added up without counting anything twice
 * @param columns the columns that tell those rows apart
 * @param totalled the columns that had totals
 * @param repeated a row that nothing tells from an earlier one
 */
public record Breakdown(
    Table table, List<Integer> columns, List<Integer> totalled, Optional<Row> repeated) {
  /** Men and women differ by less than this in number, and by more than a tenth of it at some age. */
  private static final double SEX_RATIO = 0.2;

  /** Copies the columns. */
  public Breakdown {
    columns = List.copyOf(columns);
    totalled = List.copyOf(totalled);
  }

  /**
   * @param about what a row is about, such as its age
   * @param used the columns of the key and of the values
   * @param value a row's number if such numbers can be added up, or else NaN
   */
  public static Breakdown of(
      Table whole,
      Function<Row, String> about,
      List<Integer> used,
      ToDoubleFunction<Row> value,
      Remarks remarks) {
    // Each row's key is needed many times.
    Map<Row, String> keys = new IdentityHashMap<>(whole.rows().size());
    Function<Row, String> key = row -> Objects.requireNonNull(keys.computeIfAbsent(row, about));
    List<Integer> found = splitting(whole, key, used);
    Totals totals = new Totals(whole, key, found, value, remarks);
    Table table = totals.table();
    List<Integer> columns = totals.columns().isEmpty() ? found : splitting(table, key, used);
    Function<Row, String> full = extended(key, columns);
    Set<String> seen = new HashSet<>();
    return new Breakdown(
        table,
        columns,
        totals.columns(),
        table.rows().stream().filter(row -> !seen.add(full.apply(row))).findFirst());
  }

  /**
   * The table without the rows that this column names as sums of others.
   *
   * @throws InvalidInputException if there are no others
   */
  public static Table withoutNamedTotals(Table table, int column) {
    Set<String> totals = table.rows().stream()
        .map(row -> row.get(column))
        .distinct()
        .filter(Cells::isTotal)
        .collect(Collectors.toSet());
    Table parts = table.without(
        row -> row.get(column).isEmpty()
            ? row.cells().stream().anyMatch(Cells::isTotal)
            : totals.contains(row.get(column)),
        row -> "a total");
    if (parts.rows().isEmpty()) {
      throw table.fault(
          table.describe(column) + " holds only totals. Give the rows that they sum.");
    }
    return parts;
  }

  /** Whether the column tells men from women. */
  public static boolean isSex(Table table, int column) {
    List<String> values = table.values(column);
    return Cells.hasWord(
            table.name(column),
            "sex[eo]?|sesso|gender|genero|geslacht|geschlecht|p.ec|pohlavi|kon|kj.nn|sukupuoli")
        || values.stream()
                .allMatch(cell -> Cells.isMale(cell)
                    || Cells.isFemale(cell)
                    || Cells.isTotal(cell)
                    || Cells.isMissing(cell))
            && values.stream().filter(Cells::isMale).count() <= 1
            && values.stream().filter(Cells::isFemale).count() <= 1;
  }

  /**
   * Whether the column has two labels, in any language, with about as many people each, as the sexes have.
   *
   * @param value the row's people
   */
  public static boolean looksLikeSex(
      Table table, int column, Function<Row, String> age, ToDoubleFunction<Row> value) {
    List<String> two = table.values(column);
    if (two.size() != 2
        || two.stream().anyMatch(cell -> cell.matches(".*\\d.*"))
        || Cells.hasWord(table.name(column), Columns.PLACE_WORDS)) {
      return false;
    }
    Map<String, double[]> people = new HashMap<>();
    table.rows().stream()
        .filter(row -> !Double.isNaN(value.applyAsDouble(row)))
        .forEach(row ->
            Objects.requireNonNull(people.computeIfAbsent(age.apply(row), any -> new double[2]))[
                    row.get(column).equals(two.get(0)) ? 0 : 1] +=
                value.applyAsDouble(row));
    double gap = people.values().stream().mapToDouble(pair -> pair[0] - pair[1]).sum();
    double half =
        people.values().stream().mapToDouble(pair -> pair[0] + pair[1]).sum() / 2;
    return Math.abs(gap) < SEX_RATIO * half
        && people.values().stream()
            .anyMatch(pair -> Math.abs(pair[0] - pair[1]) > SEX_RATIO / 10 * pair[0]);
  }

  /**
   * Insists that the user chooses a value of each column that cannot be summed over.
   *
   * @param addable whether the user may ask for their sum instead
   * @throws InvalidInputException naming those columns and their values
   */
  public void requireChoice(IntPredicate summable, boolean addable) {
    List<Message> open = columns.stream()
        .filter(c -> !summable.test(c))
        .map(c -> Message.of(
            "Choose by " + table.describe(c) + ", as in ",
            example(c),
            "; it has " + Cells.list(table.values(c)) + ".",
            addable && !table.mostly(c, Cells::isNumber)
                ? Message.of(" To add them up, give ", table.choice(c, "*"), ".")
                : ""))
        .toList();
    if (!open.isEmpty()) {
      throw table.fault("it holds several tables in one. ", Message.join(" ", open));
    }
  }

  /** Tells of the columns that are summed over, if there are any. */
  public void noteSum(Remarks remarks) {
    if (!columns.isEmpty()) {
      remarks.note(table.about("the rows are summed over " + describeAll() + "."));
    }
  }

  /** The setting that would choose the column's first value. */
  public Setting example(int column) {
    return table.choice(column, table.values(column).get(0));
  }

  /** The column with its values, for a message. */
  public String describe(int column) {
    return table.title(column) + " (" + Cells.list(table.values(column)) + ")";
  }

  /** All the columns with their values. */
  public String describeAll() {
    return columns.stream().map(this::describe).collect(Collectors.joining(" and "));
  }

  /** A row's key together with its labels in these columns. */
  public static Function<Row, String> extended(Function<Row, String> key, List<Integer> columns) {
    return row -> {
      StringBuilder text = new StringBuilder(key.apply(row));
      columns.forEach(c -> text.append('\0').append(Cells.fold(row.get(c))));
      return text.toString();
    };
  }

  /** Whether the column may sort rows into parts, also by a code such as 1 and 2. */
  static boolean isCategory(Table table, int column) {
    return Columns.holdsLabels(table, column)
        || table.isSelectedBy(column)
        || table.values(column).size() <= Math.min(20, table.rows().size() / 2);
  }

  /** Words explain a repeat better than numbers do, so their columns are tried first. */
  private static List<Integer> splitting(
      Table table, Function<Row, String> key, List<Integer> used) {
    List<Integer> candidates = table.columns().stream()
        .filter(c -> !used.contains(c) && isCategory(table, c))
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
}
