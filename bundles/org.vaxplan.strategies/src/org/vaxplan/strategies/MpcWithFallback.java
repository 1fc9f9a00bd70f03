package org.vaxplan.strategies;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.LimitWorth;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Simulation;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.solver.Criterion;
import org.vaxplan.solver.Plan;
import org.vaxplan.solver.RecedingHorizon;
import org.vaxplan.solver.kernel.Solution;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Today;
import org.vaxplan.strategy.run.PricesLimits;

/**
 * Keeps the paper's promise on any campaign. On its first day it simulates the paper's controller to the
 * end. It uses that one only if it has a bound on every day, loses to no rule, and cannot be much improved.
 * Otherwise it holds a complete plan. Each time that half its horizon has passed, it plans the horizon anew
 * with the held plan as the continuation, and takes the result only if the simulated deaths are no more.
 * After a plan that gained nothing, it waits twice as long for the next.
 */
final class MpcWithFallback implements Controller, PricesLimits {
  /** The share by which a complete plan must be better to take the place of the paper's controller. */
  private static final double WORTHWHILE = 0.01;

  /** Planning the horizon simulates the whole campaign, which is too costly to do daily. */
  private static final int FEWEST_DAYS_BETWEEN_PLANS = 5;

  private static final String FALLBACK =
      ", so it followed a complete plan for the rest of the campaign, as optimal does.";

  private final RunContext context;
  private final Supplier<Controller> paper;
  private final int horizon;
  private final boolean eager;
  private final Replanning complete;
  /** The paper's decisions on the simulated course, by day. */
  private final Map<Integer, Decision> simulatedDecisions = new HashMap<>();

  private Optional<PredictedCourse> simulated = Optional.empty();
  private Optional<Controller> live = Optional.empty();
  private Optional<String> fallback = Optional.empty();
  private boolean started;
  private int daysOnPlan;
  private int wait;

  /**
   * @param paper makes a new controller of the paper's
   * @param eager whether the user will pay for that one's bound with lives, as long as it loses to no rule
   */
  MpcWithFallback(RunContext context, Supplier<Controller> paper, int horizon, boolean eager) {
    this.horizon = horizon;
    this.context = context;
    this.paper = paper;
    this.eager = eager;
    complete = new Replanning(context, Criterion.DEATHS, Optional.empty(), 1, 0.75);
    wait = interval();
  }

  @Override
  public Decision decide(Today today) {
    if (!started) {
      started = true;
      fallback = tryPaper(today);
    }
    if (fallback.isEmpty()) {
      Decision decision = followPaper(today);
      if (decision.deathBound().isPresent()) {
        return decision;
      }
      fallback = Optional.of("the epidemic left its forecast, and planning " + ahead()
          + " no longer gave a bound on deaths");
    }
    if (today.capacity() > 0 && ++daysOnPlan == wait) {
      daysOnPlan = 0;
      wait = complete.improve(today, horizon) ? interval() : 2 * wait;
    }
    Decision decision = complete.decide(today).withWarning(fallback.orElseThrow() + FALLBACK);
    return complete
        .prediction()
        .map(plan -> decision.withDeathBound(plan.deathsFrom(today.day())))
        .orElse(decision);
  }

  @Override
  public List<String> finish(Trajectory course) {
    return complete.finish(course);
  }

  @Override
  public Supplier<List<LimitWorth>> worthChanging() {
    return complete.worthChanging();
  }

  private int interval() {
    return Math.max(FEWEST_DAYS_BETWEEN_PLANS, horizon / 2);
  }

  private Decision followPaper(Today today) {
    simulated = simulated.filter(known -> known.foresaw(today));
    Decision decision = simulatedDecisions.get(today.day());
    if (simulated.isPresent() && decision != null) {
      // The paper's bound counts on doses that the stop may withhold; the simulated deaths do not.
      return decision.withDeathBound(Math.max(
          decision.deathBound().orElseThrow(), simulated.orElseThrow().deathsFrom(today.day())));
    }
    live = Optional.of(live.orElseGet(paper));
    return live.orElseThrow().decide(today);
  }

  /** Returns why the paper's controller will not do, if it will not. */
  private Optional<String> tryPaper(Today today) {
    Epidemic model = Supply.model(context, today);
    if (!RecedingHorizon.hasTerminalSet(model.scenario())) {
      return Optional.of(
          "planning " + ahead() + " gives no bound on deaths for this disease and these vaccines");
    }
    Controller controller = paper.get();
    Simulation simulation = model.start(today.state());
    while (simulation.state().day() < model.scenario().days()) {
      double[] doses = new double[today.state().size()];
      if (simulation.isVaccinating()) {
        Decision decision = controller.decide(Today.of(model, simulation.state()));
        if (decision.deathBound().isEmpty()) {
          return Optional.of("it found no safe way to bring the epidemic under control within "
              + Numbers.count(horizon, "day"));
        }
        simulatedDecisions.put(simulation.state().day(), decision);
        doses = decision.doses();
      }
      simulation.advance(doses);
    }
    Trajectory course = simulation.trajectory();
    simulated = Optional.of(new PredictedCourse(course));
    return isBeaten(course)
        ? Optional.of("planning " + ahead() + " would cost lives or intensive-care beds here")
        : Optional.empty();
  }

  private String ahead() {
    return "only " + Numbers.count(horizon, "day") + " ahead";
  }

  private boolean isBeaten(Trajectory course) {
    State from = course.state(course.firstDay());
    List<Trajectory> rivals = Rules.courses(course.epidemic(), from, context::checkCancelled);
    if (rivals.stream().anyMatch(rule -> beats(rule.outcomes(), course.outcomes(), 1e-9))) {
      return true;
    }
    if (eager) {
      return false;
    }
    Plan improved = PlannerOptions.planner(context, course.epidemic())
        .startingFrom(List.of(course))
        .revise(from, context::checkCancelled);
    return beats(improved.outcomes(), course.outcomes(), WORTHWHILE);
  }

  private static boolean beats(Outcomes one, Outcomes other, double margin) {
    return Solution.beats(
        one.bedOverflow(),
        Criterion.DEATHS.of(one) * (1 + margin),
        other.bedOverflow(),
        Criterion.DEATHS.of(other));
  }
}
