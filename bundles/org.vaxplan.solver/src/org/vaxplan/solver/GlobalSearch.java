package org.vaxplan.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.solver.kernel.Annealing;
import org.vaxplan.solver.kernel.BothCores;
import org.vaxplan.solver.kernel.DoseQueue;
import org.vaxplan.solver.kernel.Problem;
import org.vaxplan.solver.kernel.QueueTrial;
import org.vaxplan.solver.kernel.Solution;
import org.vaxplan.solver.kernel.Solver;
import org.vaxplan.solver.kernel.StartingQueues;

/**
 * A multistart search for the basin of the best plan. A gradient step only finds the nearest optimum,
 * and a campaign often has two far apart: protect those who die, or stop the spread. So a plan of each
 * kind gets a short solve. Unless both reach the same optimum, annealed queues and more of the caller's
 * starts get one too.
 */
final class GlobalSearch {
  /** A few steps, by which the starts are ranked before the best get a short solve. */
  private static final Solver.Effort SCREENING = new Solver.Effort(1e-4, 15);

  /** Costs that differ by less than this share after a short solve belong to one optimum. */
  private static final double SAME_OPTIMUM = 1e-3;

  /** What one chain of annealing may simulate, in the unit of {@code Forecast.work}. */
  private static final double CHAIN_WORK = 4e7;

  /** From so many groups on, even the paper's problem pays for a second thread. */
  private static final int MANY_GROUPS = 32;

  private static final int FEWEST_MOVES = 60;
  private static final int MOST_MOVES = 400;
  private static final int CHAINS_FOR_THE_STOP = 4;

  /** A plan with the solver that has worked on it, whose multipliers are the start for going on. */
  record Iterate(Solver solver, Solution plan) {
    Iterate solved(Problem problem, Solver.Effort effort) {
      return new Iterate(solver, solver.solve(problem, plan.doses(), effort));
    }
  }

  /** What one thread works with. */
  private record Worker(Problem problem, QueueTrial trial, Annealing annealing) {}

  private final Problem problem;
  private final QueueTrial trial;
  private final Scenario scenario;
  private final int effort;
  private final SearchProgress progress;
  private final StartingQueues queues;
  private final Annealing annealing;
  private final List<Annealing.Result> annealed = new ArrayList<>();

  /** A second thread pays only where the solves are costly. */
  private final List<Worker> workers = new ArrayList<>();

  GlobalSearch(
      Problem problem,
      RemainingHorizon remaining,
      Criterion objective,
      int effort,
      SearchProgress progress) {
    this.problem = problem;
    this.scenario = remaining.scenario();
    this.effort = effort;
    this.progress = progress;
    boolean small = problem.forecast().method().isCheap() && scenario.size() < MANY_GROUPS;
    for (int i = 0; i < (small ? 1 : 2); i++) {
      QueueTrial own = remaining.trial(objective);
      workers.add(new Worker(
          i == 0 ? problem : remaining.problem(objective, remaining.lastDay()),
          own,
          new Annealing(List.of(own), scenario, progress)));
    }
    trial = workers.get(0).trial;
    annealing = workers.get(0).annealing;
    queues = new StartingQueues(scenario, trial.forecast());
  }

  /** The best annealed queue's doses, if any was annealed. Unlike the solver's, they allow for the stop rule. */
  List<double[][]> annealed() {
    return annealed.isEmpty()
        ? List.of()
        : List.<double[][]>of(doses(bestQueue()).doses());
  }

