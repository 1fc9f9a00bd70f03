package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.RuleDoses;
import org.vaxplan.model.kernel.StateArrays;
import org.vaxplan.solver.DosePolicy;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/**
 * Each day, the regions in turn from the most new infections for each person down, and the oldest first within
 * each. Regions with the same incidence are served together.
 */
public final class IncidenceFirst implements Strategy {
  /** Incidences that differ by less than this share differ by rounding. */
  private static final double SAME = 1e-9;

  @Override
  public List<Option<?>> options() {
    return List.of(PriorityRule.LATER_DOSES);
  }

  @Override
  public Controller start(RunContext context) {
    DosePolicy policy =
        policy(context.scenario(), context.get(PriorityRule.LATER_DOSES).equals("first"));
    return today -> {
      Decision decision = Decision.of(policy.doses(today.state(), today.allocation()));
      return context.scenario().regions().isEmpty()
          ? decision.withWarning(
              "The scenario has no regions, so this is the same as oldest-first.")
          : decision;
    };
  }

  /** The rule for one run. */
  static DosePolicy policy(Scenario scenario, boolean laterFirst) {
    Dynamics dynamics = Dynamics.forPlanning(scenario);
    RuleDoses days = new RuleDoses(scenario);
    List<PriorityRule.Turn> byAge = OldestFirst.rule(scenario.nationalGroups()).turns();
    return (state, allocation) -> {
      List<PriorityRule.Turn> turns = new ArrayList<>();
      for (int[] regions : ranked(incidence(dynamics, state))) {
        for (PriorityRule.Turn ages : byAge) {
          turns.add(PriorityRule.Turn.whole(strata(scenario, regions, ages.groups())));
        }
      }
      new PriorityRule(turns).give(state, days.open(state, allocation), laterFirst);
      return allocation.doses();
    };
  }

  /** Each region's infections during the state's day, for each of its people. */
  private static double[] incidence(Dynamics dynamics, State state) {
    Scenario scenario = dynamics.scenario();
    double[] x = StateArrays.of(state, dynamics.layout());
    double[] work = dynamics.newWork();
    double[] next = new double[x.length];
    double[] infections = new double[scenario.size()];
    dynamics.progress(state.day(), x, work, next);
    dynamics.infections(x, work, next, infections);
    double[] cases = new double[scenario.regionCount()];
    double[] people = new double[cases.length];
    for (int k = 0; k < infections.length; k++) {
      cases[scenario.regionOf(k)] += infections[k];
      people[scenario.regionOf(k)] += scenario.groups().get(k).population();
    }
    Arrays.setAll(cases, r -> people[r] > 0 ? cases[r] / people[r] : 0);
    return cases;
  }

  /** The regions from the highest incidence down, with equals together. */
  private static List<int[]> ranked(double[] incidence) {
    int[] order = IntStream.range(0, incidence.length)
        .boxed()
        .sorted(Comparator.comparingDouble(r -> -incidence[r]))
        .mapToInt(Integer::intValue)
        .toArray();
    List<int[]> ranks = new ArrayList<>();
    int from = 0;
    for (int until = 1; until <= order.length; until++) {
      if (until == order.length || incidence[order[until]] < incidence[order[from]] * (1 - SAME)) {
        ranks.add(Arrays.copyOfRange(order, from, until));
        from = until;
      }
    }
    return ranks;
  }

  private static int[] strata(Scenario scenario, int[] regions, int[] groups) {
    int[] strata = new int[regions.length * groups.length];
    Arrays.setAll(
        strata, i -> scenario.stratum(regions[i / groups.length], groups[i % groups.length]));
    return strata;
  }
}
