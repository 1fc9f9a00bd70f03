package org.vaxplan.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.FairShares;
import org.vaxplan.solver.kernel.DoseSupply;
import org.vaxplan.solver.kernel.Forecast;
import org.vaxplan.solver.kernel.Problem;
import org.vaxplan.solver.kernel.QueueTrial;

/** The days from one state to the scenario's end, as the solver and the simulator each see them. */
final class RemainingHorizon {
  private final Epidemic epidemic;
  private final State from;
  private final Timing timing;
  private final Dynamics dynamics;
  private double leastOverdue = Double.NaN;

  RemainingHorizon(Epidemic epidemic, State from, Timing timing) {
    this.epidemic = epidemic;
    this.from = epidemic.fitting(from);
    this.timing = timing;
    this.dynamics = Dynamics.forPlanning(epidemic.scenario());
  }

  Scenario scenario() {
    return epidemic.scenario();
  }

  Dynamics dynamics() {
    return dynamics;
  }

  int firstDay() {
    return from.day();
  }

  int lastDay() {
    return scenario().days();
  }

  /** The harm from now to the end of the later days, with doses before some day. */
  Problem problem(Criterion objective, int dosesBeforeDay) {
    return problem(objective, dosesBeforeDay, lastDay());
  }

  /** The same, where only the doses of the next so many days may change. */
  Problem problem(Criterion objective, int dosesBeforeDay, int horizon) {
    return Problem.toTheEnd(
        scenario(),
        dynamics,
        from,
        supply(lastDay(), dosesBeforeDay).withHorizon(horizon),
        objective.linearCost(scenario(), dynamics));
  }

  QueueTrial trial(Criterion objective) {
    return new QueueTrial(problem(objective, lastDay()), scenario());
  }

  /** A forecast up to one day of the scenario, with doses before another. */
  Forecast forecast(int untilDay, int dosesBeforeDay) {
    return new Forecast(dynamics, supply(untilDay, dosesBeforeDay), from);
  }

  private DoseSupply supply(int untilDay, int dosesBeforeDay) {
    return timing.on(DoseSupply.of(
        scenario().vaccination(),
        from,
        Math.max(0, untilDay - firstDay()),
        dosesBeforeDay - firstDay()));
  }

  /**
   * What really follows from the solver's doses: the rules apply, and so does the
   * stop. There are none after their last day, unless the timing or a lower limit asks for them.
   */
  Plan follow(double[][] doses) {
    double[] none = new double[dynamics.layout().doses().columns()];
    double[][] all = new double[Math.max(0, lastDay() - firstDay())][];
    Arrays.setAll(all, t -> t < doses.length ? doses[t] : none);
    if (onlyCuts()) {
      return new Plan(simulate(all));
    }
    Forecast forecast = forecast(lastDay(), lastDay());
    return new Plan(simulate(forecast.deliver(all)), forecast.unfairnessFactor());
  }

  private Trajectory simulate(double[][] doses) {
    return epidemic.simulateDoses(
        from, state -> Doses.of(scenario(), doses[state.day() - firstDay()]));
  }

  /** Whether a course is a plan as it stands: it starts from here, and keeps the timing and the lower limits. */
  boolean isOwn(Trajectory course) {
    return course.epidemic() == epidemic
        && timing.laterDoses() == LaterDoses.FREE
        && course.firstDay() == firstDay()
        && course.lastDay() == lastDay()
        && course.state(firstDay()) == from
        && (timing.holdBack() || course.outcomes().doses() > 0)
        && (!FairShares.isBroken(course))
        && (onlyCuts() || course.overdue() <= leastOverdue() * (1 + 1e-9));
  }

  /** Whether all that can happen to a plan's doses is that the simulator cuts them. */
  private boolean onlyCuts() {
    return timing.equals(Timing.FREE) && !dynamics.rules().limits().hasLowerLimits();
  }

  private double leastOverdue() {
    if (Double.isNaN(leastOverdue)) {
      leastOverdue = follow(new double[0][]).course().overdue();
    }
    return leastOverdue;
  }

  /** The same for the doses of another course, on the days that it covers. */
  Plan follow(Trajectory course) {
    return follow(schedule(course));
  }

  /** A course's doses on each of the remaining days, as the solver takes them. */
  double[][] schedule(Trajectory course) {
    double[] none = new double[dynamics.layout().doses().columns()];
    return IntStream.range(firstDay(), lastDay())
        .mapToObj(day -> day < course.firstDay() || day > course.lastDay()
            ? none
            : course.dosesOn(day).toArray())
        .toArray(double[][]::new);
  }

  /** The plan that serves a run of neighbouring groups first, and then the others alike. */
  Plan favouring(int first, int until) {
    Trajectory course = epidemic.simulate(from, state -> {
      double[] doses = epidemic.eligible(state);
      double favoured = Arrays.stream(doses, first, until).sum();
      double others = Arrays.stream(doses).sum() - favoured;
      double spare = Math.max(0, epidemic.capacity(state) - favoured);
      for (int k = 0; k < doses.length; k++) {
        doses[k] *= k >= first && k < until || spare >= others ? 1 : spare / others;
      }
      return doses;
    });
    return onlyCuts() ? new Plan(course) : follow(course);
  }

  /** The plan that favours no group: doses in proportion to the people left. */
  Plan even() {
    return favouring(0, 0);
  }
}
