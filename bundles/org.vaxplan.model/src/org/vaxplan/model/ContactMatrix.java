package org.vaxplan.model;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.text.Numbers;

/** Daily contacts between groups: cell (k, j) is those of one person of group k with group j. */
public final class ContactMatrix {
  private final double[][] rows;

  private ContactMatrix(double[][] rows) {
    this.rows = rows;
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
    return new ContactMatrix(copy);
  }

  /** The number of groups. */
  public int size() {
    return rows.length;
  }

  /** The daily contacts of one person of {@code group} with people of group {@code with}. */
  public double get(int group, int with) {
    return rows[group][with];
  }

  /** All daily contacts of one person of the group. */
  public double total(int group) {
    return Arrays.stream(rows[group]).sum();
  }

  /** A copy of the cells, row by row. */
  public double[][] toArray() {
    return copy(rows);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ContactMatrix matrix && Arrays.deepEquals(rows, matrix.rows);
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
