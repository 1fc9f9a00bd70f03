package org.vaxplan.strategies;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Simulation;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.solver.Objective;
import org.vaxplan.solver.Plan;
import org.vaxplan.solver.RecedingHorizon;
import org.vaxplan.solver.kernel.Solution;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Today;

/**
 * Keeps the paper's promise on any campaign. On its first day it simulates the paper's controller to the
 * end. It uses that one only if it has a bound on every day, loses to no rule, and cannot be much improved.
 * Otherwise it holds a complete plan, and changes that only for one whose simulated deaths are no more.
 */
final class MpcWithFallback implements Controller {
  /** The share by which a complete plan must be better to take the place of the paper's controller. */
  private static final double WORTHWHILE = 0.01;

  private static final String FALLBACK =
      ", so it followed a complete plan for the rest of the campaign. Its bound is that plan's deaths, with the later ones.";

  private final RunContext context;
  private final Supplier<Controller> paper;
  private final boolean eager;
  private final Replanning complete;
  /** The paper's decisions on the simulated course, by day. */
  private final Map<Integer, Decision> rehearsed = new HashMap<>();

  private Optional<PredictedCourse> rehearsal = Optional.empty();
  private Optional<Controller> live = Optional.empty();
  private Optional<String> fallback = Optional.empty();
  private boolean started;

  /**
   * @param paper makes a new controller of the paper's
   * @param eager whether the user will pay for that one's bound with lives, as long as it loses to no rule
   */
  MpcWithFallback(RunContext context, Supplier<Controller> paper, boolean eager) {
    this.context = context;
    this.paper = paper;
    this.eager = eager;
    complete = new Replanning(context, Objective.DEATHS, Optional.empty(), 1);
  }

  @Override
  public Decision decide(Today today) {
    if (!started) {
      started = true;
      fallback = rehearse(today);
    }
    if (fallback.isEmpty()) {
      Decision decision = followPaper(today);
      if (decision.deathBound().isPresent()) {
        return decision;
      }
      fallback = Optional.of(
          "the paper's controller lost its guarantee when the epidemic left the forecast");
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

  private Decision followPaper(Today today) {
    rehearsal = rehearsal.filter(known -> known.foresaw(today));
    Decision decision = rehearsed.get(today.day());
    if (rehearsal.isPresent() && decision != null) {
      // The paper's bound counts on doses that the stop may withhold; the simulated deaths do not.
      return decision.withDeathBound(Math.max(
          decision.deathBound().orElseThrow(), rehearsal.orElseThrow().deathsFrom(today.day())));
    }
    live = Optional.of(live.orElseGet(paper));
    return live.orElseThrow().decide(today);
  }

  /** Returns why the paper's controller will not do, if it will not. */
  private Optional<String> rehearse(Today today) {
    Epidemic model = Supply.model(context, today);
    if (!RecedingHorizon.hasTerminalSet(model.scenario())) {
      return Optional.of(
          "the paper's controller gives no guarantee for this disease and these vaccines");
    }
    Controller controller = paper.get();
    Simulation simulation = model.start(today.state());
    while (simulation.state().day() < model.scenario().days()) {
      double[] doses = new double[today.state().size()];
      if (simulation.isVaccinating()) {
        Decision decision = controller.decide(Today.of(model, simulation.state()));
        if (decision.deathBound().isEmpty()) {
          return Optional.of(
              "the paper's controller cannot make sure that deaths keep falling after its horizon, or only at a cost in lives or beds");
        }
        rehearsed.put(simulation.state().day(), decision);
        doses = decision.doses();
      }
      simulation.advance(doses);
    }
    Trajectory course = simulation.trajectory();
    rehearsal = Optional.of(new PredictedCourse(course));
    return isBeaten(course)
        ? Optional.of("the paper's controller would cost lives or beds here")
        : Optional.empty();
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
        one.icuOverflow().orElse(0),
        Objective.DEATHS.of(one) * (1 + margin),
        other.icuOverflow().orElse(0),
        Objective.DEATHS.of(other));
  }
}