  /**
   * The most promising plans, the best first.
   *
   * @param more further starts, which are made only if the first two plans reach different optima
   */
  List<Iterate> promising(List<double[][]> starts, Supplier<List<double[][]>> more) {
    boolean cheap = problem.forecast().method().isCheap();
    Solver.Effort brief = problem.forecast().method().brief();
    DoseQueue againstSpread = queues.againstSpread();
    progress.begin(0.25, 2 * brief.checks());
    List<Iterate> given = each(starts, (worker, doses) -> start(worker.problem.assess(doses)));
    Iterate first = best(given, 1).get(0);
    List<Iterate> solved = solved(List.of(first, start(doses(againstSpread))), brief);
    if (effort == 1 && isPlain() && agree(solved.get(0).plan(), solved.get(1).plan())) {
      return best(solved, 1);
    }
    List<DoseQueue> origins = List.of(queues.againstDeath(), againstSpread);
    List<Integer> chains = IntStream.range(0, origins.size() * effort).boxed().toList();
    int moves = moves();
    progress.begin(0.35, chains.size() * moves);
    annealed.addAll(each(
        chains,
        (worker, chain) -> worker.annealing.run(
            origins.get(chain % origins.size()), workers.size() == 1 ? moves() : moves, chain)));
    List<Iterate> others =
        best(annealed.stream().map(result -> start(doses(result.queue()))).toList(), 2 * effort);
    if (cheap || effort > 1) {
      given.removeIf(iterate -> iterate.plan().cost() == first.plan().cost());
      more.get().forEach(doses -> given.add(start(problem.assess(doses))));
      others.addAll(best(given, 2 * effort));
      others = solved(others, SCREENING);
    }
    progress.begin(0.45, (cheap ? 2 : 1) * effort * brief.checks());
    solved.addAll(solved(best(others, cheap ? 2 * effort : effort), brief));
    return best(solved, (effort + 3) / 4);
  }

  /**
   * Anneals further, for a campaign in which the stop rule spoils the solver's plan. Each chain starts
   * from the best queue so far, or from one that gives about this plan's doses if that is better.
   */
  void annealNear(Trajectory plan) {
    queues.following(plan).forEach(queue -> annealed.add(annealing.judge(queue)));
    for (int chain = 1; chain <= CHAINS_FOR_THE_STOP * effort; chain++) {
      annealed.add(
          chain % 2 == 1
              ? annealing.run(bestQueue(), moves(), -chain)
              : annealing.refine(bestQueue(), moves(), -chain));
    }
  }

  private List<Iterate> solved(List<Iterate> starts, Solver.Effort each) {
    return each(starts, (worker, start) -> start.solved(worker.problem, each));
  }

  /** The task's result for each item, in order, as a new list. The workers take the items in turn. */
  private <A, B> List<B> each(List<A> items, BiFunction<Worker, A, B> task) {
    Map<Integer, B> results = new ConcurrentSkipListMap<>();
    IntConsumer share = worker -> {
      for (int i = worker; i < items.size(); i += workers.size()) {
        results.put(i, task.apply(workers.get(worker), items.get(i)));
      }
    };
    if (workers.size() == 1) {
      share.accept(0);
    } else {
      BothCores.run(() -> share.accept(0), () -> share.accept(1));
    }
    return new ArrayList<>(results.values());
  }

  private DoseQueue bestQueue() {
    return annealed.stream()
        .reduce((earlier, later) -> later.beats(earlier) ? later : earlier)
        .orElseThrow()
        .queue();
  }

  private int moves() {
    return (int) Math.max(
        FEWEST_MOVES, Math.min(MOST_MOVES, CHAIN_WORK / trial.forecast().work()));
  }

  /** Further basins come from doses that run out, from contacts that change, and from the beds. */
  private boolean isPlain() {
    return problem.forecast().method().isCheap()
        && scenario.vaccination().stock().isEmpty()
        && scenario.vaccination().capacityChanges().isEmpty()
        && scenario.contactChanges().isEmpty()
        && scenario.seasonality().isEmpty()
        && scenario.allOutcomes().stream().allMatch(outcome -> outcome.beds().isEmpty());
  }

  private static boolean agree(Solution one, Solution other) {
    return Math.abs(one.cost() - other.cost()) <= SAME_OPTIMUM * one.cost();
  }

  private Solution doses(DoseQueue queue) {
    return problem.assess(trial.run(queue).doses());
  }

  private Iterate start(Solution plan) {
    return new Iterate(new Solver(progress), plan);
  }

  /** So many of the best, as a new list; of plans with the same cost, only one. */
  private static List<Iterate> best(List<Iterate> iterates, int count) {
    List<Iterate> rest = new ArrayList<>(iterates);
    List<Iterate> best = new ArrayList<>();
    while (best.size() < count && !rest.isEmpty()) {
      Iterate first = rest.get(0);
      for (Iterate other : rest) {
        first = other.plan().isBetterThan(first.plan()) ? other : first;
      }
      best.add(first);
      float cost = (float) first.plan().cost();
      rest.removeIf(iterate -> Float.compare((float) iterate.plan().cost(), cost) == 0);
    }
    return best;
  }
}
