package org.vaxplan.report.figure;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;

/**
 * Groups that figures show as one, in all regions together, so that a legend never has more than ten ages.
 *
 * @param label its name in the legend
 * @param colour light for the youngest band, dark for the oldest
 * @param strata the indices of its groups in the scenario
 */
public record GroupBand(String label, Colour colour, List<Integer> strata) {
  private static final int MOST = 10;
  private static final int YEARS = 10;

  /** Copies the indices. */
  public GroupBand {
    strata = List.copyOf(strata);
  }

  /**
   * A band for each group where there are up to ten, in order of age. Of more, those of the same ages are joined,
   * or those of a decade, or, if their ages are not known, runs of the same length.
   */
  public static List<GroupBand> of(Scenario scenario) {
    List<Group> groups = scenario.nationalGroups();
    boolean byAge = groups.stream().allMatch(group -> group.ages().isPresent());
    IntFunction<Object> band = bandOf(groups, byAge);
    List<List<Integer>> members = List.copyOf(IntStream.range(0, groups.size())
        .boxed()
        .sorted(Comparator.comparingInt(g -> byAge ? ages(groups.get(g)).from() : 0))
        .collect(Collectors.groupingBy(band::apply, LinkedHashMap::new, Collectors.toList()))
        .values());
    int count = members.size();
    return IntStream.range(0, count)
        .mapToObj(i -> new GroupBand(
            label(members.get(i).stream().map(groups::get).toList(), byAge),
            Palette.age(count == 1 ? 0.6 : i / (count - 1.0)),
            IntStream.range(0, scenario.regionCount())
                .boxed()
                .flatMap(r -> members.get(i).stream().map(g -> scenario.stratum(r, g)))
                .toList()))
        .toList();
  }

  /** What is added up, for a figure's note, with a space before it; empty if nothing is. */
  static String note(Scenario scenario) {
    return (scenario.groupCount() > MOST
            ? " The " + scenario.groupCount() + " groups are added up in "
                + Numbers.count(of(scenario).size(), "band") + "."
            : "")
        + (scenario.regionCount() > 1 ? " All regions are added up." : "");
  }

  /** The sum of a value over its groups. */
  public double sum(IntToDoubleFunction ofGroup) {
    double sum = 0;
    for (int k : strata) {
      sum += ofGroup.applyAsDouble(k);
    }
    return sum;
  }

  private static IntFunction<Object> bandOf(List<Group> groups, boolean byAge) {
    if (groups.size() <= MOST || !byAge) {
      return g -> g / ((groups.size() + MOST - 1) / MOST);
    }
    return groups.stream().map(GroupBand::ages).distinct().count() <= MOST
        ? g -> ages(groups.get(g))
        : g -> Math.min(MOST - 1, ages(groups.get(g)).from() / YEARS);
  }

  private static String label(List<Group> groups, boolean byAge) {
    Group first = groups.get(0);
    if (groups.size() == 1) {
      return first.name();
    }
    return byAge
        ? new AgeBand(
                ages(first).from(),
                groups.stream().mapToInt(group -> ages(group).until()).max().orElseThrow())
            .label()
        : first.name() + " to " + groups.get(groups.size() - 1).name();
  }

  private static AgeBand ages(Group group) {
    return group.ages().orElseThrow();
  }
}
