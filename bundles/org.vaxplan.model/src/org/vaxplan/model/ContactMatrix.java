package org.vaxplan.model;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.text.Numbers;

/** Daily contacts between groups: cell (k, j) is those of one person of group k with group j. */
public final class ContactMatrix {
  private final double[][] rows;

  /** If set, this is the matrix of all strata, and the rows are those of the groups. */
  private final @Nullable StrataContacts strata;

  private ContactMatrix(double[][] rows, @Nullable StrataContacts strata) {
    this.rows = rows;
    this.strata = strata;
  }

  /** Copies a square matrix of non-negative numbers. */
  public static ContactMatrix of(double[][] rows) {
    double[][] copy = copy(rows);
    for (int k = 0; k < copy.length; k++) {
      if (copy[k].length != copy.length) {
        throw new InvalidInputException(
            "contacts[" + k + "]",
            "the row has " + Numbers.count(copy[k].length, "number") + " but the matrix has "
                + Numbers.count(copy.length, "row")
                + ". Give one row and one column for each group.");
      }
      for (int j = 0; j < copy.length; j++) {
        if (!Check.isNonNegative(copy[k][j])) {
          Check.nonNegative("contacts[" + k + "][" + j + "]", copy[k][j]);
        }
      }
    }
    return new ContactMatrix(copy, null);
  }

  static ContactMatrix of(StrataContacts strata) {
    return new ContactMatrix(strata.groups().rows, strata);
  }

  /** The matrix of the groups, from which that of the strata follows. */
  ContactMatrix ofGroups() {
    return strata == null ? this : new ContactMatrix(rows, null);
  }

  /** The number of groups. */
  public int size() {
    StrataContacts all = strata;
    return all == null ? rows.length : all.size();
  }

  /** The daily contacts of one person of {@code group} with people of group {@code with}. */
  public double get(int group, int with) {
    StrataContacts all = strata;
    return all == null ? rows[group][with] : all.get(group, with);
  }

  /** All daily contacts of one person of the group. */
  public double total(int group) {
    return Arrays.stream(rows[strata == null ? group : group % rows.length]).sum();
  }

  /** A copy of the cells, row by row. */
  public double[][] toArray() {
    double[][] cells = new double[size()][size()];
    for (int k = 0; k < cells.length; k++) {
      int row = k;
      Arrays.setAll(cells[k], j -> get(row, j));
    }
    return cells;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ContactMatrix matrix
        && size() == matrix.size()
        && Arrays.deepEquals(rows, matrix.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(rows);
  }

  private static double[][] copy(double[][] rows) {
    double[][] copy = rows.clone();
    for (int k = 0; k < copy.length; k++) {
      copy[k] = rows[k].clone();
    }
    return copy;
  }
}
