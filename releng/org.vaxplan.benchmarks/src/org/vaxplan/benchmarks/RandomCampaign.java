package org.vaxplan.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;

/** Made-up campaigns with lockdowns, stocks and imperfect vaccines; every other one has a real disease. */
final class RandomCampaign {
  private static final int GROUPS = 8;

  private final Random random;

  private RandomCampaign(int number) {
    random = new Random(new SplittableRandom(number).nextLong());
  }

  static Scenario of(int number) {
    RandomCampaign source = new RandomCampaign(number);
    Scenario plain = source.plain().toBuilder().name("Campaign " + number).build();
    return number % 2 == 0 ? plain : source.real(plain, number % 4 == 1);
  }

  private Scenario plain() {
    Scenario country = Country.of(GROUPS, 180);
    double removal = 1 / random.nextDouble(3, 8);
    double efficacy = random.nextInt(4) == 0 ? 1 : random.nextDouble(0.6, 1);
    double seeded = Math.pow(10, random.nextDouble(-4.5, -2.7));
    double severity = Math.pow(10, random.nextDouble(-0.7, 0));
    boolean refusal = random.nextBoolean();
    List<Group> groups = new ArrayList<>();
    for (int k = 0; k < GROUPS; k++) {
      Group like = country.groups().get(k);
      double people =
          like.population() * random.nextDouble(0.7, 1.3) * (k < GROUPS - 2 ? 1.2 : 0.6);
      double death = removal * severity * like.deathRate() / like.removalRate();
      groups.add(Group.of(
              11 * k + "-" + (11 * k + 10),
              people,
              random.nextDouble(0.7, 1.3),
              removal - death,
              death,
              seeded * people)
          .withEfficacy(efficacy)
          .withUptake(refusal ? random.nextDouble(0.6, 0.95) : 1));
    }
    double people = groups.stream().mapToDouble(Group::population).sum();
    Vaccination supply = Vaccination.of(
            10 * random.nextInt(4), people * Math.pow(10, random.nextDouble(-2.7, -1.7)))
        .withProtection(Protection.values()[random.nextInt(2)])
        .withStock(
            random.nextInt(3) > 0
                ? OptionalDouble.of(people * random.nextDouble(0.1, 0.7))
                : OptionalDouble.empty());
    Scenario unscaled = Scenario.builder(
            "", 200 + 100 * random.nextInt(3), groups, country.contacts(), supply)
        .contactChanges(
            random.nextInt(4) == 0
                ? List.of()
                : List.of(
                    new ContactChange(10 + random.nextInt(20), random.nextDouble(0.4, 0.7)),
                    new ContactChange(70 + random.nextInt(70), random.nextDouble(0.9, 1.2))))
        .build();
    double scale = random.nextDouble(1.2, 2.3) / Epidemic.of(unscaled).basicReproduction();
    return unscaled.toBuilder()
        .eachGroup(group -> group.withTransmission(scale * group.transmission()))
        .build();
  }

  private Scenario real(Scenario plain, boolean listsVaccines) {
    Disease disease = Disease.PLAIN
        .with(Disease.Key.LATENT_DAYS, random.nextDouble(1, 5))
        .with(Disease.Key.DEATH_DELAY_DAYS, random.nextDouble(5, 20));
    if (random.nextInt(3) == 0) {
      disease = disease.with(Disease.Key.IMMUNITY_DAYS, random.nextDouble(300, 1000));
    }
    if (random.nextInt(3) == 0) {
      disease = disease.with(Disease.Key.IMPORTED_PER_DAY, random.nextDouble(1, 30));
    }
    double immune = random.nextDouble(0.2);
    List<Vaccine> vaccines = IntStream.range(0, listsVaccines ? 1 + random.nextInt(2) : 0)
        .mapToObj(v -> vaccine(v, plain))
        .toList();
    return plain.toBuilder()
        .disease(disease)
        .eachGroup(group -> group
            .withExposed(group.infected() / 2)
            .withImmune(immune * group.population())
            .withEfficacy(listsVaccines ? 1 : group.efficacy()))
        .vaccination(plain.vaccination().withVaccines(vaccines))
        .build();
  }

  private Vaccine vaccine(int index, Scenario plain) {
    double first = random.nextDouble(0.3, 0.7);
    List<Dose> course = List.of(
        Dose.of(Efficacy.of(first))
            .withDeath(Efficacy.of(random.nextDouble(first, 0.9)))
            .withDaysToProtection(random.nextInt(22)),
        Dose.of(Efficacy.of(random.nextDouble(0.7, 0.9)))
            .withTransmission(Efficacy.of(random.nextDouble(0.5)))
            .withDeath(Efficacy.of(0.95))
            .withDaysToProtection(7)
            .withAfterDays(21 + random.nextInt(60)));
    Vaccine vaccine =
        Vaccine.of("Vaccine " + index, course.subList(0, random.nextInt(4) == 0 ? 1 : 2));
    if (random.nextBoolean()) {
      double monthly = plain.vaccination().dailyCapacity() * random.nextDouble(5, 25);
      vaccine = vaccine.withDeliveries(
          IntStream.range(0, 6).mapToObj(i -> new Delivery(30 * i, monthly)).toList());
    }
    if (index > 0 && random.nextBoolean()) {
      vaccine = vaccine.withAges(new AgeBand(44, AgeBand.OPEN));
    }
    return random.nextInt(3) == 0
        ? vaccine.withProtectionDays(random.nextDouble(200, 700))
        : vaccine;
  }
}
