package org.vaxplan.tables;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Ties a table's names of regions to a list of them, without regard to letter case, accents, spaces and hyphens. */
public final class RegionNames {
  private final List<String> names;
  private final Map<String, List<Integer>> byKey;

  public RegionNames(List<String> names) {
    this.names = List.copyOf(names);
    byKey = IntStream.range(0, names.size())
        .boxed()
        .collect(Collectors.groupingBy(r -> Cells.key(names.get(r))));
  }

  /** The region's index. Of several that are spelt alike, only the exact name is found. */
  public OptionalInt find(String label) {
    List<Integer> alike = byKey.getOrDefault(Cells.key(label), List.of());
    return alike.stream()
        .filter(r -> alike.size() == 1 || names.get(r).equals(label))
        .mapToInt(r -> r)
        .findFirst();
  }

  /** The names that are looked for. */
  public List<String> names() {
    return names;
  }
}
