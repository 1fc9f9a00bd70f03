package org.vaxplan.strategies;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/** Doses go to a range of ages first and then to the rest, each in proportion to the people left. */
public final class Priority implements Strategy {
  private static final Option<String> AGES =
      Option.text("ages", "The ages served first, such as 20-49 or 60+.").required();

  /** Where an open band is taken to end when a range cuts through it. */
  private static final int OLDEST = 100;

  @Override
  public List<Option<?>> options() {
    return List.of(AGES, Rule.LATER_DOSES);
  }

  @Override
  public Controller start(RunContext context) {
    String typed = context.get(AGES);
    AgeBand ages = AgeBand.parse(typed)
        .orElseThrow(() -> new InvalidInputException(
            AGES.name(), "\"" + typed + "\" is not a range of ages. Write it as 20-49 or 60+."));
    List<Group> groups = context.scenario().groups();
    double[] shares = groups.stream().mapToDouble(group -> share(group, ages)).toArray();
    if (Arrays.stream(shares).sum() == 0) {
      throw new InvalidInputException(
          AGES.name(), "no group holds the ages " + typed + ". Give ages that the scenario has.");
    }
    List<String> cut = IntStream.range(0, shares.length)
        .filter(k -> shares[k] > 0 && shares[k] < 1)
        .mapToObj(k -> groups.get(k).name())
        .toList();
    Controller controller = rule(shares).controller(context);
    return cut.isEmpty()
        ? controller
        : today -> controller
            .decide(today)
            .withWarning(
                "the ages " + ages.label() + " cover only part of " + String.join(" and ", cut)
                    + ", whose people are taken to be spread evenly over the years.");
  }

  /** In a group that the range cuts, the doses so far have gone to its part with priority. */
  static Rule rule(double[] shares) {
    return (supply, eligible, given) -> {
      double[] priority = shares.clone();
      for (int k = 0; k < shares.length; k++) {
        if (shares[k] > 0 && shares[k] < 1 && eligible[k] > 0) {
          priority[k] = Math.max(0, shares[k] * (eligible[k] + given[k]) - given[k]) / eligible[k];
        }
      }
      return Proportional.doses(supply, eligible, priority);
    };
  }

  /** The share of the group's years that lie in the range. */
  static double share(Group group, AgeBand ages) {
    AgeBand band = group
        .ages()
        .orElseThrow(
            () -> new InvalidInputException(
                AGES.name(),
                "group \"" + group.name()
                    + "\" has no ages in its name. Name each group as 0-24, 85+ or 7, or give it the key ages."));
    int until = band.isOpen() ? Math.max(OLDEST, band.from() + 1) : band.until();
    return Math.max(0, Math.min(until, ages.until()) - Math.max(band.from(), ages.from()))
        / (double) (until - band.from());
  }
}
