package org.vaxplan.tables.guessing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Rows;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Totals;

/**
 * Finds why a table has several rows for one age and time: it is broken down by sex, region, setting or the like.
 * A total of such parts is known by its name or by its {@link Sums numbers}.
 */
final class PartsGuess {
  private static final String PLACE_WORDS =
      "regio.*|countr.*|state|provin.*|area|place|town|city|district|location|land|pa[iy]s";

  /** Men and women differ by less than this in number, and by more than a tenth of it at some age. */
  private static final double SEX_RATIO = 0.2;

  private final Draft draft;
  private final ToIntFunction<Row> position;
  private final boolean summable;

  /**
   * Gives those columns their roles, and leaves out what their totals hold.
   *
   * @param position what tells rows apart that have no label for it
   * @param summable whether the values can be added up
   */
  PartsGuess(Draft draft, ToIntFunction<Row> position, boolean summable) {
    this.draft = draft;
    this.position = position;
    this.summable = summable;
    List<Integer> found = splitting(candidates(draft.table()));
    assignRoles(found);
    draft.listLabels();
    for (int column : found) {
      boolean sex = draft.table().role(column) == Role.SEX;
      draft.table().values(column).stream()
          .filter(cell -> Cells.isTotal(cell) || sex && Cells.key(cell).matches("t|mf|fm"))
          .forEach(cell -> draft.markTotal(column, cell));
      findByNumbers(column, found.stream().filter(c -> c != column).toList());
    }
    draft.use(Totals.ofParts(draft.table(), false));
    // A country's row may have no province or sex to compare it by, so compare it across those too.
    for (int column : found.size() > 1 ? found : List.<Integer>of()) {
      if (draft.table().totals(column).isEmpty() && findByNumbers(column, List.of())) {
        draft.use(Totals.ofParts(draft.table(), false));
      }
    }
    found.stream()
        .filter(c -> !draft.table().totals(c).isEmpty())
        .forEach(c -> draft.note(draft.table().describe(c) + " has totals ("
            + Cells.list(draft.table().totals(c)) + "), which are not added to their parts."));
  }

  /** The keys of all that a row is about, apart from its parts and from one column. */
  static int[] key(Table table, int except) {
    return table.keys(table.columns().stream()
        .filter(c -> c != except && table.role(c).compareTo(Role.SEX) < 0)
        .toList());
  }

  /** The columns that still tell apart rows that would be added up. */
  List<Integer> columns() {
    List<Integer> all = draft.table().columns(Role.SUMMED);
    return all.stream().allMatch(c -> draft.table().totals(c).isEmpty())
        ? all.stream().filter(c -> draft.table().values(c).size() > 1).toList()
        : splitting(all);
  }

  /**
   * Insists that the user chooses a value of each column that cannot be summed over.
   *
   * @param addable whether the user may ask for their sum instead
   */
  void requireChoice(Predicate<Integer> isSummable, boolean addable) {
    requireChoice(draft, columns().stream().filter(isSummable.negate()).toList(), addable);
  }

  static void requireChoice(Draft draft, List<Integer> columns, boolean addable) {
    Table table = draft.table();
    List<Message> open = columns.stream()
        .map(c -> Message.of(
            "Choose by " + table.describe(c) + ", as in ",
            draft.choice(c, table.values(c).get(0)),
            "; it has " + Cells.list(table.values(c)) + ".",
            addable ? Message.of(" To add them up, give ", draft.choice(c, "*"), ".") : ""))
        .toList();
    if (!open.isEmpty()) {
      throw table.fault("it holds several tables in one. ", Message.join(" ", open));
    }
  }

  /** Tells of the columns that are summed over, unless the user gave them their role. */
  void noteSum() {
    List<Integer> summed = columns().stream().filter(c -> !draft.isStated(c)).toList();
    if (!summed.isEmpty()) {
      draft.note("the rows are summed over "
          + summed.stream().map(draft::describe).collect(Collectors.joining(" and ")) + ".");
    }
  }

  /** Whether the column tells men from women. */
  static boolean isSex(Table table, int column) {
    return Cells.hasWord(
            table.name(column),
            "sex[eo]?|sesso|gender|genero|geslacht|geschlecht|p.ec|pohlavi|kon|kj.nn|sukupuoli")
        || areSexes(table.values(column));
  }

  static boolean areSexes(List<String> labels) {
    return labels.stream()
            .allMatch(cell -> Cells.isMale(cell)
                || Cells.isFemale(cell)
                || Cells.isTotal(cell)
                || Cells.isMissing(cell))
        && labels.stream().filter(Cells::isMale).count() <= 1
        && labels.stream().filter(Cells::isFemale).count() <= 1;
  }

  /** Whether a stacked table's column has two labels, in any language, with about as many people each. */
  static boolean looksLikeSex(Table table, int column) {
    List<String> two = table.values(column);
    if (two.size() != 2
        || two.stream().anyMatch(cell -> cell.matches(".*\\d.*"))
        || Cells.hasWord(table.name(column), PLACE_WORDS)) {
      return false;
    }
    int[] keys = key(table, column);
    int[] sides = table.keys(List.of(column));
    double[][] people = new double[keys.length][2];
    for (int i = 0; i < keys.length; i++) {
      double value = table.numberOrNan(table.rows().get(i), Row.VALUE);
      people[keys[i]][sides[i]] += Double.isNaN(value) ? 0 : value;
    }
    return Math.abs(Stream.of(people).mapToDouble(pair -> pair[0] - pair[1]).sum())
            < SEX_RATIO
                * Stream.of(people).mapToDouble(pair -> pair[0] + pair[1]).sum()
                / 2
        && Stream.of(people)
            .anyMatch(pair -> Math.abs(pair[0] - pair[1]) > SEX_RATIO / 10 * pair[0]);
  }

