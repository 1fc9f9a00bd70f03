package org.vaxplan.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.vaxplan.model.Scenario;
import org.vaxplan.solver.kernel.Annealing;
import org.vaxplan.solver.kernel.DoseQueue;
import org.vaxplan.solver.kernel.Problem;
import org.vaxplan.solver.kernel.QueueTrial;
import org.vaxplan.solver.kernel.Solution;
import org.vaxplan.solver.kernel.Solver;
import org.vaxplan.solver.kernel.StartingQueues;

/**
 * Looks for the basin of the best plan. A gradient step only finds the nearest optimum, and a campaign
 * often has two far apart: protect those who die, or stop the spread. So a plan of each kind gets a
 * short solve. Unless they meet, annealed queues and more of the caller's starts get one too.
 */
final class GlobalSearch {
  private static final Solver.Effort HEAT = new Solver.Effort(1e-4, 15);
  private static final Solver.Effort SCOUTING = new Solver.Effort(1e-4, 150);
  private static final Solver.Effort COURSE_SCOUTING = new Solver.Effort(1e-3, 50);

  /** Scouted costs that differ by less than this share belong to one optimum. */
  private static final double SAME_OPTIMUM = 1e-3;

  /** What one chain of annealing may simulate, in the unit of {@link Forecast#work}. */
  private static final double CHAIN_WORK = 4e7;

  private static final int FEWEST_MOVES = 60;
  private static final int MOST_MOVES = 400;

  /** A plan with the solver that has worked on it, whose multipliers are the start for going on. */
  record Lead(Solver solver, Solution plan) {
    Lead solved(Problem problem, Solver.Effort effort) {
      return new Lead(solver, solver.solve(problem, plan.doses(), effort));
    }
  }

  private final Problem problem;
  private final QueueTrial trial;
  private final Scenario scenario;
  private final int effort;
  private final Runnable checkCancelled;
  private final List<double[][]> annealed = new ArrayList<>();

  GlobalSearch(
      Problem problem, QueueTrial trial, Scenario scenario, int effort, Runnable checkCancelled) {
    this.problem = problem;
    this.trial = trial;
    this.scenario = scenario;
    this.effort = effort;
    this.checkCancelled = checkCancelled;
  }

  /** The best annealed queue's doses, if there was one. They allow for the stop, which the solver does not know of. */
  List<double[][]> annealed() {
    return annealed;
  }

  /**
   * The most promising plans, the best first.
   *
   * @param more further starts, which are made only if the first two plans do not meet
   */
  List<Lead> leads(List<double[][]> starts, Supplier<List<double[][]>> more) {
    boolean simple = problem.forecast().hasSimpleDoses();
    Solver.Effort scouting = simple ? SCOUTING : COURSE_SCOUTING;
    StartingQueues queues = new StartingQueues(scenario, trial.forecast());
    List<DoseQueue> origins = List.of(queues.againstDeath(), queues.againstSpread());
    List<Lead> given = new ArrayList<>();
    starts.forEach(doses -> given.add(lead(doses)));
    Lead first = best(given, 1).get(0);
    List<Lead> scouted = new ArrayList<>(List.of(
        first.solved(problem, scouting),
        lead(trial.run(origins.get(1)).doses()).solved(problem, scouting)));
    if (effort == 1 && isPlain() && meet(scouted.get(0).plan(), scouted.get(1).plan())) {
      return best(scouted, 1);
    }
    List<Lead> field = anneal(origins);
    if (simple || effort > 1) {
      given.removeIf(lead -> lead.plan().cost() == first.plan().cost());
      more.get().forEach(doses -> given.add(lead(doses)));
      field.addAll(best(given, 2 * effort));
      field.replaceAll(lead -> lead.solved(problem, HEAT));
    }
    best(field, simple ? 2 * effort : effort)
        .forEach(lead -> scouted.add(lead.solved(problem, scouting)));
    return best(scouted, (effort + 3) / 4);
  }

  private List<Lead> anneal(List<DoseQueue> origins) {
    Annealing annealing = new Annealing(List.of(trial), scenario, checkCancelled);
    int moves = (int) Math.max(
        FEWEST_MOVES, Math.min(MOST_MOVES, CHAIN_WORK / trial.forecast().work()));
    List<Lead> found = new ArrayList<>();
    for (int chain = 0; chain < origins.size() * effort; chain++) {
      DoseQueue queue =
          annealing.run(origins.get(chain % origins.size()), moves, chain).queue();
      found.add(lead(trial.run(queue).doses()));
    }
    List<Lead> best = best(found, 2 * effort);
    annealed.add(best.get(0).plan().doses());
    return best;
  }

  /** Further basins come from doses that run out, from contacts that change, and from the beds. */
  private boolean isPlain() {
    return problem.forecast().hasSimpleDoses()
        && scenario.vaccination().stock().isEmpty()
        && scenario.vaccination().capacityChanges().isEmpty()
        && scenario.contactChanges().isEmpty()
        && scenario.icu().isEmpty();
  }

  private static boolean meet(Solution one, Solution other) {
    return Math.abs(one.cost() - other.cost()) <= SAME_OPTIMUM * one.cost();
  }

  private Lead lead(double[][] doses) {
    return new Lead(new Solver(checkCancelled), problem.assess(doses));
  }

  /** So many of the best, as a new list; of plans with the same cost, only one. */
  private static List<Lead> best(List<Lead> leads, int count) {
    List<Lead> rest = new ArrayList<>(leads);
    List<Lead> best = new ArrayList<>();
    while (best.size() < count && !rest.isEmpty()) {
      Lead first = rest.get(0);
      for (Lead other : rest) {
        first = other.plan().isBetterThan(first.plan()) ? other : first;
      }
      best.add(first);
      float cost = (float) first.plan().cost();
      rest.removeIf(lead -> Float.compare((float) lead.plan().cost(), cost) == 0);
    }
    return best;
  }
}
