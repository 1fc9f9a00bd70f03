package org.vaxplan.analysis.streams;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a stream's other counts suggest for one of them: an exponential trend through its neighbours, by
 * Theil and Sen's medians, which a few wrong counts do not move.
 */
final class LocalTrend {
  /** The neighbours are at least so many counts, and cover at least so many days. */
  private static final int FEWEST_NEIGHBOURS = 4;

  private static final int NEIGHBOURING_DAYS = 14;

  /** The noise beyond chance is taken to be at least this share of a count. */
  private static final double LEAST_NOISE = 0.03;

  /** The median of the square of a standard normal variable. */
  private static final double MEDIAN_SQUARE = 0.455;

  private final List<Count> counts;
  private final double[] totals;
  private final double[] exposures;
  private final double[] expected;
  private final double noise;

  /** The logarithm of the count a day, as level + slope·day. */
  record Line(double level, double slope) {
    double at(double day) {
      return Math.exp(level + slope * day);
    }
  }

  LocalTrend(CountStream stream) {
    counts = stream.counts();
    totals = new double[counts.size()];
    exposures = new double[counts.size()];
    double[] shares = shares(stream);
    for (int i = 0; i < totals.length; i++) {
      Count count = counts.get(i);
      double covered = 0;
      for (int band = 0; band < shares.length; band++) {
        covered += Double.isNaN(count.value(band)) ? 0 : shares[band];
      }
      totals[i] = count.total();
      exposures[i] = stream.exposure(count) * covered;
    }
    expected = new double[totals.length];
    double[] excess = new double[totals.length];
    for (int i = 0; i < totals.length; i++) {
      expected[i] = expected(through(neighbours(i, totals.length)), i);
      excess[i] = (Math.pow(rootGap(totals[i], expected[i]), 2) / MEDIAN_SQUARE - 1) / expected[i];
    }
    noise = Math.max(LEAST_NOISE * LEAST_NOISE, median(excess));
  }

  /** Whether there are enough counts to judge one by the others. */
  static boolean canJudge(CountStream stream) {
    return stream.counts().size() > FEWEST_NEIGHBOURS + 1;
  }

  double total(int index) {
    return totals[index];
  }

  /** What its neighbours suggest for a count. */
  double expected(int index) {
    return expected[index];
  }

  /** What a line suggests for a count. */
  double expected(Line line, int index) {
    return exposures[index] * line.at(counts.get(index).period().middle());
  }

  /** The trend of the counts just before one. */
  Line before(int index) {
    return through(neighbours(index, index));
  }

  /** By how many standard deviations the sum of some counts exceeds what was expected. */
  double surprise(double total, double mean, int summed) {
    return rootGap(total, mean) / Math.sqrt(1 + noise * mean / summed);
  }

  /** The nearest counts other than this one, among those before an end. */
  private int[] neighbours(int index, int end) {
    IntStream.Builder nearest = IntStream.builder();
    int before = index - 1;
    int after = index + 1;
    int days = 0;
    for (int taken = 0;
        (taken < FEWEST_NEIGHBOURS || days < NEIGHBOURING_DAYS) && (before >= 0 || after < end);
        taken++) {
      int next = before < 0 || after < end && after - index < index - before ? after++ : before--;
      nearest.add(next);
      days += counts.get(next).period().days();
    }
    return nearest.build().toArray();
  }

  private Line through(int[] some) {
    double[] days = new double[some.length];
    double[] logs = new double[some.length];
    double[] slopes = new double[some.length * (some.length - 1) / 2];
    int pair = 0;
    for (int i = 0; i < some.length; i++) {
      days[i] = counts.get(some[i]).period().middle();
      logs[i] = Math.log(Math.max(0.5, totals[some[i]]) / exposures[some[i]]);
      for (int j = 0; j < i; j++) {
        slopes[pair++] = (logs[i] - logs[j]) / (days[i] - days[j]);
      }
    }
    double slope = median(slopes);
    Arrays.setAll(logs, i -> logs[i] - slope * days[i]);
    return new Line(median(logs), slope);
  }

  /** The square root of a Poisson count has the standard deviation 1/2, whatever its mean. */
  private static double rootGap(double count, double mean) {
    return 2 * (Math.sqrt(Math.max(0, count)) - Math.sqrt(mean));
  }

  /** Each band's share of all counts. */
  private static double[] shares(CountStream stream) {
    double[] sums = new double[stream.bands().size()];
    Arrays.fill(sums, 1);
    for (Count count : stream.counts()) {
      for (int band = 0; band < sums.length; band++) {
        sums[band] += count.value(band) > 0 ? count.value(band) : 0;
      }
    }
    double all = Arrays.stream(sums).sum();
    return Arrays.stream(sums).map(sum -> sum / all).toArray();
  }

  /** Sorts the values; 0 if there are none. */
  private static double median(double[] values) {
    Arrays.sort(values);
    return values.length == 0
        ? 0
        : (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }
}
