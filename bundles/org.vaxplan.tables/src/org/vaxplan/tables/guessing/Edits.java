package org.vaxplan.tables.guessing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Setting;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Column.Labels;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.LayoutReader;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;

/**
 * Edits a layout as the user says. {@code COLUMN=} before a label confines it to one column. A label that is a
 * number is looked for among labels only, so that a count is never taken for it.
 */
final class Edits {
  /** An equals sign that is not part of a label such as {@code >=90}. */
  private static final Pattern EQUALS = Pattern.compile("(?<![<>])=");

  /** The columns that have a label as their name, and those that have it in a cell. */
  private record Match(Predicate<String> test, List<Integer> names, List<Integer> cells) {}

  private final List<Integer> dropped = new ArrayList<>();
  private final boolean saved;
  private Table table;

  private Edits(Table table) {
    this.table = table;
    saved = table.source().layout().isPresent();
  }

  /** The rows that are chosen, without the columns that the user wants ignored. */
  static Table apply(Table whole) {
    TableSource source = whole.source();
    Edits edits = new Edits(whole);
    source.skip().forEach(edits::skip);
    source.map().forEach(edits::map);
    if (!source.where().isEmpty()) {
      edits.choose(source.where());
    }
    Table chosen = LayoutReader.chosen(edits.table);
    if (!edits.saved) {
      // Their roles only told which blanks to fill.
      chosen = chosen.with(chosen
          .layout()
          .withColumns(chosen.layout().columns().stream()
              .map(own -> own.with(Role.IGNORED))
              .toList()));
    }
    edits.table = chosen;
    source.roles().forEach(edits::assign);
    source.column().filter(any -> edits.saved).ifPresent(edits::count);
    Layout layout = edits.table.layout();
    layout = source.dateOrder().map(layout::with).orElse(layout);
    return edits
        .table
        .with(source.unit().isPresent() ? withUnit(layout, source.unit().get()) : layout)
        .withoutColumns(edits.dropped);
  }

  private static Layout withUnit(Layout layout, Unit unit) {
    Layout plain = layout.without(Layout.Feature.CUMULATIVE);
    return switch (unit) {
      case CUMULATIVE -> layout.with(Layout.Feature.CUMULATIVE);
      case DAILY -> plain;
      case WEEK_STARTING -> plain.with(Layout.Period.WEEK_STARTING);
      case WEEK_ENDING -> plain.with(Layout.Period.WEEK_ENDING);
      case SINCE_PREVIOUS -> plain.with(Layout.Period.SINCE_PREVIOUS);
      default -> layout.with(unit);
    };
  }

  private void skip(String typed) {
    Match match = find(typed, false, table.setting("skip", typed));
    for (int c : match.cells) {
      table = table.with(
          c,
          own ->
              own.plus(Labels.SKIP, table.values(c).stream().filter(match.test).toList()));
    }
    match.names.forEach(c -> table = table.with(c, own -> own.with(Role.IGNORED)));
    dropped.addAll(match.names);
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
    for (int c : match.names) {
      Role about = AgeBand.parse(text).isPresent() ? Role.AGE : Role.VACCINE;
      table = table.with(
          c,
          own -> (own.says().containsKey(about) ? own.saying(about, text) : own)
              .mapping(own.name(), text));
    }
    for (int c : match.cells) {
      for (String cell : table.values(c).stream().filter(match.test).toList()) {
        table = table.with(
            c,
            own -> own.mapping(cell, text)
                .plus(
                    Labels.LABELS, own.list(Labels.LABELS).isEmpty() ? List.of() : List.of(text)));
      }
    }
  }

