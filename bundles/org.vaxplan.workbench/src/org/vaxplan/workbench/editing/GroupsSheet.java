package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;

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

  /** A group keeps the keys that have no column here. */
  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<Integer> sources =
        sources(scenario, rows.stream().map(row -> row.get(0)).toList());
    List<Group> groups = items(rows, row -> {
      Optional<Group> old = Optional.of(sources.get(rows.indexOf(row)))
          .filter(k -> k < scenario.size())
          .map(scenario.groups()::get);
      return new Group(
          row.get(0),
          Double.parseDouble(row.get(1)),
          Double.parseDouble(row.get(2)),
          Double.parseDouble(row.get(3)),
          Double.parseDouble(row.get(4)),
          Double.parseDouble(row.get(5)),
          Double.parseDouble(row.get(6)),
          Double.parseDouble(row.get(7)),
          optional(row.get(8)),
          optional(row.get(9)),
          old.map(Group::exposed).orElse(0.0),
          old.map(Group::immune).orElse(0.0),
          old.flatMap(Group::statedAges));
    });
    return regroup(scenario, groups, sources);
  }

  /** Known groups that were pasted in another order take their contacts with them. */
  private static List<Integer> sources(Scenario scenario, List<String> names) {
    List<String> known = scenario.groups().stream().map(Group::name).toList();
    List<Integer> byName = names.stream().map(known::indexOf).toList();
    return byName.contains(-1) ? IntStream.range(0, names.size()).boxed().toList() : byName;
  }

  /** Each group gets the contacts and efficacies of the old group at its index in {@code sources}, if there was one. */
  private static Scenario regroup(Scenario scenario, List<Group> groups, List<Integer> sources) {
    // One more than allowed is enough for the scenario to refuse, however many rows were pasted.
    List<Integer> kept = sources.subList(0, Math.min(groups.size(), Scenario.MAX_GROUPS + 1));
    List<Vaccine> vaccines = scenario.vaccination().vaccines().stream()
        .map(vaccine -> vaccine.withDoses(vaccine.doses().stream()
            .map(dose -> new Dose(
                regroup(dose.infection(), kept),
                regroup(dose.transmission(), kept),
                dose.death().map(death -> regroup(death, kept)),
                dose.daysToProtection(),
                dose.afterDays()))
            .toList()))
        .toList();
    return scenario.toBuilder()
        .groups(groups)
        .contacts(regroup(scenario.contacts(), kept))
        .contactChanges(scenario.contactChanges().stream()
            .map(change -> new ContactChange(
                change.day(),
                change.factor(),
                change.contacts().map(matrix -> regroup(matrix, kept))))
            .toList())
        .vaccination(scenario.vaccination().withVaccines(vaccines))
        .build();
  }

  private static ContactMatrix regroup(ContactMatrix old, List<Integer> sources) {
    double[][] contacts = new double[sources.size()][sources.size()];
    for (int k = 0; k < contacts.length; k++) {
      for (int j = 0; j < contacts.length; j++) {
        if (Math.max(sources.get(k), sources.get(j)) < old.size()) {
          contacts[k][j] = old.get(sources.get(k), sources.get(j));
        }
      }
    }
    return ContactMatrix.of(contacts);
  }

  /** A new group gets the last one's. */
  private static Efficacy regroup(Efficacy old, List<Integer> sources) {
    return old.isByGroup()
        ? Efficacy.byGroup(sources.stream()
            .map(k -> old.in(Math.min(k, old.shares().size() - 1)))
            .toList())
        : old;
  }

  private static String text(OptionalDouble value) {
    return value.isPresent() ? NumberStyle.plain(value.getAsDouble()) : "";
  }

  private static OptionalDouble optional(String text) {
    return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
  }
}
