package org.vaxplan.solver;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.RuleDoses;
import org.vaxplan.model.kernel.StateArrays;
import org.vaxplan.solver.kernel.Annealing;
import org.vaxplan.solver.kernel.DoseQueue;
import org.vaxplan.solver.kernel.QueueTrial;
import org.vaxplan.solver.kernel.StartingQueues;

/** Looks for the queue with the least mean harm over several futures. */
final class FuturesSearch {
  /** The days that one search may simulate, over all futures, times the cells of a state. */
  private static final double WORK = 7.5e8;

  private static final int CHAINS = 3;
  private static final int FEWEST_MOVES = 60;
  private static final int MOST_MOVES = 1500;

  private final Scenario nominal;
  private final List<QueueTrial> futures;
  private final Annealing annealing;
  private final int effort;

  FuturesSearch(Scenario nominal, List<QueueTrial> futures, int effort, Runnable checkCancelled) {
    this.nominal = nominal;
    this.futures = futures;
    this.effort = effort;
    annealing = new Annealing(futures, nominal, checkCancelled);
  }

  /** Anneals from the best of the usual orders and of these plans' own orders. */
  DosePolicy policy(List<Trajectory> plans) {
    StartingQueues queues = new StartingQueues(nominal, futures.get(0).forecast());
    List<DoseQueue> origins = List.of(queues.againstDeath(), queues.againstSpread());
    List<Annealing.Result> starts = Stream.concat(
            origins.stream(), plans.stream().flatMap(plan -> queues.following(plan).stream()))
        .map(annealing::judge)
        .sorted(Comparator.comparingDouble(Annealing.Result::overflow)
            .thenComparingDouble(Annealing.Result::cost))
        .toList();
    double work =
        futures.stream().mapToDouble(future -> future.forecast().work()).sum();
    int moves = effort * (int) Math.max(FEWEST_MOVES, Math.min(MOST_MOVES, WORK / work / CHAINS));
    Annealing.Result best = starts.get(0);
    for (int chain = 0; chain < CHAINS; chain++) {
      boolean last = chain == CHAINS - 1;
      Annealing.Result found = last
          ? annealing.refine(best.queue(), moves, chain)
          : annealing.run(origins.get(chain), moves, chain);
      best = found.beats(best) ? found : best;
    }
    DoseQueue queue = best.queue();
    DoseIndex index = DoseIndex.of(nominal);
    RuleDoses days = new RuleDoses(nominal);
    return (state, allocation) -> {
      queue.give(StateArrays.dosesBefore(state.day(), state, index), days.open(state, allocation));
      return allocation.doses();
    };
  }
}
