package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.solver.DosePolicy;

/** The simple rules, simulated ahead: the plans that {@code optimal} must never lose to. */
final class Rules {
  /** The ages with priority in Bubar et al., Science 2021. */
  private static final List<AgeBand> PRIORITIES = List.of(
      new AgeBand(0, 20),
      new AgeBand(20, 50),
      new AgeBand(20, AgeBand.OPEN),
      new AgeBand(60, AgeBand.OPEN));

  private Rules() {}

  /** Each rule's course from the state, with later doses first and, where there are any, last. */
  static List<Trajectory> courses(Epidemic epidemic, State from, Runnable checkCancelled) {
    Scenario scenario = epidemic.scenario();
    DoseIndex index = DoseIndex.of(scenario);
    List<PriorityRule> rules = new ArrayList<>(List.of(
        OldestFirst.rule(scenario.nationalGroups()).inAllRegions(scenario),
        MostContactsFirst.rule(scenario),
        Priority.rule(List.of(), scenario)));
    if (scenario.groups().stream().allMatch(group -> group.ages().isPresent())) {
      for (AgeBand ages : PRIORITIES) {
        rules.add(Priority.rule(List.of(PriorityList.of(ages)), scenario));
      }
    }
    List<DosePolicy> policies = new ArrayList<>();
    policies.add((state, allocation) -> allocation.doses());
    for (boolean laterFirst :
        index.isLater(index.order(true)[0]) ? List.of(true, false) : List.of(true)) {
      rules.forEach(rule -> policies.add(rule.policy(scenario, laterFirst)));
      if (scenario.regionCount() > 1) {
        policies.add(IncidenceFirst.policy(scenario, laterFirst));
      }
    }
    // A second thread costs more than the paper's few compartments do.
    boolean large = index.columns() > index.groups() || scenario.regionCount() > 1;
    return (large ? policies.parallelStream() : policies.stream())
        .map(policy -> epidemic.simulateDoses(from, state -> {
          checkCancelled.run();
          return policy.doses(state, epidemic.allocation(state));
        }))
        .toList();
  }
}