  /** @param valuesFirst whether the label becomes a number, as {@code <5} may among counts but not among ages */
  private Match find(String typed, boolean valuesFirst, Setting setting) {
    Predicate<String> test = Cells.matcher(typed);
    Table filled = LayoutReader.filledDown(
        table,
        table.columns().stream()
            .filter(c -> table.layout().columns().get(c).fillDown())
            .toList(),
        table.columns());
    List<Integer> holders = holders(filled, table.columns(), test);
    List<Integer> labels =
        holders.stream().filter(c -> Columns.holdsLabels(table, c)).toList();
    List<Integer> values = holders.stream()
        .filter(c -> !labels.contains(c) && !Cells.isNumber(typed.strip()))
        .toList();
    Match match = new Match(
        test,
        table.columns().stream()
            .filter(c -> !table.name(c).isEmpty() && test.test(table.name(c)))
            .toList(),
        labels.isEmpty() || valuesFirst && !values.isEmpty() ? values : labels);
    Matcher equals = EQUALS.matcher(typed);
    if (match.names.isEmpty() && match.cells.isEmpty() && equals.find()) {
      Predicate<String> own = Cells.matcher(typed.substring(equals.end()));
      match = new Match(
          own,
          List.of(),
          holders(table, Columns.typed(table, typed.substring(0, equals.start())), own));
    }
    if (match.names.isEmpty() && match.cells.isEmpty()) {
      throw table.fault(
          setting,
          " finds no such label. Check its spelling; for a number, put its column first, as in age=999.");
    }
    return match;
  }

  /** Any of the conditions on one column, and all columns. They replace what a saved layout takes of that column. */
  private void choose(List<String> conditions) {
    Table all = LayoutReader.chosen(table.with(table
        .layout()
        .withColumns(table.layout().columns().stream()
            .map(own -> own.with(Labels.TAKE, List.of()))
            .toList())));
    Map<Integer, List<String>> taken = new TreeMap<>();
    for (String condition : conditions) {
      int equals = condition.indexOf('=');
      List<Integer> candidates =
          equals < 0 ? all.columns() : Columns.typed(all, condition.substring(0, equals));
      for (String value : condition.substring(equals + 1).split("\\|", -1)) {
        List<Integer> holders = holders(all, candidates, Cells.matcher(value));
        if (holders.size() != 1) {
          throw holders.isEmpty()
              ? absent(all, value, candidates)
              : table.fault(
                  Cells.quote(value) + " is in the columns " + table.list(holders) + ". Name one: ",
                  table.setting("where", table.title(holders.get(0)) + "=" + value),
                  ".");
        }
        Objects.requireNonNull(taken.computeIfAbsent(holders.get(0), any -> new ArrayList<>()))
            .add(value);
      }
    }
    // Other rows bring other labels.
    table.columns().forEach(c -> table = table.with(c, own -> own.with(Labels.LABELS, List.of())));
    taken.forEach((c, values) -> table = table.with(
        c,
        own -> own.with(Labels.TAKE, values)
            .with(saved && own.role() == Role.IGNORED ? Role.PART : own.role())));
  }

  private static InvalidInputException absent(Table table, String value, List<Integer> candidates) {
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

  private void assign(String typed) {
    int equals = typed.lastIndexOf('=');
    String word = typed.substring(equals + 1).strip();
    Role role = Stream.of(Role.values())
        .filter(each -> equals > 0 && Cells.key(each.word()).equals(Cells.key(word)))
        .findFirst()
        .orElseThrow(() -> table.fault(
            table.setting("role", typed),
            " does not give a column a role. Write COLUMN=ROLE, with one of "
                + Stream.of(Role.values()).map(Role::word).collect(Collectors.joining(", "))
                + "."));
    for (int column : Columns.typed(table, typed.substring(0, equals))) {
      table = table.with(column, own -> own.with(role));
      dropped.removeIf(c -> c == column);
      dropped.addAll(role == Role.IGNORED ? List.of(column) : List.of());
    }
  }

  private void count(String typed) {
    List<Integer> chosen = Columns.typed(table, typed);
    if (chosen.size() > 1 && !typed.matches(".*[*|].*") && !table.counts().containsAll(chosen)) {
      throw table.fault(
          table.setting("column", typed),
          " fits the columns " + table.list(chosen) + ". Give a whole name.");
    }
    table.counts().stream()
        .filter(c -> !chosen.contains(c))
        .forEach(c -> table = table.with(c, own -> own.with(Role.IGNORED)));
    chosen.forEach(c -> table = table.with(c, own -> own.with(Role.COUNT)));
  }

  private static List<Integer> holders(Table table, List<Integer> columns, Predicate<String> test) {
    return columns.stream().filter(c -> table.values(c).stream().anyMatch(test)).toList();
  }
}
