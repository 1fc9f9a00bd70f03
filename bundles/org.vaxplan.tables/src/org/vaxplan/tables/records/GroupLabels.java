package org.vaxplan.tables.records;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Column;
import org.vaxplan.tables.ScenarioNames;

/** Ties a table's labels to a scenario's groups, by name or by age, and to its regions. */
public final class GroupLabels {
  /** Where an open band is taken to end when a label cuts through it. */
  private static final int OLDEST = 100;

  private final Scenario scenario;
  private final ScenarioNames names;
  private final Predicate<String> isGroup;

  public GroupLabels(Scenario scenario) {
    this.scenario = scenario;
    names = ScenarioNames.of(scenario);
    isGroup = names.isGroup();
  }

  boolean isGroup(String label) {
    return isGroup.test(label);
  }

  boolean hasRegions() {
    return names.hasRegions();
  }

  boolean hasSeveral() {
    return scenario.groupCount() > 1;
  }

  /** The scenario's spelling of a region, or else the label; {@link Column#UNKNOWN} if that tells nothing. */
  String region(String label) {
    return names.regions().find(label).stream()
        .mapToObj(names.regions().names()::get)
        .findFirst()
        .orElse(Cells.isMissing(label) ? Column.UNKNOWN : label);
  }

  /** The scenario's region with this name, whatever its letter case, accents and spaces. */
  public OptionalInt regionOf(String label) {
    return names.regions().find(label);
  }

  /** The scenario's people with a label, in a region; in all if the scenario has none of that name. */
  double people(String label, String region) {
    return Arrays.stream(weights(label, region)).sum();
  }

  /** The one stratum with the label's name or with exactly its ages. */
  OptionalInt exact(String label, String region) {
    List<Integer> groups = named(label);
    int[] strata = strata(label, region)
        .filter(k -> groups.isEmpty()
            ? scenario.groups().get(k).name().equals(label)
            : groups.contains(scenario.groupOf(k)))
        .toArray();
    return strata.length == 1 ? OptionalInt.of(strata[0]) : OptionalInt.empty();
  }

  /** The {@link #shares(String, String) shares} over all regions. */
  public double[] shares(String label) {
    return shares(label, "");
  }

  /**
   * The share of the label's people in each stratum, each group's being spread evenly over its years. All are 0 if no
   * group has those ages.
   *
   * @param region unless it is one of the scenario's, they are shared among all
   */
  public double[] shares(String label, String region) {
    double[] shares = weights(label, region);
    double total = Arrays.stream(shares).sum();
    Arrays.setAll(shares, k -> total > 0 ? shares[k] / total : 0);
    return shares;
  }

  /** The groups' names, for a message. */
  String names() {
    return Cells.list(scenario.nationalGroups().stream().map(Group::name).toList());
  }

  private double[] weights(String label, String region) {
    List<Integer> named = named(label);
    Optional<AgeBand> band = AgeBand.parse(label);
    double[] weights = new double[scenario.size()];
    strata(label, region).forEach(k -> {
      Group group = scenario.groups().get(k);
      weights[k] = Math.max(group.population(), Double.MIN_NORMAL)
          * (named.contains(scenario.groupOf(k)) || group.name().equals(label)
              ? 1
              : named.isEmpty()
                  ? group
                      .ages()
                      .flatMap(held -> band.map(own -> overlap(held, own)))
                      .orElse(label.equals(Counts.ALL_AGES) ? 1.0 : 0.0)
                  : 0);
    });
    return weights;
  }

  private IntStream strata(String label, String region) {
    OptionalInt own = regionOf(region);
    return own.isPresent()
        ? IntStream.range(0, scenario.groupCount()).map(g -> scenario.stratum(own.getAsInt(), g))
        : IntStream.range(0, scenario.size());
  }

  /** The groups with this name, or else with just these ages. */
  private List<Integer> named(String label) {
    List<Group> groups = scenario.nationalGroups();
    List<Predicate<Group>> ways = List.of(
        group -> group.name().equals(label),
        group -> Cells.fold(group.name()).equals(Cells.fold(label)),
        group -> group.ages().isPresent() && group.ages().equals(AgeBand.parse(label)));
    return ways.stream()
        .map(way -> IntStream.range(0, groups.size())
            .filter(g -> way.test(groups.get(g)))
            .boxed()
            .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static double overlap(AgeBand group, AgeBand label) {
    int until =
        group.isOpen() ? Math.max(OLDEST, Math.max(group.from(), label.from()) + 1) : group.until();
    return Math.max(0, Math.min(until, label.until()) - Math.max(group.from(), label.from()))
        / (double) (until - group.from());
  }
}
