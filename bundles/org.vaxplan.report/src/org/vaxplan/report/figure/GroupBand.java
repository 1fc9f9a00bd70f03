package org.vaxplan.report.figure;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;

/**
 * Neighbouring groups that figures show as one, so that a legend never has more than ten ages.
 *
 * @param label its name in the legend
 * @param colour light for the first band, dark for the last
 * @param first the index of its first group
 * @param until the index after its last group
 */
public record GroupBand(String label, Colour colour, int first, int until) {
  private static final int MOST = 10;
  private static final int YEARS = 10;

  /**
   * A band for each group where there are up to ten. More are joined by decade or, if they are not
   * in order of age, into runs of the same length.
   */
  public static List<GroupBand> of(Scenario scenario) {
    List<Group> groups = scenario.groups();
    boolean byAge = groups.size() > MOST && isInOrderOfAge(groups);
    int length = (groups.size() + MOST - 1) / MOST;
    IntUnaryOperator band =
        k -> byAge ? Math.min(MOST - 1, ages(groups.get(k)).from() / YEARS) : k / length;
    int[] edges = IntStream.rangeClosed(0, groups.size())
        .filter(k -> k == 0 || k == groups.size() || band.applyAsInt(k) != band.applyAsInt(k - 1))
        .toArray();
    int count = edges.length - 1;
    return IntStream.range(0, count)
        .mapToObj(i -> new GroupBand(
            label(groups.subList(edges[i], edges[i + 1]), byAge),
            Palette.age(count == 1 ? 0.6 : i / (count - 1.0)),
            edges[i],
            edges[i + 1]))
        .toList();
  }

  /** A sentence for a figure's note, with a space before it; empty if no groups are joined. */
  static String note(Scenario scenario) {
    return scenario.size() > MOST
        ? " The " + scenario.size() + " groups are added up in "
            + Numbers.count(of(scenario).size(), "band") + "."
        : "";
  }

  /** The sum of a value over its groups. */
  public double sum(IntToDoubleFunction ofGroup) {
    double sum = 0;
    for (int k = first; k < until; k++) {
      sum += ofGroup.applyAsDouble(k);
    }
    return sum;
  }

  private static String label(List<Group> groups, boolean byAge) {
    Group youngest = groups.get(0);
    Group oldest = groups.get(groups.size() - 1);
    if (groups.size() == 1) {
      return youngest.name();
    }
    return byAge
        ? new AgeBand(ages(youngest).from(), ages(oldest).until()).label()
        : youngest.name() + " to " + oldest.name();
  }

  private static boolean isInOrderOfAge(List<Group> groups) {
    return groups.stream().allMatch(group -> group.ages().isPresent())
        && IntStream.range(1, groups.size())
            .allMatch(
                k -> ages(groups.get(k - 1)).until() <= ages(groups.get(k)).from());
  }

  private static AgeBand ages(Group group) {
    return group.ages().orElseThrow();
  }
}
