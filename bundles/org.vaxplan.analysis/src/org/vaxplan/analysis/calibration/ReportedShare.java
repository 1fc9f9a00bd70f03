package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * The factor by which a stream's reports differ from what the scenario's risks give, by band and day. Its
 * parameters are a level, each age's and each region's difference from it, and a path that drifts, which is straight between
 * its knots. The drift's steps are autoregressive, so a trend is expected to go on for a while. An outcome's
 * factor is logistic in their sum, which keeps every risk below 1; that of deaths is exponential. Immutable.
 */
final class ReportedShare {
  /** The standard deviation of a week's drift, before any data. */
  static final double USUAL_DRIFT = 0.05;

  private static final int KNOT_DAYS = 14;

  /** The path goes on for so many days after the data, and then stays. */
  private static final int DAYS_AHEAD = 42;

  /** The correlation of the steps of two weeks in a row. */
  private static final double PERSISTENCE = 0.7;

  /** The standard deviations of an age's and a region's difference, and of the path's mean over the data. */
  private static final double AGE_SPREAD = 1;

  private static final double REGION_SPREAD = 0.25;

  private static final double MEAN_SPREAD = 0.15;

  /** A risk of 1 has no logit. */
  private static final double HIGHEST_RISK = 0.9;

  private final int first;
  private final int bands;
  private final int regions;
  private final int ages;
  private final int levels;
  private final int knots;
  private final int firstKnotDay;
  private final double levelSpread;
  private final double[] risks;

  /**
   * @param first the index of its first parameter
   * @param regions those that the bands are in, each with the same ages; 0 if they are not told apart
   * @param risks each band's highest risk; none for deaths, whose level the scenario fixes
   * @param levelSpread the standard deviation of the level
   * @param driftsUntil the last day of the data, if the factor may drift
   */
  ReportedShare(
      int first,
      int bands,
      int regions,
      double[] risks,
      double levelSpread,
      OptionalInt driftsUntil) {
    this.first = first;
    this.bands = bands;
    this.risks = risks.clone();
    this.levelSpread = levelSpread;
    this.regions = regions;
    ages = bands > Math.max(1, regions) ? bands / Math.max(1, regions) : 0;
    levels = risks.length == 0 ? 0 : 1 + ages + regions;
    int past = driftsUntil.orElse(0) / KNOT_DAYS + 1;
    knots = driftsUntil.isPresent() ? past + 1 + DAYS_AHEAD / KNOT_DAYS : 0;
    firstKnotDay = driftsUntil.orElse(0) - past * KNOT_DAYS;
  }

  /** The number of its parameters. */
  int size() {
    return levels + knots;
  }

  boolean drifts() {
    return knots > 0;
  }

  /** The factors by band and day. */
  double[][] at(double[] point, int days) {
    double[][] factors = new double[bands][days];
    for (int day = 0; day < days; day++) {
      double drift = knots == 0 ? 1 : Math.exp(path(point, day));
      for (double[] band : factors) {
        band[day] = drift;
      }
    }
    for (int band = 0; band < risks.length; band++) {
      double risk = Math.min(HIGHEST_RISK, risks[band]);
      double odds = risk
          / (1 - risk)
          * Math.exp(point[first]
              + (ages > 0 ? point[first + 1 + band % ages] : 0)
              + (regions > 0 ? point[first + 1 + ages + band / Math.max(1, ages)] : 0));
      for (int day = 0; day < days; day++) {
        double now = odds * factors[band][day];
        factors[band][day] = now / (1 + now) / risks[band];
      }
    }
    return factors;
  }

  /** Its prior, with the standard deviation of a week's drift. */
  List<Prior.Term> prior(double drift) {
    List<Prior.Term> terms = new ArrayList<>(steps(drift));
    for (int level = 0; level < levels; level++) {
      terms.add(Prior.Term.around(
          first + level, level == 0 ? levelSpread : level <= ages ? AGE_SPREAD : REGION_SPREAD));
    }
    if (knots > 0) {
      int past = knots - DAYS_AHEAD / KNOT_DAYS;
      double[] weights = new double[first + size()];
      Arrays.fill(weights, first + levels, first + levels + past, 1.0 / past);
      terms.add(new Prior.Term(weights, 0, MEAN_SPREAD * MEAN_SPREAD));
    }
    return terms;
  }

  /** What is new in each step of the path. */
  List<Prior.Term> steps(double drift) {
    double weeks = KNOT_DAYS / 7.0;
    double carried = Math.pow(PERSISTENCE, weeks);
    List<Prior.Term> terms = new ArrayList<>();
    for (int knot = 1; knot < knots; knot++) {
      int p = first + levels + knot;
      double[] weights = new double[first + size()];
      weights[p] = 1;
      weights[p - 1] = knot > 1 ? -1 - carried : -1;
      if (knot > 1) {
        weights[p - 2] = carried;
      }
      terms.add(new Prior.Term(
          weights, 0, Math.pow(weeks * drift, 2) * (knot > 1 ? 1 - carried * carried : 1)));
    }
    return terms;
  }

  private double path(double[] point, int day) {
    double place = Math.min(knots - 1, (double) (day - firstKnotDay) / KNOT_DAYS);
    int before = Math.min(knots - 2, (int) place);
    int p = first + levels + before;
    return point[p] + (place - before) * (point[p + 1] - point[p]);
  }
}
