package org.vaxplan.strategies;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.vaxplan.model.LimitWorth;
import org.vaxplan.model.Trajectory;
import org.vaxplan.solver.Planner;

/** What is worth changing about a plan's limits. It is worked out on first use, since ensembles and sweeps never ask. */
final class PlanPrices implements Supplier<List<LimitWorth>> {
  private final Trajectory course;
  private final Planner planner;
  private Optional<List<LimitWorth>> worth = Optional.empty();

  PlanPrices(Planner planner, Trajectory course) {
    this.course = course;
    this.planner = planner;
  }

  @Override
  public synchronized List<LimitWorth> get() {
    if (worth.isEmpty()) {
      worth = Optional.of(planner.worthChanging(course));
    }
    return worth.orElseThrow();
  }
}
