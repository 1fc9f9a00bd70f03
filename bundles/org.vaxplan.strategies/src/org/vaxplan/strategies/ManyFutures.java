package org.vaxplan.strategies;

import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.ensemble.PlanningDraws;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.solver.Criterion;
import org.vaxplan.solver.DosePolicy;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Today;

/** Chooses one order of service for draws of the scenario's uncertainty on its first day, and keeps to it. */
final class ManyFutures implements Controller {
  private final RunContext context;
  private final Criterion objective;
  private final int effort;
  private final int draws;
  private final List<Scenario> futures;
  private Optional<DosePolicy> policy = Optional.empty();

  ManyFutures(RunContext context, Criterion objective, int effort, int draws) {
    this.context = context;
    this.objective = objective;
    this.effort = effort;
    this.draws = draws;
    if (context.scenario().uncertainty().inputs().isEmpty()
        && context.scenario().uncertainty().fit().isEmpty()) {
      throw new InvalidInputException(
          "draws",
          "the scenario has nothing to draw. Add uncertainty.inputs to it, or leave this option out.");
    }
    futures = PlanningDraws.of(context.scenario(), draws);
    if (futures.isEmpty()) {
      throw new InvalidInputException(
          "draws",
          "none of the drawn scenarios can be simulated. Narrow the scenario's uncertainty.");
    }
  }

  @Override
  public Decision decide(Today today) {
    if (policy.isEmpty()) {
      policy = Optional.of(PlannerOptions.planner(context, context.epidemic())
          .minimising(objective)
          .withEffort(effort)
          .startingFrom(Rules.courses(context.epidemic(), today.state(), context::checkCancelled))
          .policyFor(futures, today.state(), context::checkCancelled));
    }
    return Decision.of(policy.orElseThrow().doses(today.state(), today.allocation()));
  }

  @Override
  public List<String> finish(Trajectory course) {
    return futures.size() == draws
        ? List.of()
        : List.of(
            "It planned for " + futures.size() + " of its " + draws
                + " draws. The others cannot be simulated, as when the epidemic is too fast for steps of one day.");
  }
}
