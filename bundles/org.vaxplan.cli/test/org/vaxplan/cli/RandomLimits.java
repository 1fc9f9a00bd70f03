package org.vaxplan.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Group;
import org.vaxplan.model.Mobility;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;

/** Made-up campaigns in which each limit on the ground turns up often. */
final class RandomLimits {
  private static final List<String> AGES = List.of("0-24", "25-64", "25-64", "65-79", "80+");
  private static final double[] PEOPLE = {3e5, 4e5, 6e4, 1.5e5, 5e4};
  private static final double[] FATALITY = {2e-5, 1e-3, 6e-3, 2e-2, 1e-1};
  private static final double[] ACTIVITY = {1.5, 1.2, 1.1, 0.6, 0.4};

  private final Random random;
  private final int days;
  private final double capacity;

  private RandomLimits(long seed, int days) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.days = days;
    capacity = 1e6 / days * random.nextDouble(0.4, 2.5);
  }

  /** The epidemic, the gaps and the deliveries are scaled to the days. */
  static Scenario of(long seed, int days) {
    return new RandomLimits(seed, days).scenario();
  }

  /** The same in a few regions with epidemics of their own, which are promised a fair share, and with no earlier doses. */
  static Scenario inRegions(long seed, int days) {
    RandomLimits source = new RandomLimits(seed, days);
    return source.divided(source.scenario());
  }

  private Scenario divided(Scenario nation) {
    int count = 3 + random.nextInt(3);
    double[][] mobility = new double[count][count];
    List<Region> regions = new ArrayList<>();
    for (int r = 0; r < count; r++) {
      double share = random.nextDouble(0.3, 1.7) / count;
      double infected = Math.pow(10, random.nextDouble(-4, -2.5));
      List<Double> people =
          nation.groups().stream().map(group -> share * group.population()).toList();
      regions.add(Region.of(
              "Region " + r,
              people,
              people.stream().map(each -> infected * each).toList())
          .withTransmissionFactor(random.nextDouble(0.7, 1.3))
          .withDailyCapacity(
              random.nextBoolean()
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(share * capacity * random.nextDouble(1.1, 3))));
      mobility[r][r] = 0.95;
      mobility[r][(r + 1) % count] = 0.05;
    }
    return nation.toBuilder()
        .vaccination(nation
            .vaccination()
            .withGiven(List.of())
            .withFairShare(random.nextInt(4) == 0 ? 1 : random.nextDouble(0.4, 0.95)))
        .regions(regions)
        .mobility(Optional.of(Mobility.of(mobility)))
        .build();
  }

  private Scenario scenario() {
    List<Group> groups = IntStream.range(0, AGES.size()).mapToObj(this::group).toList();
    double[][] contacts = new double[groups.size()][groups.size()];
    for (int k = 0; k < contacts.length; k++) {
      for (int j = 0; j < contacts.length; j++) {
        contacts[k][j] = ACTIVITY[k] * ACTIVITY[j] * PEOPLE[j] / 1e5 * random.nextDouble(0.7, 1.3);
      }
    }
    Disease disease = Disease.PLAIN.with(Disease.Key.LATENT_DAYS, random.nextDouble(1, 4));
    if (random.nextBoolean()) {
      disease = disease.with(Disease.Key.IMPORTED_PER_DAY, random.nextDouble(1, 20));
    }
    Scenario unscaled = Scenario.builder(
            "Limits", days, groups, ContactMatrix.of(contacts), supply(groups))
        .disease(disease)
        .laterDays(OptionalInt.of(days / 2))
        .contactChanges(List.of(
            new ContactChange(random.nextInt(days / 5), random.nextDouble(0.5, 0.9)),
            new ContactChange(days / 3 + random.nextInt(days / 3), random.nextDouble(0.9, 1.3))))
        .build();
    double scale = random.nextDouble(1.3, 2.2) / Epidemic.of(unscaled).basicReproduction();
    return unscaled.toBuilder()
        .eachGroup(group -> group.withTransmission(scale * group.transmission()))
        .build();
  }

  private Group group(int k) {
    double people = PEOPLE[k] * random.nextDouble(0.7, 1.3);
    Group group = Group.of(
            k == 2 ? "At risk" : AGES.get(k),
            people,
            0.02,
            0.25 * (1 - FATALITY[k]),
            0.25 * FATALITY[k],
            1e-3 * people)
        .withAges(AgeBand.parse(AGES.get(k)).orElseThrow())
        .withTags(k == 2 ? List.of("risk") : List.of())
        .withImmune(people * random.nextDouble(0.2))
        .withUptake(random.nextDouble(0.5, 0.95));
    return random.nextInt(4) == 0 ? group : group.withDailyReach(random.nextDouble(2, 8) / days);
  }

  private Vaccination supply(List<Group> groups) {
    List<Vaccine> vaccines = new ArrayList<>();
    for (int v = random.nextInt(2); v < 2; v++) {
      vaccines.add(supplied(Vaccine.of("Course " + v, course()), v == 0 ? "65+" : "18+"));
    }
    List<GivenDoses> given = new ArrayList<>();
    Vaccine first = vaccines.get(vaccines.size() - 1);
    for (int k = 1; k < groups.size() && random.nextInt(4) > 0; k++) {
      int day = -1 - random.nextInt(days / 3);
      double doses = groups.get(k).population() * random.nextDouble(0.15);
      for (int d = 0; d < first.doses().size() && day < 0; d++) {
        given.add(GivenDoses.of(day, groups.get(k).name(), first.name(), d + 1, doses));
        day += d + 1 < first.doses().size() ? first.doses().get(d + 1).afterDays() : 0;
        doses *= random.nextDouble(0.6, 0.9);
      }
    }
    if (random.nextInt(3) == 0) {
      List<String> follows = vaccines.stream().map(Vaccine::name).toList();
      Dose booster = dose(2).withAfterDays(days / 4).withUptake(random.nextDouble(0.5, 1));
      vaccines.add(supplied(Vaccine.booster("Booster", follows, List.of(booster)), "65+"));
    }
    Vaccination supply = Vaccination.of(0, capacity)
        .withProtection(Protection.values()[random.nextInt(2)])
        .withVaccines(vaccines)
        .withGiven(given)
        .withCapacityChanges(
            random.nextBoolean()
                ? List.of(
                    new CapacityChange(random.nextInt(days), capacity * random.nextDouble(0.3, 2)))
                : List.of());
    return random.nextInt(5) == 0
        ? supply.withStock(OptionalDouble.of(random.nextDouble(3e5, 9e5)))
        : supply;
  }

  private List<Dose> course() {
    List<Dose> course = new ArrayList<>(List.of(dose(0)));
    for (int d = 1, doses = random.nextInt(5) == 0 ? 3 : 2; d < doses; d++) {
      int after = days / 15 + random.nextInt(days / 6);
      Dose dose = dose(d)
          .withAfterDays(after)
          .withUptake(random.nextBoolean() ? 1 : random.nextDouble(0.7, 1));
      course.add(
          random.nextInt(5) == 0 ? dose : dose.withWithinDays(after + random.nextInt(days / 8)));
    }
    return course;
  }

  private Dose dose(int before) {
    double infection = Math.min(0.92, random.nextDouble(0.3, 0.6) + 0.25 * before);
    return Dose.of(Efficacy.of(infection))
        .withTransmission(Efficacy.of(random.nextDouble(0.4)))
        .withDeath(Efficacy.of(random.nextDouble(infection, 0.97)))
        .withDaysToProtection(random.nextInt(1 + days / 15));
  }

  private Vaccine supplied(Vaccine plain, String ages) {
    Vaccine vaccine =
        random.nextBoolean() ? plain : plain.withAges(AgeBand.parse(ages).orElseThrow());
    if (vaccine.ages().isPresent() && random.nextBoolean()) {
      vaccine = vaccine.withTags(List.of("risk"));
    }
    if (random.nextInt(4) > 0) {
      vaccine = vaccine
          .withWastage(random.nextBoolean() ? 0 : random.nextDouble(0.2))
          .withDeliveries(IntStream.range(0, 6)
              .mapToObj(i ->
                  new Delivery(i * days / 8, capacity * days / 8 * random.nextDouble(0.1, 0.9)))
              .toList());
    }
    return random.nextBoolean()
        ? vaccine
        : vaccine.withProtectionDays(days * random.nextDouble(1, 3));
  }
}
