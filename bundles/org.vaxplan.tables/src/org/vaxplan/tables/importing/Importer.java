package org.vaxplan.tables.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.guessing.Guesser;

/** Puts the user's tables together in the scenario's bands. */
final class Importer {
  private static final double CAPACITY_SHARE = 0.005;
  private static final double INFECTED_SHARE = 0.0005;

  private final ImportRequest request;
  private final Remarks remarks;
  private final Population population;
  private final Contacts contacts;
  private final Bands bands;
  private final Disease disease;

  /** By name; none unless the request names their column. */
  private final Map<String, Population> regions;

  Importer(ImportRequest request, Remarks remarks) {
    this.request = request;
    this.remarks = remarks;
    Table table = Guesser.open(request.contacts(), "contacts");
    RawMatrix raw = RawMatrix.read(table, request.contactBands(), remarks);
    IntFunction<Optional<Bands>> unlabelled = count -> Stream.of(
            request.contactBands(), raw.bands(), request.bands(), Contacts.usualBands(count))
        .flatMap(Optional::stream)
        .filter(some -> some.size() == count)
        .findFirst();
    regions = request
        .region()
        .map(column ->
            Population.byRegion(byRegion(request.population(), column), unlabelled, remarks))
        .orElse(Map.of());
    population = regions.isEmpty()
        ? Population.read(Guesser.open(request.population(), "population"), unlabelled, remarks)
        : sum(regions.values());
    disease = disease(request, remarks);
    Contacts own = Contacts.of(raw, table, request, population, remarks);
    bands = request.bands().orElse(own.bands());
    noteSplits(own.bands());
    if (request.balance()) {
      remarks.note("The matrix is balanced: groups' contacts with each other disagreed by "
          + Contacts.percent(own.mismatch()) + ", and now agree.");
    }
    contacts = (request.balance() ? own.balanced() : own).regrouped(bands);
  }

  IntToDoubleFunction people() {
    return population::at;
  }

  Scenario scenario() {
    double total = population.total();
    double infected = request.infected().orElse(INFECTED_SHARE * total);
    double capacity = request.dailyCapacity().orElse(Math.ceil(CAPACITY_SHARE * total));
    if (infected > total) {
      throw new InvalidInputException(
          Setting.of("infected"),
          Numbers.exact(infected) + " is more than the population. Give at most "
              + Numbers.exact(total) + ".");
    }
    Scenario unscaled = Scenario.builder(
            request.name(),
            request.days(),
            groups(infected / total),
            contacts.matrix(),
            Vaccination.of(request.startDay(), capacity))
        .startDate(request.startDate())
        .disease(disease)
        .laterDays(request.preset().map(DiseasePreset::laterDays).orElse(OptionalInt.empty()))
        .outcomes(request.preset().map(preset -> preset.outcomes(this::byGroup)).orElse(List.of()))
        .icu(request.icu())
        .build();
    Scenario scenario = scaled(regions.isEmpty() ? unscaled : withRegions(unscaled));
    if (request.infected().isEmpty()) {
      remarks.note(
          "Day 0 has " + Numbers.grouped(infected, 0) + " infected, 0.05% of each group; ",
          Setting.of("infected"),
          " gives another number.");
    }
    if (disease.get(Disease.Key.LATENT_DAYS).isPresent()) {
      remarks.note("Day 0 also has "
          + Numbers.grouped(
              scenario.groups().stream().mapToDouble(Group::exposed).sum(), 0)
          + " exposed: the infected, times the latent days over the infectious days.");
    }
    if (request.dailyCapacity().isEmpty()) {
      remarks.note(
          "There are " + Numbers.grouped(capacity, 0) + " doses a day, for 0.5% of the people; ",
          Setting.of("dailyCapacity"),
          " gives another number.");
    }
    remarks.note("The scenario has " + Numbers.grouped(total, 0) + " people in "
        + (regions.isEmpty() ? "" : Numbers.count(regions.size(), "region") + " and ")
        + Numbers.count(bands.size(), "group") + ": " + bands.describe() + ".");
    return scenario;
  }

  private static Table byRegion(TableSource people, String column) {
    List<String> roles =
        Stream.concat(people.roles().stream(), Stream.of(column + "=region")).toList();
    return Guesser.open(people.withRoles(roles), "population");
  }

