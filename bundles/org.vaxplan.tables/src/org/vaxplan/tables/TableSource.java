package org.vaxplan.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A user's table, and what the user says about it. Make one with {@link #of} and the {@code with} methods. What is
 * said edits the layout, which is read from a file or else guessed.
 *
 * @param file delimited text or a workbook
 * @param sheet the workbook's sheet
 * @param where the rows to take, each as {@code COLUMN=VALUE}. A value may list alternatives with
 *     {@code |} and use {@code *} for any text; without {@code COLUMN=} any column may hold it
 * @param column the column of values, by name or by position from 1
 * @param unit what the values count
 * @param dateOrder for dates that read both ways
 * @param decimalMark for numbers that read both ways
 * @param map labels to read as others, each as {@code LABEL=NEW}
 * @param skip labels whose rows or columns are left out
 * @param roles each as {@code COLUMN=ROLE}; the last for a column holds
 * @param layout a saved layout; with it nothing is guessed
 */
public record TableSource(
    Path file,
    Optional<String> sheet,
    List<String> where,
    Optional<String> column,
    Optional<Unit> unit,
    Optional<DateOrder> dateOrder,
    Optional<DecimalMark> decimalMark,
    List<String> map,
    List<String> skip,
    List<String> roles,
    Optional<Path> layout) {

  /** Copies the lists. */
  public TableSource {
    where = List.copyOf(where);
    map = List.copyOf(map);
    skip = List.copyOf(skip);
    roles = List.copyOf(roles);
  }

  /** Without roles and a saved layout. */
  public TableSource(
      Path file,
      Optional<String> sheet,
      List<String> where,
      Optional<String> column,
      Optional<Unit> unit,
      Optional<DateOrder> dateOrder,
      Optional<DecimalMark> decimalMark,
      List<String> map,
      List<String> skip) {
    this(
        file,
        sheet,
        where,
        column,
        unit,
        dateOrder,
        decimalMark,
        map,
        skip,
        List.of(),
        Optional.empty());
  }

  /** A whole file. */
  public static TableSource of(Path file) {
    return new TableSource(
        file,
        Optional.empty(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.of());
  }

  /** A copy that takes this sheet. */
  public TableSource withSheet(String name) {
    return new TableSource(
        file,
        Optional.of(name),
        where,
        column,
        unit,
        dateOrder,
        decimalMark,
        map,
        skip,
        roles,
        layout);
  }

  /** A copy that takes these rows. */
  public TableSource withWhere(List<String> conditions) {
    return new TableSource(
        file, sheet, conditions, column, unit, dateOrder, decimalMark, map, skip, roles, layout);
  }

  /** A copy that takes this column. */
  public TableSource withColumn(String name) {
    return new TableSource(
        file,
        sheet,
        where,
        Optional.of(name),
        unit,
        dateOrder,
        decimalMark,
        map,
        skip,
        roles,
        layout);
  }

  /** A copy with this unit. */
  public TableSource withUnit(Unit value) {
    return new TableSource(
        file,
        sheet,
        where,
        column,
        Optional.of(value),
        dateOrder,
        decimalMark,
        map,
        skip,
        roles,
        layout);
  }

  /** A copy with this order of day and month. */
  public TableSource withDateOrder(DateOrder value) {
    return new TableSource(
        file,
        sheet,
        where,
        column,
        unit,
        Optional.of(value),
        decimalMark,
        map,
        skip,
        roles,
        layout);
  }

  /** A copy with this decimal mark. */
  public TableSource withDecimalMark(DecimalMark value) {
    return new TableSource(
        file, sheet, where, column, unit, dateOrder, Optional.of(value), map, skip, roles, layout);
  }

  /** A copy that reads these labels as others, and leaves those out. */
  public TableSource withLabels(List<String> mapped, List<String> skipped) {
    return new TableSource(
        file, sheet, where, column, unit, dateOrder, decimalMark, mapped, skipped, roles, layout);
  }

  /** A copy with these roles. */
  public TableSource withRoles(List<String> stated) {
    return new TableSource(
        file, sheet, where, column, unit, dateOrder, decimalMark, map, skip, stated, layout);
  }

  /** A copy that follows a saved layout. */
  public TableSource withLayout(Path saved) {
    return new TableSource(
        file,
        sheet,
        where,
        column,
        unit,
        dateOrder,
        decimalMark,
        map,
        skip,
        roles,
        Optional.of(saved));
  }

  /** The items of a field that separates them by semicolons; one inside a label such as {@code [0;5)} stays. */
  public static List<String> items(String text) {
    return Stream.of(text.split(";(?!\\s?\\w+[\\[)\\]])"))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }
}
