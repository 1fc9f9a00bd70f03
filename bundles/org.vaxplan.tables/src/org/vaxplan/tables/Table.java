package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;

/**
 * A user's table: the one way in for every matrix, population, rate, record and state. It is read
 * from delimited text or xlsx, and holds the rows that its source selects. Not thread-safe.
 */
public final class Table {
  /** What all the tables that are made from one file share. */
  private record Origin(
      TableSource source,
      String name,
      Grid grid,
      TableLayout layout,
      NumberReader numbers,
      Findings findings) {}

  private final Origin origin;
  private final Row header;
  private final List<Integer> columns;
  private final List<Row> rows;
  private final Set<Integer> selected;
  private final Map<Integer, List<String>> values = new HashMap<>();

  private Table(
      Origin origin, Row header, List<Integer> columns, List<Row> rows, Set<Integer> selected) {
    this.origin = origin;
    this.header = header;
    this.columns = columns;
    this.rows = rows;
    this.selected = selected;
  }

  /**
   * Reads the rows that the source selects, with blanks that continue a label filled in.
   *
   * @param name the owner of the settings that its messages refer to, such as {@code deaths}
   * @throws InvalidInputException if the file cannot be read or no row is left
   */
  public static Table read(TableSource source, String name) {
    Grid cells = Grid.read(source, name);
    Findings findings = new Findings();
    findings.add(Findings.FILE, cells.describe());
    // In a table by age alone, dates name columns to choose among.
    Grid grid =
        name.matches("|deaths|doses|deliveries") ? DateHeader.unstack(cells, findings) : cells;
    TableLayout plain = TableLayout.of(grid, findings);
    // A stack of matrices has a reader of its own.
    TableLayout layout = name.equals("contacts") ? plain : Sections.label(plain, grid);
    BitSet used = new BitSet();
    layout
        .body()
        .forEach(row -> IntStream.range(0, row.cells().size())
            .filter(c -> !row.get(c).isEmpty())
            .forEach(used::set));
    Table whole = new Table(
        new Origin(
            source, name, grid, layout, new NumberReader(grid, source.decimalMark()), findings),
        layout.header().orElse(new Row(0, List.of())),
        used.stream().boxed().toList(),
        layout.body(),
        Set.of());
    if (whole.rows.isEmpty()) {
      throw whole.fault(
          grid.rows().isEmpty()
              ? "it is empty. Export the table again."
              : "it has no rows of numbers. Check that it is the right table.");
    }
    if (!grid.separator().isEmpty()) {
      layout.checkRowLengths(whole);
    }
    Table table = Relabelling.apply(ContinuedLabels.fill(whole));
    Selection selection = new Selection(table);
    return SplitDates.join(new Table(
        table.origin, table.header, table.columns, selection.rows(), selection.columns()));
  }

  /** What the user said about the table. */
  public TableSource source() {
    return origin.source;
  }

  /** One of this table's settings with a value, for a message that names the cure. */
  public Setting setting(String key, String value) {
    return Setting.of(origin.name, key).to(value);
  }

  /** The rows of data. */
  public List<Row> rows() {
    return rows;
  }

  /** What the table holds, such as {@code deaths}; empty if that is not known. */
  public String subject() {
    return origin.name;
  }

  /** The same table, now that it is known what it holds. */
  public Table withSubject(String subject) {
    return new Table(
        new Origin(
            origin.source, subject, origin.grid, origin.layout, origin.numbers, origin.findings),
        header,
        columns,
        rows,
        selected);
  }

  /** What has been understood of it so far. */
  public Findings findings() {
    return origin.findings;
  }

  /** The same table with fewer rows. */
  public Table keep(Predicate<Row> wanted) {
    return withRows(rows.stream().filter(wanted).toList());
  }

  /** The same table without some rows, which are recorded with the reason. */
  public Table without(Predicate<Row> unwanted, Function<Row, String> reason) {
    List<Row> left = new ArrayList<>();
    for (Row row : rows) {
      if (unwanted.test(row)) {
        boolean cell =
            row.stacked().filter(stacked -> !stacked.labels().get(0).isEmpty()).isPresent();
        findings().leaveOut(row, (cell ? "one cell: " : "") + reason.apply(row));
      } else {
        left.add(row);
      }
    }
    return left.size() == rows.size() ? this : withRows(left);
  }

  /**
   * The table in long form, with a row for each cell of some columns. That cell is in {@link
   * Row#VALUE}, and what its column's name says is in {@link Row#AGE}, {@link Row#PREFIX} and {@link Row#SUFFIX}.
   *
   * @param labels those three labels, by the column
   */
  Table stack(Map<Integer, List<String>> labels) {
    List<Optional<Row.Stacked>> parts = labels.entrySet().stream()
        .map(column -> Optional.of(new Row.Stacked(column.getKey(), column.getValue())))
        .toList();
    Stream<Integer> added = IntStream.range(0, 3)
        .filter(i -> labels.values().stream().anyMatch(three -> !three.get(i).isEmpty()))
        .mapToObj(i -> Row.AGE + i);
    return new Table(
        origin,
        header,
        Stream.concat(columns.stream().filter(c -> !labels.containsKey(c)), added)
            .toList(),
        rows.stream()
            .flatMap(row -> parts.stream().map(part -> new Row(row.number(), row.cells(), part)))
            .toList(),
        selected);
  }

  /** Whether it was made by {@link #stack}. */
  public boolean isStacked() {
    return !rows.isEmpty() && rows.get(0).stacked().isPresent();
  }

  /** What the user would type to map or skip a cell. */
  public String label(Row row, int column) {
    return Relabelling.label(this, row, column);
  }

  Table withRows(List<Row> others) {
    return new Table(origin, header, columns, others, selected);
  }

