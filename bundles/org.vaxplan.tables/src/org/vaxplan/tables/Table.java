package org.vaxplan.tables;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;
import org.vaxplan.model.text.Spelling;

/**
 * A user's table: the one way in for every matrix, population, rate, record and state. It is read
 * from delimited text or xlsx, and holds the rows that its source selects. Not thread-safe.
 */
public final class Table {
  private final TableSource source;
  private final String name;
  private final Grid grid;
  private final TableLayout layout;
  private final NumberReader numbers;
  private final List<Integer> columns;
  private final List<Row> rows;
  private final Set<Integer> selected;

  private Table(TableSource source, String name, Grid grid) {
    this.source = source;
    this.name = name;
    this.grid = grid;
    layout = TableLayout.of(grid);
    numbers = new NumberReader(grid, source.decimalMark());
    rows = layout.body();
    BitSet used = new BitSet();
    rows.forEach(row -> IntStream.range(0, row.cells().size())
        .filter(c -> !row.get(c).isEmpty())
        .forEach(used::set));
    columns = used.stream().boxed().toList();
    selected = Set.of();
  }

  private Table(Table whole, List<Row> rows, Set<Integer> selected) {
    source = whole.source;
    name = whole.name;
    grid = whole.grid;
    layout = whole.layout;
    numbers = whole.numbers;
    columns = whole.columns;
    this.rows = rows;
    this.selected = selected;
  }

  /**
   * Reads the rows that the source selects.
   *
   * @param name the owner of the settings that its messages refer to, such as {@code deaths}
   * @throws InvalidInputException if the file cannot be read or no row is left
   */
  public static Table read(TableSource source, String name) {
    Table whole = new Table(source, name, Grid.read(source, name));
    if (whole.rows.isEmpty()) {
      throw whole.fault(
          whole.grid.rows().isEmpty()
              ? "it is empty. Export the table again."
              : "it has no rows of numbers. Check that it is the right table.");
    }
    whole.checkRowLengths();
    Selection selection = new Selection(whole);
    return new Table(whole, selection.rows(), selection.columns());
  }

  /** What the user said about the table. */
  public TableSource source() {
    return source;
  }

  /** One of this table's settings with a value, for a message that names the cure. */
  public Setting setting(String key, String value) {
    return Setting.of(name, key).to(value);
  }

  /** The rows of data. */
  public List<Row> rows() {
    return rows;
  }

  /** The same table with fewer rows. */
  public Table keep(Predicate<Row> wanted) {
    return new Table(this, rows.stream().filter(wanted).toList(), selected);
  }

  /**
   * The same table without the rows that this column labels as sums of others.
   *
   * @throws InvalidInputException if there are no others
   */
  public Table withoutTotals(int column) {
    Table parts = keep(row -> row.get(column).isEmpty()
        ? row.cells().stream().noneMatch(Cells::isTotal)
        : !Cells.isTotal(row.get(column)));
    if (parts.rows.isEmpty()) {
      throw fault(describe(column) + " holds only totals. Give the rows that they sum.");
    }
    return parts;
  }

  /** The columns that hold anything, by position from 0. */
  public List<Integer> columns() {
    return columns;
  }

  /** Whether the user chose rows by this column. */
  public boolean isSelectedBy(int column) {
    return selected.contains(column);
  }

  /** The column's name in the header; empty if it has none. */
  public String name(int column) {
    return layout.header().map(header -> header.get(column)).orElse("");
  }

  /** What the user calls the column: its name, or else its position from 1. */
  public String title(int column) {
    return name(column).isEmpty() ? Integer.toString(column + 1) : name(column);
  }

  /** The column in a message. */
  public String describe(int column) {
    return "column " + (name(column).isEmpty() ? title(column) : Cells.quote(name(column)));
  }

  /** The columns' titles in a message. */
  public String list(List<Integer> some) {
    return Cells.list(some.stream().map(this::title).toList());
  }

