package org.vaxplan.tables.records;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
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
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.Table;

/** Ties a table's labels to a scenario's groups, by name or by age. */
public final class GroupLabels {
  /** Where an open band is taken to end when a label cuts through it. */
  private static final int OLDEST = 100;

  private final List<Group> groups;
  private final Map<String, AgeBand> ages = new HashMap<>();

  public GroupLabels(Scenario scenario, Collection<String> labels) {
    groups = scenario.groups();
    List<String> texts =
        labels.stream().filter(label -> AgeLabel.parse(label).isPresent()).toList();
    List<AgeLabel> parsed =
        texts.stream().map(label -> AgeLabel.parse(label).orElseThrow()).toList();
    // Records skip ages with nothing to report, so 45 and 47 are years, while 45 and 65 start
    // bands.
    Set<Integer> starts = groups.stream()
        .flatMap(group -> group.ages().stream())
        .map(AgeBand::from)
        .collect(Collectors.toSet());
    List<Integer> bare =
        parsed.stream().filter(AgeLabel::bare).map(label -> label.band().from()).toList();
    List<AgeBand> bands = AgeLabel.bands(
        parsed, bare.size() > 1 && bare.stream().allMatch(age -> age % 5 == 0 || age == 1));
    boolean groupStarts = starts.containsAll(bare) && bare.size() == parsed.size();
    for (int i = 0; i < texts.size(); i++) {
      AgeBand band = bands.get(i);
      ages.put(
          texts.get(i),
          groupStarts && bare.size() == groups.size()
              ? groups.stream()
                  .flatMap(group -> group.ages().stream())
                  .filter(own -> own.from() == band.from())
                  .findFirst()
                  .orElse(band)
              : band);
    }
  }

  /** The column that names the groups or gives ages. */
  static Optional<Integer> column(Table table, Scenario scenario) {
    Set<String> names = scenario.groups().stream()
        .map(group -> Cells.fold(group.name()))
        .collect(Collectors.toSet());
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
        k -> groups
            .get(k)
            .ages()
            .filter(band -> Objects.equals(band, ages.get(label)))
            .isPresent());
    return ways.stream()
        .flatMapToInt(way -> IntStream.range(0, groups.size()).filter(way))
        .findFirst();
  }

  /** Whether the label is a group's name or an age. */
  public boolean isKnown(String label) {
    return ages.containsKey(label) || exact(label).isPresent();
  }

  /**
   * The share of the label's people in each group, each group's being spread evenly over its years.
   * All are 0 if no group has those ages.
   */
  public double[] shares(String label) {
    double[] shares = new double[groups.size()];
    OptionalInt own = exact(label);
    AgeBand band = ages.get(label);
    if (own.isPresent()) {
      shares[own.getAsInt()] = 1;
    } else if (band != null) {
      Arrays.setAll(
          shares,
          k -> groups
              .get(k)
              .ages()
              .map(held ->
                  Math.max(groups.get(k).population(), Double.MIN_NORMAL) * overlap(held, band))
              .orElse(0.0));
      double total = Arrays.stream(shares).sum();
      Arrays.setAll(shares, k -> total > 0 ? shares[k] / total : 0);
    }
    return shares;
  }

  /** The groups' names, for a message. */
  public String names() {
    return Cells.list(groups.stream().map(Group::name).toList());
  }

  private static double overlap(AgeBand group, AgeBand label) {
    int until =
        group.isOpen() ? Math.max(OLDEST, Math.max(group.from(), label.from()) + 1) : group.until();
    return Math.max(0, Math.min(until, label.until()) - Math.max(group.from(), label.from()))
        / (double) (until - group.from());
  }
}
