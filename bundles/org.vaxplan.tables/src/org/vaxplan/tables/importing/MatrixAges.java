package org.vaxplan.tables.importing;

import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.AgeLabels;
import org.vaxplan.tables.AgeRows;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/** The ages along one side of a matrix, in a column of labels. */
final class MatrixAges {
  private final AgeRows rows;

  /** Leaves out totals and rows without an age; contacts are no counts, so only the labels can tell them. */
  MatrixAges(Table whole, int column, Remarks remarks) {
    rows = new AgeRows(
        whole,
        column,
        AgeLabels.of(
            whole.rows().stream().map(row -> row.get(column)).distinct().toList()),
        label -> false,
        remarks);
    rows.dropTotals(row -> "", row -> 0, row -> Double.NaN);
    if (!rows.table().rows().stream().allMatch(rows::isKnown)) {
      remarks.warn(whole.about(
          "the contacts of " + rows.unknownLabels() + " tell no age, and are left out.",
          rows.leaveOutUnknown()));
    }
  }

  /** The rows that have an age. */
  Table table() {
    return rows.table().keep(rows::isKnown);
  }

  AgeLabel of(Row row) {
    return rows.age(row).orElseThrow();
  }
}
