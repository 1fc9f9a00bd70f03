package org.vaxplan.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;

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

  private static double activity(double age) {
    return 1 + 1.5 * Math.exp(-Math.pow((age - 25) / 25, 2));
  }
}
