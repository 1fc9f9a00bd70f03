package org.vaxplan.tables.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vaxplan.model.text.Numbers;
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
  private final List<Integer> columns;

  private SquareMatrix(Table whole, Remarks remarks) {
    this.remarks = remarks;
    labels = rowLabels(whole);
    table = labels
        .map(whole::withoutTotals)
        .orElse(whole.keep(
            row -> !Cells.isTotal(row.get(0)) || Cells.key(row.get(0)).startsWith("all")));
    List<Integer> named = Columns.namedByAge(table).stream()
        .filter(c -> !labels.equals(Optional.of(c)))
        .toList();
    columns = named.size() > 1
        ? named
        : table.columns().stream()
            .filter(c -> !labels.equals(Optional.of(c))
                && !table.isSelectedBy(c)
                && !Cells.isTotal(table.name(c))
                && table.mostly(c, Cells::isNumber))
            .toList();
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
    List<AgeLabel> across =
        columns.stream().flatMap(c -> AgeLabel.parse(table.name(c)).stream()).toList();
    List<AgeLabel> down = labels.stream()
        .flatMap(c -> rows.stream().map(row -> Columns.age(table, row, c)))
        .toList();
    Optional<Bands> bands =
        given.isPresent() ? Optional.empty() : bands(across.size() == n ? across : List.of(), down);
    List<Integer> order =
        columns.stream().sorted(Comparator.comparingInt(this::rank)).toList();
    List<Integer> starts =
        down.stream().map(label -> label.band().from()).distinct().sorted().toList();
    List<double[][]> layers =
        Stream.generate(() -> new double[n][n]).limit(rows.size() / n).toList();
    int[] filled = new int[n];
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      int i = down.isEmpty() ? r % n : starts.indexOf(down.get(r).band().from());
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
                table, key, Stream.concat(columns.stream(), labels.stream()).toList(), remarks),
            remarks)
        .rows();
  }

  /** A column's place: by its age, by a name such as X3, or as it stands. */
  private int rank(int column) {
    Matcher numbered = NUMBERED.matcher(table.name(column));
    return AgeLabel.parse(table.name(column))
        .map(label -> label.band().from())
        .orElseGet(() -> numbered.matches() ? Integer.parseInt(numbered.group(1)) : column);
  }

  private Optional<Bands> bands(List<AgeLabel> across, List<AgeLabel> down) {
    boolean agesAcross = !across.isEmpty() && !RawMatrix.isNumbering(across);
    boolean agesDown = !down.isEmpty() && !RawMatrix.isNumbering(down);
    if (!agesAcross && !agesDown) {
      return Optional.empty();
    }
    List<AgeLabel> labelled = agesAcross ? across : down;
    Bands bands = RawMatrix.bandsOf(labelled, table, remarks);
    if (bands.size() != columns.size()) {
      throw table.fault("it has " + Numbers.count(bands.size(), "band") + " of age for "
          + Numbers.count(columns.size(), "column")
          + ". Give one row and one column for each age.");
    }
    if (agesAcross && agesDown) {
      Bands other = RawMatrix.bandsOf(down, table, new Remarks());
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
      for (int j = 0; j < sum.length; j++) {
        gap += Math.abs(sum[i][j] - 2 * layer[i][j]);
        total += sum[i][j];
      }
    }
    return gap < 0.01 * total;
  }
}
