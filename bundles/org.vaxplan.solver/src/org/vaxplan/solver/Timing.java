package org.vaxplan.solver;

import org.vaxplan.solver.kernel.DoseSupply;

/**
 * How free a planner is to choose when doses are given.
 *
 * @param laterDoses whether second doses and boosters may be delayed
 * @param holdBack whether doses may wait in store while people could have them
 */
record Timing(LaterDoses laterDoses, boolean holdBack) {
  static final Timing FREE = new Timing(LaterDoses.FREE, true);

  DoseSupply on(DoseSupply supply) {
    return supply.withTiming(laterDoses == LaterDoses.DUE, !holdBack);
  }
}
