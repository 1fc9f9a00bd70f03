package org.vaxplan.strategy.run;

import org.vaxplan.model.State;

/** Turns the true state into the one that a strategy sees. */
@FunctionalInterface
public interface Observer {
  /** Sees the truth. */
  Observer EXACT = truth -> truth;

  /** Called once for every day of a run, in order, whether or not doses are given that day. */
  State observe(State truth);
}
