package org.vaxplan.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.keys.KeyRange;
import org.vaxplan.model.text.Numbers;

/** Travel between regions: cell (r, m) is the share of their contacts that people of region r have in region m. */
public final class Mobility {
  /** How far a row's sum may be from 1, as when its shares were rounded. */
  private static final double ROUNDING = 1e-3;

  // Most cells are 0, and are not kept.
  private final int[][] destinations;
  private final double[][] shares;

  private Mobility(int regions) {
    destinations = new int[regions][];
    shares = new double[regions][];
  }

  /** No travel between so many regions. */
  public static Mobility none(int regions) {
    Mobility mobility = new Mobility(regions);
    Arrays.setAll(mobility.destinations, r -> new int[] {r});
    Arrays.setAll(mobility.shares, r -> new double[] {1});
    return mobility;
  }

  /** Copies a square matrix whose rows each add up to 1. */
  public static Mobility of(double[][] rows) {
    Mobility mobility = new Mobility(rows.length);
    for (int r = 0; r < rows.length; r++) {
      double[] row = rows[r];
      check("mobility[" + r + "]", row, rows.length);
      mobility.destinations[r] =
          IntStream.range(0, row.length).filter(m -> row[m] > 0).toArray();
      mobility.shares[r] = Arrays.stream(row).filter(share -> share > 0).toArray();
    }
    return mobility;
  }

  /** The number of regions. */
  public int size() {
    return shares.length;
  }

  /** The regions in which the people of a region have contacts, in rising order. */
  public int[] destinations(int region) {
    return destinations[region].clone();
  }

  /** The share of their contacts in each of the {@link #destinations}. */
  public double[] shares(int region) {
    return shares[region].clone();
  }

  /** The share of their contacts that the people of a region have in another. */
  public double get(int region, int in) {
    int at = Arrays.binarySearch(destinations[region], in);
    return at < 0 ? 0 : shares[region][at];
  }

  /** All cells, row by row. */
  public double[][] toArray() {
    double[][] rows = new double[size()][size()];
    for (int r = 0; r < size(); r++) {
      for (int i = 0; i < shares[r].length; i++) {
        rows[r][destinations[r][i]] = shares[r][i];
      }
    }
    return rows;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mobility mobility
        && Arrays.deepEquals(destinations, mobility.destinations)
        && Arrays.deepEquals(shares, mobility.shares);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(shares);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(destinations) + Arrays.deepToString(shares);
  }

  private static void check(String place, double[] row, int regions) {
    if (row.length != regions) {
      throw new InvalidInputException(
          place,
          "the row has " + Numbers.count(row.length, "number") + " but the matrix has "
              + Numbers.count(regions, "row") + ". Give one row and one column for each region.");
    }
    for (int m = 0; m < regions; m++) {
      if (!KeyRange.SHARE.contains(row[m])) {
        KeyRange.SHARE.check(place + "[" + m + "]", row[m]);
      }
    }
    double sum = Arrays.stream(row).sum();
    if (Math.abs(sum - 1) > ROUNDING) {
      throw new InvalidInputException(
          place,
          "the row adds up to " + Numbers.significant(sum, 6)
              + ". Make it 1: the contacts that people have at home belong in their own region's column.");
    }
  }
}
