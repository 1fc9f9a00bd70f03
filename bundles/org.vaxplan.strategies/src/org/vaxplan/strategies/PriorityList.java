package org.vaxplan.strategies;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Scenario;

/**
 * The people who are invited together: those of some ages, or some whole groups.
 *
 * @param label as the user writes it
 * @param ages their ages, if those are what they have in common
 * @param members otherwise, which of the scenario's groups they are
 */
record PriorityList(String label, Optional<AgeBand> ages, IntPredicate members) {
  /** Where an open band is taken to end when a range cuts through it. */
  private static final int OLDEST = 100;

  static PriorityList of(AgeBand ages) {
    return new PriorityList(ages.label(), Optional.of(ages), k -> false);
  }

  /** The groups that have this tag or this name, or are in the region of this name, in any letter case. */
  static PriorityList named(String word, Scenario scenario) {
    return new PriorityList(
        word,
        Optional.empty(),
        k -> scenario.groups().get(k).hasTag(word)
            || scenario.nationalGroups().get(scenario.groupOf(k)).name().equalsIgnoreCase(word)
            || !scenario.regions().isEmpty()
                && scenario.regions().get(scenario.regionOf(k)).name().equalsIgnoreCase(word));
  }

  /** The share of a group's people who are on any of the lists; its years count as equally large. */
  static double share(List<PriorityList> lists, Scenario scenario, int k) {
    if (lists.stream().anyMatch(list -> list.members.test(k))) {
      return 1;
    }
    List<AgeBand> ranges = lists.stream().flatMap(list -> list.ages.stream()).toList();
    if (ranges.isEmpty()) {
      return 0;
    }
    AgeBand band = Priority.ages(scenario.groups().get(k), "ages");
    int until = band.isOpen() ? Math.max(OLDEST, band.from() + 1) : band.until();
    return IntStream.range(band.from(), until)
            .filter(age ->
                ranges.stream().anyMatch(range -> range.from() <= age && age < range.until()))
            .count()
        / (double) (until - band.from());
  }

  /** The same for this list alone. */
  double share(Scenario scenario, int k) {
    return share(List.of(this), scenario, k);
  }
}
