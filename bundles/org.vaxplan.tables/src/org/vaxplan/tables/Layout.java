package org.vaxplan.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that must be known to read a table. {@link LayoutReader} follows it, and {@link LayoutFile} saves it.
 *
 * @param holds what the table holds, such as {@code deaths}
 * @param frame where the table lies in its file
 * @param columns its columns; those of a {@link Table}'s layout are in the file's order
 * @param choices any {@link Feature}s, and at most one constant each of the other enums here, {@link DateOrder},
 *     {@link DecimalMark} and {@link Unit}
 */
public record Layout(String holds, Frame frame, List<Column> columns, Set<Enum<?>> choices) {

  /**
   * Where a table lies. Rows count from 1.
   *
   * @param sheet the workbook's sheet, if several hold numbers
   * @param separator what separates the cells of text; empty for a workbook
   * @param headerRows the row of names, if any. A row before it tells apart the names that repeat
   * @param firstRow the first row of data
   * @param skipRows rows that are left out, although no label tells them from the others
   */
  public record Frame(
      Optional<String> sheet,
      String separator,
      List<Integer> headerRows,
      int firstRow,
      List<Integer> skipRows) {}

  /** What a table may or may not have. */
  public enum Feature {
    /** The header leaves out the name of the first column. */
    ROW_NAMES,
    /** Titles among the rows are the labels of a further column, {@code section}. */
    SECTIONS,
    /** Every column that is named by a date counts that date, however many there come to be. */
    DATES_ACROSS,
    /** The values are running totals, at the end of their row's period. */
    CUMULATIVE,
    /** The values hold at the first age of their band, as in a life table. */
    EXACT_AGES
  }

  /** The days that a row covers. */
  public enum Period {
    DAY,
    WEEK_STARTING,
    /** Up to its date, and from the row before if that is less than a week earlier. */
    WEEK_ENDING,
    MONTH,
    /** Those since the date before it. */
    SINCE_PREVIOUS
  }

  /** What an empty cell or a dash means among the values. */
  public enum Blank {
    MISSING,
    /** The same as no row. */
    ZERO
  }

  /** What a period without any row means. */
  public enum Absent {
    ZERO,
    MISSING,
    /** Zero, unless the days around it count so many that none is hardly possible. */
    ZERO_IF_PLAUSIBLE
  }

  /** What is done with rows of one time and the same labels. Without a choice they are an error. */
  public enum Repeats {
    ADD,
    /** Only the last of the day counts. */
    LATEST
  }

  /** Copies the collections. */
  public Layout {
    columns = List.copyOf(columns);
    choices = Set.copyOf(choices);
  }

  /** A constant as users type it, such as {@code week-ending}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether this is one of its choices. */
  public boolean has(Enum<?> choice) {
    return choices.contains(choice);
  }

  /** Its choice of one kind. */
  public <E extends Enum<E>> Optional<E> get(Class<E> kind) {
    return choices.stream().filter(kind::isInstance).map(kind::cast).findAny();
  }

  /** A copy with this choice in place of another of its kind, or with one more feature. */
  public Layout with(Enum<?> choice) {
    Set<Enum<?>> all = new HashSet<>(choices);
    all.removeIf(other -> other.getClass() == choice.getClass() && !(choice instanceof Feature));
    all.add(choice);
    return new Layout(holds, frame, columns, all);
  }

  /** A copy without this choice. */
  public Layout without(Enum<?> choice) {
    return new Layout(
        holds,
        frame,
        columns,
        choices.stream().filter(other -> other != choice).collect(Collectors.toSet()));
  }

  /** A copy with other columns. */
  public Layout withColumns(List<Column> others) {
    return new Layout(holds, frame, others, choices);
  }

  /** The first column with this name, or this new name by its map. */
  public Optional<Column> column(String title) {
    return columns.stream()
        .filter(
            column -> column.map().getOrDefault(column.name(), column.name()).equals(title))
        .findFirst();
  }

  /** What the count columns that are totals say of a role. */
  List<String> totals(Role role) {
    return columns.stream()
        .flatMap(count -> count.list(Column.Labels.TOTALS).stream()
            .filter(label -> label.equals(count.says().get(role))))
        .distinct()
        .toList();
  }
}
