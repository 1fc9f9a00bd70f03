package org.vaxplan.analysis.streams;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the counts to which a backlog was added, or from which a revision was taken. */
final class Outliers {
  /** An outlier is at least this many standard deviations, and this factor, from its neighbours' trend. */
  private static final double SURPRISE = 6;

  private static final double FACTOR = 2.2;

  /** Its neighbours make up for it if, together with them, at most this share of its excess is left. */
  private static final double LEFT_OVER = 0.35;

  private static final int MOST_JOINED_DAYS = 7;

  private Outliers() {}

  /**
   * Takes the outliers out, the worst first. One that its neighbours make up for, as after a holiday, is
   * joined to them.
   *
   * @param low whether to look for counts that are too low, and not only for negative and high ones
   */
  static CountStream removed(CountStream given, boolean low, List<Finding> findings) {
    CountStream stream = given;
    while (LocalTrend.canJudge(stream)) {
      LocalTrend trend = new LocalTrend(stream);
      OptionalInt worst = worst(trend, stream.counts().size(), low);
      if (worst.isEmpty()) {
        break;
      }
      stream = mended(stream, trend, worst.getAsInt(), findings);
    }
    return stream;
  }

  private static OptionalInt worst(LocalTrend trend, int size, boolean low) {
    OptionalInt worst = OptionalInt.empty();
    double most = SURPRISE;
    for (int i = 0; i < size; i++) {
      double total = trend.total(i);
      double mean = Math.max(1, trend.expected(i));
      double surprise = total < 0 ? SURPRISE - total : Math.abs(trend.surprise(total, mean, 1));
      if (surprise > most && (total < 0 || total > FACTOR * mean || low && total < mean / FACTOR)) {
        most = surprise;
        worst = OptionalInt.of(i);
      }
    }
    return worst;
  }

  private static CountStream mended(
      CountStream stream, LocalTrend trend, int index, List<Finding> findings) {
    double excess = trend.total(index) - trend.expected(index);
    int size = stream.counts().size();
    for (int width = 1; width < MOST_JOINED_DAYS && !stream.kind().isOccupancy(); width++) {
      for (int from = Math.max(0, index - width); from <= index && from + width < size; from++) {
        int to = from + width;
        double total = IntStream.rangeClosed(from, to).mapToDouble(trend::total).sum();
        double mean =
            IntStream.rangeClosed(from, to).mapToDouble(trend::expected).sum();
        if (total >= 0
            && Math.abs(total - mean) <= LEFT_OVER * Math.abs(excess)
            && (width == 1 || stream.span(from, to).days() <= MOST_JOINED_DAYS)
            && IntStream.rangeClosed(from + 1, to).allMatch(stream::follows)) {
          findings.add(new Finding(Finding.Flaw.BATCH, stream.span(from, to), total, mean));
          return stream.joining(from, to);
        }
      }
    }
    findings.add(new Finding(
        excess > 0 ? Finding.Flaw.BACKLOG : Finding.Flaw.REVISION,
        stream.span(index, index),
        trend.total(index),
        trend.expected(index)));
    return stream.without(index, index);
  }
}
