package org.vaxplan.tables;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Spelling;

/** The rows that meet a source's conditions: any of those on one column, and all columns. */
final class Selection {
  private final Table table;
  private final Map<Integer, Predicate<String>> tests = new LinkedHashMap<>();

  Selection(Table table) {
    this.table = table;
    table.source().where().forEach(this::add);
  }

  Set<Integer> columns() {
    return Set.copyOf(tests.keySet());
  }

  List<Row> rows() {
    Table left = table;
    for (Map.Entry<Integer, Predicate<String>> test : tests.entrySet()) {
      Set<String> taken = left.rows().stream()
          .map(row -> row.get(test.getKey()))
          .distinct()
          .filter(test.getValue())
          .collect(Collectors.toSet());
      left = left.without(
          row -> !taken.contains(row.get(test.getKey())),
          row -> "not chosen by " + table.describe(test.getKey()));
    }
    if (left.rows().isEmpty()) {
      throw table.fault(
          "no row meets all of " + Cells.list(table.source().where()) + ". Leave one out.");
    }
    return left.rows();
  }

  private void add(String condition) {
    int equals = condition.indexOf('=');
    List<Integer> candidates =
        equals < 0 ? table.columns() : Columns.typed(table, condition.substring(0, equals));
    for (String value : condition.substring(equals + 1).split("\\|", -1)) {
      Predicate<String> test = matcher(value);
      List<Integer> holders = candidates.stream()
          .filter(c -> table.values(c).stream().anyMatch(test))
          .toList();
      if (holders.isEmpty()) {
        throw absent(value, candidates);
      }
      if (holders.size() > 1) {
        throw table.fault(
            Cells.quote(value) + " is in the columns " + table.list(holders) + ". Name one: ",
            table.setting("where", table.title(holders.get(0)) + "=" + value),
            ".");
      }
      tests.merge(
          holders.get(0), test, (earlier, later) -> cell -> earlier.test(cell) || later.test(cell));
    }
  }

  /** Matches a cell in any letter case; {@code *} stands for any text. */
  static Predicate<String> matcher(String typed) {
    String wanted = Cells.fold(Cells.clean(typed));
    Pattern pattern = Pattern.compile(
        Arrays.stream(wanted.split("\\*+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*"))
            + (wanted.matches("\\d+") ? "(?:[.,]0{1,2})?" : ""),
        Pattern.DOTALL);
    return cell -> pattern.matcher(Cells.fold(cell)).matches();
  }

  private InvalidInputException absent(String value, List<Integer> candidates) {
    List<String> known = candidates.stream()
        .filter(c -> candidates.size() == 1 || !table.mostly(c, Cells::isNumber))
        .flatMap(c -> table.values(c).stream())
        .toList();
    return table.fault("no row has " + Cells.quote(value)
        + (candidates.size() == 1 ? " in " + table.describe(candidates.get(0)) : "") + ". "
        + Spelling.nearest(value, known)
            .filter(near -> known.size() > 10)
            .map(near -> "Did you mean " + Cells.quote(near) + "?")
            .orElse("The values are " + Cells.list(known) + "."));
  }
}
