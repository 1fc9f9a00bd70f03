package org.vaxplan.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.kernel.StateLayout;
import org.vaxplan.model.keys.DiseaseKeys;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.Labels;
import org.vaxplan.report.figure.Palette;

/**
 * A scenario in words, and its groups as a table.
 *
 * @param scenario what was assumed
 */
record Assumptions(Scenario scenario) {
  private static final int MOST_CHANGES = 8;

  /** A column of the table of groups. */
  private record Column(String title, Function<Group, String> text) {}

  String summary() {
    return Numbers.grouped(total(Group::population), 0) + " people in "
        + Numbers.count(scenario.groupCount(), "age group")
        + (scenario.regions().isEmpty()
            ? ""
            : " and " + Numbers.count(scenario.regionCount(), "region"))
        + " \u00B7 R0 " + Numbers.grouped(Epidemic.of(scenario).basicReproduction(), 2) + " \u00B7 "
        + supply() + " \u00B7 " + Numbers.count(scenario.days(), "day");
  }

  List<String> sentences() {
    Vaccination vaccination = scenario.vaccination();
    List<String> sentences = new ArrayList<>();
    sentences.addAll(disease());
    sentences.add(
        "It starts on " + day(0) + " with " + Labels.number(total(Group::infected)) + " infected"
            + (total(Group::exposed) > 0
                ? ", " + Labels.number(total(Group::exposed)) + " exposed"
                : "")
            + " and " + (total(Group::immune) > 0 ? Labels.number(total(Group::immune)) : "nobody")
            + " immune, and runs to " + day(scenario.days())
            + (scenario.laterDays() > 0
                ? ". It is then followed for " + Numbers.count(scenario.laterDays(), "day")
                    + " with no more doses and the last contacts."
                : ". Later deaths are not counted."));
    sentences.add("Vaccination starts on " + day(vaccination.startDay()) + " with up to "
        + Labels.number(vaccination.capacityOn(vaccination.startDay())) + " doses a day"
        + changes(
            ", then ",
            vaccination.capacityChanges().stream()
                .filter(change -> change.day() > vaccination.startDay())
                .map(change -> Labels.number(change.dailyCapacity()) + " from day " + change.day())
                .toList())
        + (vaccination.stock().isPresent()
            ? ", out of a stock of " + Labels.number(vaccination.stock().getAsDouble())
            : "")
        + ". Outcomes other than all deaths count from its first day.");
    if (vaccination.vaccines().isEmpty()) {
      sentences.add("One dose works at once, and goes only to someone who has not been infected. "
          + protection());
    } else {
      sentences.addAll(VaccineText.sentences(scenario));
    }
    sentences.addAll(VaccineText.limits(scenario));
    sentences.add(
        scenario.contactChanges().isEmpty()
            ? "Contacts between the groups stay the same throughout"
                + (scenario.seasonality().isPresent() ? ", but for the seasons." : ".")
            : changes(
                    "Contacts are multiplied by ",
                    scenario.contactChanges().stream()
                        .map(change -> Numbers.significant(change.factor(), 3) + " from day "
                            + change.day()
                            + (change.contacts().isPresent() ? " (with a matrix of its own)" : ""))
                        .toList())
                + ".");
    sentences.addAll(SettingText.sentences(scenario));
    sentences.add(
        scenario.disease().isImported()
            ? "Cases keep arriving from outside, so the disease is never eradicated."
            : "The disease counts as eradicated on the first day of vaccination on which every group has fewer than one person infected. "
                + switch (vaccination.stop()) {
                  case WHEN_SAFE -> "Vaccination ends once it is eradicated and cannot return.";
                  case AT_ERADICATION -> "Vaccination then ends for good.";
                  case NEVER -> "Vaccination goes on all the same.";
                });
    Optional.ofNullable(scenario.annotations().get("description"))
        .ifPresent(text -> sentences.add("About the scenario: " + text));
    return sentences;
  }

