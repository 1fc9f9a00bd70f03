package org.vaxplan.solver;

import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Doses;
import org.vaxplan.model.State;

/** A plan that adapts to what it meets: it chooses a day's doses from the state and from what can be given. It serves one run, whose days come in order. */
@FunctionalInterface
public interface DosePolicy {
  /** Hands out one day's doses, out of a fresh allocation. */
  Doses doses(State state, DoseAllocation allocation);
}
