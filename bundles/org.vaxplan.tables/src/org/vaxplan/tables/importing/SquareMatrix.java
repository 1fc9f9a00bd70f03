package org.vaxplan.tables.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.AgeColumns;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Breakdown;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/** Reads a matrix that is laid out as one: bare or labelled, alone or stacked by setting. */
final class SquareMatrix {
  private static final Pattern NUMBERED = Pattern.compile("(?:[A-Za-z]{1,6}[ _.]?)?(\\d{1,3})");

  private final Table table;
  private final Remarks remarks;
  private final Optional<Integer> labels;
  private final Optional<MatrixAges> down;

  /** The ages of the columns, if they are labelled. */
  private final Map<Integer, AgeLabel> across = new LinkedHashMap<>();

  private final List<Integer> columns;

  private SquareMatrix(Table whole, Remarks remarks) {
    this.remarks = remarks;
    labels = rowLabels(whole);
    down = labels.map(column -> new MatrixAges(whole, column, remarks));
    Table parts = down.map(MatrixAges::table)
        .orElseGet(() -> whole.without(
            row -> Cells.isTotal(row.get(0)) && !Cells.key(row.get(0)).startsWith("all"),
            row -> "a total"));
    AgeColumns wide = new AgeColumns(parts.withoutColumns(labels.stream().toList()), name -> false);
    if (wide.size() > 1) {
      MatrixAges ages = new MatrixAges(wide.stack(List.of(), new Remarks()), Row.AGE, remarks);
      ages.table().rows().forEach(row -> across.put(row.inFile(Row.VALUE), ages.of(row)));
      columns = List.copyOf(across.keySet());
      table = parts;
    } else {
      List<Integer> numbers = parts.columns().stream()
          .filter(c -> !labels.equals(Optional.of(c))
              && !parts.isSelectedBy(c)
              && !Cells.isTotal(parts.name(c))
              && parts.mostly(c, Cells::isNumber))
          .toList();
      columns = withoutSum(
          numbers,
          c -> parts.rows().stream()
              .mapToDouble(row -> parts.numberOrNan(row, c))
              .toArray());
      List<Row> rows = parts.rows().size() == columns.size() + 1
          ? withoutSum(
              parts.rows(),
              row ->
                  columns.stream().mapToDouble(c -> parts.numberOrNan(row, c)).toArray())
          : parts.rows();
      table = parts.without(
          row -> rows.size() < parts.rows().size() && !rows.contains(row),
          row -> "the total of the other rows");
      if (columns.size() < numbers.size()) {
        remarks.note(table.about("a column that is the sum of the others is left out."));
      }
    }
    table
        .findings()
        .add(
            "Layout",
            "a square matrix, " + (across.isEmpty() && labels.isEmpty() ? "without" : "with")
                + " labels");
  }

  /** The rows or columns of a matrix without a first or last one that is the sum of the others. */
  private static <T> List<T> withoutSum(List<T> lines, Function<T, double[]> values) {
    List<double[]> all = lines.stream().map(values).toList();
    for (int index : lines.size() > 2 ? List.of(lines.size() - 1, 0) : List.<Integer>of()) {
      double[] sum = IntStream.range(0, all.get(0).length)
          .mapToDouble(i -> all.stream().mapToDouble(line -> line[i]).sum())
          .toArray();
      if (isHalf(new double[][] {all.get(index)}, new double[][] {sum})) {
        return index == 0 ? lines.subList(1, lines.size()) : lines.subList(0, index);
      }
    }
    return lines;
  }

  static RawMatrix read(Table table, Optional<Bands> given, Remarks remarks) {
    if (table.source().column().isPresent()) {
      throw table.fault(
          "it is laid out as a matrix, so there is no column to choose. Leave out ",
          table.setting("column", table.source().column().get()),
          ".");
    }
    return new SquareMatrix(table, remarks).read(given);
  }

  /** A column of numbers is one of labels only if the matrix is square without it. */
  private static Optional<Integer> rowLabels(Table table) {
    List<Integer> numeric =
        table.columns().stream().filter(c -> table.mostly(c, Cells::isNumber)).toList();
    return Columns.ages(table).stream()
        .filter(c -> AgeLabel.parse(table.name(c)).isEmpty())
        .findFirst()
        .or(() -> numeric.stream()
            .filter(c -> c.equals(numeric.get(0)) || c.equals(numeric.get(numeric.size() - 1)))
            .filter(c -> numeric.size() > 2
                && table.values(c).size() == numeric.size() - 1
                && table.rows().size() % (numeric.size() - 1) == 0)
            .filter(c -> AgeLabel.parse(table.name(c)).isEmpty()
                && table.values(c).stream()
                    .allMatch(cell -> AgeLabel.parse(cell).isPresent()))
            .findFirst());
  }

