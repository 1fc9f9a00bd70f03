package org.vaxplan.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.vaxplan.model.Trajectory;
import org.vaxplan.solver.kernel.Constraints;
import org.vaxplan.solver.kernel.LocalMethod;
import org.vaxplan.solver.kernel.Problem;
import org.vaxplan.solver.kernel.Solution;
import org.vaxplan.solver.kernel.Solver;

/** One search for the best plan: several starts, each judged by what really follows from it. */
final class PlanSearch {

  /** A held plan has been optimised before, and its days come up again in the next horizon. */
  private static final Solver.Effort IMPROVEMENT = new Solver.Effort(1e-5, 50, true);

  /** The groups are cut into at most so many runs, and one start favours each. */
  private static final int MOST_RUNS = 6;

  /** How often to plan again for the earlier eradication that a plan turned out to have. */
  private static final int MOST_STOPS = 3;

  /** A share of the cost that is worth more searching. */
  private static final double NOTABLE = 1e-3;

  /** Shares of a day's doses below which a portion is small, and the share of the cost that dropping those may add. */
  private static final List<Double> SMALL_PORTIONS = List.of(0.02, 0.005, 0.001);

  private static final double UNNOTICED = 3e-4;

  private final RemainingHorizon remaining;
  private final Criterion objective;
  private final OptionalInt deadline;
  private final int effort;
  private final SearchProgress progress;
  private final Plan even;
  private final List<Plan> plans = new ArrayList<>();

  PlanSearch(
      RemainingHorizon remaining,
      Criterion objective,
      OptionalInt deadline,
      int effort,
      SearchProgress progress) {
    this.remaining = remaining;
    this.objective = objective;
    this.deadline = deadline;
    this.effort = effort;
    this.progress = progress;
    even = remaining.even();
    plans.add(even);
  }

  void addStart(Trajectory course) {
    progress.run();
    plans.add(remaining.isOwn(course) ? new Plan(course) : remaining.follow(course));
  }

  /** Explores from many starts, and polishes the most promising. */
  Plan explore() {
    if (isOver()) {
      return even;
    }
    Problem problem = problem(remaining.lastDay());
    double startsCost = best(Integer.MAX_VALUE).cost(objective);
    GlobalSearch search = new GlobalSearch(problem, remaining, objective, effort, progress);
    double withoutStop = Double.POSITIVE_INFINITY;
    double withStop = Double.POSITIVE_INFINITY;
    List<GlobalSearch.Iterate> promising =
        search.promising(plans.stream().map(this::whole).toList(), this::favouringEachRun);
    progress.begin(0.97, promising.size() * thorough(problem).checks());
    for (GlobalSearch.Iterate start : promising) {
      Solution solution = start.solved(problem, thorough(problem)).plan();
      withoutStop = Math.min(withoutStop, solution.cost());
      withStop = Math.min(withStop, adopt(problem, solution));
    }
    if (withStop > withoutStop * (1 + NOTABLE)) {
      search.annealNear(best(Integer.MAX_VALUE).course());
    }
    search.annealed().forEach(doses -> plans.add(remaining.follow(doses)));
    return tidy(meetDeadline(), problem, startsCost);
  }

  Plan revise() {
    return solveBest(LocalMethod::revision);
  }

  Plan sketch() {
    return solveBest(LocalMethod::sketch);
  }

  private Plan solveBest(Function<LocalMethod, Solver.Effort> effortOf) {
    if (isOver()) {
      return even;
    }
    Problem problem = problem(remaining.lastDay());
    adopt(
        problem,
        new Solver(progress)
            .solve(
                problem,
                whole(best(Integer.MAX_VALUE)),
                effortOf.apply(problem.forecast().method())));
    return meetDeadline();
  }

  /** Optimises the next days of a course, whose later doses stay as they are. */
  static Plan improve(
      RemainingHorizon remaining,
      Criterion objective,
      Trajectory course,
      int horizon,
      Runnable checkCancelled) {
    int stop = course.stopDay().orElse(remaining.lastDay());
    Problem problem = remaining.problem(objective, stop, horizon);
    return remaining.follow(new Solver(checkCancelled)
        .solve(problem, remaining.schedule(course), IMPROVEMENT)
        .doses());
  }

  private static Solver.Effort revision(Problem problem) {
    return problem.forecast().method().revision();
  }

