package org.vaxplan.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Economics;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Mobility;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Seasonality;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;

/** Small scenarios in which each optional key, and each awkward value, turns up often. */
final class RandomScenarios {
  private final Random random;

  private RandomScenarios(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  static Scenario of(long seed) {
    return new RandomScenarios(seed).scenario();
  }

  /** The same with the keys of real diseases and vaccines, each of them in about half. */
  static Scenario withEveryKey(long seed) {
    RandomScenarios source = new RandomScenarios(seed);
    return source.extended(source.scenario());
  }

  /** The same with parts, steps, seasons, outcomes and costs. */
  static Scenario withOutcomes(long seed) {
    RandomScenarios source = new RandomScenarios(seed);
    return source.valued(source.extended(source.scenario()));
  }

  /** The same in a few unequal regions, with travel and local measures. */
  static Scenario withRegions(long seed) {
    RandomScenarios source = new RandomScenarios(seed);
    return source.regional(source.valued(source.extended(source.scenario())));
  }

  private Scenario valued(Scenario plain) {
    Disease disease = plain.disease().withInfectiousStages(1 + random.nextInt(3));
    if (disease.get(Disease.Key.LATENT_DAYS).isPresent()) {
      disease = disease.withLatentStages(1 + random.nextInt(3));
    }
    if (disease.get(Disease.Key.DEATH_DELAY_DAYS).isPresent()) {
      disease = disease.withDeathDelayStages(1 + random.nextInt(3));
    }
    int steps = Math.max(
        (disease.infectiousStages() + 1) / 2,
        Math.max(disease.latentStages(), disease.deathDelayStages()));
    List<Vaccine> priced = plain.vaccination().vaccines().stream()
        .map(vaccine -> vaccine.withCost(orZero(Math.pow(10, random.nextDouble(4)))))
        .toList();
    return plain.toBuilder()
        .disease(disease.withStepsPerDay(sometimes() ? steps + 1 : steps))
        .eachGroup(group -> group.withQuality(random.nextDouble(0.5, 1)))
        .laterDays(OptionalInt.of(sometimes() ? 0 : random.nextInt(sometimes() ? 1200 : 60)))
        .seasonality(Optional.of(new Seasonality(random.nextDouble(0.3), random.nextInt(365)))
            .filter(any -> random.nextBoolean()))
        .outcomes(IntStream.range(0, 1 + random.nextInt(3))
            .mapToObj(o -> outcome("outcome" + o, plain.size()))
            .toList())
        .economics(Optional.of(
            new Economics("EUR", random.nextDouble(1e4, 5e4), orZero(random.nextDouble(0.1)))))
        .vaccination(plain.vaccination().withVaccines(priced))
        .build();
  }

  private HealthOutcome outcome(String name, int groups) {
    int stages = 1 + random.nextInt(3);
    HealthOutcome outcome = HealthOutcome.of(name, byGroup(groups, 0.5))
        .withSevere(random.nextBoolean())
        .withStayDays(sometimes() ? 1 : random.nextDouble(1, 12))
        .withCost(byGroup(groups, 2000))
        .withQalys(byGroup(groups, 0.1));
    return sometimes() ? outcome : outcome.withDelay(random.nextDouble(stages, 12), stages);
  }

  private ByGroup byGroup(int groups, double most) {
    return sometimes()
        ? ByGroup.of(random.nextDouble(most))
        : ByGroup.each(random.doubles(groups, 0, most).boxed().toList());
  }

  private Scenario regional(Scenario nation) {
    int count = 2 + random.nextInt(8);
    List<Region> regions = new ArrayList<>();
    double[][] mobility = new double[count][count];
    for (int r = 0; r < count; r++) {
      List<Group> people = new ArrayList<>();
      for (Group group : nation.groups()) {
        double share = orZero(random.nextDouble(2.0 / count));
        double seeded = sometimes() ? 0 : share;
        people.add(group.withPeople(
            share * group.population(),
            seeded * group.infected(),
            seeded * group.exposed(),
            share * group.immune()));
      }
      regions.add(region("Region " + r, people)
          .withTransmissionFactor(random.nextDouble(0.6, 1.2))
          .withContactChanges(
              sometimes()
                  ? List.of(new ContactChange(random.nextInt(100), random.nextDouble(1.3)))
                  : List.of()));
      mobility[r][r] = 0.7;
      mobility[r][random.nextInt(count)] += 0.2;
      mobility[r][random.nextInt(count)] += 0.1;
    }
    return nation.toBuilder()
        .regions(regions)
        .mobility(Optional.of(Mobility.of(mobility)).filter(any -> !sometimes()))
        .build();
  }

  static Region region(String name, List<Group> people) {
    return Region.of(
            name,
            people.stream().map(Group::population).toList(),
            people.stream().map(Group::infected).toList())
        .withPeople(people);
  }

  private Scenario extended(Scenario plain) {
    Disease disease = Disease.PLAIN;
    for (Disease.Key key : Disease.Key.values()) {
      double most = key == Disease.Key.IMMUNITY_DAYS ? 100 : 8;
      disease = random.nextBoolean() ? disease.with(key, random.nextDouble(1, most)) : disease;
    }
    boolean latent = disease.get(Disease.Key.LATENT_DAYS).isPresent();
    List<Vaccine> vaccines = IntStream.range(0, random.nextInt(4))
        .mapToObj(v -> vaccine("vaccine " + v, plain))
        .toList();
    double[][] thinned = plain.contacts().toArray();
    thinned[0][0] *= 0.3;
    return plain.toBuilder()
        .disease(disease)
        .eachGroup(group -> group
            .withEfficacy(vaccines.isEmpty() ? group.efficacy() : 1)
            .withExposed(latent ? group.infected() * random.nextDouble() : 0)
            .withImmune(orZero(group.population() * random.nextDouble(0.5))))
        .contactChanges(plain.contactChanges().stream()
            .map(change -> new ContactChange(
                change.day(),
                change.factor(),
                Optional.of(ContactMatrix.of(thinned)).filter(any -> random.nextBoolean())))
            .toList())
        .vaccination(plain.vaccination().withVaccines(vaccines))
        .build();
  }

  private Vaccine vaccine(String name, Scenario plain) {
    Vaccine vaccine = Vaccine.of(
        name,
        IntStream.range(0, 1 + random.nextInt(3))
            .mapToObj(d -> dose(d, plain.size()))
            .toList());
    if (sometimes()) {
      vaccine = vaccine.withAges(new AgeBand(15 * random.nextInt(plain.size()), AgeBand.OPEN));
    }
    if (random.nextBoolean()) {
      vaccine = vaccine.withDeliveries(IntStream.range(0, 1 + random.nextInt(3))
          .mapToObj(i -> new Delivery(
              random.nextInt(plain.days()),
              plain.vaccination().dailyCapacity() * random.nextDouble(8)))
          .toList());
    }
    return random.nextBoolean() ? vaccine.withProtectionDays(random.nextDouble(1, 120)) : vaccine;
  }

  private Dose dose(int index, int groups) {
    double most = random.nextDouble();
    Dose dose = Dose.of(
            sometimes()
                ? Efficacy.byGroup(random.doubles(groups, 0, most).boxed().toList())
                : Efficacy.of(orZero(most)))
        .withTransmission(Efficacy.of(orZero(random.nextDouble())))
        .withDaysToProtection(sometimes() ? 0 : random.nextInt(10))
        .withAfterDays(index == 0 ? 0 : 1 + random.nextInt(14));
    return random.nextBoolean() ? dose.withDeath(Efficacy.of(random.nextDouble(most, 1))) : dose;
  }

  private Scenario scenario() {
    int n = 1 + random.nextInt(6);
    int days = 10 + random.nextInt(70);
    boolean imperfect = random.nextBoolean();
    List<Group> groups =
        IntStream.range(0, n).mapToObj(k -> group(k, imperfect)).toList();
    double[][] contacts = new double[n][];
    Arrays.setAll(
        contacts,
        k -> DoubleStream.generate(() -> orZero(random.nextDouble(6.0 / n)))
            .limit(n)
            .toArray());
    double capacity = groups.stream().mapToDouble(Group::population).sum()
        * Math.pow(10, random.nextDouble(-2.3, random.nextInt(5) == 0 ? 0.3 : -1));
    Vaccination supply = Vaccination.of(random.nextInt(8), orZero(capacity))
        .withProtection(Protection.values()[random.nextInt(2)])
        .withStock(
            sometimes()
                ? OptionalDouble.of(orZero(capacity * random.nextDouble(20)))
                : OptionalDouble.empty())
        .withCapacityChanges(
            sometimes()
                ? List.of(new CapacityChange(
                    random.nextInt(days), orZero(capacity * random.nextDouble(3))))
                : List.of());
    Scenario scenario = Scenario.builder("Random", days, groups, ContactMatrix.of(contacts), supply)
        .contactChanges(
            sometimes()
                ? List.of(
                    new ContactChange(random.nextInt(10), orZero(0.5)),
                    new ContactChange(10 + random.nextInt(days), random.nextDouble(1.3)))
                : List.of())
        .icu(Optional.of(new IntensiveCare(1e9, random.nextDouble(1, 15))))
        .build();
    double peak =
        Epidemic.of(scenario).withoutVaccination().outcomes().peakIcu().orElseThrow();
    return scenario.toBuilder()
        .icu(scenario
            .icu()
            .filter(icu -> sometimes())
            .map(icu -> new IntensiveCare(orZero(peak * random.nextDouble()), icu.stayDays())))
        .build();
  }

  private Group group(int k, boolean imperfect) {
    double population = orZero(Math.pow(10, random.nextDouble(3, 6.5)));
    Group group = Group.of(
            15 * k + "-" + (15 * k + 14),
            population,
            random.nextDouble(0.03, 0.125),
            random.nextDouble(0.08, 0.4),
            orZero(Math.pow(10, random.nextDouble(-3.5, -1))),
            orZero(population * random.nextDouble(0.005)))
        .withIcuRisk(random.nextDouble(0.05))
        .withLifeExpectancy(80 - 14 * k);
    return imperfect
        ? group
            .withEfficacy(orZero(random.nextDouble(0.5, 1)))
            .withUptake(sometimes() ? orZero(random.nextDouble()) : 1)
        : group;
  }

  private boolean sometimes() {
    return random.nextInt(3) == 0;
  }

  private double orZero(double value) {
    return random.nextInt(15) == 0 ? 0 : value;
  }
}