  private static Population sum(Collection<Population> regions) {
    Bands bands = regions.iterator().next().bands();
    double[] sum = new double[bands.size()];
    for (Population region : regions) {
      double[] own = region.in(bands);
      Arrays.setAll(sum, band -> sum[band] + own[band]);
    }
    return new Population(bands, sum);
  }

  /** The user's durations over the preset's, in as many steps a day as the shortest part needs. */
  private static Disease disease(ImportRequest request, Remarks remarks) {
    Disease disease = request.preset().map(DiseasePreset::stages).orElse(Disease.PLAIN);
    for (Disease.Key key : Disease.Key.values()) {
      OptionalDouble stated = request.disease().get(key);
      disease = stated.isPresent() ? disease.with(key, stated.getAsDouble()) : disease;
    }
    request
        .preset()
        .ifPresent(preset -> remarks.note("What you did not give is that of " + preset.title()
            + ", with illustrative values: R0 is " + Numbers.exact(request.r0())
            + ", a case is infectious for "
            + Numbers.exact(request.infectiousDays())
            + " days, and illness and admissions are counted."
            + (preset.laterDays().isPresent() ? " Only this season counts: laterDays is 0." : "")));
    double fastest = Math.max(
        disease.infectiousStages() / request.infectiousDays(),
        Math.max(
            disease.latentStages()
                / disease.get(Disease.Key.LATENT_DAYS).orElse(Double.POSITIVE_INFINITY),
            disease.deathDelayStages()
                / disease.get(Disease.Key.DEATH_DELAY_DAYS).orElse(Double.POSITIVE_INFINITY)));
    if (fastest <= disease.stepsPerDay()) {
      return disease;
    }
    remarks.note(
        "A day is taken in " + (int) Math.ceil(fastest) + " steps, as the stages are short.");
    return disease.withStepsPerDay((int) Math.ceil(fastest));
  }

  private ByGroup byGroup(IntToDoubleFunction value) {
    return ByGroup.each(IntStream.range(0, bands.size())
        .mapToObj(k -> population.mean(bands, k, value))
        .toList());
  }

  /** Each region has the nation's shares of infected, exposed and immune people in each group. */
  private Scenario withRegions(Scenario nation) {
    if (regions.size() > Scenario.MAX_REGIONS
        || regions.size() * bands.size() > Scenario.MAX_STRATA) {
      throw new InvalidInputException(
          Setting.of("region"),
          "there are " + Numbers.count(regions.size(), "region") + " of "
              + Numbers.count(bands.size(), "group") + ", and the limits are "
              + Numbers.count(Scenario.MAX_REGIONS, "region") + " and "
              + Numbers.grouped(Scenario.MAX_STRATA, 0)
              + " for the regions times the groups. Choose a column of larger regions, or fewer groups with ",
          Setting.of("bands"),
          ".");
    }
    List<Region> all = new ArrayList<>();
    regions.forEach((name, own) -> {
      double[] people = own.in(bands);
      all.add(Region.of(name, List.of(), List.of())
          .withPeople(IntStream.range(0, people.length)
              .mapToObj(k -> part(nation.groups().get(k), people[k]))
              .toList()));
    });
    return nation.toBuilder().regions(all).build();
  }

  private static Group part(Group whole, double people) {
    double share = whole.population() == 0 ? 0 : people / whole.population();
    return whole.withPeople(
        people,
        Math.min(people, share * whole.infected()),
        share * whole.exposed(),
        share * whole.immune());
  }

  private List<Group> groups(double infectedShare) {
    IntToDoubleFunction fatality = fatality();
    Optional<IntToDoubleFunction> icuRisk = request
        .icuRisk()
        .map(source ->
            Severity.risk(Guesser.open(source, "icuRisk"), Severity.ICU_RISK, bands, remarks));
    Optional<IntToDoubleFunction> yearsLeft = request
        .lifeExpectancy()
        .map(source ->
            Severity.lifeExpectancy(Guesser.open(source, "lifeExpectancy"), bands, remarks));
    if (icuRisk.isPresent() && request.icu().isEmpty()) {
      remarks.note(
          "The groups have an icuRisk, but intensive care is followed only with ",
          Setting.of("icuBeds"),
          ".");
    }
    IntToDoubleFunction immune = request
        .immune()
        .map(source ->
            Severity.share(Guesser.open(source, "immune"), Severity.IMMUNE, bands, remarks))
        .orElse(age -> request.immuneShare());
    double removal = 1 / request.infectiousDays();
    double[] people = population.in(bands);
    List<Group> groups = new ArrayList<>();
    for (int k = 0; k < bands.size(); k++) {
      double death = removal * Math.min(1, population.mean(bands, k, fatality));
      Group group = Group.of(
          bands.get(k).label(), people[k], 1, removal - death, death, infectedShare * people[k]);
      group = withExposedAndImmune(group, Math.min(1, population.mean(bands, k, immune)));
      if (icuRisk.isPresent()) {
        group = group.withIcuRisk(Math.min(1, population.mean(bands, k, icuRisk.get())));
      }
      groups.add(
          yearsLeft.isPresent()
              ? group.withLifeExpectancy(yearsLost(k, fatality, yearsLeft.get()))
              : group);
    }
    return groups;
  }

