package org.vaxplan.strategies;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Serves groups one after another. */
final class GroupOrder {
  private GroupOrder() {}

  /** The groups from the greatest to the least; equals keep their order in the scenario. */
  static int[] descending(int groups, Comparator<Integer> order) {
    return IntStream.range(0, groups)
        .boxed()
        .sorted(order.reversed())
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Gives each group in turn all that it can take, while the doses last. */
  static PriorityRule rule(int[] queue) {
    return (supply, eligible, given) -> {
      double[] doses = new double[queue.length];
      double left = supply;
      for (int k : queue) {
        doses[k] = Math.min(left, eligible[k]);
        left -= doses[k];
      }
      return doses;
    };
  }
}
