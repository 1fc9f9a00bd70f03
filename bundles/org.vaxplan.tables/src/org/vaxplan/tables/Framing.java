package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Cuts the header and the rows of data out of a grid as a layout says, and matches the layout's columns to them. */
public final class Framing {

  private Framing() {}

  /** The columns' names. One that repeats is led by the cell above it, which spans the columns up to the next. */
  static Row header(Grid grid, Layout layout) {
    List<Row> rows = layout.frame().headerRows().stream()
        .map(number -> grid.rows().stream()
            .filter(row -> row.number() == number)
            .findFirst()
            .orElse(new Row(number, List.of())))
        .toList();
    Row lowest = rows.isEmpty() ? new Row(0, List.of()) : rows.get(rows.size() - 1);
    List<String> names =
        new ArrayList<>(layout.has(Layout.Feature.ROW_NAMES) ? List.of("") : List.of());
    String span = "";
    for (int c = 0; c < lowest.cells().size(); c++) {
      String name = lowest.get(c);
      span = rows.get(0).get(c).isEmpty() ? span : rows.get(0).get(c);
      boolean repeats = rows.size() > 1
          && !name.isEmpty()
          && lowest.cells().indexOf(name) != lowest.cells().lastIndexOf(name);
      names.add(repeats ? (span + " " + name).strip() : name);
    }
    if (layout.has(Layout.Feature.SECTIONS)) {
      names.add("section");
    }
    return new Row(lowest.number(), names);
  }

  /** The rows from the first on, without notes and repeats of the header. */
  static List<Row> body(Grid grid, Layout layout, Row header, Findings findings) {
    Layout.Frame frame = layout.frame();
    boolean wide = header.extent() > 1
        || grid.rows().stream()
            .filter(row -> row.number() >= frame.firstRow())
            .limit(1)
            .anyMatch(row -> row.extent() > 1);
    boolean sections = layout.has(Layout.Feature.SECTIONS);
    List<String> names = List.of();
    List<Row> body = new ArrayList<>();
    String title = "";
    for (Row row : grid.rows()) {
      if (frame.headerRows().contains(row.number())) {
        names = row.cells();
      } else if (row.number() < frame.firstRow()
          || row.cells().equals(names)
          || isNote(row, wide)) {
        title = row.number() > header.number() && row.extent() == 1 ? row.get(0) : title;
        findings.leaveOut(
            row,
            row.number() < frame.firstRow() ? "a title or units" : "a note, or the header again");
      } else if (frame.skipRows().contains(row.number())) {
        findings.leaveOut(row, "counted in other rows");
      } else {
        body.add(sections ? row.with(header.cells().size() - 1, title) : row);
      }
    }
    findings.add("Header", header.number() == 0 ? "none" : "row " + header.number());
    return body;
  }

  /**
   * Whether the row is a section's title, a footnote or a code fence.
   *
   * @param wide whether the table has several columns
   */
  public static boolean isNote(Row row, boolean wide) {
    String first = row.get(0);
    return first.startsWith("```")
        || first.startsWith("# ")
        || wide
            && row.extent() == 1
            && first.chars().anyMatch(Character::isLetter)
            && !Cells.isDatum(first)
            && first.chars().filter(c -> ",;\t".indexOf(c) >= 0).count()
                    * first.chars().filter(Character::isDigit).count()
                <= first.length() / 8;
  }

  /** The layout with a column for each of the file's, in the file's order. One that lists none ignores them all. */
  static Layout bound(Table table, Grid grid, Row header) {
    if (table.rows().isEmpty()) {
      throw table.fault(
          grid.rows().isEmpty()
              ? "it is empty. Export the table again."
              : "it has no rows of numbers. Check that it is the right table.");
    }
    Layout layout = table.layout();
    boolean across = layout.has(Layout.Feature.DATES_ACROSS);
    List<Column> left = new ArrayList<>(layout.columns());
    List<Column> columns = new ArrayList<>();
    List<String> strange = new ArrayList<>();
    for (int c = 0; c < Math.max(header.extent(), Collections.max(table.columns()) + 1); c++) {
      String name = header.get(c).isEmpty() && table.columns().contains(c)
          ? Integer.toString(c + 1)
          : header.get(c);
      Optional<Column> listed = left.stream()
          .filter(column -> Cells.fold(column.name()).equals(Cells.fold(name)))
          .findFirst();
      boolean dated = across && Cells.isDate(name);
      columns.add(listed.orElse(dated ? ofDate(name) : Column.of(name, Role.IGNORED)));
      if (!left.remove(columns.get(c)) && !dated && !name.isEmpty()) {
        strange.add(name);
      }
    }
    requireFit(
        table,
        header,
        left.stream().map(Column::name).toList(),
        across || !layout.columns().isEmpty() ? strange : List.of());
    if (!grid.separator().isEmpty()) {
      checkRowLengths(table, header);
    }
    return layout.withColumns(columns);
  }

  private static void requireFit(
      Table table, Row header, List<String> lacking, List<String> strange) {
    if (!lacking.isEmpty() || !strange.isEmpty()) {
      throw table.fault("it does not fit its layout: "
          + (header.number() == 0 ? "it" : "row " + header.number())
          + (lacking.isEmpty()
              ? ""
              : " lacks the columns " + Cells.list(lacking) + (strange.isEmpty() ? "" : ", and"))
          + (strange.isEmpty() ? "" : " has the new columns " + Cells.list(strange))
          + ". If the publisher has changed the file, edit the layout or save it again.");
    }
  }

  static List<Row> above(Grid grid, Layout layout) {
    int header =
        layout.frame().headerRows().stream().reduce((upper, lower) -> lower).orElse(0);
    return grid.rows().stream()
        .takeWhile(row -> row.number() < layout.frame().firstRow())
        .filter(row -> row.number() != header)
        .toList();
  }

  /** The columns that hold anything. */
  static List<Integer> used(List<Row> body) {
    BitSet used = new BitSet();
    for (Row row : body) {
      for (int c = used.nextClearBit(0); c < row.cells().size(); c = used.nextClearBit(c + 1)) {
        used.set(c, !row.get(c).isEmpty());
      }
    }
    return used.stream().boxed().toList();
  }

  /** A column of the counts of the date that names it. */
  public static Column ofDate(String name) {
    return Column.of(name, Role.COUNT).saying(Role.DATE, name);
  }

  /** In text, a separator inside a number or a name would shift the cells after it without a trace. */
  private static void checkRowLengths(Table table, Row header) {
    for (Row row : table.rows()) {
      if (header.number() > 0 && row.extent() > header.cells().size()) {
        throw table.faultAt(
            row,
            row.extent() - 1,
            "the row has " + row.extent() + " cells but the header has "
                + header.cells().size()
                + ". Put quotes around a cell that holds the separator, or name the column.");
      }
    }
  }
}
