package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.vaxplan.analysis.streams.Count;

/**
 * How likely the observed counts y are, given expected counts μ. A period's total Y is negative binomial with
 * mean M and variance M + α·M²/L, where L is its days. Its split among the bands is multinomial, with the
 * variance multiplied by φ. So a model that gets the ages somewhat wrong still follows the totals. Each stream
 * has its own α and φ; with α = 0 and φ = 1, every count is Poisson. Arrays are those of {@link ExpectedCounts}.
 * Immutable.
 */
final class Likelihood {
  /** What is always expected in a cell, so that a count which the model rules out has a finite cost. */
  private static final double BACKGROUND = 1e-6;

  private final List<FitCells> streams;
  private final List<Noise> noise;
  private final double[] observed;

  /** For each cell, the number of its period among those of all streams. */
  private final int[] periodOf;

  /** For each such period: its observed total, α/L and φ. */
  private final double[] seen;

  private final double[] alpha;
  private final double[] phi;

  /** Turns changes in the expected counts into units of the noise. For the Jacobian that gives A, and AᵀA is Fisher's information. */
  final class Scale {
    private final double[] ofSplit = new double[observed.length];
    private final double[] ofTotal = new double[observed.length];

    private Scale(double[] expected) {
      double[] mean = sums(expected, BACKGROUND);
      for (int i = 0; i < observed.length; i++) {
        int t = periodOf[i];
        double own = expected[i] + BACKGROUND;
        ofSplit[i] = 1 / Math.sqrt(own * phi[t]);
        ofTotal[i] = (Math.sqrt(own / (1 + alpha[t] * mean[t])) - own * ofSplit[i]) / mean[t];
      }
    }

    double[] of(double[] change) {
      double[] total = sums(change, 0);
      double[] scaled = new double[change.length];
      for (int i = 0; i < scaled.length; i++) {
        scaled[i] = ofSplit[i] * change[i] + ofTotal[i] * total[periodOf[i]];
      }
      return scaled;
    }

    double[][] of(double[][] changes) {
      return Arrays.stream(changes).map(this::of).toArray(double[][]::new);
    }
  }

  /** With the same noise in every stream. */
  Likelihood(ParameterSpace parameters, Noise noise) {
    this(
        parameters.streams().stream().map(StreamModel::cells).toList(),
        Collections.nCopies(parameters.streams().size(), noise));
  }

  private Likelihood(List<FitCells> streams, List<Noise> noise) {
    this.streams = streams;
    this.noise = noise;
    observed = new double[streams.stream().mapToInt(FitCells::size).sum()];
    periodOf = new int[observed.length];
    alpha = new double[streams.stream().mapToInt(cells -> cells.counts().size()).sum()];
    phi = new double[alpha.length];
    int i = 0;
    int t = 0;
    for (int s = 0; s < streams.size(); s++) {
      FitCells cells = streams.get(s);
      for (int cell = 0; cell < cells.size(); cell++) {
        observed[i] = cells.observed(cell);
        periodOf[i++] = t + cells.countOf(cell);
      }
      for (Count count : cells.counts()) {
        alpha[t] = noise.get(s).of(count);
        phi[t++] = noise.get(s).splitDispersion();
      }
    }
    seen = sums(observed, BACKGROUND);
  }

  /** Each stream's. */
  List<Noise> noise() {
    return noise;
  }

  /**
   * A copy whose noise suits these residuals.
   *
   * @param fitted for each stream, the effective number of parameters that were fitted to its totals
   */
  Likelihood estimated(double[] expected, double[] fitted) {
    List<Noise> estimates = new ArrayList<>();
    int first = 0;
    for (int s = 0; s < streams.size(); s++) {
      int end = first + streams.get(s).size();
      estimates.add(
          Noise.estimated(streams.get(s), Arrays.copyOfRange(expected, first, end), fitted[s]));
      first = end;
    }
    return new Likelihood(streams, estimates);
  }

  /** For each stream, the sum of the leverages of its totals: how many parameters they decide. */
  double[] leverages(double[] expected, double[][] slopes, Cholesky posterior) {
    double[] mean = sums(expected, BACKGROUND);
    double[][] totals = Arrays.stream(slopes).map(row -> sums(row, 0)).toArray(double[][]::new);
    double[] leverages = new double[streams.size()];
    double[] gradient = new double[slopes.length];
    int t = 0;
    for (int s = 0; s < leverages.length; s++) {
      for (int end = t + streams.get(s).counts().size(); t < end; t++) {
        for (int p = 0; p < gradient.length; p++) {
          gradient[p] = totals[p][t];
        }
        leverages[s] += posterior.variance(gradient) / (mean[t] * (1 + alpha[t] * mean[t]));
      }
    }
    return leverages;
  }

  /** Twice the log-likelihood that is lost against a perfect fit. */
  double deviance(double[] expected) {
    double[] mean = sums(expected, BACKGROUND);
    double deviance = 0;
    for (int i = 0; i < observed.length; i++) {
      deviance += poisson(observed[i] + BACKGROUND, expected[i] - observed[i]) / phi[periodOf[i]];
    }
    for (int t = 0; t < seen.length; t++) {
      deviance += poisson(seen[t], mean[t] - seen[t]) * (1 - 1 / phi[t]);
      deviance -= alpha[t] > 0 ? poisson(seen[t] + 1 / alpha[t], mean[t] - seen[t]) : 0;
    }
    return deviance;
  }

  /** The deviance for each degree of freedom: near 1 where the noise is as assumed, and 0 for none. */
  double dispersion(ExpectedCounts expected) {
    // Cells in which hardly anything is seen or expected would dilute it.
    int telling = 0;
    for (int i = 0; i < observed.length; i++) {
      telling += observed[i] + expected.values()[i] > 0.1 ? 1 : 0;
    }
    return deviance(expected.values()) / Math.max(1, telling - expected.point().length);
  }

  /** The derivative of the log-likelihood by each expected count. */
  double[] score(double[] expected) {
    double[] mean = sums(expected, BACKGROUND);
    double[] score = new double[observed.length];
    for (int i = 0; i < score.length; i++) {
      int t = periodOf[i];
      double ofTotal = seen[t] / mean[t] - 1;
      double own = (observed[i] - expected[i]) / (expected[i] + BACKGROUND);
      score[i] = ofTotal / (1 + alpha[t] * mean[t]) + (own - ofTotal) / phi[t];
    }
    return score;
  }

  Scale scale(double[] expected) {
    return new Scale(expected);
  }

  /** The change μ·ln(μ'/μ), which is μ' - μ to first order, and nearly linear in the parameters far beyond. */
  static double[] logarithmicChange(double[] from, double[] to) {
    double[] change = new double[from.length];
    for (int i = 0; i < change.length; i++) {
      change[i] = (from[i] + BACKGROUND) * Math.log((to[i] + BACKGROUND) / (from[i] + BACKGROUND));
    }
    return change;
  }

  private double[] sums(double[] counts, double added) {
    double[] sums = new double[alpha.length];
    for (int i = 0; i < counts.length; i++) {
      sums[periodOf[i]] += counts[i] + added;
    }
    return sums;
  }

  /** The Poisson deviance 2·(μ - y - y·ln(μ/y)) of a count y whose mean is μ = y + excess. */
  private static double poisson(double count, double excess) {
    return 2 * (excess - count * Math.log1p(excess / count));
  }
}