  private List<double[][]> favouringEachRun() {
    int n = remaining.scenario().size();
    int runs = Math.min(n, MOST_RUNS);
    List<double[][]> starts = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      plans.add(remaining.favouring(run * n / runs, (run + 1) * n / runs));
      starts.add(whole(plans.get(plans.size() - 1)));
    }
    return starts;
  }

  private boolean isOver() {
    return remaining.firstDay() >= remaining.lastDay() || even.stop() <= remaining.firstDay();
  }

  /**
   * Adds the plan that follows from a solution. The solver does not know of the stop rule. Where the stop
   * costs lives, as when the epidemic then returns, it plans again with no doses from that day on.
   *
   * @return the least cost of these plans, with the stop
   */
  private double adopt(Problem whole, Solution first) {
    Problem problem = whole;
    Solution solution = first;
    int stop = remaining.lastDay();
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; ; round++) {
      Plan plan = remaining.follow(solution.doses());
      plans.add(plan);
      Solution real = problem.assess(whole(plan));
      least = Math.min(least, real.cost());
      boolean harmless =
          real.cost() <= solution.cost() * (1 + 1e-5) && real.overflow() <= solution.overflow();
      // Moving doses before the stop can bring the stop forward, and so make matters worse.
      boolean worsening = real.cost() > least * (1 + NOTABLE) && real.overflow() == 0;
      if (plan.stop() >= stop || harmless || worsening || round == MOST_STOPS) {
        return least;
      }
      stop = plan.stop();
      problem = problem(stop);
      solution = new Solver(progress).solve(problem, whole(plan), revision(problem));
    }
  }

  /**
   * The descent leaves a few doses here and there, which do no harm but which nobody would hand out. This drops the largest such
   * portions that can go at no cost worth naming, and gives their doses to the day's other portions.
   */
  private Plan tidy(Plan plan, Problem problem, double startsCost) {
    for (int i = 0;
        !problem.forecast().method().isCheap() && deadline.isEmpty() && i < SMALL_PORTIONS.size();
        i++) {
      Plan tidier = remaining.follow(
          Portions.without(whole(plan), SMALL_PORTIONS.get(i), remaining.scenario()));
      double bound = Math.min(plan.cost(objective) * (1 + UNNOTICED), startsCost);

      if (tidier.outcomes().bedOverflow() <= plan.outcomes().bedOverflow()
          && tidier.cost(objective) <= bound) {
        return tidier;
      }
    }
    return plan;
  }

  private Plan meetDeadline() {
    Plan free = best(Integer.MAX_VALUE);
    int asked = deadline.orElse(Integer.MAX_VALUE);
    if (free.end() <= asked) {
      return free;
    }
    Plan fast = new EradicationSearch(remaining, progress).byOrSoonAfter(asked, plans);
    if (fast.end() > remaining.lastDay()) {
      return free;
    }
    plans.add(fast);
    int day = Math.min(Math.max(asked, fast.end()), remaining.lastDay());
    if (free.end() > day) {
      // If the epidemic has come back by the deadline, the day to aim at is the eradication itself.
      int aim = fast.course().state(day).isEradicated() ? day : fast.end();
      Problem problem = problem(aim);
      Problem timely =
          problem.with(Constraints.eradication(problem.forecast(), aim - remaining.firstDay()));
      for (Plan start : List.of(free, best(day))) {
        plans.add(remaining.follow(
            new Solver(progress).solve(timely, whole(start), thorough(timely)).doses()));
      }
    }
    return best(day);
  }

  private static Solver.Effort thorough(Problem problem) {
    return problem.forecast().method().thorough();
  }

  private Problem problem(int dosesBeforeDay) {
    return remaining.problem(objective, dosesBeforeDay);
  }

  private double[][] whole(Plan plan) {
    return plan.schedule(remaining.lastDay() - remaining.firstDay());
  }

  private Plan best(int eradicatedByDay) {
    return best(plans.stream().filter(plan -> plan.end() <= eradicatedByDay).toList());
  }

  /** Of equals the last, which has been optimised if any has. */
  private Plan best(List<Plan> among) {
    return among.stream()
        .reduce((earlier, later) -> beats(earlier, later) ? earlier : later)
        .orElseThrow();
  }

  private boolean beats(Plan one, Plan other) {
    return Solution.beats(
        one.outcomes().bedOverflow(),
        one.cost(objective),
        other.outcomes().bedOverflow(),
        other.cost(objective));
  }
}
