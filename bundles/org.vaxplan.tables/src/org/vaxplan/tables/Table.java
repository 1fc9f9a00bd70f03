package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Column.Labels;

/** The rows of a user's table, with the layout that it has so far. Not thread-safe. */
public final class Table extends Rows {

  /** What all the tables that are made from one file share. */
  private record Origin(
      TableSource source,
      String owner,
      Grid grid,
      Row header,
      List<Row> body,
      NumberReader numbers,
      Findings findings) {}

  private final Origin origin;
  private final Layout layout;
  private final List<Integer> columns;

  private Table(Origin origin, Layout layout, List<Integer> columns, List<Row> rows) {
    super(rows);
    this.origin = origin;
    this.layout = layout;
    this.columns = columns;
  }

  private Table(Table same, Layout layout, List<Integer> columns) {
    super(same);
    origin = same.origin;
    this.layout = layout;
    this.columns = columns;
  }

  /**
   * All rows of data in a grid.
   *
   * @param owner that of the settings which its messages name; if empty, its subject
   * @throws InvalidInputException if there are none, or the columns are not the layout's
   */
  public static Table of(
      TableSource source, String owner, Grid grid, Layout layout, Findings findings) {
    findings.start(grid.describe());
    Row header = Framing.header(grid, layout);
    List<Row> body = Framing.body(grid, layout, header, findings);
    NumberReader numbers = new NumberReader(grid.typedNumbers(), layout.get(DecimalMark.class));
    Table table = new Table(
        new Origin(source, owner, grid, header, body, numbers, findings),
        layout,
        Framing.used(body),
        body);
    return table.with(Framing.bound(table, grid, header));
  }

  /** All rows again, as the layout now frames them. Nothing else is kept of how this table came about. */
  public Table afresh() {
    return of(source(), origin.owner, origin.grid, layout, findings()).from(this, i -> i);
  }

  /** What the user said about the table. */
  public TableSource source() {
    return origin.source;
  }

  /** Its layout. */
  public Layout layout() {
    return layout;
  }

  /** What the table holds, such as {@code deaths}; empty if that is not known. */
  public String subject() {
    return layout.holds();
  }

  /** What has been understood of it so far. */
  public Findings findings() {
    return origin.findings;
  }

  /** The file's rows of data, whether or not they are chosen. */
  public List<Row> allRows() {
    return origin.body;
  }

  /** The titles and units above the data. */
  public List<Row> above() {
    return Framing.above(origin.grid, layout);
  }

  /** The columns that hold anything, by position from 0. */
  public List<Integer> columns() {
    return columns;
  }

  /** The columns with any of these roles; in a stacked table also those {@link Role#across}. */
  public List<Integer> columns(List<Role> roles) {
    return columns.stream().filter(c -> roles.contains(role(c))).toList();
  }

  /** The first column with a role. */
  public Optional<Integer> column(Role role) {
    return columns.stream().filter(c -> role(c) == role).findFirst();
  }

  /** A column's role. */
  public Role role(int column) {
    return column > Row.VALUE
        ? Role.values()[column - Row.VALUE - 1]
        : layout.columns().get(column).role();
  }

  /** The file's columns of values, empty ones too. Without any, the rows are counted. */
  public List<Integer> counts() {
    return IntStream.range(0, layout.columns().size())
        .filter(c -> role(c) == Role.COUNT)
        .boxed()
        .toList();
  }

  /** Whether its rows have times. */
  public boolean isTimed() {
    return !columns(Role.OF_TIME).isEmpty();
  }

  /** Whether rows are chosen by this column. */
  public boolean isSelectedBy(int column) {
    return column < Row.VALUE && !layout.columns().get(column).list(Labels.TAKE).isEmpty();
  }

  /** The same rows with another layout. */
  public Table with(Layout other) {
    findings().keep(other);
    return new Table(this, other, columns);
  }

  /** The same rows, with something else said of one of the file's columns. */
  public Table with(int column, UnaryOperator<Column> edit) {
    List<Column> all = new ArrayList<>(layout.columns());
    all.set(column, Objects.requireNonNull(edit.apply(all.get(column))));
    return with(layout.withColumns(all));
  }

  Table withRows(List<Row> others) {
    return new Table(origin, layout, columns, others);
  }

  /** The same table without some columns. */
  public Table withoutColumns(List<Integer> unwanted) {
    return new Table(
        this, layout, columns.stream().filter(c -> !unwanted.contains(c)).toList());
  }

  /** The same table with fewer rows. */
  public Table keep(Predicate<Row> wanted) {
    return without(i -> !wanted.test(rows().get(i)), row -> "");
  }