  private RawMatrix read(Optional<Bands> given) {
    int n = columns.size();
    List<Row> rows = rows();
    if (n == 0 || rows.size() % n != 0) {
      throw table.fault(
          "it has " + Numbers.count(rows.size(), "row") + " and " + Numbers.count(n, "column")
              + " of numbers, so it is not a contact matrix. Give a square of numbers, or a row for each pair of ages.");
    }
    List<AgeLabel> ages =
        down.stream().flatMap(side -> rows.stream().map(side::of)).toList();
    Optional<Bands> bands =
        given.isPresent() ? Optional.empty() : bands(List.copyOf(across.values()), ages);
    List<Integer> order =
        columns.stream().sorted(Comparator.comparingInt(this::rank)).toList();
    List<Integer> starts =
        ages.stream().map(label -> label.band().from()).distinct().sorted().toList();
    List<double[][]> layers =
        Stream.generate(() -> new double[n][n]).limit(rows.size() / n).toList();
    int[] filled = new int[n];
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      int i = ages.isEmpty() ? r % n : starts.indexOf(ages.get(r).band().from());
      if (i >= n || filled[i] == layers.size()) {
        throw table.faultAt(
            row,
            labels.orElseThrow(),
            "this age has no column, or has a row already. Give one row and one column for each age.");
      }
      Arrays.setAll(layers.get(filled[i]++)[i], j -> table.amount(row, order.get(j)));
    }
    return new RawMatrix(combine(layers), bands);
  }

  /** The rows of one place; a column of words such as home and work may label the layers. */
  private List<Row> rows() {
    if (table.rows().size() <= columns.size()) {
      return table.rows();
    }
    Map<Integer, Integer> positions = new HashMap<>();
    table
        .rows()
        .forEach(
            row -> positions.put(row.number(), positions.size() % Math.max(1, columns.size())));
    Function<Row, String> key = row ->
        labels.map(c -> Cells.fold(row.get(c))).orElse(String.valueOf(positions.get(row.number())));
    return RawMatrix.summable(
            Breakdown.of(
                table,
                key,
                Stream.concat(columns.stream(), labels.stream()).toList(),
                row ->
                    columns.stream().mapToDouble(c -> table.numberOrNan(row, c)).sum(),
                remarks),
            remarks)
        .rows();
  }

  /** A column's place: by its age, by a name such as X3, or as it stands. */
  private int rank(int column) {
    Matcher numbered = NUMBERED.matcher(table.name(column));
    return Optional.ofNullable(across.get(column))
        .map(label -> label.band().from())
        .orElseGet(() -> numbered.matches() ? Integer.parseInt(numbered.group(1)) : column);
  }

  private Optional<Bands> bands(List<AgeLabel> top, List<AgeLabel> side) {
    boolean agesAcross = !top.isEmpty() && !RawMatrix.isNumbering(top);
    boolean agesDown = !side.isEmpty() && !RawMatrix.isNumbering(side);
    if (!agesAcross && !agesDown) {
      return Optional.empty();
    }
    List<AgeLabel> labelled = agesAcross ? top : side;
    Bands bands = RawMatrix.bandsOf(labelled, table, remarks);
    if (bands.size() != columns.size()) {
      throw table.fault("it has " + Numbers.count(bands.size(), "band") + " of age for "
          + Numbers.count(columns.size(), "column")
          + ". Give one row and one column for each age.");
    }
    if (agesAcross && agesDown) {
      Bands other = RawMatrix.bandsOf(side, table, new Remarks());
      if (!other.equals(bands)) {
        throw table.fault("its rows are for " + other.describe() + " but its columns for "
            + bands.describe() + ". Give both the same ages.");
      }
    } else if (!labelled.stream()
        .map(label -> label.band().from())
        .distinct()
        .toList()
        .equals(bands.starts())) {
      throw table.fault("its " + (agesAcross ? "columns" : "rows")
          + " are not in order of age and its " + (agesAcross ? "rows" : "columns")
          + " have no labels, so their order is unknown. Label both.");
    }
    return Optional.of(bands);
  }

  /** The sum of the layers, or the one that is already the sum of the others. */
  private double[][] combine(List<double[][]> layers) {
    int n = columns.size();
    double[][] sum = new double[n][n];
    for (double[][] layer : layers) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          sum[i][j] += layer[i][j];
        }
      }
    }
    for (int index = 0; layers.size() > 2 && index < layers.size(); index++) {
      if (isHalf(layers.get(index), sum)) {
        remarks.note(table.about("it stacks " + layers.size() + " matrices, of which number "
            + (index + 1) + " is the sum of the others, and is taken alone."));
        return layers.get(index);
      }
    }
    if (layers.size() > 1) {
      remarks.note(table.about("it stacks " + layers.size()
          + " matrices, which are summed as settings such as home and work."));
    }
    return sum;
  }

  /** To within the rounding of printed figures. */
  private static boolean isHalf(double[][] layer, double[][] sum) {
    double gap = 0;
    double total = 0;
    for (int i = 0; i < sum.length; i++) {
      for (int j = 0; j < sum[i].length; j++) {
        gap += Math.abs(sum[i][j] - 2 * layer[i][j]);
        total += sum[i][j];
      }
    }
    return gap < 0.01 * total;
  }
}
