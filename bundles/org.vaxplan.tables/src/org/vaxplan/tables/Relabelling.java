package org.vaxplan.tables;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vaxplan.model.text.Setting;

/**
 * Applies what the user says about labels: {@code LABEL=NEW} reads a label as another, and a label to
 * skip leaves out its rows and its column. {@code COLUMN=} before the label confines either to one
 * column. A label that is a number is looked for among labels only, so that a count is never taken for it.
 */
final class Relabelling {
  /** An equals sign that is not part of a label such as {@code >=90}. */
  private static final Pattern EQUALS = Pattern.compile("(?<![<>])=");

  private Table table;

  private Relabelling(Table table) {
    this.table = table;
  }

  static Table apply(Table whole) {
    Relabelling labels = new Relabelling(whole);
    whole.source().skip().forEach(labels::skip);
    whole.source().map().forEach(labels::map);
    if (labels.table.rows().isEmpty()) {
      throw whole.fault(
          "no row is left after ",
          whole.setting("skip", whole.source().skip().get(0)),
          ". Skip less.");
    }
    return labels.table;
  }

  /** What the user would type for a cell. */
  static String label(Table table, Row row, int column) {
    if (column > Row.VALUE) {
      return table.name(row.inFile(column));
    }
    String cell = row.get(column);
    return cell.isEmpty() || Cells.isNumber(cell)
        ? table.title(row.inFile(column)) + "=" + cell
        : cell;
  }

  private void skip(String typed) {
    Match match = find(typed, false, table.setting("skip", typed));
    table = table
        .without(
            row -> match.cells.stream().anyMatch(c -> match.test.test(row.get(c))),
            row -> "skipped as " + Cells.quote(typed))
        .withoutColumns(match.names);
  }

  private void map(String typed) {
    Setting setting = table.setting("map", typed);
    int equals =
        EQUALS.matcher(typed).results().mapToInt(MatchResult::start).max().orElse(-1);
    if (equals < 0) {
      throw table.fault(
          setting,
          " does not say what to read the label as. Write it as in ",
          table.setting("map", typed + "=90+"),
          ".");
    }
    String text = Cells.clean(typed.substring(equals + 1));
    Match match = find(typed.substring(0, equals), Cells.isNumber(text), setting);
    table = table
        .renamed(match.names, text)
        .withRows(table.rows().stream()
            .map(row -> {
              Row changed = row;
              for (int column : match.cells) {
                changed = match.test.test(row.get(column)) ? changed.with(column, text) : changed;
              }
              return changed;
            })
            .toList());
  }

  /** The columns that have a label as their name, and those that have it in a cell. */
  private record Match(Predicate<String> test, List<Integer> names, List<Integer> cells) {
    boolean isEmpty() {
      return names.isEmpty() && cells.isEmpty();
    }
  }

  /** @param valuesFirst whether the label becomes a number, as {@code <5} may among counts but not among ages */
  private Match find(String typed, boolean valuesFirst, Setting setting) {
    Predicate<String> test = Selection.matcher(typed);
    Map<Boolean, List<Integer>> holders = holders(table.columns(), test).stream()
        .collect(Collectors.partitioningBy(c -> Columns.holdsLabels(table, c)));
    List<Integer> labels = holders.getOrDefault(true, List.of());
    List<Integer> values =
        Cells.isNumber(typed.strip()) ? List.of() : holders.getOrDefault(false, List.of());
    Match match = new Match(
        test,
        table.columns().stream()
            .filter(c -> !table.name(c).isEmpty() && test.test(table.name(c)))
            .toList(),
        labels.isEmpty() || valuesFirst && !values.isEmpty() ? values : labels);
    Matcher equals = EQUALS.matcher(typed);
    if (match.isEmpty() && equals.find()) {
      Predicate<String> own = Selection.matcher(typed.substring(equals.end()));
      match = new Match(
          own, List.of(), holders(Columns.typed(table, typed.substring(0, equals.start())), own));
    }
    if (match.isEmpty()) {
      throw table.fault(
          setting,
          " finds no such label. Check its spelling; for a number, put its column first, as in age=999.");
    }
    return match;
  }

  private List<Integer> holders(List<Integer> columns, Predicate<String> test) {
    return columns.stream().filter(c -> table.values(c).stream().anyMatch(test)).toList();
  }
}
