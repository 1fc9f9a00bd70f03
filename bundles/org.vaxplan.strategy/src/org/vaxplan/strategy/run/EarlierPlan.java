package org.vaxplan.strategy.run;

import java.util.Optional;
import org.vaxplan.model.Trajectory;

/** A run's context that may know a plan for a similar epidemic, which a planner can revise and need not search anew. */
public interface EarlierPlan {
  /** That plan's course, with the same groups and vaccines. */
  Optional<Trajectory> earlierPlan();
}
