package org.vaxplan.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vaxplan.model.ContactChange;
import org.vaxplan.solver.kernel.Forecast;
import org.vaxplan.solver.kernel.Problem;
import org.vaxplan.solver.kernel.Solution;
import org.vaxplan.solver.kernel.Solver;
import org.vaxplan.solver.kernel.WorstGroup;

/** Looks for plans that end the epidemic early, whatever they cost. */
final class EradicationSearch {
  /** Each p-norm starts from the last one's plan. */
  private static final List<Integer> POWERS = List.of(4, 32, 256);

  private static final Solver.Effort EFFORT = new Solver.Effort(1e-4, 600);

  private final RemainingHorizon remaining;
  private final Runnable checkCancelled;

  EradicationSearch(RemainingHorizon remaining, Runnable checkCancelled) {
    this.remaining = remaining;
    this.checkCancelled = checkCancelled;
  }

  /** A plan that eradicates by the day; failing that the earliest found, which may be never. */
  Plan byOrSoonAfter(int day, List<Plan> known) {
    Plan fastest = known.stream().min(Comparator.comparingInt(Plan::end)).orElseThrow();
    int missed = Math.min(day, remaining.lastDay());
    if (fastest.end() > missed) {
      fastest = by(missed, fastest);
    }
    if (fastest.end() > remaining.lastDay() && missed < remaining.lastDay()) {
      fastest = by(remaining.lastDay(), fastest);
    }
    while (fastest.end() <= remaining.lastDay() && fastest.end() > missed + 1) {
      int middle = (missed + fastest.end()) / 2;
      fastest = by(middle, fastest);
      missed = fastest.end() > middle ? middle : missed;
    }
    return fastest;
  }

  /**
   * Tries for the day itself, and for each earlier day on which contacts rise, when the infected
   * may be fewest. Returns the fastest plan seen, which may be the given one.
   */
  private Plan by(int day, Plan start) {
    List<Integer> aims = new ArrayList<>(List.of(day));
    double factor = 1;
    for (ContactChange change : remaining.scenario().contactChanges()) {
      if (change.factor() > factor && change.day() < day) {
        aims.add(change.day());
      }
      factor = change.factor();
    }
    Plan fastest = start;
    for (int aim : aims) {
      if (aim > remaining.firstDay() && fastest.end() > day) {
        Plan plan = remaining.follow(fewestInfected(aim, fastest));
        fastest = plan.end() < fastest.end() ? plan : fastest;
      }
    }
    return fastest;
  }

  private double[][] fewestInfected(int day, Plan start) {
    Forecast forecast = remaining.forecast(day, day);
    Solver solver = new Solver(checkCancelled);
    double[][] doses = start.schedule(forecast.days());
    for (int power : POWERS) {
      Solution solution = solver.solve(Problem.of(forecast, new WorstGroup(power)), doses, EFFORT);
      doses = solution.doses();
      forecast.simulate(doses);
      // The p-norm is at most n^(1/p) times the maximum, which bounds what a higher power can gain.
      boolean hopeless =
          solution.cost() > 1.01 * StrictMath.pow(remaining.scenario().groupCount(), 1.0 / power);
      if (hopeless || WorstGroup.infected(forecast) < 1) {
        break;
      }
    }
    return doses;
  }
}
