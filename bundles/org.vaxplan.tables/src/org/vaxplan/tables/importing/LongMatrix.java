package org.vaxplan.tables.importing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Breakdown;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/** Reads a matrix with a row for each pair of ages. */
final class LongMatrix {
  private static final String PARTICIPANT =
      "contactor|contacter|part|participants?|ego|respondents?|individual|from|row|i";
  private static final String CONTACT = "contacts?|contactee|contacted|cnt|alter|to|col|column|j";

  private LongMatrix() {}

  /** Whether the column has ages or group numbers, each often enough to pair it with all others. */
  static boolean labelsPairs(Table table, int column) {
    List<String> values = table.values(column);
    return values.size() > 1
        && values.size() * values.size() <= table.rows().size()
        && values.stream().allMatch(cell -> AgeLabel.parse(cell).isPresent());
  }

  static RawMatrix read(
      Table whole, int first, int second, Optional<Bands> given, Remarks remarks) {
    int left = Math.min(first, second);
    int right = Math.max(first, second);
    boolean swapped = evidence(whole.name(right)) > evidence(whole.name(left));
    int from = swapped ? right : left;
    int to = swapped ? left : right;
    remarks.note(whole.about(whole.describe(from) + " is taken as the matrix's rows and "
        + whole.describe(to) + " as its columns."));
    whole
        .findings()
        .add(
            "Layout",
            "a row for each pair of ages, with the participants in " + whole.describe(from)
                + " and their contacts in " + whole.describe(to));
    MatrixAges down = new MatrixAges(whole, from, remarks);
    MatrixAges across = new MatrixAges(down.table(), to, remarks);
    Table parts = Columns.value(
        across.table(), List.of(from, to), List.of("contacts|value|rate", "mean"), false, remarks);
    Breakdown breakdown = Breakdown.of(
        parts,
        Breakdown.extended(row -> "", List.of(from, to)),
        List.of(from, to),
        row -> parts.numberOrNan(row, Row.VALUE),
        remarks);
    Table table = RawMatrix.summable(breakdown, remarks);
    if (breakdown.repeated().isPresent()) {
      throw table.faultAt(
          breakdown.repeated().get(),
          from,
          "this pair of ages has a value in an earlier row too. Keep one.");
    }
    Map<String, AgeLabel> labels = new HashMap<>();
    for (Row row : table.rows()) {
      labels.computeIfAbsent(row.get(from), cell -> down.of(row));
      labels.computeIfAbsent(row.get(to), cell -> across.of(row));
    }
    Optional<Bands> bands = given.isPresent() || RawMatrix.isNumbering(labels.values())
        ? Optional.empty()
        : Optional.of(RawMatrix.bandsOf(List.copyOf(labels.values()), table, remarks));
    List<Integer> starts = labels.values().stream()
        .map(label -> label.band().from())
        .distinct()
        .sorted()
        .toList();
    ToIntFunction<String> index =
        cell -> starts.indexOf(Objects.requireNonNull(labels.get(cell)).band().from());
    double[][] cells = new double[starts.size()][starts.size()];
    int[][] counts = new int[starts.size()][starts.size()];
    for (Row row : table.rows()) {
      int i = index.applyAsInt(row.get(from));
      int j = index.applyAsInt(row.get(to));
      cells[i][j] += table.amount(row, Row.VALUE);
      counts[i][j]++;
    }
    checkPairs(
        counts,
        i -> bands.map(known -> known.get(i).label()).orElse(starts.get(i).toString()),
        table);
    return new RawMatrix(cells, bands);
  }

  /** How strongly a column's name says that it holds the participants. */
  private static int evidence(String name) {
    if (Cells.hasWord(name, PARTICIPANT)) {
      return 1;
    }
    return Cells.hasWord(name, CONTACT) ? -1 : 0;
  }

  private static void checkPairs(int[][] counts, IntFunction<String> label, Table table) {
    int most = Arrays.stream(counts).flatMapToInt(Arrays::stream).max().orElseThrow();
    for (int i = 0; i < counts.length; i++) {
      for (int j = 0; j < counts.length; j++) {
        if (counts[i][j] < most) {
          throw table.fault("a row is missing for the contacts of " + label.apply(i) + " with "
              + label.apply(j) + ". Give every pair of ages, with 0 where there are none.");
        }
      }
    }
  }
}