  /** The same table without the rows at some indices, which are recorded with the reason unless it is empty. */
  public Table without(IntPredicate unwanted, Function<Row, String> reason) {
    List<Row> left = new ArrayList<>();
    int[] places = new int[rows().size()];
    String cell =
        counts().size() > 1 && !rows().isEmpty() && rows().get(0).column() >= 0 ? "one cell: " : "";
    for (int i = 0; i < rows().size(); i++) {
      if (!unwanted.test(i)) {
        places[left.size()] = i;
        left.add(rows().get(i));
      } else if (!reason.apply(rows().get(i)).isEmpty()) {
        findings().leaveOut(rows().get(i), cell + reason.apply(rows().get(i)));
      }
    }
    return left.size() == rows().size() ? this : withRows(left).from(this, i -> places[i]);
  }

  /** The same for the rows with some labels in a column. */
  public Table without(int column, Predicate<String> unwanted, UnaryOperator<String> reason) {
    if (values(column).stream().noneMatch(unwanted)) {
      return this;
    }
    boolean[] gone = test(column, unwanted);
    return without(i -> gone[i], row -> reason.apply(row.get(column)));
  }

  /**
   * The table in long form, with a row for each cell of the count columns. That cell is in {@link Row#VALUE}, and
   * what its column says is in the columns {@link Role#across}.
   */
  public Table stacked() {
    List<Integer> counts = counts();
    Stream<Integer> across = counts.stream()
        .flatMap(c -> layout.columns().get(c).says().keySet().stream())
        .distinct()
        .map(Role::across);
    return new Table(
            origin,
            layout,
            Stream.concat(columns.stream().filter(c -> role(c) != Role.COUNT), across)
                .toList(),
            counts.isEmpty() ? rows() : Row.stacked(rows(), counts, layout))
        .from(this, i -> i / Math.max(1, counts.size()));
  }

  private Table from(Rows other, IntUnaryOperator places) {
    inherit(other, places);
    return this;
  }

  /** The labels of a column that are totals. */
  public List<String> totals(int column) {
    return column < Row.VALUE
        ? layout.columns().get(column).list(Labels.TOTALS)
        : layout.totals(role(column));
  }

  /** Tells them from the others. */
  public Predicate<String> isTotal(int column) {
    return Cells.among(totals(column));
  }

  /** What a label of a column stands for; unless the layout says otherwise, itself. */
  public String meaning(int column, String label) {
    return column < Row.VALUE ? layout.columns().get(column).meaning(label) : label;
  }

  /** What a row says of a role; empty if no column has that role, or the label tells nothing. */
  public String meaning(Row row, Role role) {
    return column(role)
        .map(c -> meaning(c, row.get(c)))
        .filter(text -> !Cells.isMissing(text))
        .orElse("");
  }

  /** The ages that a label stands for. */
  public Optional<AgeBand> band(int column, String label) {
    return AgeBand.parse(meaning(column, label)).filter(band -> band.from() <= AgeLabel.OLDEST);
  }

  /** The keys of all labels together with the count column. */
  public int[] members() {
    int[] labels = keys(Stream.concat(columns(Role.APART).stream(), columns(Role.SUMMED).stream())
        .toList());
    return counts().size() > 1
        ? pairs(labels, rows().stream().mapToInt(Row::column).toArray())
        : labels;
  }

  /** The column's name in the header; empty if it has none. */
  public String name(int column) {
    String name = column >= Row.VALUE ? "" : origin.header.get(column);
    return name.isEmpty() || column >= layout.columns().size()
        ? name
        : layout.columns().get(column).map().getOrDefault(name, name);
  }

  /** What the user would type to map or skip a cell. */
  public String label(Row row, int column) {
    String cell = row.get(column);
    return column > Row.VALUE
        ? name(row.inFile(column))
        : cell.isEmpty() || Cells.isNumber(cell) ? title(row.inFile(column)) + "=" + cell : cell;
  }

  /** One of this table's settings with a value, for a message that names the cure. */
  public Setting setting(String key, String value) {
    return Setting.of(origin.owner.isEmpty() ? subject() : origin.owner, key).to(value);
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
   * The layout's unit.
   *
   * @throws InvalidInputException if it, or one that the user stated, makes no sense here
   */
  public Optional<Unit> unit(List<Unit> allowed) {
    source()
        .unit()
        .or(() -> layout.get(Unit.class))
        .filter(unit -> !allowed.contains(unit))
        .ifPresent(unit -> {
          throw fault(
              setting("unit", unit.word()),
              " does not apply to this table. "
                  + (allowed.isEmpty()
                      ? "Leave it out."
                      : "Use one of "
                          + allowed.stream().map(Unit::word).collect(Collectors.joining(", "))
                          + "."));
        });
    return layout.get(Unit.class);
  }

  /** A cell's number; one that is missing, negative or no number is a fault. */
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

  /** The same, but it may be negative, as a correction is. */
  public double signed(Row row, int column, int powerOfTen) {
    String cell = row.get(column);
    if (Cells.isBlank(cell) && layout.has(Layout.Blank.ZERO)) {
      return 0;
    }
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
  public void requireCalculated(Row row, int column) {
    if (row.get(column).equals(Cells.UNCALCULATED)) {
      throw faultAt(
          row,
          column,
          "this formula was never calculated, so the workbook does not hold its value. Open the workbook in a spreadsheet program and save it.");
    }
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
