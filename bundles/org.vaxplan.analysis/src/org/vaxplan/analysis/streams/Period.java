package org.vaxplan.analysis.streams;

/**
 * Some days of a scenario in a row.
 *
 * @param first the first
 * @param last the last, which is the first again for a single day
 */
public record Period(int first, int last) {
  /** Checks the order. */
  public Period {
    if (last < first) {
      throw new IllegalArgumentException("A period ends before it starts");
    }
  }

  /** Its length. */
  public int days() {
    return last - first + 1;
  }

  double middle() {
    return (first + last) / 2.0;
  }
}
