package org.vaxplan.app.importing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.RegionNames;

/** Finds the scenario's region that a file's label stands for: by the user's word, or else by its spelling. */
final class RegionLabels {
  private static final Setting MAP = Setting.of("regionMap");
  private static final int MOST_LISTED = 20;

  private final RegionNames regions;
  private final Map<String, Integer> stated = new HashMap<>();

  /** @param pairs each a label and a region's name, in either order, as {@code Anvers=Antwerpen} */
  RegionLabels(Scenario scenario, List<String> pairs) {
    regions = new RegionNames(scenario.regions().stream().map(Region::name).toList());
    for (String pair : pairs) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2) {
        throw new InvalidInputException(
            MAP,
            Cells.quote(pair)
                + " is not a pair. Write the file's name for a region and the population's, as in Anvers=Antwerpen.");
      }
      int label = regions.find(sides[1]).isPresent() ? 0 : 1;
      int region = regions
          .find(sides[1 - label])
          .orElseThrow(() -> new InvalidInputException(
              MAP,
              "there is no region " + Cells.quote(sides[1]) + ". "
                  + Spelling.hint(sides[1], regions.names())));
      stated.put(Cells.key(sides[label]), region);
    }
  }

  OptionalInt find(String label) {
    Integer region = stated.get(Cells.key(label));
    return region == null ? regions.find(label) : OptionalInt.of(region);
  }

  /** The labels that stand for no region. */
  List<String> unknown(Collection<String> labels) {
    return labels.stream().distinct().filter(label -> find(label).isEmpty()).toList();
  }

  /** The regions for which none of the labels stands. */
  List<String> unnamed(Collection<String> labels) {
    boolean[] named = new boolean[regions.names().size()];
    labels.forEach(label -> find(label).ifPresent(region -> named[region] = true));
    return IntStream.range(0, named.length)
        .filter(r -> !named[r])
        .mapToObj(regions.names()::get)
        .toList();
  }

  /** What does not match on either side, with the cure. */
  Message mismatch(Collection<String> labels) {
    List<String> unknown = unknown(labels);
    List<String> unnamed = unnamed(labels);
    List<String> sides = new ArrayList<>();
    if (!unknown.isEmpty()) {
      sides.add("these names match no region: " + list(unknown));
    }
    if (!unnamed.isEmpty()) {
      sides.add("these regions are not in it: " + list(unnamed));
    }
    String found = String.join("; and ", sides) + ". ";
    return unknown.isEmpty()
        ? Message.of(found, "Add them, or choose a file for the same regions as the population.")
        : Message.of(
            found,
            "Say which region each name means, as in ",
            MAP.to(unknown.get(0) + "=" + (unnamed.isEmpty() ? regions.names() : unnamed).get(0)),
            ".");
  }

  static String list(List<String> names) {
    return String.join(", ", names.stream().limit(MOST_LISTED).map(Cells::quote).toList())
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }
}
