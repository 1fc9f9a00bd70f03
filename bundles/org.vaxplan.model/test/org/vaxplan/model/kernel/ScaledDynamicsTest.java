package org.vaxplan.model.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Mobility;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;

/** The derivatives that a fit takes from a day, against central differences. */
class ScaledDynamicsTest {
  private static final double STEP = 1e-5;

  @Property(tries = 30, seed = "10")
  void theSlopesByTransmissionRegionAndFirstStateAreThoseOfTheDay(@ForAll long seed) {
    Random random = new Random(seed);
    Dynamics base = Dynamics.of(scenario(random));
    double[] weights = random.doubles(base.layout().width(), -1, 1).toArray();
    Dynamics scaled = scaled(base, 1, 1);
    double[] x = base.initialState();
    double[] work = scaled.newWork();
    double[] scratch = scaled.newScratch();
    double[] p = weights.clone();
    double sum = day(scaled, x, work, weights);
    scaled.stepBack(0, x, work, p, new double[0][], 0, scratch);

    assertThat(sum).isCloseTo(day(base, x, base.newWork(), weights), within(1e-8));
    assertThat(scaled.byTransmission(scratch, 1))
        .isCloseTo(
            (day(scaled(base, 1 + STEP, 1), x, work, weights)
                    - day(scaled(base, 1 - STEP, 1), x, work, weights))
                / (2 * STEP),
            within(1e-4));
    assertThat(scaled.byInfectiousness(scratch, 0) + scaled.byInfectiousness(scratch, 1))
        .isCloseTo(
            (day(scaled(base, 1, 1 + STEP), x, work, weights)
                    - day(scaled(base, 1, 1 - STEP), x, work, weights))
                / (2 * STEP),
            within(1e-4));
    int cell = base.layout().infected()[0];
    x[cell] += STEP;
    assertThat(p[cell]).isCloseTo((day(scaled, x, work, weights) - sum) / STEP, within(1e-4));
  }

  /** With factors on the transmission to the second stratum, and on the first region's cases. */
  private static Dynamics scaled(Dynamics base, double stratum, double region) {
    return base.scaled(
        new double[] {1, stratum, 1, 1}, new double[] {1}, new double[][] {{region, 1}});
  }

  /** A weighted sum of the next state. */
  private static double day(Dynamics dynamics, double[] x, double[] work, double[] weights) {
    double[][] states = {x, new double[x.length]};
    dynamics.step(0, states, 0, new double[] {50, 100, 0, 20}, work);
    return Vectors.dot(weights, states[1], 0, x.length);
  }

  private static Scenario scenario(Random random) {
    Vaccine vaccine = Vaccine.of("one dose", List.of(Dose.of(Efficacy.of(0.6))));
    Disease staged = Disease.PLAIN
        .with(Disease.Key.LATENT_DAYS, 2)
        .with(Disease.Key.IMPORTED_PER_DAY, 5)
        .withInfectiousStages(2)
        .withStepsPerDay(1 + random.nextInt(3));
    return Scenario.builder(
            "Two regions",
            10,
            List.of(Group.of("0-64", 1, 0.1, 0.3, 0.01, 0), Group.of("65+", 1, 0.2, 0.2, 0.1, 0)),
            ContactMatrix.of(new double[][] {{7, 2}, {3, 4}}),
            Vaccination.of(0, 1000)
                .withVaccines(random.nextBoolean() ? List.of() : List.of(vaccine)))
        .disease(random.nextBoolean() ? Disease.PLAIN : staged)
        .outcomes(List.of(HealthOutcome.of("cases", ByGroup.of(0.4))))
        .regions(List.of(
            Region.of("North", List.of(9000.0, 2000.0), List.of(300.0, 40.0)),
            Region.of("South", List.of(4000.0, 3000.0), List.of(10.0, 90.0))))
        .mobility(Optional.of(Mobility.of(new double[][] {{0.9, 0.1}, {0.3, 0.7}})))
        .build();
  }
}
