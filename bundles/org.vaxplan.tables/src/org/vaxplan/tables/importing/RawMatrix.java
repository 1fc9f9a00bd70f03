package org.vaxplan.tables.importing;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Breakdown;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;

/**
 * A square matrix as the user's file has it, in order of age.
 *
 * @param cells its values, which the reader hands over
 * @param bands its ages, if it is labelled
 */
record RawMatrix(double[][] cells, Optional<Bands> bands) {
  /** The setting that gives a matrix its ages. */
  static final Setting BANDS = Setting.of("contacts", "bands");

  private static final String SETTINGS =
      "homes?|households?|house|family|hh|works?|workplaces?|schools?|others?|otherplaces?|otherlocations?|community|transport|travel|leisure|general|rest";

  /** @param given the user's bands, which replace the labels' ages but not their order */
  static RawMatrix read(Table table, Optional<Bands> given, Remarks remarks) {
    List<Integer> ages = pairs(table);
    return ages.size() >= 2
        ? LongMatrix.read(table, ages.get(0), ages.get(1), given, remarks)
        : SquareMatrix.read(table, given, remarks);
  }

  /** The columns that label the rows by age; a long table has two. */
  static List<Integer> pairs(Table table) {
    List<Integer> ages = Columns.ages(table).stream()
        .filter(c -> AgeLabel.parse(table.name(c)).isEmpty())
        .toList();
    return ages.size() < 2 && table.rows().size() > table.columns().size()
        ? table.columns().stream().filter(c -> LongMatrix.labelsPairs(table, c)).toList()
        : ages;
  }

  /** The rows of one place and time; settings such as home and work add up to all contacts. */
  static Table summable(Breakdown breakdown, Remarks remarks) {
    Table table = breakdown.table();
    breakdown.requireChoice(
        c -> table.values(c).stream().allMatch(value -> Cells.hasWord(value, SETTINGS))
            || table.isSelectedBy(c) && Cells.hasWord(table.name(c), "setting|location|layer|type"),
        false);
    breakdown.noteSum(remarks);
    return table;
  }

  /** Whether labels count 1, 2, 3, or count from 0 and end before anyone is old: they are no ages. */
  static boolean isNumbering(Collection<AgeLabel> labels) {
    int[] numbers = labels.stream()
        .mapToInt(label -> label.band().from())
        .distinct()
        .sorted()
        .toArray();
    return labels.stream().allMatch(AgeLabel::bare)
        && numbers[numbers.length - 1] - numbers[0] + 1 == numbers.length
        && (numbers[0] == 1 || numbers[0] == 0 && numbers.length <= 30);
  }

  /** The bands of labels that are ages. */
  static Bands bandsOf(List<AgeLabel> labels, Table table, Remarks remarks) {
    try {
      return Bands.of(labels.stream().map(AgeLabel::band).toList(), table, remarks);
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
