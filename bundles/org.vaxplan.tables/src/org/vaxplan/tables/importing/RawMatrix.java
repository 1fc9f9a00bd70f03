package org.vaxplan.tables.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Rows;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.guessing.Guesser;

/**
 * A square matrix as the user's file has it, in order of age.
 *
 * @param cells its values, which the reader hands over
 * @param bands its ages, if it is labelled
 */
record RawMatrix(double[][] cells, Optional<Bands> bands) {

  /** The setting that gives a matrix its ages. */
  static final Setting BANDS = Setting.of("contacts", "bands");

  /**
   * The labels along one side. One such as {@code #3} gives a place and no age.
   *
   * @param ranks each row's first age or place
   * @param ages the bands in the file's order; none if there are only places
   */
  private record Side(int[] ranks, List<Integer> order, List<AgeBand> ages) {
    static Side of(Table table, int column) {
      List<String> labels = table.values(column);
      int[] ranks = labels.stream()
          .mapToInt(label -> table.meaning(column, label).matches("#\\d{1,4}")
              ? Integer.parseInt(table.meaning(column, label).substring(1))
              : table
                  .band(column, label)
                  .orElseThrow(
                      () -> AgeTable.unexplained(table, table.first(column, label), column))
                  .from())
          .toArray();
      return new Side(
          Arrays.stream(table.keys(List.of(column))).map(code -> ranks[code]).toArray(),
          Arrays.stream(ranks).distinct().sorted().boxed().toList(),
          labels.stream().flatMap(label -> table.band(column, label).stream()).toList());
    }

    String name(int index) {
      return ages.stream()
          .filter(band -> band.from() == order.get(index))
          .map(AgeBand::label)
          .findFirst()
          .orElse(order.get(index).toString());
    }
  }

  /** @param given the user's bands, which replace the labels' ages but not their order */
  static RawMatrix read(Table opened, Optional<Bands> given, Remarks remarks) {
    Table table = Guesser.matrix(opened, remarks);
    for (int column : table.columns(List.of(Role.AGE, Role.CONTACT_AGE))) {
      Table all = table;
      table = table.without(
          column,
          label -> Cells.isMissing(all.meaning(column, label)),
          label -> Cells.quote(label) + " tells no age");
    }
    if (table.column(Role.CONTACT_AGE).isEmpty() || table.counts().isEmpty()) {
      throw table.fault(
          "its layout needs the roles count and contact-age. Give them, as in ",
          table.setting("role", "COLUMN=contact-age"),
          ".");
    }
    Side across = Side.of(table, table.column(Role.CONTACT_AGE).orElseThrow());
    int n = across.order.size();
    int[] lines = Rows.pairs(
        new int[table.rows().size()],
        table.rows().stream().mapToInt(Row::number).toArray());
    int rows = Arrays.stream(lines).max().orElse(0) + 1;
    Side down = table.column(Role.AGE).isPresent()
        ? Side.of(table, table.column(Role.AGE).orElseThrow())
        : new Side(
            Arrays.stream(lines).map(line -> line % n).toArray(),
            IntStream.range(0, rows % n == 0 ? n : rows).boxed().toList(),
            List.of());
    if (down.order.size() != n) {
      throw table.fault(
          "it has " + Numbers.count(down.order.size(), "row") + " and " + Numbers.count(n, "column")
              + " of numbers, so it is not a contact matrix. Give a square of numbers, or a row for each pair of ages.");
    }
    Optional<Bands> bands =
        given.isPresent() ? Optional.empty() : bands(across, down, table, remarks);
    double[][] cells = new double[n][n];
    int[][] counts = new int[n][n];
    for (int r = 0; r < lines.length; r++) {
      int i = down.order.indexOf(down.ranks[r]);
      int j = across.order.indexOf(across.ranks[r]);
      cells[i][j] += table.amount(table.rows().get(r), Row.VALUE);
      counts[i][j]++;
    }
    int most = Arrays.stream(counts).flatMapToInt(Arrays::stream).max().orElseThrow();
    for (int k = 0; k < n * n; k++) {
      if (counts[k / n][k % n] < most) {
        throw table.fault("a row is missing for the contacts of " + down.name(k / n) + " with "
            + across.name(k % n) + ". Give every pair of ages, with 0 where there are none.");
      }
    }
    return new RawMatrix(cells, bands);
  }

  private static Optional<Bands> bands(Side across, Side down, Table table, Remarks remarks) {
    if (across.ages.isEmpty() && down.ages.isEmpty()) {
      return Optional.empty();
    }
    Side labelled = across.ages.isEmpty() ? down : across;
    Bands bands = bandsOf(labelled.ages, table, remarks);
    if (!across.ages.isEmpty() && !down.ages.isEmpty()) {
      Bands other = bandsOf(down.ages, table, new Remarks());
      if (!other.equals(bands)) {
        throw table.fault("its rows are for " + other.describe() + " but its columns for "
            + bands.describe() + ". Give both the same ages.");
      }
    } else if (!labelled.ages.stream()
        .map(AgeBand::from)
        .distinct()
        .toList()
        .equals(bands.starts())) {
      throw table.fault("its " + (labelled == across ? "columns" : "rows")
          + " are not in order of age and its " + (labelled == across ? "rows" : "columns")
          + " have no labels, so their order is unknown. Label both.");
    }
    return Optional.of(bands);
  }

  private static Bands bandsOf(List<AgeBand> labels, Table table, Remarks remarks) {
    try {
      return Bands.of(labels, table, remarks);
    } catch (InvalidInputException invalid) {
      throw table.fault(
          invalid.problem().replaceFirst("\\. .*", ".")
              + " If the labels mean other ages, give each row's first age with ",
          BANDS,
          ".");
    }
  }

  RawMatrix transposed() {
    double[][] turned = new double[cells.length][cells.length];
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j < cells.length; j++) {
        turned[j][i] = cells[i][j];
      }
    }
    return new RawMatrix(turned, bands);
  }
}
