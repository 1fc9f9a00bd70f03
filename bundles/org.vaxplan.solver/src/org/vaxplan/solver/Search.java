package org.vaxplan.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Trajectory;
import org.vaxplan.solver.kernel.Burden;
import org.vaxplan.solver.kernel.Forecast;
import org.vaxplan.solver.kernel.Limits;
import org.vaxplan.solver.kernel.Problem;
import org.vaxplan.solver.kernel.Solution;
import org.vaxplan.solver.kernel.Solver;

/** One search for the best plan: several starts, each judged by what really follows from it. */
final class Search {
  private static final Solver.Effort SCOUTING = new Solver.Effort(1e-4, 150);
  private static final Solver.Effort THOROUGH = new Solver.Effort(1e-6, 4000);
  /** Steps with courses of doses cost many times more, and end at a lower precision. */
  private static final Solver.Effort COURSE_SCOUTING = new Solver.Effort(1e-3, 50);

  private static final Solver.Effort COURSE_THOROUGH = new Solver.Effort(1e-4, 500);

  private static final int MOST_COURSE_SCOUTS = 3;

  /** The groups are cut into at most so many runs, and one start favours each. */
  private static final int MOST_RUNS = 6;
  /** How often to plan again for the earlier eradication that a plan turned out to have. */
  private static final int MOST_STOPS = 3;

  private final Remainder remainder;
  private final Objective objective;
  private final OptionalInt deadline;
  private final Runnable checkCancelled;
  private final Burden burden;
  private final Plan even;
  private final List<Plan> plans = new ArrayList<>();

  Search(Remainder remainder, Objective objective, OptionalInt deadline, Runnable checkCancelled) {
    this.remainder = remainder;
    this.objective = objective;
    this.deadline = deadline;
    this.checkCancelled = checkCancelled;
    burden = objective.burden(remainder.scenario(), remainder.dynamics());
    even = remainder.even();
    plans.add(even);
  }

  void addStart(Trajectory course) {
    checkCancelled.run();
    plans.add(remainder.follow(course));
  }

  /** Scouts from several starts, and polishes the most promising. */
  Plan explore() {
    if (isOver()) {
      return even;
    }
    Problem problem = problem(remainder.lastDay());
    Solution lead = problem.assess(whole(even));
    boolean simple = problem.forecast().hasSimpleDoses();
    for (Plan start : simple ? scouts() : mostPromising(scouts())) {
      lead = lead.better(new Solver(checkCancelled)
          .solve(problem, whole(start), simple ? SCOUTING : COURSE_SCOUTING));
    }
    polish(lead.doses());
    return meetDeadline();
  }

  Plan revise() {
    if (isOver()) {
      return even;
    }
    polish(whole(best(Integer.MAX_VALUE)));
    return meetDeadline();
  }

  private boolean isOver() {
    return remainder.firstDay() >= remainder.lastDay() || even.end() <= remainder.firstDay();
  }

  /** Every start that differs from the others and gives doses, and one for each run of groups. */
  private Collection<Plan> scouts() {
    int n = remainder.scenario().size();
    int runs = Math.min(n, MOST_RUNS);
    IntStream.range(0, runs)
        .forEach(run -> plans.add(remainder.favouring(run * n / runs, (run + 1) * n / runs)));
    Map<Float, Plan> distinct = new LinkedHashMap<>();
    plans.stream()
        .filter(plan -> plan.outcomes().doses() > 0)
        .forEach(plan -> distinct.putIfAbsent((float) objective.of(plan.outcomes()), plan));
    return distinct.values();
  }

  private List<Plan> mostPromising(Collection<Plan> starts) {
    return starts.stream()
        .sorted(Comparator.comparingDouble(plan -> objective.of(plan.outcomes())))
        .limit(MOST_COURSE_SCOUTS)
        .toList();
  }

  /**
   * The solver does not know that doses stop at eradication. Where the stop costs lives, as when
   * the epidemic then returns, it plans again with no doses from that day on.
   */
  private void polish(double[][] start) {
    double[][] doses = start;
    int stop = remainder.lastDay();
    for (int round = 0; round <= MOST_STOPS; round++) {
      Problem problem = problem(stop);
      Solution solution = new Solver(checkCancelled).solve(problem, doses, thorough(problem));
      Plan plan = remainder.follow(solution.doses());
      plans.add(plan);
      doses = whole(plan);
      Solution real = problem.assess(doses);
      if (plan.end() >= stop
          || real.cost() <= solution.cost() * (1 + 1e-5)
              && real.overflow() <= solution.overflow()) {
        break;
      }
      stop = plan.end();
    }
  }

  private Plan meetDeadline() {
    Plan free = best(Integer.MAX_VALUE);
    int asked = deadline.orElse(Integer.MAX_VALUE);
    if (free.end() <= asked) {
      return free;
    }
    Plan fast = new Eradication(remainder, checkCancelled).byOrSoonAfter(asked, plans);
    if (fast.end() > remainder.lastDay()) {
      return free;
    }
    plans.add(fast);
    int day = Math.min(Math.max(asked, fast.end()), remainder.lastDay());
    if (free.end() > day) {
      // If the epidemic has come back by the deadline, the day to aim at is the eradication itself.
      int aim = fast.course().state(day).isEradicated() ? day : fast.end();
      Problem problem = problem(aim);
      Problem timely =
          problem.with(Limits.eradication(problem.forecast(), aim - remainder.firstDay()));
      for (Plan start : List.of(free, best(day))) {
        plans.add(remainder.follow(new Solver(checkCancelled)
            .solve(timely, whole(start), thorough(timely))
            .doses()));
      }
    }
    return best(day);
  }

  private static Solver.Effort thorough(Problem problem) {
    return problem.forecast().hasSimpleDoses() ? THOROUGH : COURSE_THOROUGH;
  }

  private Problem problem(int dosesBeforeDay) {
    Forecast forecast = remainder.forecast(remainder.lastDay(), dosesBeforeDay);
    return Problem.of(forecast, burden)
        .with(Limits.beds(forecast, remainder.scenario().icu()));
  }

  private double[][] whole(Plan plan) {
    return plan.schedule(remainder.lastDay() - remainder.firstDay());
  }

  private Plan best(int eradicatedByDay) {
    return best(plans.stream().filter(plan -> plan.end() <= eradicatedByDay).toList());
  }

  /** Of equals the last, which has been optimised if any has. */
  private Plan best(List<Plan> among) {
    return among.stream()
        .reduce((earlier, later) -> beats(earlier.outcomes(), later.outcomes()) ? earlier : later)
        .orElseThrow();
  }

  private boolean beats(Outcomes one, Outcomes other) {
    return Solution.beats(
        one.icuOverflow().orElse(0),
        objective.of(one),
        other.icuOverflow().orElse(0),
        objective.of(other));
  }
}
