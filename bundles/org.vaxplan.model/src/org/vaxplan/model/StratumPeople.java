package org.vaxplan.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vaxplan.model.keys.GroupKeys;
import org.vaxplan.model.keys.Key;
import org.vaxplan.model.keys.RegionKeys;
import org.vaxplan.model.keys.ScenarioKeys;
import org.vaxplan.model.text.Numbers;

/** The groups of each region in turn, and their sums over the nation. Without regions both are the groups. */
final class StratumPeople {
  private final List<Group> national;
  private final List<Group> all;
  private final Map<String, Integer> groupIndex = new HashMap<>();
  private final Map<String, Integer> regionIndex = new HashMap<>();

  /**
   * @param groups what is the same everywhere; where there are regions, their people count for nothing
   * @param stated the strata if they were set one by one, or else none
   */
  StratumPeople(List<Group> groups, List<Region> regions, List<Group> stated) {
    ScenarioKeys.GROUPS.check(groups);
    ScenarioKeys.REGIONS.check(regions);
    if ((long) groups.size() * regions.size() > Scenario.MAX_STRATA) {
      throw new InvalidInputException(
          "regions",
          Numbers.count(regions.size(), "region") + " of " + Numbers.count(groups.size(), "group")
              + " make "
              + Numbers.grouped((double) groups.size() * regions.size(), 0)
              + " strata, and the limit is "
              + Numbers.grouped(Scenario.MAX_STRATA, 0) + ". Merge some groups or regions.");
    }
    index(groups.stream().map(Group::name).toList(), "group", groupIndex);
    index(regions.stream().map(Region::name).toList(), "region", regionIndex);
    if (regions.isEmpty()) {
      national = groups;
      all = groups;
    } else {
      all = stated.isEmpty() ? compose(groups, regions) : stated;
      national = IntStream.range(0, groups.size())
          .mapToObj(g -> sum(groups.get(g), g, regions))
          .toList();
    }
  }

  List<Group> national() {
    return national;
  }

  List<Group> all() {
    return all;
  }

  /** The stratum with these names, or -1. The region may be left out where there is at most one. */
  int indexOf(String group, Optional<String> region) {
    int g = groupIndex.getOrDefault(group, -1);
    int r = region
        .map(name -> regionIndex.getOrDefault(name, -1))
        .orElse(regionIndex.size() > 1 ? -1 : 0);
    return g < 0 || r < 0 ? -1 : r * national.size() + g;
  }

  /** The regions, with the people of their strata. */
  static List<Region> withPeople(List<Group> strata, List<Region> regions) {
    int n = strata.size() / regions.size();
    return IntStream.range(0, regions.size())
        .mapToObj(r -> regions.get(r).withPeople(strata.subList(r * n, r * n + n)))
        .toList();
  }

  /** The groups, with all that their strata in the first region have but a name and people. */
  static List<Group> shared(List<Group> strata, List<Group> groups) {
    return IntStream.range(0, groups.size())
        .mapToObj(g -> shared(strata.get(g), groups.get(g)))
        .toList();
  }

  private static Group shared(Group stratum, Group group) {
    boolean sameAges = stratum.ages().equals(group.ages());
    return GroupKeys.ALL
        .of(stratum)
        .set(GroupKeys.NAME, group.name())
        .put(GroupKeys.AGES, sameAges ? group.statedAges() : stratum.ages())
        .make();
  }

  private static void index(List<String> names, String noun, Map<String, Integer> index) {
    for (int i = 0; i < names.size(); i++) {
      if (index.containsKey(names.get(i))) {
        throw new InvalidInputException(
            noun + "s[" + i + "].name",
            "\"" + names.get(i) + "\" names two " + noun + "s. Give each its own name.");
      }
      index.put(names.get(i), i);
    }
  }

  private static List<Group> compose(List<Group> groups, List<Region> regions) {
    List<Group> aged = groups.stream()
        .map(group -> group.ages().map(group::withAges).orElse(group))
        .toList();
    List<Group> strata = new ArrayList<>();
    for (int r = 0; r < regions.size(); r++) {
      Region region = regions.get(r);
      String place = "regions[" + r + "].";
      for (Key<Region, List<Double>> key : List.of(
          RegionKeys.POPULATION, RegionKeys.INFECTED, RegionKeys.EXPOSED, RegionKeys.IMMUNE)) {
        int count = key.get(region).map(List::size).orElse(groups.size());
        if (count != groups.size()) {
          throw new InvalidInputException(
              place + key.name(),
              "the list has " + Numbers.count(count, "number") + " for "
                  + Numbers.count(groups.size(), "group") + ". Give one for each group.");
        }
      }
      for (int g = 0; g < groups.size(); g++) {
        try {
          strata.add(
              regions.size() == 1
                  ? stratum(groups.get(g), groups.get(g).name(), region, g)
                  : stratum(aged.get(g), region.name() + ": " + groups.get(g).name(), region, g));
        } catch (InvalidInputException invalid) {
          throw new InvalidInputException(
              place + invalid.place() + "[" + g + "]", invalid.problem());
        }
      }
    }
    return List.copyOf(strata);
  }

  private static Group stratum(Group group, String name, Region region, int g) {
    return GroupKeys.ALL
        .of(group)
        .set(GroupKeys.NAME, name)
        .set(GroupKeys.POPULATION, region.population().get(g))
        .set(GroupKeys.INFECTED, region.infected().get(g))
        .set(GroupKeys.EXPOSED, region.exposed().get(g))
        .set(GroupKeys.IMMUNE, region.immune().get(g))
        .make();
  }

  private static Group sum(Group group, int g, List<Region> regions) {
    return group.withPeople(
        sum(regions, Region::population, g), sum(regions, Region::infected, g),
        sum(regions, Region::exposed, g), sum(regions, Region::immune, g));
  }

  private static double sum(List<Region> regions, Function<Region, List<Double>> people, int g) {
    double sum = 0;
    for (Region region : regions) {
      sum += people.apply(region).get(g);
    }
    return sum;
  }
}
