package org.vaxplan.analysis.streams;

import java.util.List;
import java.util.stream.IntStream;

/** Finds last counts that fall faster than the disease can, because their reports are still coming in. */
final class IncompleteTail {
  private static final int MOST_DAYS = 14;
  private static final int FEWEST_BEFORE = 5;

  /** The most by which a sudden measure lowers a day's growth rate. Deaths follow it more slowly. */
  private static final double BEND = 0.1;

  private static final double BEND_OF_DEATHS = 0.05;

  /** The standard deviations by which the tail must lie below even that. */
  private static final double SURPRISE = 3.3;

  /** A count that has this share of the trend before it ends the tail. */
  private static final double NEARLY_COMPLETE = 0.9;

  private IncompleteTail() {}

  /** The stream without such a tail. */
  static CountStream removed(CountStream stream, List<Finding> findings) {
    if (!LocalTrend.canJudge(stream)) {
      return stream;
    }
    LocalTrend trend = new LocalTrend(stream);
    int last = stream.counts().size() - 1;
    int start = last + 1;
    double most = SURPRISE;
    for (int from = last; canStart(stream, from); from--) {
      double shortfall = shortfall(stream, trend, from, from);
      if (shortfall > most && shortfall(stream, trend, from, last) > SURPRISE / 2) {
        most = shortfall;
        start = from;
      }
    }
    if (start > last) {
      return stream;
    }
    while (canStart(stream, start - 1)
        && trend.total(start - 1)
            < NEARLY_COMPLETE * trend.expected(trend.before(start - 1), start - 1)) {
      start--;
    }
    // The day before is likely to lack a little too, and noise would hide that.
    if (canStart(stream, start - 1) && stream.span(start - 1, start - 1).days() == 1) {
      start--;
    }
    LocalTrend.Line line = trend.before(start);
    findings.add(new Finding(
        Finding.Flaw.INCOMPLETE_TAIL,
        stream.span(start, last),
        IntStream.rangeClosed(start, last).mapToDouble(trend::total).sum(),
        IntStream.rangeClosed(start, last)
            .mapToDouble(i -> trend.expected(line, i))
            .sum()));
    return stream.without(start, last);
  }

  private static boolean canStart(CountStream stream, int index) {
    return index >= FEWEST_BEFORE
        && stream.span(index, stream.counts().size() - 1).days() <= MOST_DAYS;
  }

  /** How far the counts from one on lie below the least that the disease allows if its trend bent at a start. */
  private static double shortfall(CountStream stream, LocalTrend trend, int start, int from) {
    LocalTrend.Line line = trend.before(start);
    double bend =
        Math.max(0, line.slope()) + (stream.kind() == StreamKind.DEATHS ? BEND_OF_DEATHS : BEND);
    int bent = stream.span(start, start).first() - 1;
    int size = stream.counts().size();
    double total = 0;
    double least = 0;
    for (int i = from; i < size; i++) {
      total += trend.total(i);
      least += trend.expected(line, i) * Math.exp(-bend * (stream.span(i, i).middle() - bent));
    }
    return -trend.surprise(total, least, size - from);
  }
}
