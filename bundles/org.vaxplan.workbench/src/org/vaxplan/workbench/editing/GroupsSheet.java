package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;

/** The groups, a row each. A new group has no contacts until it is given some. */
public final class GroupsSheet extends RowSheet {
  /** A sheet with a column for each key of a group. */
  public GroupsSheet() {
    super(
        "groups",
        List.of(
            new Column("name", "Ages", Kind.TEXT, "The group's name: its ages, as in 0-24 or 85+."),
            new Column("population", "Population", Kind.COUNT, "People in the group."),
            new Column(
                "transmission",
                "Transmission",
                Kind.NUMBER,
                "The chance that one contact with an infected person infects a member."),
            new Column(
                "recoveryRate",
                "Recovery\nrate",
                Kind.NUMBER,
                "The share of the infected who recover each day."),
            new Column(
                "deathRate",
                "Death\nrate",
                Kind.NUMBER,
                "The share of the infected who die each day."),
            new Column(
                "infected", "Infected\non day 0", Kind.COUNT, "People infected at the start."),
            new Column(
                "efficacy",
                "Vaccine\nefficacy",
                Kind.NUMBER,
                "Protection against infection, from 0 to 1 (or type 90%)."),
            new Column(
                "uptake",
                "Vaccine\nuptake",
                Kind.NUMBER,
                "The share who will take a dose, from 0 to 1 (or type 80%)."),
            new Column(
                "icuRisk",
                "ICU risk",
                Kind.OPTIONAL_NUMBER,
                "The share of infections that need intensive care. Optional."),
            new Column(
                "lifeExpectancy",
                "Life\nexpectancy",
                Kind.OPTIONAL_NUMBER,
                "The years lost by one death. Optional.")));
  }

  /** The scenario with one more group, which has the rates of the last one. */
  public Scenario withNewGroup(Scenario scenario) {
    List<List<String>> rows = new ArrayList<>(rows(scenario));
    rows.add(nextRow(scenario, rows));
    return build(scenario, rows);
  }

  /** The scenario without the groups from first to last, and without their contacts. */
  public static Scenario without(Scenario scenario, int first, int last) {
    List<Integer> kept = IntStream.range(0, scenario.size())
        .filter(k -> k < first || k > last)
        .boxed()
        .toList();
    return regroup(scenario, kept.stream().map(scenario.groups()::get).toList(), kept);
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return scenario.groups().stream()
        .map(group -> List.of(
            group.name(),
            NumberStyle.plain(group.population()),
            NumberStyle.plain(group.transmission()),
            NumberStyle.plain(group.recoveryRate()),
            NumberStyle.plain(group.deathRate()),
            NumberStyle.plain(group.infected()),
            NumberStyle.plain(group.efficacy()),
            NumberStyle.plain(group.uptake()),
            text(group.icuRisk()),
            text(group.lifeExpectancy())))
        .toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    List<String> names = rows.stream().map(row -> row.get(0)).toList();
    int number = rows.size() + 1;
    while (names.contains("Group " + number)) {
      number++;
    }
    List<String> row = new ArrayList<>(rows.get(rows.size() - 1));
    row.set(0, "Group " + number);
    row.set(1, "0");
    row.set(5, "0");
    return row;
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<Group> groups = items(
        rows,
        row -> new Group(
            row.get(0),
            Double.parseDouble(row.get(1)),
            Double.parseDouble(row.get(2)),
            Double.parseDouble(row.get(3)),
            Double.parseDouble(row.get(4)),
            Double.parseDouble(row.get(5)),
            Double.parseDouble(row.get(6)),
            Double.parseDouble(row.get(7)),
            optional(row.get(8)),
            optional(row.get(9))));
    return regroup(scenario, groups, sources(scenario, groups));
  }

  /** Known groups that were pasted in another order take their contacts with them. */
  private static List<Integer> sources(Scenario scenario, List<Group> groups) {
    List<String> known = scenario.groups().stream().map(Group::name).toList();
    List<Integer> byName =
        groups.stream().map(group -> known.indexOf(group.name())).toList();
    return byName.contains(-1) ? IntStream.range(0, groups.size()).boxed().toList() : byName;
  }

  /** Each group gets the contacts of the old group at its index in {@code sources}, if there was one. */
  private static Scenario regroup(Scenario scenario, List<Group> groups, List<Integer> sources) {
    // One more than allowed is enough for the scenario to refuse, however many rows were pasted.
    int size = Math.min(groups.size(), Scenario.MAX_GROUPS + 1);
    double[][] contacts = new double[size][size];
    for (int k = 0; k < size; k++) {
      for (int j = 0; j < size; j++) {
        if (Math.max(sources.get(k), sources.get(j)) < scenario.size()) {
          contacts[k][j] = scenario.contacts().get(sources.get(k), sources.get(j));
        }
      }
    }
    return scenario.toBuilder()
        .groups(groups)
        .contacts(ContactMatrix.of(contacts))
        .build();
  }

  private static String text(OptionalDouble value) {
    return value.isPresent() ? NumberStyle.plain(value.getAsDouble()) : "";
  }

  private static OptionalDouble optional(String text) {
    return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
  }
}
