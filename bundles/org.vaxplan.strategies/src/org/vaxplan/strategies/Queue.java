package org.vaxplan.strategies;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.vaxplan.strategy.Today;

/** Serves groups one after another. */
final class Queue {
  private Queue() {}

  /** The groups from the greatest to the least; equals keep their order in the scenario. */
  static int[] descending(int groups, Comparator<Integer> order) {
    return IntStream.range(0, groups)
        .boxed()
        .sorted(order.reversed())
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Gives each group in turn all that it can take, while the capacity lasts. */
  static double[] serve(Today today, int[] queue) {
    double[] doses = new double[queue.length];
    double left = today.capacity();
    for (int k : queue) {
      doses[k] = Math.min(left, today.eligible(k));
      left -= doses[k];
    }
    return doses;
  }
}
