package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.strategy.Announcement;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;
import org.vaxplan.strategy.Today;

/** The best plan that can be announced: a few ranges of ages or tags, invited one after another. */
public final class Phases implements Strategy {
  private static final Option<Integer> COUNT = Option.integer(
          "count",
          "The most ranges of ages or tags that are served in turn, before everyone else.",
          1,
          8)
      .withDefault(4);

  /** Fewer first doses on a day than this are a rounding error, and start no phase. */
  private static final double FEWEST_DOSES = 1e-3;

  @Override
  public List<Option<?>> options() {
    return List.of(COUNT, PriorityRule.LATER_DOSES);
  }

  @Override
  public Controller start(RunContext context) {
    List<Group> groups = context.scenario().groups();
    groups.forEach(group -> Priority.ages(group, ""));
    boolean laterFirst = context.get(PriorityRule.LATER_DOSES).equals("first");
    return new Controller() {
      private List<PriorityList> lists = List.of(PriorityList.of(new AgeBand(0, AgeBand.OPEN)));
      private Optional<Controller> rule = Optional.empty();

      @Override
      public Decision decide(Today today) {
        if (rule.isEmpty()) {
          lists = new PhaseSearch(
                  context.epidemic(),
                  today.state(),
                  context.get(COUNT),
                  laterFirst,
                  context::checkCancelled)
              .best();
          rule = Optional.of(Priority.rule(lists, context.scenario()).controller(context));
        }
        return rule.orElseThrow().decide(today);
      }

      @Override
      public Optional<Announcement> announcement(Trajectory course) {
        String order = lists.stream().map(PriorityList::label).collect(Collectors.joining("/"));
        boolean byAges = lists.stream().allMatch(list -> list.ages().isPresent());
        return Optional.of(new Announcement(
            (byAges ? "priority:ages=" : "priority:groups=")
                + order
                + (laterFirst ? "" : ",laterDoses=last"),
            calendar(lists, course)));
      }
    };
  }

  private static List<Announcement.Phase> calendar(List<PriorityList> lists, Trajectory course) {
    Scenario scenario = course.epidemic().scenario();
    List<Announcement.Phase> calendar = new ArrayList<>();
    for (PriorityList list : lists) {
      List<PriorityList> earlier = lists.subList(0, calendar.size());
      calendar.add(new Announcement.Phase(
          list.label(),
          firstDay(
              course, k -> list.share(scenario, k) > PriorityList.share(earlier, scenario, k))));
    }
    IntPredicate rest = k -> PriorityList.share(lists, scenario, k) == 0;
    if (IntStream.range(0, scenario.size()).anyMatch(rest)) {
      calendar.add(new Announcement.Phase("everyone else", firstDay(course, rest)));
    }
    return calendar;
  }

  private static OptionalInt firstDay(Trajectory course, IntPredicate invited) {
    int[] groups =
        IntStream.range(0, course.epidemic().scenario().size()).filter(invited).toArray();
    return IntStream.range(course.firstDay(), course.lastDay())
        .filter(day ->
            Arrays.stream(groups).mapToDouble(k -> course.doses(day, k)).sum() >= FEWEST_DOSES)
        .findFirst();
  }
}