  /** The exposed stand to the infectious as their days do, as in an epidemic that neither grows nor shrinks. */
  private Group withExposedAndImmune(Group group, double immuneShare) {
    double latentDays = disease.get(Disease.Key.LATENT_DAYS).orElse(0);
    double exposed = group.infected() * latentDays / request.infectiousDays();
    double immune = immuneShare * group.population();
    if (group.infected() + exposed + immune > group.population()) {
      throw new InvalidInputException(
          Setting.of(immune > 0 ? "immune" : "infected"),
          "the infected, the exposed and the immune of " + group.name()
              + " are more than its people. Lower ",
          Setting.of("immune"),
          " or ",
          Setting.of("infected"),
          ".");
    }
    return group.withExposed(exposed).withImmune(immune);
  }

  private IntToDoubleFunction fatality() {
    if (request.fatality().isPresent()) {
      return Severity.risk(
          Guesser.open(request.fatality().get(), "fatality"), Severity.FATALITY, bands, remarks);
    }
    if (request.preset().isPresent()) {
      return request.preset().get()::fatality;
    }
    remarks.note(
        "Without ",
        Setting.of("fatality"),
        ", the risk of death is that of COVID-19 in 2020, by the formula of Levin et al.: 10^(-3.27 + 0.0524 * age) percent.");
    return Severity::levin;
  }

  /** The mean over those who die, who are older than the group as a whole. */
  private double yearsLost(int group, IntToDoubleFunction fatality, IntToDoubleFunction yearsLeft) {
    double deaths = population.mean(bands, group, fatality);
    boolean flat = bands.years(group).mapToDouble(yearsLeft).distinct().count() == 1;
    return flat || deaths == 0
        ? population.mean(bands, group, yearsLeft)
        : population.mean(
                bands, group, age -> fatality.applyAsDouble(age) * yearsLeft.applyAsDouble(age))
            / deaths;
  }

  /** R0 is proportional to a transmission that all groups share. */
  private Scenario scaled(Scenario unscaled) {
    double unit = Epidemic.of(unscaled).basicReproduction();
    if (!(unit > 0)) {
      throw new InvalidInputException(
              "",
              "with these contacts no chain of infection can go on, so no transmission gives the R0. Check the matrix.")
          .in(request.contacts().file().toString());
    }
    double transmission = request.r0() / unit;
    Scenario scenario = unscaled.toBuilder()
        .eachGroup(group -> group.withTransmission(transmission))
        .build();
    try {
      Epidemic.of(scenario).withoutVaccination();
    } catch (InvalidInputException tooFast) {
      throw new InvalidInputException(
          Setting.of("r0"),
          "the epidemic is too fast for "
              + (disease.stepsPerDay() == 1 ? "steps of one day" : "its steps")
              + ": it would infect more people in a step than are left. Lower ",
          Setting.of("r0"),
          ", or raise ",
          Setting.of("infectiousDays"),
          ".");
    }
    return scenario;
  }

  private void noteSplits(Bands matrix) {
    List<String> ofMatrix = matrix.splitAt(bands.starts());
    if (!ofMatrix.isEmpty()) {
      remarks.note(
          "The groups split the matrix's " + String.join(", ", ofMatrix)
              + ": each part makes contacts as its whole band does, and receives them in proportion to its people.");
    }
    List<String> ofPeople = population
        .bands()
        .splitAt(
            Stream.concat(bands.starts().stream(), matrix.starts().stream()).toList());
    if (!ofPeople.isEmpty()) {
      remarks.note(
          "The population's " + String.join(", ", ofPeople)
              + " had to be split: people are spread evenly over a band's years, and thin out with age in an open band.");
    }
  }
}