  HtmlTable groups() {
    List<Column> columns = new ArrayList<>(List.of(
        new Column("People", group -> Numbers.grouped(group.population(), 0)),
        new Column("Infected on day 0", group -> Labels.number(group.infected())),
        new Column("Transmission", group -> Numbers.significant(group.transmission(), 3)),
        new Column("Days infectious", group -> Numbers.grouped(1 / group.removalRate(), 1)),
        new Column("Fatality", group -> share(group.deathRate() / group.removalRate()))));
    if (any(group -> group.immune() > 0)) {
      columns.add(new Column("Immune on day 0", group -> Labels.number(group.immune())));
    }
    if (any(group -> group.efficacy() < 1)) {
      columns.add(new Column("Efficacy", group -> share(group.efficacy())));
    }
    if (any(group -> group.uptake() < 1)) {
      columns.add(new Column("Uptake", group -> share(group.uptake())));
    }
    if (any(group -> group.dailyReach() < 1)) {
      columns.add(new Column("Daily reach", group -> share(group.dailyReach())));
    }
    for (HealthOutcome outcome : scenario.outcomes()) {
      if (outcome.risk().isByGroup()) {
        columns.add(new Column(
            "Risk of " + outcome.name(),
            group -> share(outcome.risk().in(scenario.nationalGroups().indexOf(group)))));
      }
    }
    if (scenario.icu().isPresent()) {
      columns.add(
          new Column("Need intensive care", group -> share(group.icuRisk().orElse(0))));
    }
    if (scenario.hasLifeExpectancy()) {
      columns.add(new Column(
          "Years left", group -> Numbers.grouped(group.lifeExpectancy().orElseThrow(), 1)));
    }
    if (any(group -> group.quality() < 1)) {
      columns.add(new Column("Quality of life", group -> Numbers.significant(group.quality(), 3)));
    }
    if (any(group -> !group.tags().isEmpty())) {
      columns.add(new Column("Tags", group -> String.join(", ", group.tags())));
    }
    List<List<HtmlTable.Cell>> rows = new ArrayList<>();
    for (int k = 0; k < scenario.groupCount(); k++) {
      Group group = scenario.nationalGroups().get(k);
      List<HtmlTable.Cell> row =
          new ArrayList<>(List.of(HtmlTable.Cell.named(group.name(), Palette.group(scenario, k))));
      columns.forEach(column -> row.add(HtmlTable.Cell.of(column.text().apply(group))));
      rows.add(row);
    }
    return new HtmlTable(
        Stream.concat(Stream.of("Age"), columns.stream().map(Column::title)).toList(), rows);
  }

  String groupsNote() {
    return "Transmission: the chance of infection in one contact with an infected person. Fatality: the share of the infected who die."
        + (any(group -> group.dailyReach() < 1)
            ? " Daily reach: the largest share of the group that can have a dose on one day."
            : "")
        + " The contacts between the groups are in the scenario at the end.";
  }

  private List<String> disease() {
    Disease disease = scenario.disease();
    StateLayout layout = StateLayout.of(scenario);
    List<String> stages = Arrays.stream(Stage.values())
        .filter(stage -> layout.offsets(stage).length > 0)
        .map(Stage::key)
        .toList();
    String model = "The model follows each age group from day to day as "
        + String.join(", ", stages.subList(0, stages.size() - 1)) + " or "
        + stages.get(stages.size() - 1)
        + ". It has no chance events"
        + (disease.isImported()
            ? " and no new variants"
            : ", no new variants and no cases from outside")
        + (scenario.hasWaning() ? "." : ", and immunity lasts.");
    String numbers = Arrays.stream(Disease.Key.values())
        .filter(key -> disease.get(key).isPresent())
        .map(key ->
            key.title() + ", on average: " + Labels.number(disease.get(key).orElseThrow()) + ".")
        .collect(Collectors.joining(" "));
    String parts = Stream.of(
            DiseaseKeys.LATENT_STAGES,
            DiseaseKeys.INFECTIOUS_STAGES,
            DiseaseKeys.DEATH_DELAY_STAGES,
            DiseaseKeys.STEPS_PER_DAY)
        .flatMap(
            key -> key.written(disease).map(count -> key.label() + ": " + count + ".").stream())
        .collect(Collectors.joining(" "));
    return Stream.of(model, numbers, parts).filter(text -> !text.isEmpty()).toList();
  }

  private String supply() {
    Vaccination vaccination = scenario.vaccination();
    int start = vaccination.startDay();
    boolean changes =
        vaccination.capacityChanges().stream().anyMatch(change -> change.day() > start);
    return Labels.number(vaccination.capacityOn(start)) + " doses a day "
        + (changes ? "at first, " : "") + "from day " + start;
  }

  private String protection() {
    String efficacy;
    if (!any(group -> group.efficacy() < 1)) {
      efficacy = "It protects completely.";
    } else if (scenario.vaccination().protection() == Protection.LEAKY) {
      efficacy = "It cuts the risk of infection by the efficacy in the table below.";
    } else {
      efficacy =
          "It protects a share of the vaccinated completely (the efficacy in the table below), and the rest not at all.";
    }
    return efficacy
        + (any(group -> group.uptake() < 1)
            ? " Only a share of each group accepts it (the uptake)."
            : " Everyone accepts it.");
  }

  private static String changes(String opening, List<String> changes) {
    if (changes.size() > MOST_CHANGES) {
      return opening + changes.get(0) + " and so on, in " + changes.size()
          + " steps that the scenario lists";
    }
    return changes.isEmpty() ? "" : opening + Prose.list(changes);
  }

  private String day(int day) {
    return "day " + day
        + scenario
            .startDate()
            .map(zero -> " (" + Labels.date(zero.plusDays(day)) + ")")
            .orElse("");
  }

  private boolean any(Predicate<Group> test) {
    return scenario.nationalGroups().stream().anyMatch(test);
  }

  private double total(ToDoubleFunction<Group> value) {
    return scenario.nationalGroups().stream().mapToDouble(value).sum();
  }

  static String share(double value) {
    return Numbers.significant(100 * value, 3) + "%";
  }
}
