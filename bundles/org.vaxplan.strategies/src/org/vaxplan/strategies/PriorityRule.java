package org.vaxplan.strategies;

import java.util.List;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Doses;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;

/**
 * A simple rule: an order of groups. Each day it goes through the kinds of dose, and gives each to
 * the groups in that order, as far as the people, the store and the capacity allow.
 */
@FunctionalInterface
interface PriorityRule {
  /** The option that every rule has. */
  Option<String> LATER_DOSES = Option.choice(
          "laterDoses",
          "Whether second doses and boosters that are due come before first doses, or after them.",
          List.of("first", "last"))
      .withDefault("first");

  /**
   * Shares out one kind of dose.
   *
   * @param doses how many there are
   * @param eligible each group's people who may have one
   * @param given the doses of this kind that each group has had; first doses count for all vaccines
   */
  double[] share(double doses, double[] eligible, double[] given);

  /** The rule as a controller, with the user's choice about later doses. */
  default Controller controller(RunContext context) {
    boolean laterFirst = context.get(LATER_DOSES).equals("first");
    DoseIndex index = DoseIndex.of(context.scenario());
    return today -> Decision.of(doses(today.state(), today.allocation(), index, laterFirst));
  }

  /** One day's doses, out of a fresh allocation. */
  default Doses doses(State state, DoseAllocation left, DoseIndex index, boolean laterFirst) {
    double[] eligible = new double[index.groups()];
    double[] given = new double[index.groups()];
    for (int kind : index.order(laterFirst)) {
      int vaccine = index.vaccine(kind);
      int dose = index.dose(kind);
      for (int k = 0; k < eligible.length; k++) {
        eligible[k] = left.eligible(vaccine, dose, k);
        given[k] = 0;
        for (int v = 0; v < index.vaccines(); v++) {
          given[k] +=
              v == vaccine || dose == 0 ? state.dosesGivenBefore(state.day(), v, dose, k) : 0;
        }
      }
      double[] shares = share(Math.min(left.capacity(), left.inStore(vaccine)), eligible, given);
      for (int k = 0; k < shares.length; k++) {
        left.give(vaccine, dose, k, shares[k]);
      }
    }
    return left.doses();
  }
}
