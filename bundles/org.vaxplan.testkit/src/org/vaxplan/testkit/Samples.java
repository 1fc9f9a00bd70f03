package org.vaxplan.testkit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;

/** Small made-up scenarios, with the cases that strategies most often get wrong. */
final class Samples {
  static final Scenario ORDINARY = Scenario.builder(
          "three groups",
          40,
          List.of(
              Group.of("0-19", 20_000, 0.03, 0.25, 0.00001, 40),
              Group.of("20-64", 55_000, 0.035, 0.25, 0.0005, 80),
              Group.of("65+", 18_000, 0.04, 0.23, 0.02, 10)),
          ContactMatrix.of(new double[][] {{6, 4.4, 0.45}, {1.6, 7, 0.72}, {0.5, 2.2, 2}}),
          Vaccination.of(10, 2_000))
      .build();

  private Samples() {}

  static List<Scenario> unusual() {
    Vaccination supply = ORDINARY.vaccination();
    List<Group> groups = ORDINARY.groups();
    return Stream.of(
            named("one group")
                .groups(List.of(Group.of("0+", 50_000, 0.04, 0.25, 0.002, 50)))
                .contacts(ContactMatrix.of(new double[][] {{8}})),
            named("an empty group")
                .groups(List.of(
                    Group.of("0-19", 0, 0.03, 0.25, 0.00001, 0), groups.get(1), groups.get(2))),
            named("the oldest group first")
                .groups(List.of(groups.get(2), groups.get(1), groups.get(0)))
                .contacts(ContactMatrix.of(
                    new double[][] {{2, 2.2, 0.5}, {0.72, 7, 1.6}, {0.45, 4.4, 6}})),
            named("no one infected").eachGroup(group -> group.withInfected(0)),
            named("no deaths").eachGroup(group -> group.withRates(group.removalRate(), 0)),
            named("no contacts").contacts(ContactMatrix.of(new double[3][3])),
            named("no doses").vaccination(supply.withDailyCapacity(0)),
            named("more doses than people").vaccination(supply.withDailyCapacity(1e6)),
            named("doses from day 0").vaccination(supply.withStartDay(0)),
            named("a small stock").vaccination(supply.withStock(OptionalDouble.of(9_000))),
            named("changes in supply and contacts")
                .vaccination(supply.withCapacityChanges(
                    List.of(new CapacityChange(15, 0), new CapacityChange(20, 4_000))))
                .contactChanges(List.of(new ContactChange(25, 0.6))),
            named("an imperfect vaccine that some refuse")
                .eachGroup(group -> group.withEfficacy(0.7).withUptake(0.6)),
            named("a leaky vaccine")
                .eachGroup(group -> group.withEfficacy(0.7))
                .vaccination(supply.withProtection(Protection.LEAKY)),
            named("a latent stage, a delay to death, and immune people")
                .disease(Disease.PLAIN
                    .with(Disease.Key.LATENT_DAYS, 3)
                    .with(Disease.Key.DEATH_DELAY_DAYS, 10))
                .eachGroup(group -> group.withExposed(30).withImmune(0.2 * group.population())),
            named("waning immunity, and cases from outside")
                .disease(Disease.PLAIN
                    .with(Disease.Key.IMMUNITY_DAYS, 60)
                    .with(Disease.Key.IMPORTED_PER_DAY, 2)),
            named("two vaccines with two doses each")
                .vaccination(supply.withVaccines(twoVaccines())),
            named("two leaky vaccines that some refuse")
                .eachGroup(group -> group.withUptake(0.3))
                .vaccination(supply.withVaccines(twoVaccines()).withProtection(Protection.LEAKY)))
        .map(Scenario.Builder::build)
        .toList();
  }

  /** One is scarce and wanes, and the other is for the old alone. */
  private static List<Vaccine> twoVaccines() {
    List<Dose> course = List.of(
        Dose.of(Efficacy.of(0.5)).withDeath(Efficacy.of(0.8)).withDaysToProtection(4),
        Dose.of(Efficacy.of(0.9)).withTransmission(Efficacy.of(0.4)).withAfterDays(7));
    return List.of(
        Vaccine.of("scarce", course)
            .withProtectionDays(90)
            .withDeliveries(List.of(new Delivery(12, 9_000), new Delivery(25, 20_000))),
        Vaccine.of("for the old", course).withAges(new AgeBand(65, AgeBand.OPEN)));
  }

  private static Scenario.Builder named(String name) {
    return ORDINARY.toBuilder().name(name);
  }
}
