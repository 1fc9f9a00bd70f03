package org.vaxplan.model;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.kernel.DoseIndex;

/**
 * One day's doses by vaccine, dose and group. Vaccines and doses are indexed from 0, in the
 * scenario's order. A scenario that lists no vaccines has one vaccine with one dose.
 */
public final class Doses {
  private final DoseIndex index;
  private final double[] values;

  /** Takes over an array in the order of the index. */
  Doses(DoseIndex index, double[] values) {
    this.index = index;
    this.values = values;
  }

  /**
   * Doses from one list: every group's first doses of the first vaccine, then every group's second
   * doses of it, and so on through the vaccines.
   *
   * @throws IllegalArgumentException if the list has another length
   */
  public static Doses of(Scenario scenario, double[] values) {
    DoseIndex index = DoseIndex.of(scenario);
    if (values.length != index.columns()) {
      throw new IllegalArgumentException(values.length + " doses instead of " + index.columns());
    }
    return new Doses(index, values.clone());
  }

  /** The doses of one kind for one group. */
  public double get(int vaccine, int dose, int group) {
    return values[index.column(vaccine, dose, group)];
  }

  /** Each group's doses of all kinds. */
  public double[] byGroup() {
    double[] sums = new double[index.groups()];
    for (int c = 0; c < values.length; c++) {
      sums[c % sums.length] += values[c];
    }
    return sums;
  }

  /** All the doses. */
  public double total() {
    return Arrays.stream(values).sum();
  }

  /** A copy in the order that {@link #of} takes. */
  public double[] toArray() {
    return values.clone();
  }

  /** The backing array, which the caller must not change. */
  double[] values() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Doses doses
        && index.equals(doses.index)
        && Arrays.equals(values, doses.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return "Doses" + Arrays.toString(values);
  }
}
