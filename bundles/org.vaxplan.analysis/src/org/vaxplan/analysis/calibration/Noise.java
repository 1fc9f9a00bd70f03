package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.analysis.streams.Count;

/**
 * How much more one stream's counts scatter than chance explains.
 *
 * @param overdispersion α: on a day with a large count, its squared relative error
 * @param splitDispersion φ: how many times more the split among the bands scatters than chance explains
 */
record Noise(double overdispersion, double splitDispersion) {
  static final Noise POISSON = new Noise(0, 1);

  private static final double LEAST_OVERDISPERSION = 1e-6;
  private static final double MOST_OVERDISPERSION = 10;

  /** The usual relative error of a week's count, and as how many counts that is weighed. */
  private static final double USUAL_WEEKLY_ERROR = 0.08;

  private static final double USUAL_COUNTS = 4;

  /** The age split is judged on sums over this many days, so that errors that last count in full. */
  private static final int BLOCK_DAYS = 28;

  /** The error of a count that is corrected for late reports, as a share of the part that is still to come. */
  private static final double LATE_ERROR = 0.25;

  /**
   * By the method of moments: each of Pearson's two statistics then equals its degrees of freedom.
   *
   * @param fitted the effective number of parameters that were fitted to the totals
   */
  static Noise estimated(FitCells cells, double[] expected, double fitted) {
    List<Count> counts = cells.counts();
    double[] mean = new double[counts.size()];
    for (int cell = 0; cell < expected.length; cell++) {
      mean[cells.countOf(cell)] += expected[cell];
    }
    double[] seen = counts.stream().mapToDouble(Count::total).toArray();
    int[] telling = IntStream.range(0, mean.length).filter(t -> mean[t] >= 1).toArray();
    int days = Arrays.stream(telling).map(t -> counts.get(t).period().days()).sum();
    double freedom = Math.max(1, telling.length - Math.min(fitted, days / 2.0));
    double low = LEAST_OVERDISPERSION;
    double high = MOST_OVERDISPERSION;
    while (high > 1.001 * low) {
      Noise tried = new Noise(Math.sqrt(low * high), 1);
      double pearson = 0;
      for (int t : telling) {
        double gap = seen[t] - mean[t];
        pearson += gap * gap / (mean[t] * (1 + tried.of(counts.get(t)) * mean[t]));
      }
      low = pearson > freedom ? tried.overdispersion : low;
      high = pearson > freedom ? high : tried.overdispersion;
    }
    // A few long periods say little of the noise, so the usual noise counts as some more of them.
    double usual = days > 2 * telling.length ? USUAL_COUNTS : 0;
    return new Noise(
        low + usual / (usual + freedom) * (7 * Math.pow(USUAL_WEEKLY_ERROR, 2) - low),
        Math.max(1, splitPearson(cells, expected, seen, mean)));
  }

  /** The squared relative error of one count, beyond chance. */
  double of(Count count) {
    return overdispersion / count.period().days() + Math.pow(LATE_ERROR * (1 - count.arrived()), 2);
  }

  /** Whether it differs from an earlier estimate by at most a share. */
  boolean isNear(Noise earlier, double share) {
    return Math.abs(overdispersion - earlier.overdispersion)
            <= share * (earlier.overdispersion + 1e-3)
        && Math.abs(splitDispersion - earlier.splitDispersion) <= share * earlier.splitDispersion;
  }

  /** Pearson's statistic of the split for each degree of freedom; 0 if there is none. */
  private static double splitPearson(
      FitCells cells, double[] expected, double[] seen, double[] mean) {
    int lastDay = cells.stream().lastDay();
    // A region's own trend follows its lasting errors, and takes about a third of its weeks'
    // freedom.
    boolean regional = !cells.stream().regions().isEmpty();
    int blockDays = regional ? 7 : BLOCK_DAYS;
    double[][] counts =
        new double[lastDay / blockDays + 1][cells.stream().bands().size()];
    double[][] shares = new double[counts.length][counts[0].length];
    for (int cell = 0; cell < expected.length; cell++) {
      int t = cells.countOf(cell);
      int block = (lastDay - cells.counts().get(t).period().last()) / blockDays;
      counts[block][cells.bandOf(cell)] += cells.observed(cell);
      shares[block][cells.bandOf(cell)] += mean[t] > 0 ? seen[t] * expected[cell] / mean[t] : 0;
    }
    double pearson = 0;
    int freedom = 0;
    for (int block = 0; block < counts.length; block++) {
      int telling = 0;
      for (int band = 0; band < counts[block].length; band++) {
        double share = shares[block][band];
        pearson += share >= 1 ? Math.pow(counts[block][band] - share, 2) / share : 0;
        telling += share >= 1 ? 1 : 0;
      }
      freedom += Math.max(0, telling - 1);
    }
    return freedom == 0 ? 0 : pearson / freedom * (regional ? 1.5 : 1);
  }
}
