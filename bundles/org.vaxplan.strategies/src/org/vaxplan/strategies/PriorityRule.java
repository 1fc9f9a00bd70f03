package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.DoseSource;
import org.vaxplan.model.kernel.RuleDoses;
import org.vaxplan.solver.DosePolicy;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;

/**
 * A simple rule: lists of groups that are served in turn. Each day it goes through the kinds of dose, and gives each to
 * the lists in their order, as far as the limits allow. The groups of one list share in proportion to the doses that
 * each can still take.
 */
record PriorityRule(List<Turn> turns) {
  /** The option that every rule has. */
  static final Option<String> LATER_DOSES = Option.choice(
          "laterDoses",
          "Whether second doses and boosters that are due come before first doses, or after them.",
          List.of("first", "last"))
      .withDefault("first");

  /**
   * Groups that the rule does not tell apart.
   *
   * @param shares for each of them, the share of its people who have been invited by the end of this turn
   */
  record Turn(int[] groups, double[] shares) {
    static Turn whole(int[] groups) {
      double[] shares = new double[groups.length];
      Arrays.fill(shares, 1);
      return new Turn(groups, shares);
    }
  }

  /** Serves the groups from the greatest to the least, and equals together. */
  static PriorityRule descending(int groups, Comparator<Integer> order) {
    List<Integer> sorted =
        IntStream.range(0, groups).boxed().sorted(order.reversed()).toList();
    List<Turn> turns = new ArrayList<>();
    int from = 0;
    for (int until = 1; until <= groups; until++) {
      if (until == groups || order.compare(sorted.get(from), sorted.get(until)) != 0) {
        turns.add(Turn.whole(
            sorted.subList(from, until).stream().mapToInt(Integer::intValue).toArray()));
        from = until;
      }
    }
    return new PriorityRule(turns);
  }

  /** The same order of a scenario's groups, in all its regions at once. */
  PriorityRule inAllRegions(Scenario scenario) {
    return new PriorityRule(turns.stream()
        .map(turn -> Turn.whole(IntStream.range(0, scenario.regionCount())
            .flatMap(
                region -> Arrays.stream(turn.groups).map(group -> scenario.stratum(region, group)))
            .toArray()))
        .toList());
  }

  /** The rule as a controller, with the user's choice about later doses. */
  Controller controller(RunContext context) {
    DosePolicy policy = policy(context.scenario(), context.get(LATER_DOSES).equals("first"));
    return today -> Decision.of(policy.doses(today.state(), today.allocation()));
  }

  /** The rule for one run. */
  DosePolicy policy(Scenario scenario, boolean laterFirst) {
    RuleDoses days = new RuleDoses(scenario);
    return (state, allocation) -> {
      give(state, days.open(state, allocation), laterFirst);
      return allocation.doses();
    };
  }

  /** Gives one day's doses. */
  void give(State state, DoseSource today, boolean laterFirst) {
    DoseIndex index = today.index();
    for (int kind : index.order(laterFirst)) {
      for (Turn turn : turns) {
        if (today.capacity() > 0 && today.inStore(index.vaccine(kind)) > 0) {
          double[] doses = new double[turn.groups.length];
          Arrays.setAll(doses, i -> invited(state, today, kind, turn.groups[i], turn.shares[i]));
          today.give(kind, turn.groups, doses);
        }
      }
    }
  }

  /** In a group of which only a part is invited, the doses so far have gone to its parts in their order. */
  private static double invited(State state, DoseSource today, int kind, int k, double share) {
    double eligible = today.eligible(kind, k);
    DoseIndex index = today.index();
    double given = 0;
    for (int other = 0; share < 1 && other < index.kinds(); other++) {
      if (other == kind || !index.isLater(kind) && !index.isLater(other)) {
        given += state.dosesGivenBefore(state.day(), index.vaccine(other), index.dose(other), k);
        given += today.given()[other * index.groups() + k];
      }
    }
    return Math.max(0, share * (eligible + given) - given);
  }
}
