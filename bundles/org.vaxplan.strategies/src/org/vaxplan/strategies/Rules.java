package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.strategy.Today;

/** The simple rules, simulated ahead: the plans that {@code optimal} must never lose to. */
final class Rules {
  /** The ages with priority in Bubar et al., Science 2021. */
  private static final List<AgeBand> PRIORITIES = List.of(
      new AgeBand(0, 20),
      new AgeBand(20, 50),
      new AgeBand(20, AgeBand.OPEN),
      new AgeBand(60, AgeBand.OPEN));

  private Rules() {}

  /** Each rule's course from the state. The planner tries the proportional rule by itself. */
  static List<Trajectory> courses(Epidemic epidemic, State from, Runnable checkCancelled) {
    Scenario scenario = epidemic.scenario();
    List<Function<Today, double[]>> rules = new ArrayList<>();
    rules.add(today -> new double[scenario.size()]);
    for (int[] queue :
        List.of(OldestFirst.queue(scenario.groups()), MostContactsFirst.queue(scenario))) {
      rules.add(today -> Queue.serve(today, queue));
    }
    if (scenario.groups().stream().allMatch(group -> group.ages().isPresent())) {
      for (AgeBand ages : PRIORITIES) {
        double[] shares = scenario.groups().stream()
            .mapToDouble(group -> Priority.share(group, ages))
            .toArray();
        rules.add(today -> Priority.doses(today, shares));
      }
    }

    return rules.stream()
        .map(rule -> {
          checkCancelled.run();
          return epidemic.simulate(from, state -> rule.apply(Today.of(epidemic, state)));
        })
        .toList();
  }
}
