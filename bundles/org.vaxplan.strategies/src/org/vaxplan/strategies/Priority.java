package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/** Doses go to some lists of people in turn and then to the rest, each in proportion to the people left. */
public final class Priority implements Strategy {
  private static final Option<String> AGES = Option.text(
      "ages",
      "The ages served first, such as 60+; or several ranges in turn, such as 75+/65-74/18-64.");
  private static final Option<String> GROUPS = Option.text(
      "groups",
      "In place of ages: the lists served in turn, each a tag, a group's name or a range of ages, such as staff/risk/65-74.");

  @Override
  public List<Option<?>> options() {
    return List.of(AGES, PriorityRule.LATER_DOSES, GROUPS);
  }

  @Override
  public Controller start(RunContext context) {
    Scenario scenario = context.scenario();
    boolean byAges = context.find(AGES).isPresent();
    if (byAges == context.find(GROUPS).isPresent()) {
      throw new InvalidInputException(
          byAges ? GROUPS.name() : AGES.name(),
          byAges
              ? "ages and groups are both set. Keep groups alone; it takes ranges of ages too."
              : "it needs to know whom to serve first. Give ages, as in priority:ages=60+, or groups, as in priority:groups=staff/65+.");
    }
    List<PriorityList> lists = Arrays.stream(context.get(byAges ? AGES : GROUPS).split("/", -1))
        .map(typed -> byAges ? range(typed, scenario, AGES.name()) : list(typed.strip(), scenario))
        .toList();
    Controller controller = rule(lists, scenario).controller(context);
    List<String> warnings =
        lists.stream().flatMap(list -> cutWarning(list, scenario).stream()).toList();
    return today -> warnings.stream()
        .reduce(controller.decide(today), Decision::withWarning, (one, other) -> other);
  }

  /** Serves the lists in turn, and then everyone else. */
  static PriorityRule rule(List<PriorityList> lists, Scenario scenario) {
    List<PriorityRule.Turn> turns = new ArrayList<>();
    double[] before = new double[scenario.size()];
    for (int turn = 0; turn <= lists.size(); turn++) {
      double[] earlier = before;
      double[] reached = new double[earlier.length];
      for (int k = 0; k < reached.length; k++) {
        reached[k] =
            turn == lists.size() ? 1 : PriorityList.share(lists.subList(0, turn + 1), scenario, k);
      }
      int[] groups = IntStream.range(0, reached.length)
          .filter(k -> reached[k] > earlier[k])
          .toArray();
      turns.add(new PriorityRule.Turn(
          groups, Arrays.stream(groups).mapToDouble(k -> reached[k]).toArray()));
      before = reached;
    }
    return new PriorityRule(turns);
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

  /** A range of ages also takes in the other groups of those ages, so it is tried before a name. */
  private static PriorityList list(String typed, Scenario scenario) {
    boolean allAged = scenario.groups().stream().allMatch(group -> group.ages().isPresent());
    PriorityList named = PriorityList.named(typed, scenario);
    if (AgeBand.parse(typed).isPresent() && (allAged || isEmpty(named, scenario))) {
      return range(typed, scenario, GROUPS.name());
    }
    if (isEmpty(named, scenario)) {
      List<String> known = scenario.nationalGroups().stream()
          .flatMap(group -> Stream.concat(group.tags().stream(), Stream.of(group.name())))
          .distinct()
          .toList();
      throw new InvalidInputException(
          GROUPS.name(),
          "\"" + typed + "\" is not a tag, a group's name or a range of ages. "
              + Spelling.hint(typed, known));
    }
    return named;
  }

  private static PriorityList range(String typed, Scenario scenario, String place) {
    PriorityList list = PriorityList.of(
        AgeBand.parse(typed)
            .orElseThrow(
                () -> new InvalidInputException(
                    place,
                    "\"" + typed
                        + "\" is not a range of ages. Write it as 20-49 or 60+, and several as 75+/65-74.")));
    if (isEmpty(list, scenario)) {
      throw new InvalidInputException(
          place, "no group holds the ages " + typed + ". Give ages that the scenario has.");
    }
    return list;
  }

  private static boolean isEmpty(PriorityList list, Scenario scenario) {
    return IntStream.range(0, scenario.size()).allMatch(k -> list.share(scenario, k) == 0);
  }

  private static Optional<String> cutWarning(PriorityList list, Scenario scenario) {
    List<String> cut = IntStream.range(0, scenario.size())
        .filter(k -> list.share(scenario, k) % 1 > 0)
        .mapToObj(k -> scenario.nationalGroups().get(scenario.groupOf(k)).name())
        .distinct()
        .toList();
    return cut.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the ages " + list.label() + " cover only part of " + String.join(" and ", cut)
                + ", whose people are taken to be spread evenly over the years.");
  }
}
