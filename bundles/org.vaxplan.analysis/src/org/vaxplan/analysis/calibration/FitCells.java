package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.analysis.streams.Count;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;

/**
 * One stream's counts as the fit weighs them: a cell for each band and period that is not missing, period by
 * period. Immutable.
 */
final class FitCells {
  private static final int WEEK = 7;

  /** With at least so many days, the first week is left out: it shows the infections of before day 0. */
  private static final int LONG = 5 * WEEK;

  private final CountStream stream;
  private final List<Count> counts;
  private final int[] countOf;
  private final int[] bandOf;

  /** For each day, what its reports hold of the day's outcomes. */
  private final double[] weights;

  /**
   * @param weekly whether to add the counts up week by week, back from the last. Delays in reporting move cases between
   *     neighbouring days, and such errors cancel in a week's sum
   */
  FitCells(CountStream stream, boolean weekly) {
    this.stream = stream;
    counts = weekly ? pooled(stream) : stream.counts();
    IntStream.Builder periods = IntStream.builder();
    IntStream.Builder bands = IntStream.builder();
    for (int i = 0; i < counts.size(); i++) {
      for (int band = 0; band < stream.bands().size(); band++) {
        if (!Double.isNaN(counts.get(i).value(band))) {
          periods.add(i);
          bands.add(band);
        }
      }
    }
    countOf = periods.build().toArray();
    bandOf = bands.build().toArray();
    weights = new double[stream.lastDay() + 1];
    for (Count count : stream.counts()) {
      for (int day = count.period().first(); day <= count.period().last(); day++) {
        weights[day] = count.arrived() * stream.weekdays().on(day);
      }
    }
  }

  CountStream stream() {
    return stream;
  }

  int size() {
    return countOf.length;
  }

  /** The counts that are fitted. */
  List<Count> counts() {
    return counts;
  }

  /** The place of a cell's count among {@link #counts}. */
  int countOf(int cell) {
    return countOf[cell];
  }

  int bandOf(int cell) {
    return bandOf[cell];
  }

  double observed(int cell) {
    return counts.get(countOf[cell]).value(bandOf[cell]);
  }

  /** What a cell holds of each of the outcomes of one of its days. */
  double weight(int cell, int day) {
    return stream.kind().isOccupancy()
        ? weights[day] / counts.get(countOf[cell]).period().days()
        : weights[day];
  }

  /** Writes each cell's expected count from an offset on, given the outcomes by band and day. */
  void expect(double[][] daily, double[] values, int offset) {
    boolean occupancy = stream.kind().isOccupancy();
    for (int cell = 0; cell < countOf.length; cell++) {
      Period period = counts.get(countOf[cell]).period();
      double sum = Matrices.dot(weights, daily[bandOf[cell]], period.first(), period.last() + 1);
      values[offset + cell] = occupancy ? sum / period.days() : sum;
    }
  }

  private static List<Count> pooled(CountStream stream) {
    List<Count> all = stream.counts();
    List<Count> pooled = new ArrayList<>();
    for (int end = all.size(); end > 0; ) {
      int last = all.get(end - 1).period().last();
      int from = end - 1;
      while (from > 0
          && last - all.get(from).period().first() + 1 < WEEK
          && all.get(from - 1).period().last() + 1 == all.get(from).period().first()
          && all.get(from - 1).period().days() < WEEK
          && all.get(from - 1).isWhole()
          && all.get(from).isWhole()) {
        from--;
      }
      if (last >= WEEK || stream.lastDay() < LONG) {
        pooled.add(Count.joined(all.subList(from, end), stream.kind()));
      }
      end = from;
    }
    Collections.reverse(pooled);
    return pooled;
  }
}
