package org.vaxplan.analysis.streams;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the zeros that only mean that nothing was reported on those days. */
final class Batches {
  /** Zeros are no chance if the events of all these days fell on the last with a smaller probability. */
  private static final double UNLIKELY = 1e-4;

  /** Fewer events than this may well be one cluster. */
  private static final double FEWEST = 5;

  /** Last zeros are no chance if the days before them leave this many events to expect. */
  private static final double MISSED = 7;

  /** What is left after a day of the fastest decline. */
  private static final double DECLINE = 0.85;

  private static final int WEEK = 7;

  private Batches() {}

  /** Joins such zeros to the count that follows, or sets them aside if that does not make up for them. */
  static CountStream joined(CountStream stream, List<Finding> findings) {
    if (stream.kind().isOccupancy()) {
      return stream;
    }
    List<Count> counts = stream.counts();
    List<Count> kept = new ArrayList<>();
    int zeros = 0;
    for (int i = 0; i < counts.size(); i++) {
      Count count = counts.get(i);
      if (!stream.follows(i)) {
        kept.addAll(counts.subList(i - zeros, i));
        zeros = 0;
      }
      if (count.total() == 0) {
        zeros++;
        continue;
      }
      Period whole = stream.span(i - zeros, i);
      if (count.total() < FEWEST
          || count.total() * Math.log((double) count.period().days() / whole.days())
              > Math.log(UNLIKELY)) {
        kept.addAll(counts.subList(i - zeros, i + 1));
      } else if (catchesUp(stream, whole, count)) {
        kept.add(Count.joined(counts.subList(i - zeros, i + 1), stream.kind()));
        findings.add(new Finding(Finding.Flaw.BATCH, whole, count.total(), count.total()));
      } else {
        Period silent = stream.span(i - zeros, i - 1);
        kept.add(count);
        findings.add(
            new Finding(Finding.Flaw.NO_REPORT, silent, 0, level(stream, whole) * silent.days()));
      }
      zeros = 0;
    }
    if (zeros > 0 && !isSilent(stream, zeros, findings)) {
      kept.addAll(counts.subList(counts.size() - zeros, counts.size()));
    }
    return stream.withCounts(kept);
  }

  /** Whether the count is nearer to that of all these days than to that of its own, or the zeros are a weekly habit. */
  private static boolean catchesUp(CountStream stream, Period whole, Count count) {
    boolean habit = whole.days() <= WEEK
        && (stream.on(whole.first() - WEEK) == 0 || stream.on(whole.first() + WEEK) == 0);
    return habit
        || count.total()
            >= level(stream, whole) * Math.sqrt(whole.days() * count.period().days());
  }

  /** Whether the last zeros are still waiting for their report. */
  private static boolean isSilent(CountStream stream, int zeros, List<Finding> findings) {
    int size = stream.counts().size();
    Period silent = stream.span(size - zeros, size - 1);
    double level = level(stream, silent);
    if (level * DECLINE * (1 - Math.pow(DECLINE, silent.days())) / (1 - DECLINE) < MISSED
        && findings.stream()
            .noneMatch(earlier -> earlier.flaw() == Finding.Flaw.BATCH
                && earlier.period().last() >= silent.first() - WEEK
                && earlier.period().days() > silent.days())) {
      return false;
    }
    findings.add(new Finding(Finding.Flaw.NO_REPORT, silent, 0, level * silent.days()));
    return true;
  }

  /** The count a day in the week before a period or the week after it, whichever is known and lower. */
  private static double level(CountStream stream, Period period) {
    return Math.max(
        0,
        IntStream.of(period.first() - WEEK, period.last() + 1)
            .mapToDouble(first -> stream.over(new Period(first, first + WEEK - 1)) / WEEK)
            .filter(level -> !Double.isNaN(level))
            .min()
            .orElse(0));
  }
}