  /** Whether the column may sort rows into parts, also by a code such as 1 and 2. */
  static boolean isCategory(Table table, int column) {
    return Columns.holdsLabels(table, column)
        || table.isSelectedBy(column)
        || table.values(column).size() <= Math.min(20, table.rows().size() / 2);
  }

  /** The scenario's regions are tried first, and words explain a repeat better than numbers do. */
  private List<Integer> candidates(Table table) {
    return Stream.concat(
            table.columns(Role.SUMMED).stream().filter(draft::isStated),
            table.columns().stream()
                .filter(c -> c > Row.VALUE && Role.SUMMED.contains(table.role(c))
                    || table.role(c) == Role.IGNORED && isCategory(table, c))
                .filter(c -> !table.counts().isEmpty()
                    || isSex(table, c)
                    || regionsIn(c) > 0
                    || Cells.hasWord(table.name(c), PLACE_WORDS))
                .sorted(Comparator.comparing((Integer c) -> -regionsIn(c))
                    .thenComparing(c -> table.mostly(c, Cells::isNumber))))
        .toList();
  }

  private long regionsIn(int column) {
    return draft.names().hasRegions()
        ? draft.table().values(column).stream()
            .filter(label -> draft.names().regions().find(label).isPresent())
            .count()
        : 0;
  }

  private List<Integer> splitting(List<Integer> candidates) {
    List<Integer> found = new ArrayList<>();
    int[] keys = keys(draft.table(), List.of());
    for (int column : candidates) {
      int kinds = Arrays.stream(keys).max().orElse(0) + 1;
      int[] finer =
          kinds == keys.length ? keys : Rows.pairs(keys, draft.table().keys(List.of(column)));
      if (Arrays.stream(finer).max().orElse(0) >= kinds) {
        found.add(column);
        keys = finer;
      }
    }
    return found;
  }

  private int[] keys(Table table, List<Integer> parts) {
    int[] keys =
        Rows.pairs(key(table, -1), table.rows().stream().mapToInt(position).toArray());
    return parts.isEmpty() ? keys : Rows.pairs(keys, table.keys(parts));
  }

  private void assignRoles(List<Integer> found) {
    Table table = draft.table();
    List<Integer> open =
        found.stream().filter(c -> table.role(c) == Role.IGNORED).toList();
    open.forEach(c -> draft.assign(c, isSex(table, c) ? Role.SEX : Role.PART));
    if (table.column(Role.REGION).isEmpty()) {
      table.columns(List.of(Role.IGNORED)).stream()
          .filter(
              c -> draft.names().hasRegions() && Columns.holdsLabels(table, c) && regionsIn(c) > 0)
          .max(Comparator.comparing(this::regionsIn))
          .or(() -> open.stream()
              .filter(c -> Cells.hasWord(table.name(c), PLACE_WORDS))
              .findFirst())
          .ifPresent(c -> draft.assign(c, Role.REGION));
    }
  }

  /**
   * Marks the totals of all other labels, and leaves out subtotals.
   *
   * @return whether there is such a total
   */
  private boolean findByNumbers(int column, List<Integer> others) {
    Table table = draft.table().without(column, draft.table().isTotal(column), any -> "");
    if (!summable || table.values(column).size() <= 2) {
      return false;
    }
    Sums sums = new Sums(table, column, keys(table, others), any -> true);
    boolean listed = column > Row.VALUE
        ? table.source().column().filter(typed -> typed.contains("|")).isPresent()
        : table.isSelectedBy(column)
            && table.source().where().stream().noneMatch(condition -> condition.contains("*"));
    if (listed) {
      if (!sums.totals().isEmpty()) {
        draft.warn(Cells.list(sums.totals()) + " is the sum of other labels in "
            + table.describe(column) + ", but is added to them because you chose them all.");
      }
      return false;
    }
    for (String label : table.totals(column).isEmpty() && sums.totals().isEmpty()
        ? sums.nearTotals()
        : Set.<String>of()) {
      ToDoubleFunction<Table> sum = some -> some.rows().stream()
          .mapToDouble(row -> some.numberOrNan(row, Row.VALUE))
          .filter(Double::isFinite)
          .sum();
      throw table.faultAt(
          table.first(column, label),
          column,
          Cells.quote(label)
              + " is a little more than the sum of the other labels, so it may be their total. If it is, take it alone with ",
          draft.choice(column, label),
          ", which gives "
              + Numbers.grouped(
                  sum.applyAsDouble(table.keep(row -> row.get(column).equals(label))), 0)
              + "; if not, add them all up with ",
          draft.choice(column, String.join("|", table.values(column))),
          ", to " + Numbers.grouped(sum.applyAsDouble(table), 0) + ".");
    }
    List<String> subtotals = sums.totals().stream()
        .filter(label -> !sums.grandTotals().contains(label))
        .toList();
    if (!subtotals.isEmpty()) {
      draft.note(table.describe(column) + " has subtotals, which are left out: "
          + Cells.list(subtotals) + ".");
      subtotals.forEach(label -> draft.skip(column, label));
    }
    sums.grandTotals().forEach(label -> draft.markTotal(column, label));
    return !sums.grandTotals().isEmpty();
  }
}
