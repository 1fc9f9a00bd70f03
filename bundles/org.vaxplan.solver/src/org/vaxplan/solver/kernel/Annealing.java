package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.DoseIndex;

/**
 * Simulated annealing over queues, on the logarithm of the cost. A move changes the order of service,
 * or how far a group is served before the next. It can cross from one basin to another, as from
 * protecting the old to stopping the spread, which no gradient step does. A move that raises the logarithm by Δ
 * is taken with the chance exp(-Δ/T), by Metropolis's rule, while the temperature T falls geometrically. The
 * random numbers are seeded.
 */
public final class Annealing {

  /** The temperatures at the start and at the end: the shares by which a move may well raise the cost. */
  private static final double HOTTEST = 0.1;

  private static final double COLDEST = 0.001;

  /** What a day with twice as many patients as beds weighs, beside the logarithm of the cost. */
  private static final double OVERFLOW_WEIGHT = 10;

  private final List<QueueTrial> futures;
  private final Scenario scenario;
  private final DoseIndex index;
  private final boolean laterDosesFirst;
  private final Runnable checkCancelled;

  /**
   * A queue with the mean of its futures.
   *
   * @param queue the order of service
   * @param cost its mean cost
   * @param overflow its mean overflow of the beds
   */
  public record Result(DoseQueue queue, double cost, double overflow) {
    /** Less overflow comes first, and then less cost. */
    public boolean beats(Result other) {
      return Solution.beats(overflow, cost, other.overflow, other.cost);
    }

    private double energy() {
      return StrictMath.log(Math.max(cost, Double.MIN_NORMAL))
          + OVERFLOW_WEIGHT * StrictMath.log1p(overflow);
    }
  }

  /** The scenario is the nominal one, and tells the groups. */
  public Annealing(List<QueueTrial> futures, Scenario scenario, Runnable checkCancelled) {
    this.futures = futures;
    this.scenario = scenario;
    this.index = DoseIndex.of(scenario);
    this.laterDosesFirst = futures.get(0).forecast().supply().laterDosesFirst();
    this.checkCancelled = checkCancelled;
  }

  /** A queue's mean over the futures. */
  public Result judge(DoseQueue queue) {
    DoseQueue allowed = new DoseQueue(tidy(queue.entries()));
    Solution mean = QueueTrial.mean(futures, allowed);
    return new Result(allowed, mean.cost(), mean.overflow());
  }

  /** The best queue met in so many moves from a start. */
  public Result run(DoseQueue start, int moves, long seed) {
    return run(start, moves, seed, HOTTEST);
  }

  /** The same without leaving the start's basin. */
  public Result refine(DoseQueue start, int moves, long seed) {
    return run(start, moves, seed, COLDEST);
  }

  private Result run(DoseQueue start, int moves, long seed, double hottest) {
    Random random = new Random(seed);
    Result current = judge(start);
    Result best = current;
    for (int move = 0; move < moves; move++) {
      checkCancelled.run();
      double temperature = hottest * StrictMath.pow(COLDEST / hottest, (double) move / moves);
      Result next = judge(neighbour(current.queue(), random));
      if (next.energy() - current.energy() <= -temperature * StrictMath.log(random.nextDouble())) {
        current = next;
        best = next.beats(best) ? next : best;
      }
    }
    return best;
  }

  private DoseQueue neighbour(DoseQueue queue, Random random) {
    List<DoseQueue.Entry> entries = new ArrayList<>(queue.entries());
    int from = random.nextInt(entries.size());
    DoseQueue.Entry entry = entries.get(from);
    double choice = random.nextDouble();
    if (choice < 0.45) {
      entries.add(random.nextInt(entries.size()), entries.remove(from));
    } else if (choice < 0.6) {
      Collections.swap(entries, from, random.nextInt(entries.size()));
    } else if (entry.isWhole()) {
      // A part of the band goes first, or the rest of it later.
      double part = willing(entry) * random.nextDouble();
      boolean earlier = random.nextBoolean();
      entries.add(
          earlier ? random.nextInt(from + 1) : from,
          new DoseQueue.Entry(entry.kind(), entry.groups(), part));
      if (!earlier) {
        entries.add(from + 1 + random.nextInt(entries.size() - from - 1), entries.remove(from + 1));
      }
    } else if (choice < 0.75) {
      entries.remove(from);
    } else {
      double step = willing(entry) * random.nextGaussian() * (random.nextBoolean() ? 0.2 : 0.03);
      entries.set(
          from,
          new DoseQueue.Entry(entry.kind(), entry.groups(), Math.max(0, entry.until() + step)));
    }
    return new DoseQueue(entries);
  }

  /** Drops the turns that an earlier one has made empty, and keeps later doses first where they must be. */
  private List<DoseQueue.Entry> tidy(List<DoseQueue.Entry> entries) {
    List<DoseQueue.Entry> kept = new ArrayList<>();
    for (DoseQueue.Entry entry : entries) {
      boolean empty = entry.until() == 0;
      for (int i = 0; i < kept.size() && !empty; i++) {
        DoseQueue.Entry earlier = kept.get(i);
        empty = earlier.kind() == entry.kind()
            && earlier.groups() == entry.groups()
            && earlier.until() >= entry.until();
      }
      if (!empty) {
        kept.add(entry);
      }
    }
    if (laterDosesFirst) {
      kept.sort(Comparator.comparing(entry -> !index.isLater(entry.kind())));
    }
    return kept;
  }

  private double willing(DoseQueue.Entry entry) {
    double people = 0;
    for (int k : entry.groups()) {
      people += scenario.groups().get(k).uptake() * scenario.groups().get(k).population();
    }
    return people;
  }
}