  /** The same table without some columns. */
  public Table withoutColumns(List<Integer> unwanted) {
    return new Table(
        origin,
        header,
        columns.stream().filter(c -> !unwanted.contains(c)).toList(),
        rows,
        selected);
  }

  Table renamed(List<Integer> some, String name) {
    Row names = header;
    for (int column : some) {
      names = names.with(column, name);
    }
    return new Table(origin, names, columns, rows, selected);
  }

  /** The columns of the file that a column's cells come from. */
  public List<Integer> inFile(int column) {
    return rows.stream().map(row -> row.inFile(column)).distinct().toList();
  }

  /** The setting that would choose the rows, or the stacked columns, with a label. */
  public Setting choice(int column, String label) {
    return column > Row.VALUE
        ? setting("column", source().column().map(typed -> typed + " ").orElse("") + label)
        : setting("where", title(column) + "=" + label);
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
    return column >= Row.VALUE ? "" : header.get(column);
  }

  /** The column's name, with its cell in a row of units. */
  public String heading(int column) {
    return column >= Row.VALUE
        ? ""
        : (name(column) + " " + origin.layout.units().get(column)).strip();
  }

  /** What the user calls the column: its name, or else its position from 1. */
  public String title(int column) {
    if (column >= Row.VALUE) {
      return "the columns' names";
    }
    return name(column).isEmpty() ? Integer.toString(column + 1) : name(column);
  }

  /** The column in a message. */
  public String describe(int column) {
    return column >= Row.VALUE
        ? title(column)
        : "column " + (name(column).isEmpty() ? title(column) : Cells.quote(name(column)));
  }

  /** The columns' titles in a message. */
  public String list(List<Integer> some) {
    return Cells.list(some.stream().map(this::title).toList());
  }

  /** The titles and units above the data. */
  public String caption() {
    return origin.layout.caption();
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

  /**
   * The unit that the user stated.
   *
   * @throws InvalidInputException if it is not among those that make sense here
   */
  public Optional<Unit> unit(List<Unit> allowed) {
    if (source().unit().isPresent() && !allowed.contains(source().unit().get())) {
      throw fault(
          setting("unit", source().unit().get().word()),
          " does not apply to this table. "
              + (allowed.isEmpty()
                  ? "Leave it out."
                  : "Use one of "
                      + allowed.stream().map(Unit::word).collect(Collectors.joining(", ")) + "."));
    }
    return source().unit();
  }

  /** The column's different values, in order of appearance. */
  public List<String> values(int column) {
    Set<String> seen = new HashSet<>();
    return Objects.requireNonNull(values.computeIfAbsent(
        column,
        any -> rows.stream()
            .map(row -> row.get(column))
            .distinct()
            .filter(cell -> seen.add(Cells.fold(cell)))
            .toList()));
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
    double value = signed(row, column, powerOfTen);
    // Other programs' solvers leave values such as -1e-12 where they mean 0.
    if (value < -1e-7) {
      throw faultAt(row, column, row.get(column) + " is negative. Give 0 or more.");
    }
    return Math.max(0, value);
  }

  /**
   * A cell's number times a power of ten; it may be negative, as a correction is.
   *
   * @throws InvalidInputException if it is missing or no number
   */
  public double signed(Row row, int column, int powerOfTen) {
    String cell = row.get(column);
    requireCalculated(row, column);
    if (!origin.numbers.isKnown(cell) && !Cells.isNumber(cell)) {
      throw faultAt(
          row,
          column,
          (cell.isEmpty() ? "the cell is empty" : Cells.quote(cell) + " is not a number")
              + ". Say which number it stands for, as in ",
          setting("map", cell + "=0"),
          ".");
    }
    double value = origin
        .numbers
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
    if (Math.abs(value) > 1e15) {
      throw faultAt(row, column, cell + " is too large. Check the cell.");
    }
    return value;
  }

  /** A cell's number, or NaN if it has none. */
  public double numberOrNan(Row row, int column) {
    String cell = row.get(column);
    return origin.numbers.isKnown(cell) || NumberReader.isNumber(cell)
        ? signed(row, column, 0)
        : Double.NaN;
  }

  /** @throws InvalidInputException if the cell is a formula without a value */
  void requireCalculated(Row row, int column) {
    if (row.get(column).equals(Cells.UNCALCULATED)) {
      throw faultAt(
          row,
          column,
          "this formula was never calculated, so the workbook does not hold its value. Open the workbook in a spreadsheet program and save it.");
    }
  }

  /** The file's rows of data, whether or not they are chosen. */
  List<Row> allRows() {
    return origin.layout.body();
  }

  /** A sentence about the table, led by its file's name. */
  public Message about(Object... text) {
    return Message.of(
        Harm.FILE, String.valueOf(source().file().getFileName()), ": ", Message.of(text));
  }

  /** Tells the user, in one line, what the whole table was read as. */
  public void total(String text, Remarks remarks) {
    findings().add(Findings.TOTAL, text);
    remarks.note(about("read " + text + "."));
  }

  /** A fault of the table as a whole. */
  public InvalidInputException fault(Object... problem) {
    return new InvalidInputException("", Message.of(problem)).in(origin.grid.origin());
  }

  /** A fault of one cell; in a workbook it is named as the spreadsheet names it too. */
  public InvalidInputException faultAt(Row row, int column, Object... problem) {
    String address = origin.grid.separator().isEmpty()
        ? " (cell " + SheetCells.address(row.number(), row.inFile(column)) + ")"
        : "";
    return new InvalidInputException(
            "row " + row.number() + ", " + describe(row.inFile(column)) + address,
            Message.of(problem))
        .in(origin.grid.origin());
  }
}
