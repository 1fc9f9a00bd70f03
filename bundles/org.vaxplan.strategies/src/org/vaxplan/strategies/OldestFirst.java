package org.vaxplan.strategies;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/** Each group in turn, from the oldest down, by their ages. */
public final class OldestFirst implements Strategy {
  @Override
  public List<Option<?>> options() {
    return List.of(PriorityRule.LATER_DOSES);
  }

  @Override
  public Controller start(RunContext context) {
    List<Group> groups = context.scenario().nationalGroups();
    Controller rule = rule(groups).inAllRegions(context.scenario()).controller(context);
    Optional<String> warning = ageless(groups)
        .map(
            group -> "\"" + group.name()
                + "\" is not an age band such as 0-24 or 85+, so the groups are taken to be listed from youngest to oldest.");
    return today -> {
      Decision decision = rule.decide(today);
      return warning.map(decision::withWarning).orElse(decision);
    };
  }

  static PriorityRule rule(List<Group> groups) {
    if (ageless(groups).isPresent()) {
      return PriorityRule.descending(groups.size(), Comparator.naturalOrder());
    }
    List<AgeBand> ages =
        groups.stream().map(group -> group.ages().orElseThrow()).toList();
    return PriorityRule.descending(groups.size(), Comparator.comparing(ages::get));
  }

  private static Optional<Group> ageless(List<Group> groups) {
    return groups.stream().filter(group -> group.ages().isEmpty()).findFirst();
  }
}