  /** The titles and units above the data. */
  public String caption() {
    return layout.caption();
  }

  /**
   * The column with the first of these names that the table has, as {@link Cells#key} spells them.
   *
   * @throws InvalidInputException if two columns have that name
   */
  public Optional<Integer> find(String... keys) {
    for (String key : keys) {
      List<Integer> found =
          columns.stream().filter(c -> Cells.key(name(c)).equals(key)).toList();
      if (found.size() > 1) {
        throw fault("columns " + (found.get(0) + 1) + " and " + (found.get(1) + 1)
            + " are both named " + Cells.quote(name(found.get(0))) + ". Rename or remove one.");
      }
      if (!found.isEmpty()) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /** The column of values that the user chose. */
  public Optional<Integer> chosenColumn() {
    return source.column().map(typed -> {
      List<Integer> found = named(typed);
      if (found.size() > 1) {
        throw fault(
            Cells.quote(typed) + " fits the columns " + list(found)
                + ". Give the whole name, or a position: ",
            setting("column", Integer.toString(found.get(0) + 1)),
            ".");
      }
      return found.get(0);
    });
  }

  /** The columns that the user may mean: by whole name, by position or by a part of the name. */
  List<Integer> named(String typed) {
    String key = Cells.key(typed);
    List<Predicate<Integer>> ways = List.of(
        c -> name(c).equalsIgnoreCase(typed.strip()) && !name(c).isEmpty(),
        c -> !key.isEmpty() && Cells.key(name(c)).equals(key),
        c -> key.equals(Integer.toString(c + 1)),
        c -> key.length() > 2 && Cells.key(name(c)).contains(key));
    for (Predicate<Integer> way : ways) {
      List<Integer> found = columns.stream().filter(way).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    throw fault("no column with values is named " + Cells.quote(typed) + ". "
        + Spelling.nearest(typed, columns.stream().map(this::title).toList())
            .map(near -> "Did you mean " + Cells.quote(near) + "?")
            .orElse("The columns are " + list(columns) + "."));
  }

  /**
   * The unit that the user stated.
   *
   * @throws InvalidInputException if it is not among those that make sense here
   */
  public Optional<Unit> unit(List<Unit> allowed) {
    if (source.unit().isPresent() && !allowed.contains(source.unit().get())) {
      throw fault(
          setting("unit", source.unit().get().word()),
          " does not apply to this table. "
              + (allowed.isEmpty()
                  ? "Leave it out."
                  : "Use " + allowed.stream().map(Unit::word).collect(Collectors.joining(" or "))
                      + "."));
    }
    return source.unit();
  }

  /** The column's different values, in order of appearance. */
  public List<String> values(int column) {
    Set<String> seen = new HashSet<>();
    return rows.stream()
        .map(row -> row.get(column))
        .distinct()
        .filter(cell -> seen.add(Cells.fold(cell)))
        .toList();
  }

  /** Whether at least half of the column's values, leaving the missing aside, pass a test. */
  public boolean mostly(int column, Predicate<String> test) {
    List<String> sample = rows.stream()
        .map(row -> row.get(column))
        .filter(cell -> !Cells.isMissing(cell))
        .limit(200)
        .toList();
    return !sample.isEmpty() && 2 * sample.stream().filter(test).count() >= sample.size();
  }

  /**
   * A cell's number, which must not be negative.
   *
   * @throws InvalidInputException if it is missing, negative or no number
   */
  public double amount(Row row, int column) {
    return amount(row, column, 0);
  }

  /** A cell's {@link #amount(Row, int)} times a power of ten, without an error of rounding. */
  public double amount(Row row, int column, int powerOfTen) {
    String cell = row.get(column);
    if (!Cells.isNumber(cell)) {
      throw faultAt(
          row,
          column,
          (cell.isEmpty() ? "the cell is empty" : Cells.quote(cell) + " is not a number")
              + ". Put a number there.");
    }
    double value = numbers
        .read(cell)
        .orElseThrow(() -> faultAt(
            row,
            column,
            Cells.quote(cell)
                + " may have decimals or thousands. Say which mark is the decimal one: ",
            setting("decimal", "point"),
            " or ",
            setting("decimal", "comma"),
            "."))
        .scaleByPowerOfTen(powerOfTen)
        .doubleValue();
    // Other programs' solvers leave values such as -1e-12 where they mean 0.
    if (value < -1e-7 || value > 1e15) {
      throw faultAt(
          row,
          column,
          cell + (value < 0 ? " is negative. Give 0 or more." : " is too large. Check the cell."));
    }
    return Math.max(0, value);
  }

  /** Whether the column holds dates. Numbers count as dates only under a name that says so. */
  public boolean holdsDates(int column) {
    return mostly(column, DateReader::isDate)
        || Cells.hasWord(name(column), "date.*|datum|day|jour|fecha|data|time")
            && mostly(column, cell -> DateReader.read(cell, DateOrder.DMY).isPresent());
  }

  /** A reader of the column's dates; all of the file's rows help to tell day from month. */
  public Function<Row, LocalDate> dates(int column) {
    Optional<DateOrder> order = source
        .dateOrder()
        .or(() -> layout.body().stream()
            .map(row -> row.get(column))
            .distinct()
            .flatMap(cell -> DateReader.shownOrder(cell).stream())
            .findFirst());
    Map<String, LocalDate> known = new HashMap<>();
    return row -> Objects.requireNonNull(
        known.computeIfAbsent(row.get(column), cell -> date(row, column, order)));
  }

  private LocalDate date(Row row, int column, Optional<DateOrder> order) {
    String cell = row.get(column);
    LocalDate date = DateReader.read(cell, order.orElse(DateOrder.DMY))
        .orElseThrow(() -> faultAt(
            row,
            column,
            Cells.quote(cell) + " is not a date"
                + order
                    .map(known -> " in the order " + known.name().toLowerCase(Locale.ROOT))
                    .orElse("")
                + ". Write it as 2021-01-31."));
    LocalDate swapped = DateReader.read(cell, DateOrder.MDY).orElse(date);
    if (order.isEmpty() && !swapped.equals(date)) {
      throw faultAt(
          row,
          column,
          "the date " + Cells.quote(cell) + " is ambiguous: " + date + " or " + swapped
              + ". Say which with ",
          setting("dateOrder", "dmy"),
          " or ",
          setting("dateOrder", "mdy"),
          ".");
    }
    return date;
  }

  /** A sentence about the table, led by its file's name. */
  public Message about(Object... text) {
    return Message.of(String.valueOf(source.file().getFileName()), ": ", Message.of(text));
  }

  /** A fault of the table as a whole. */
  public InvalidInputException fault(Object... problem) {
    return new InvalidInputException("", Message.of(problem)).in(grid.origin());
  }

  /** A fault of one cell; in a workbook it is named as the spreadsheet names it too. */
  public InvalidInputException faultAt(Row row, int column, Object... problem) {
    String address = grid.separator().isEmpty()
        ? " (cell " + new org.dhatim.fastexcel.reader.CellAddress(row.number() - 1, column) + ")"
        : "";
    return new InvalidInputException(
            "row " + row.number() + ", " + describe(column) + address, Message.of(problem))
        .in(grid.origin());
  }

  /** A separator inside a number or a name would shift the cells after it without a trace. */
  private void checkRowLengths() {
    if (layout.header().isEmpty() || grid.separator().isEmpty()) {
      return;
    }
    int width = layout.header().get().cells().size();
    for (Row row : rows) {
      if (row.extent() > width) {
        throw faultAt(
            row,
            row.extent() - 1,
            "the row has " + row.extent() + " cells but the header has " + width
                + ". Put quotes around a cell that holds the separator, or name the column.");
      }
    }
  }
}
