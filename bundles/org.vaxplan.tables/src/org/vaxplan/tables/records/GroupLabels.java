package org.vaxplan.tables.records;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.AgeLabels;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.Table;

/** Ties a table's labels to a scenario's groups, by name or by age. */
public final class GroupLabels {
  /** Where an open band is taken to end when a label cuts through it. */
  private static final int OLDEST = 100;

  private final List<Group> groups;
  private final AgeLabels ages;
  private final Map<String, String> plain = new HashMap<>();

  /** @param labels the table's labels; repeats tell how often each occurs */
  public GroupLabels(Scenario scenario, Collection<String> labels) {
    this(scenario.groups(), labels);
  }

  GroupLabels(List<Group> groups, Collection<String> labels) {
    this.groups = groups;
    Map<String, Long> rows = labels.stream()
        .collect(Collectors.groupingBy(label -> label, LinkedHashMap::new, Collectors.counting()));
    List<Long> often = rows.keySet().stream()
        .filter(label -> AgeLabel.parse(label).isPresent())
        .map(label -> rows.getOrDefault(label, 0L))
        .distinct()
        .toList();
    ages =
        AgeLabels.of(rows.keySet(), bare -> areStarts(bare, often.size() == 1 && often.get(0) > 2));
  }

  /**
   * Records skip ages with nothing to report, so 45 and 47 are years. But 45 and 65 start bands, and so
   * do 0, 18 and 65 where the groups start there, or where every date has just those.
   */
  private boolean areStarts(List<Integer> bare, boolean complete) {
    return bare.equals(groups.stream()
            .flatMap(group -> group.ages().stream())
            .map(AgeBand::from)
            .sorted()
            .toList())
        || bare.size() > 1 && bare.stream().allMatch(age -> age % 5 == 0 || age == 1)
        || complete && bare.contains(0) && bare.get(bare.size() - 1) > 2 * bare.size();
  }

  AgeLabels ages() {
    return ages;
  }

  /** A group's name as it is, an age in its usual spelling, and {@link Counts#NO_AGE} for all else. */
  String plain(String label) {
    return Objects.requireNonNull(plain.computeIfAbsent(
        label,
        any -> groups.stream().anyMatch(group -> Cells.fold(group.name()).equals(Cells.fold(label)))
                || groups.isEmpty() && ages.size() == 0 && !Cells.isMissing(label)
            ? label
            : band(label).map(AgeBand::label).orElse(Counts.NO_AGE)));
  }

  /** The scenario's people of a label's ages, or without a label all of them. */
  double people(Optional<String> label) {
    OptionalInt own = label.map(this::exact).orElse(OptionalInt.empty());
    return own.isPresent()
        ? groups.get(own.getAsInt()).population()
        : groups.stream()
            .mapToDouble(group ->
                group.population() * label.map(text -> share(group, text)).orElse(1.0))
            .sum();
  }

  /** The column that names the groups or gives ages. */
  static Optional<Integer> column(Table table, List<Group> groups) {
    Set<String> names =
        groups.stream().map(group -> Cells.fold(group.name())).collect(Collectors.toSet());
    return table.columns().stream()
        .filter(c -> !table.mostly(c, Cells::isNumber)
            && table.mostly(c, cell -> names.contains(Cells.fold(cell))))
        .findFirst()
        .or(() -> Columns.ages(table).stream().findFirst())
        .or(() -> table.find("group", "agegroup", "age", "name"));
  }

  /** The group with the label's name or with exactly its ages. */
  public OptionalInt exact(String label) {
    List<IntPredicate> ways = List.of(
        k -> groups.get(k).name().equals(label),
        k -> Cells.fold(groups.get(k).name()).equals(Cells.fold(label)),
        k -> band(label).isPresent() && groups.get(k).ages().equals(band(label)));
    return ways.stream()
        .flatMapToInt(way -> IntStream.range(0, groups.size()).filter(way))
        .findFirst();
  }

  /** Whether the label is a group's name or an age. */
  public boolean isKnown(String label) {
    return band(label).isPresent() || exact(label).isPresent();
  }

  /**
   * The share of the label's people in each group, each group's being spread evenly over its years.
   * All are 0 if no group has those ages.
   */
  public double[] shares(String label) {
    double[] shares = new double[groups.size()];
    OptionalInt own = exact(label);

    if (own.isPresent()) {
      shares[own.getAsInt()] = 1;
    } else {
      Arrays.setAll(
          shares,
          k -> Math.max(groups.get(k).population(), Double.MIN_NORMAL)
              * share(groups.get(k), label));
      double total = Arrays.stream(shares).sum();
      Arrays.setAll(shares, k -> total > 0 ? shares[k] / total : 0);
    }
    return shares;
  }

  /** The groups' names, for a message. */
  public String names() {
    return Cells.list(groups.stream().map(Group::name).toList());
  }

  private Optional<AgeBand> band(String label) {
    return ages.get(label).map(AgeLabel::band);
  }

  /** The share of a group's people who have a label's ages. */
  private double share(Group group, String label) {
    return group
        .ages()
        .flatMap(held -> band(label).map(band -> overlap(held, band)))
        .orElse(0.0);
  }

  private static double overlap(AgeBand group, AgeBand label) {
    int until =
        group.isOpen() ? Math.max(OLDEST, Math.max(group.from(), label.from()) + 1) : group.until();
    return Math.max(0, Math.min(until, label.until()) - Math.max(group.from(), label.from()))
        / (double) (until - group.from());
  }
}
