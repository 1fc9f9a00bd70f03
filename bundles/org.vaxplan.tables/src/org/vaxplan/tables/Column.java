package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a {@link Layout} says of one column.
 *
 * @param name its name in the header, or without one its position from 1
 * @param role what it says
 * @param fillDown whether a blank repeats the label above it
 * @param says what all the values of a count column are about, such as an age and a sex
 * @param map cells, or the name, to read as other text before anything else is done
 * @param meanings the ages or the dose that a label stands for, where it does not spell them plainly
 * @param lists the labels that are treated specially
 */
public record Column(
    String name,
    Role role,
    boolean fillDown,
    Map<Role, String> says,
    Map<String, String> map,
    Map<String, String> meanings,
    Map<Labels, List<String>> lists) {

  /** The meaning of a label that tells no age. */
  public static final String UNKNOWN = "unknown";

  /** A list of labels. */
  public enum Labels {
    /** If there are any, only their rows are read; {@code *} stands for any text. */
    TAKE,
    /** Their rows are left out. */
    SKIP,
    /** They are sums of other labels, and are never added to those. */
    TOTALS,
    /** If there are any, another label is an error. */
    LABELS
  }

  /** Copies the maps. */
  public Column {
    says = Collections.unmodifiableMap(new TreeMap<>(says));
    map = Collections.unmodifiableMap(new LinkedHashMap<>(map));
    meanings = Collections.unmodifiableMap(new LinkedHashMap<>(meanings));
    lists = Collections.unmodifiableMap(new TreeMap<>(lists));
  }

  /** A column of which only the role is said. */
  public static Column of(String name, Role role) {
    return new Column(name, role, false, Map.of(), Map.of(), Map.of(), Map.of());
  }

  /** One of its lists. */
  public List<String> list(Labels kind) {
    return lists.getOrDefault(kind, List.of());
  }

  /** A copy with another role; only counts say anything of their values. */
  public Column with(Role other) {
    return new Column(
        name, other, fillDown, other == Role.COUNT ? says : Map.of(), map, meanings, lists);
  }

  /** A copy with another list. */
  public Column with(Labels kind, Collection<String> labels) {
    Map<Labels, List<String>> all = new TreeMap<>(lists);
    all.put(kind, labels.stream().distinct().toList());
    all.values().removeIf(List::isEmpty);
    return new Column(name, role, fillDown, says, map, meanings, all);
  }

  /** A copy with more labels in a list. */
  public Column plus(Labels kind, Collection<String> labels) {
    return with(kind, Stream.concat(list(kind).stream(), labels.stream()).toList());
  }

  /** A copy whose blanks repeat the label above. */
  public Column filledDown() {
    return new Column(name, role, true, says, map, meanings, lists);
  }

  /** A count column whose values are about a label. */
  public Column saying(Role about, String label) {
    return new Column(name, Role.COUNT, fillDown, with(says, about, label), map, meanings, lists);
  }

  /** A copy that reads a cell as other text. */
  public Column mapping(String cell, String text) {
    return new Column(name, role, fillDown, says, with(map, cell, text), meanings, lists);
  }

  /** A copy in which a label has this meaning. */
  public Column meaning(String label, String meaning) {
    return new Column(name, role, fillDown, says, map, with(meanings, label, meaning), lists);
  }

  /** What a label stands for; unless a meaning is given, itself. */
  String meaning(String label) {
    return Optional.ofNullable(meanings.get(label))
        .or(() -> meanings.entrySet().stream()
            .filter(entry -> Cells.fold(entry.getKey()).equals(Cells.fold(label)))
            .map(Map.Entry::getValue)
            .findFirst())
        .orElse(label);
  }

  /** For example {@code count: age 0-9, sex f}. */
  public String describe() {
    List<String> more = new ArrayList<>();
    says.forEach((about, label) -> more.add(about.word() + " " + label));
    list(Labels.TAKE).forEach(label -> more.add("takes " + label));
    return role.word() + (more.isEmpty() ? "" : ": " + String.join(", ", more));
  }

  private static <K> Map<K, String> with(Map<K, String> map, K key, String value) {
    Map<K, String> more = new LinkedHashMap<>(map);
    more.put(key, value);
    return more;
  }
}
