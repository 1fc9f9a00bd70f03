package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * How likely the observed deaths y are, given expected deaths μ. A day's total Y is negative binomial
 * with mean M and variance M + α·M². Its split among the series is multinomial, with the variance
 * multiplied by φ. So a model that gets the ages somewhat wrong still follows the totals. With α = 0
 * and φ = 1, every count is Poisson. Arrays hold one series after another. Immutable.
 */
final class Likelihood {
  /** Deaths a day that are always expected, so that one which the model rules out has a finite cost. */
  private static final double BACKGROUND = 1e-6;

  /** The age split is judged on sums over this many days, so that errors that last count in full. */
  private static final int BLOCK_DAYS = 28;

  private static final double LEAST_OVERDISPERSION = 1e-6;
  private static final double MOST_OVERDISPERSION = 10;

  private final double[] observed;
  private final int days;
  private final double overdispersion;
  private final double splitDispersion;

  /** The Poisson likelihood. */
  Likelihood(Observations deaths) {
    this(deaths.flat(), deaths.length(), 0, 1);
  }

  private Likelihood(double[] observed, int days, double overdispersion, double splitDispersion) {
    this.observed = observed;
    this.days = days;
    this.overdispersion = overdispersion;
    this.splitDispersion = splitDispersion;
  }

  /** A copy with another α and φ. */
  Likelihood with(double alpha, double phi) {
    return new Likelihood(observed, days, alpha, phi);
  }

  /** α: on a day with many deaths, the squared relative error of their count. */
  double overdispersion() {
    return overdispersion;
  }

  /** φ: how many times more the split among the series scatters than chance explains. */
  double splitDispersion() {
    return splitDispersion;
  }

  /**
   * A copy whose α and φ suit these residuals, by the method of moments: each of Pearson's two
   * statistics then equals its degrees of freedom.
   *
   * @param fitted the effective number of parameters that were fitted to the totals
   */
  Likelihood estimated(double[] expected, double fitted) {
    double[] seen = totals(observed);
    double[] mean = totals(expected);
    int[] telling = IntStream.range(0, days).filter(t -> mean[t] >= 1).toArray();
    double freedom = Math.max(1, telling.length - Math.min(fitted, telling.length / 2.0));
    double low = LEAST_OVERDISPERSION;
    double high = MOST_OVERDISPERSION;
    while (high > 1.001 * low) {
      double alpha = Math.sqrt(low * high);
      double pearson = Arrays.stream(telling)
          .mapToDouble(t -> Math.pow(seen[t] - mean[t], 2) / (mean[t] * (1 + alpha * mean[t])))
          .sum();
      low = pearson > freedom ? alpha : low;
      high = pearson > freedom ? high : alpha;
    }
    return with(low, Math.max(1, splitPearson(expected, seen, mean)));
  }

  /** Twice the log-likelihood that is lost against a perfect fit. */
  double deviance(double[] expected) {
    double[] seen = totals(observed);
    double[] mean = totals(expected);
    double split = 0;
    double total = 0;
    for (int i = 0; i < observed.length; i++) {
      split += poisson(observed[i] + BACKGROUND, expected[i] - observed[i]);
    }
    for (int t = 0; t < days; t++) {
      double poisson = poisson(seen[t], mean[t] - seen[t]);
      split -= poisson;
      total += overdispersion > 0
          ? poisson - poisson(seen[t] + 1 / overdispersion, mean[t] - seen[t])
          : poisson;
    }
    return total + split / splitDispersion;
  }

  /** The deviance for each degree of freedom: near 1 where the noise is as assumed, and 0 for none. */
  double dispersion(ExpectedDeaths expected) {
    // Days on which hardly any death is seen or expected would dilute it.
    long telling = IntStream.range(0, observed.length)
        .filter(i -> observed[i] + expected.values()[i] > 0.1)
        .count();
    return deviance(expected.values()) / Math.max(1, telling - expected.point().length);
  }

  /** The derivative of the log-likelihood by each expected count. */
  double[] score(double[] expected) {
    double[] seen = totals(observed);
    double[] mean = totals(expected);
    double[] score = new double[observed.length];
    Arrays.setAll(score, i -> {
      double ofTotal = seen[i % days] / mean[i % days] - 1;
      double own = (observed[i] - expected[i]) / (expected[i] + BACKGROUND);
      return ofTotal / (1 + overdispersion * mean[i % days]) + (own - ofTotal) / splitDispersion;
    });
    return score;
  }

  /**
   * Changes in the expected counts, in units of the noise, with a column for each change. For the
   * Jacobian this gives a matrix A whose product AᵀA is Fisher's information.
   */
  MatrixStore<Double> standardised(double[] expected, double[]... changes) {
    double[] mean = totals(expected);
    double[] ofSplit = new double[observed.length];
    double[] ofTotal = new double[observed.length];
    for (int i = 0; i < observed.length; i++) {
      double own = expected[i] + BACKGROUND;
      double all = mean[i % days];
      ofSplit[i] = 1 / Math.sqrt(own * splitDispersion);
      ofTotal[i] = (Math.sqrt(own / (1 + overdispersion * all)) - own * ofSplit[i]) / all;
    }
    R064Store columns = R064Store.FACTORY.make(observed.length, changes.length);
    for (int c = 0; c < changes.length; c++) {
      double[] total = sums(changes[c], 0);
      for (int i = 0; i < observed.length; i++) {
        columns.set(i, c, ofSplit[i] * changes[c][i] + ofTotal[i] * total[i % days]);
      }
    }
    return columns;
  }

  /** The change μ·ln(μ'/μ), which is μ' - μ to first order, and nearly linear in the parameters far beyond. */
  static double[] logarithmicChange(double[] from, double[] to) {
    double[] change = new double[from.length];
    Arrays.setAll(
        change,
        i -> (from[i] + BACKGROUND) * Math.log((to[i] + BACKGROUND) / (from[i] + BACKGROUND)));
    return change;
  }

  /** Pearson's statistic of the split for each degree of freedom; 0 if there is none. */
  private double splitPearson(double[] expected, double[] seen, double[] mean) {
    double pearson = 0;
    int freedom = 0;
    for (int end = days; end > 0; end -= BLOCK_DAYS) {
      int cells = 0;
      for (int first = 0; first < observed.length; first += days) {
        double count = 0;
        double share = 0;
        for (int t = Math.max(0, end - BLOCK_DAYS); t < end; t++) {
          count += observed[first + t];
          share += seen[t] * (expected[first + t] + BACKGROUND) / mean[t];
        }
        pearson += share >= 1 ? Math.pow(count - share, 2) / share : 0;
        cells += share >= 1 ? 1 : 0;
      }
      freedom += Math.max(0, cells - 1);
    }
    return freedom == 0 ? 0 : pearson / freedom;
  }

  private double[] totals(double[] counts) {
    return sums(counts, BACKGROUND);
  }

  private double[] sums(double[] counts, double added) {
    double[] sums = new double[days];
    for (int first = 0; first < counts.length; first += days) {
      for (int t = 0; t < days; t++) {
        sums[t] += counts[first + t] + added;
      }
    }
    return sums;
  }

  /** The Poisson deviance 2·(μ - y - y·ln(μ/y)) of a count y whose mean is μ = y + excess. */
  private static double poisson(double count, double excess) {
    return 2 * (excess - count * Math.log1p(excess / count));
  }
}
