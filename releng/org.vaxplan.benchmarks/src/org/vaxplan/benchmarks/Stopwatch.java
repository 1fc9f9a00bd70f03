package org.vaxplan.benchmarks;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Times code in this process, once the JIT has compiled it. */
final class Stopwatch {
  private static final double WARM_UP_SECONDS = 5;
  private static final double SAMPLE_SECONDS = 0.05;
  private static final int SAMPLES = 7;

  /** Takes every result, so that the JIT cannot drop the work. */
  static volatile double sink;

  private Stopwatch() {}

  /** The median seconds of one call. */
  static double seconds(DoubleSupplier work) {
    perCall(work, WARM_UP_SECONDS);
    return median(DoubleStream.generate(() -> perCall(work, SAMPLE_SECONDS)).limit(SAMPLES));
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private static double perCall(DoubleSupplier work, double atLeast) {
    long start = System.nanoTime();
    long calls = 0;
    double seconds;
    do {
      sink = work.getAsDouble();
      calls++;
      seconds = (System.nanoTime() - start) / 1e9;
    } while (seconds < atLeast);
    return seconds / calls;
  }
}
