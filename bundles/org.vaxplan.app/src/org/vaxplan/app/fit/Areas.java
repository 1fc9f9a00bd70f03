package org.vaxplan.app.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Column;
import org.vaxplan.tables.RegionNames;

/** The regions that a table's names stand for. One name may stand for several, as a state does for its provinces. */
final class Areas {
  private static final Setting MAP = Setting.of("regionMap");
  private static final String OTHERS = "the other regions";
  private static final int MOST_LISTED = 12;

  /**
   * Some of the scenario's regions that a table does not tell apart.
   *
   * @param name empty for the whole nation
   */
  record Area(String name, Set<Integer> regions) {}

  private final Map<String, Area> byLabel = new LinkedHashMap<>();
  private final List<String> unmatched = new ArrayList<>();
  private final List<String> unnamed = new ArrayList<>();

  /**
   * @param labels the table's names
   * @param pairs each a table's name and the regions that it stands for, as {@code North=Hills+Coast}
   * @throws InvalidInputException if a pair is at fault
   */
  Areas(Scenario scenario, List<String> labels, List<String> pairs) {
    RegionNames names =
        new RegionNames(scenario.regions().stream().map(Region::name).toList());
    Map<String, Set<Integer>> stated = stated(names, pairs);
    Set<Integer> free =
        new TreeSet<>(IntStream.range(0, scenario.regionCount()).boxed().toList());
    for (String label :
        labels.stream().filter(one -> !one.equals(Column.UNKNOWN)).toList()) {
      Set<Integer> regions = stated.getOrDefault(
          Cells.key(label), Set.copyOf(names.find(label).stream().boxed().toList()));
      Optional<Area> same = byLabel.values().stream()
          .filter(area -> area.regions().equals(regions))
          .findAny();
      if (regions.isEmpty()) {
        unmatched.add(label);
      } else if (same.isEmpty() && !free.containsAll(regions)) {
        throw new InvalidInputException(
            MAP,
            Cells.quote(label)
                + " shares a region with another of its table's names. Give each region to one.");
      } else {
        String name = regions.size() == 1 ? names.names().get(regions.iterator().next()) : label;
        byLabel.put(label, same.orElse(new Area(name, regions)));
        free.removeAll(regions);
      }
    }
    if (!scenario.regions().isEmpty()) {
      free.forEach(region -> unnamed.add(names.names().get(region)));
    }
    Area rest =
        new Area(byLabel.isEmpty() ? "" : unmatched.size() == 1 ? unmatched.get(0) : OTHERS, free);
    if (byLabel.isEmpty()) {
      byLabel.put(Column.UNKNOWN, rest);
    }
    unmatched.stream().filter(any -> !free.isEmpty()).forEach(label -> byLabel.put(label, rest));
  }

  /** Empty if the name stands for no region. */
  Optional<Area> of(String label) {
    return Optional.ofNullable(byLabel.get(label));
  }

  /** Those of the table, in the order of the scenario's regions. */
  List<Area> all() {
    return byLabel.values().stream()
        .distinct()
        .sorted(Comparator.comparingInt(area -> Collections.min(area.regions())))
        .toList();
  }

  /** What became of the names that match no region, with the cure. */
  Optional<Message> mismatch() {
    if (unmatched.stream().allMatch(String::isEmpty)) {
      return Optional.empty();
    }
    return Optional.of(Message.of(
        Harm.DOUBT,
        "these names match no region: " + list(unmatched) + ". ",
        unnamed.isEmpty()
            ? Message.of("Every region has rows of its own, so theirs are left out.")
            : Message.of(
                "They are added up, and taken for the regions that it does not name: "
                    + list(unnamed)
                    + ". To tell them apart, say which regions each name means, as in ",
                MAP.to(unmatched.get(0) + "="
                    + unnamed.stream().limit(2).collect(Collectors.joining("+"))),
                ".")));
  }

  private static Map<String, Set<Integer>> stated(RegionNames names, List<String> pairs) {
    Map<String, Set<Integer>> stated = new HashMap<>();
    for (String pair : pairs) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2 || names.names().isEmpty()) {
        throw new InvalidInputException(
            MAP,
            names.names().isEmpty()
                ? "the scenario has no regions. Leave this out."
                : Cells.quote(pair)
                    + " is not a pair. Write a table's name and its regions, as in North=Hills+Coast.");
      }
      Set<Integer> regions = new TreeSet<>(stated.getOrDefault(Cells.key(sides[0]), Set.of()));
      for (String name : sides[1].split("\\+", -1)) {
        regions.add(names
            .find(name)
            .orElseThrow(() -> new InvalidInputException(
                MAP,
                "there is no region " + Cells.quote(name) + ". The scenario has "
                    + list(names.names()) + ".")));
      }
      stated.put(Cells.key(sides[0]), regions);
    }
    return stated;
  }

  private static String list(List<String> names) {
    return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }
}
