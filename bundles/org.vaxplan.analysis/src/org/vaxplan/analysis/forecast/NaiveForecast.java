package org.vaxplan.analysis.forecast;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vaxplan.analysis.streams.CountStream;

/** The forecast to beat: the last week carried on, with the errors that doing so has had so far. */
final class NaiveForecast {
  private static final int WEEK = 7;

  private NaiveForecast() {}

  /** Of a stream's figure for so many days after one. */
  static QuantileForecast of(CountStream known, int day, int ahead) {
    double[] daily = IntStream.rangeClosed(0, day).mapToDouble(known::on).toArray();
    double median = carriedOn(known, daily, day, ahead);
    DoubleStream.Builder sample = DoubleStream.builder().add(median);
    for (int past = known.firstDay() + WEEK - 1; past + ahead <= day; past++) {
      int from = known.kind().isOccupancy() ? past + ahead : past + 1;
      double followed = Arrays.stream(daily, from, past + ahead + 1).sum();
      double ratio = (followed + 1) / (carriedOn(known, daily, past, ahead) + 1);
      if (ratio > 0) {
        // Each error counts in both directions, so that the median stays.
        sample
            .add(Math.max(0, (median + 1) * ratio - 1))
            .add(Math.max(0, (median + 1) / ratio - 1));
      }
    }
    return QuantileForecast.of(sample.build().toArray());
  }

  /** From the last seven days that are known. */
  private static double carriedOn(CountStream known, double[] daily, int day, int ahead) {
    double mean = IntStream.iterate(day, earlier -> earlier >= 0, earlier -> earlier - 1)
        .mapToDouble(earlier -> daily[earlier])
        .filter(count -> !Double.isNaN(count))
        .limit(WEEK)
        .average()
        .orElse(0);
    return known.kind().isOccupancy() ? mean : mean * ahead;
  }
}
