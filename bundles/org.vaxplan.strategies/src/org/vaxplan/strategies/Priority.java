package org.vaxplan.strategies;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/** Doses go to some ranges of ages in turn and then to the rest, each in proportion to the people left. */
public final class Priority implements Strategy {
  private static final Option<String> AGES = Option.text(
          "ages",
          "The ages served first, such as 60+; or several ranges in turn, such as 75+/65-74/18-64.")
      .required();

  /** Where an open band is taken to end when a range cuts through it. */
  private static final int OLDEST = 100;

  @Override
  public List<Option<?>> options() {
    return List.of(AGES, PriorityRule.LATER_DOSES);
  }

  @Override
  public Controller start(RunContext context) {
    List<Group> groups = context.scenario().groups();
    List<AgeBand> ranges = Arrays.stream(context.get(AGES).split("/", -1))
        .map(typed -> range(typed, groups))
        .toList();
    Controller controller = rule(ranges, groups).controller(context);
    List<String> warnings =
        ranges.stream().flatMap(ages -> cutWarning(ages, groups).stream()).toList();
    return today -> warnings.stream()
        .reduce(controller.decide(today), Decision::withWarning, (one, other) -> other);
  }

  /** In a group that a range cuts, the doses so far have gone to its parts in their order. */
  static PriorityRule rule(List<AgeBand> ranges, List<Group> groups) {
    double[][] reached = new double[ranges.size() + 1][groups.size()];
    for (int turn = 0; turn < reached.length; turn++) {
      for (int k = 0; k < groups.size(); k++) {
        reached[turn][k] =
            turn == ranges.size() ? 1 : share(groups.get(k), ranges.subList(0, turn + 1));
      }
    }
    return (supply, eligible, given) -> {
      double[] doses = new double[eligible.length];
      double[] invited = new double[eligible.length];
      double[] waiting = new double[eligible.length];
      double left = supply;
      for (double[] shares : reached) {
        double people = 0;
        for (int k = 0; k < doses.length; k++) {
          double soFar = shares[k] == 1
              ? eligible[k]
              : Math.max(0, shares[k] * (eligible[k] + given[k]) - given[k]);
          waiting[k] = Math.max(0, soFar - invited[k]);
          invited[k] = soFar;
          people += waiting[k];
        }
        for (int k = 0; left > 0 && k < doses.length; k++) {
          doses[k] += waiting[k] * Math.min(1, left / people);
        }
        left -= people;
      }
      return doses;
    };
  }

  /** The share of the group's years that lie in any of the ranges. */
  static double share(Group group, List<AgeBand> ranges) {
    AgeBand band = ages(group, AGES.name());
    int until = band.isOpen() ? Math.max(OLDEST, band.from() + 1) : band.until();
    return IntStream.range(band.from(), until)
            .filter(age ->
                ranges.stream().anyMatch(range -> range.from() <= age && age < range.until()))
            .count()
        / (double) (until - band.from());
  }

  /** @param place what a fault is attributed to */
  static AgeBand ages(Group group, String place) {
    return group
        .ages()
        .orElseThrow(
            () -> new InvalidInputException(
                place,
                "group \"" + group.name()
                    + "\" has no ages in its name. Name each group as 0-24, 85+ or 7, or give it the key ages."));
  }

  private static AgeBand range(String typed, List<Group> groups) {
    AgeBand ages = AgeBand.parse(typed)
        .orElseThrow(
            () -> new InvalidInputException(
                AGES.name(),
                "\"" + typed
                    + "\" is not a range of ages. Write it as 20-49 or 60+, and several as 75+/65-74."));
    if (groups.stream().mapToDouble(group -> share(group, List.of(ages))).sum() == 0) {
      throw new InvalidInputException(
          AGES.name(), "no group holds the ages " + typed + ". Give ages that the scenario has.");
    }
    return ages;
  }

  private static Optional<String> cutWarning(AgeBand ages, List<Group> groups) {
    List<String> cut = groups.stream()
        .filter(group -> share(group, List.of(ages)) % 1 > 0)
        .map(Group::name)
        .toList();
    return cut.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the ages " + ages.label() + " cover only part of " + String.join(" and ", cut)
                + ", whose people are taken to be spread evenly over the years.");
  }
}
