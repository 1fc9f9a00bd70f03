package org.vaxplan.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.ContactMatrix;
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

/** A made-up country of any number of groups, so that only the problem's size varies. */
final class Country {
  private static final double PEOPLE = 1e7;
  private static final double OLDEST = 90;
  private static final double R0 = 1.3;

  private Country() {}

  /** Rates and supply are slowed as the days grow, so that the epidemic and the doses fill them. */
  static Scenario of(int groups, int days) {
    double removal = 0.2 * 180 / days;
    double[][] contacts = new double[groups][groups];
    List<Group> people = new ArrayList<>();
    for (int k = 0; k < groups; k++) {
      double age = OLDEST * (k + 0.5) / groups;
      double fatality = Math.pow(10, -5.27 + 0.0524 * age);
      people.add(Group.of(
          Integer.toString(k),
          PEOPLE / groups,
          1,
          removal * (1 - fatality),
          removal * fatality,
          5e-4 * PEOPLE / groups));
      for (int j = 0; j < groups; j++) {
        double other = OLDEST * (j + 0.5) / groups;
        contacts[k][j] = activity(age)
            * activity(other)
            * (1 + 4 * Math.exp(-Math.abs(age - other) / 6))
            / groups;
      }
    }
    Scenario unscaled = Scenario.builder(
            "Country",
            days,
            people,
            ContactMatrix.of(contacts),
            Vaccination.of(days / 18, 0.9 * PEOPLE / days))
        .build();
    double transmission = R0 / Epidemic.of(unscaled).basicReproduction();
    return unscaled.toBuilder()
        .eachGroup(group -> group.withTransmission(transmission))
        .build();
  }

  /** The same with every stage, and with waning vaccines of two doses that arrive in six deliveries. */
  static Scenario withVaccines(int groups, int days, int vaccines) {
    Scenario plain = of(groups, days);
    double pace = days / 365.0;
    List<Dose> course = List.of(
        Dose.of(Efficacy.of(0.55)).withDeath(Efficacy.of(0.8)).withDaysToProtection((int)
            (14 * pace)),
        Dose.of(Efficacy.of(0.85))
            .withTransmission(Efficacy.of(0.4))
            .withDeath(Efficacy.of(0.95))
            .withDaysToProtection((int) (7 * pace)));
    List<Delivery> deliveries = IntStream.range(0, 6)
        .mapToObj(i -> new Delivery(i * days / 10, (i + 1) * PEOPLE / 21 / vaccines))
        .toList();
    return plain.toBuilder()
        .disease(Disease.PLAIN
            .with(Disease.Key.LATENT_DAYS, 3 * pace)
            .with(Disease.Key.DEATH_DELAY_DAYS, 14 * pace)
            .with(Disease.Key.IMMUNITY_DAYS, 730 * pace)
            .with(Disease.Key.IMPORTED_PER_DAY, 50 / pace))
        .eachGroup(group -> group.withUptake(0.8).withTransmission(1.25 * group.transmission()))
        .vaccination(Vaccination.of(0, 2.5 * PEOPLE / days)
            .withProtection(Protection.LEAKY)
            .withVaccines(IntStream.range(0, vaccines)
                .mapToObj(v -> Vaccine.of(
                        "Vaccine " + v, List.of(course.get(0), course.get(1).withAfterDays((int)
                            ((21 + 21 * v) * pace))))
                    .withProtectionDays((540 - 60 * v) * pace)
                    .withDeliveries(deliveries))
                .toList()))
        .build();
  }

  private static double activity(double age) {
    return 1 + 1.5 * Math.exp(-Math.pow((age - 25) / 25, 2));
  }
}
