package org.vaxplan.tables.guessing;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Column;
import org.vaxplan.tables.Column.Labels;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.ScenarioNames;
import org.vaxplan.tables.Table;

/** A table while its layout is being guessed. A role that it starts with is the user's, and stays. */
final class Draft {
  /** A layout lists at most so many labels of a column. */
  private static final int MOST_LABELS = 200;

  private final ScenarioNames names;
  private final Remarks remarks;
  private final List<Integer> stated;
  private Table table;

  Draft(Table table, ScenarioNames names, Remarks remarks) {
    this.table = table;
    this.names = names;
    this.remarks = remarks;
    stated = table.columns().stream().filter(c -> table.role(c) != Role.IGNORED).toList();
  }

  Table table() {
    return table;
  }

  ScenarioNames names() {
    return names;
  }

  boolean isStated(int column) {
    return stated.contains(column);
  }

  /** The columns that have no role yet. */
  List<Integer> free() {
    return table.columns(List.of(Role.IGNORED));
  }

  /** Goes on with fewer rows, or with the long form. */
  void use(Table changed) {
    table = changed;
  }

  void choose(Enum<?> choice) {
    table = table.with(table.layout().with(choice));
  }

  void assign(int column, Role role) {
    table = table.with(column, own -> own.with(role));
  }

  void say(int column, Role about, String label) {
    table = table.with(column, own -> own.saying(about, label));
  }

  void markTotal(int column, String label) {
    edit(column, label, own -> own.plus(Labels.TOTALS, List.of(label)));
  }

  /** Leaves out the rows, or the count columns, with a label. */
  void skip(int column, String label) {
    edit(
        column,
        label,
        own -> column > Row.VALUE ? own.with(Role.IGNORED) : own.plus(Labels.SKIP, List.of(label)));
    table = table.without(column, Cells.among(List.of(label)), any -> "");
  }

  /** Gives a label a meaning. Rows that are already stacked keep the label. */
  void explain(int column, String label, String meaning) {
    Role role = table.role(column);
    if (!table.meaning(column, label).equals(meaning)) {
      edit(
          column,
          label,
          own -> column < Row.VALUE
              ? own.meaning(label, meaning)
              : own.saying(role, meaning)
                  .with(
                      Labels.TOTALS,
                      own.list(Labels.TOTALS).stream()
                          .map(total -> total.equals(label) ? meaning : total)
                          .toList()));
    }
  }

  /** Leaves out rows by their numbers. */
  void skipRows(List<Row> rows) {
    Layout layout = table.layout();
    Layout.Frame frame = layout.frame();
    List<Integer> numbers = Stream.concat(
            frame.skipRows().stream(), rows.stream().map(Row::number))
        .distinct()
        .sorted()
        .toList();
    table = table
        .with(new Layout(
            layout.holds(),
            new Layout.Frame(
                frame.sheet(), frame.separator(), frame.headerRows(), frame.firstRow(), numbers),
            layout.columns(),
            layout.choices()))
        .keep(row -> !numbers.contains(row.number()));
  }

  void note(Object... text) {
    remarks.note(table.about(text));
  }

  void warn(Object... text) {
    remarks.warn(table.about(text));
  }

  /** The setting that would choose the rows, or the count columns, with a label. */
  Setting choice(int column, String label) {
    return column > Row.VALUE
        ? table.setting(
            "column", table.source().column().map(typed -> typed + " ").orElse("") + label)
        : table.setting("where", table.title(column) + "=" + label);
  }

  /** The column with its values, for a message. */
  String describe(int column) {
    return table.title(column) + " (" + Cells.list(table.values(column)) + ")";
  }

  /** Lists the labels that a column has today, so that a saved layout notices a new one. */
  void listLabels() {
    for (int c : table.columns(List.of(Role.AGE, Role.SEX, Role.REGION, Role.PART, Role.VACCINE))) {
      List<String> labels = table.values(c);
      if (c < Row.VALUE
          && !table.isSelectedBy(c)
          && labels.size() <= MOST_LABELS
          && !table.mostly(c, Cells::isDate)
          && !(table.role(c) == Role.AGE && table.mostly(c, Cells::isNumber))) {
        table = table.with(c, own -> own.with(Labels.LABELS, labels));
      }
    }
  }

  private void edit(int column, String label, UnaryOperator<Column> change) {
    Role role = table.role(column);
    for (int c : column < Row.VALUE ? List.of(column) : table.counts()) {
      if (c == column
          || Cells.fold(label)
              .equals(Cells.fold(table.layout().columns().get(c).says().getOrDefault(role, "")))) {
        table = table.with(c, change);
      }
    }
  }
}
