package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccine;

/** The groups, a row each. A new group has no contacts until it is given some. */
public final class GroupsSheet extends RowSheet {
  /** The columns that count people. */
  private static final List<Integer> PEOPLE = List.of(1, 5, 10, 11);

  private static final int AGES = 12;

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
                "Protection against infection, from 0 to 1 (or type 90%). Where vaccines are listed, each dose has its own.",
                Optional.of("by dose")),
            new Column(
                "uptake",
                "Vaccine\nuptake",
                Kind.NUMBER,
                "The share who will take a dose, from 0 to 1 (or type 80%)."),
            new Column(
                "icuRisk",
                "ICU risk",
                Kind.NUMBER,
                "The share of infections that need intensive care. Optional.",
                Optional.of("")),
            new Column(
                "lifeExpectancy",
                "Life\nexpectancy",
                Kind.NUMBER,
                "The years lost by one death. Optional.",
                Optional.of("")),
            new Column(
                "exposed",
                "Exposed\non day 0",
                Kind.COUNT,
                "People infected but not yet infectious at the start. The disease needs days latent."),
            new Column(
                "immune",
                "Immune\non day 0",
                Kind.COUNT,
                "People who have recovered before the start."),
            new Column(
                "ages",
                "Stated\nages",
                Kind.TEXT,
                "The ages of a group with a name such as Care homes, as in 75+. Optional.",
                Optional.of(""))));
  }

  /** The scenario with one more group, which has the rates of the last one. */
  public Scenario withNewGroup(Scenario scenario) {
    return withNewRow(scenario);
  }

  /** The scenario without the groups from first to last, and without their contacts. */
  public static Scenario without(Scenario scenario, int first, int last) {
    List<Integer> kept = IntStream.range(0, scenario.size())
        .filter(k -> k < first || k > last)
        .boxed()
        .toList();
    return regroup(
        scenario, kept.stream().map(scenario.groups()::get).toList(), kept, name -> name);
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
            listsVaccines(scenario) ? "" : NumberStyle.plain(group.efficacy()),
            NumberStyle.plain(group.uptake()),
            text(group.icuRisk()),
            text(group.lifeExpectancy()),
            NumberStyle.plain(group.exposed()),
            NumberStyle.plain(group.immune()),
            group.statedAges().map(AgeBand::label).orElse("")))
        .toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    List<String> row = new ArrayList<>(rows.get(rows.size() - 1));
    row.set(0, unusedName("Group", rows));
    PEOPLE.forEach(column -> row.set(column, "0"));
    // A vaccine for some ages needs the ages of every group.
    boolean needsAges = scenario.vaccination().vaccines().stream()
        .anyMatch(vaccine -> vaccine.ages().isPresent());
    row.set(
        AGES,
        scenario
            .groups()
            .get(scenario.size() - 1)
            .ages()
            .filter(band -> needsAges)
            .map(AgeBand::label)
            .orElse(""));
    return row;
  }

  /** Uncertain inputs follow a group that is renamed. */
  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<Group> groups = items(
        rows,
        (row, index) -> new Group(
            row.get(0),
            Double.parseDouble(row.get(1)),
            Double.parseDouble(row.get(2)),
            Double.parseDouble(row.get(3)),
            Double.parseDouble(row.get(4)),
            Double.parseDouble(row.get(5)),
            efficacy(scenario, row.get(6)),
            Double.parseDouble(row.get(7)),
            optional(row.get(8)),
            optional(row.get(9)),
            exposed(scenario, row.get(10)),
            Double.parseDouble(row.get(11)),
            statedAges(scenario, row, index)));
    List<String> before = scenario.groups().stream().map(Group::name).toList();
    UnaryOperator<String> renamed = renaming(before, rows);
    return regroup(scenario, groups, sources(before, rows), renamed);
  }

  /** A group that is renamed to a band of ages has those ages, unless others are stated with it. */
  private static Optional<AgeBand> statedAges(Scenario scenario, List<String> row, int index) {
    Optional<AgeBand> stated = ages(row.get(AGES));
    Group old = scenario.groups().get(Math.min(index, scenario.size() - 1));
    boolean outdated = stated.equals(old.ages())
        && !old.name().equals(row.get(0))
        && AgeBand.parse(row.get(0)).isPresent();
    return outdated ? Optional.empty() : stated;
  }

  private static double efficacy(Scenario scenario, String text) {
    if (!listsVaccines(scenario)) {
      return FieldValue.read("efficacy", text, typed -> NumberStyle.POINT.read(typed, false));
    }
    if (optional(text).orElse(1) != 1) {
      throw new InvalidInputException(
          "efficacy",
          "each dose has its own efficacy. Set it under Vaccines, in Efficacy by group.");
    }
    return 1;
  }

  private static double exposed(Scenario scenario, String text) {
    double exposed = Double.parseDouble(text);
    if (exposed > 0 && scenario.disease().get(Disease.Key.LATENT_DAYS).isEmpty()) {
      throw new InvalidInputException(
          "exposed",
          "the disease has no latent stage. Set " + ScenarioField.LATENT_DAYS.label()
              + " under Scenario, or count these people as infected.");
    }
    return exposed;
  }

  private static boolean listsVaccines(Scenario scenario) {
    return !scenario.vaccination().vaccines().isEmpty();
  }

  /** Each group gets the contacts, efficacies and fitted draws of the old group at its index in {@code sources}, if there was one. */
  private static Scenario regroup(
      Scenario scenario, List<Group> groups, List<Integer> sources, UnaryOperator<String> renamed) {
    Uncertainty uncertainty = scenario.uncertainty();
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
        .uncertainty(uncertainty
            .withFit(uncertainty.fit().map(fit -> regroup(fit, scenario.size(), kept)))
            .withInputs(uncertainty.inputs().stream()
                .map(input ->
                    input.withGroups(input.groups().stream().map(renamed).toList()))
                .toList()))
        .build();
  }

  /** A draw starts with two factors for each group. The fit knows nothing of a new group, whose factors are 1. */
  private static FitDraws regroup(FitDraws fit, int groups, List<Integer> sources) {
    return new FitDraws(
        fit.lastDay(),
        fit.contactDays(),
        fit.smoothFactors(),
        fit.draws().stream()
            .map(draw -> Stream.concat(
                    Stream.of(0, groups)
                        .flatMap(first ->
                            sources.stream().map(k -> k < groups ? draw.get(first + k) : 1.0)),
                    draw.stream().skip(2L * groups))
                .toList())
            .toList());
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
}
