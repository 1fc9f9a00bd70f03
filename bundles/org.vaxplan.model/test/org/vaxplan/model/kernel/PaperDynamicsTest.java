package org.vaxplan.model.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Group;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;

/** The kernel that is kept for speed, against the table of flows. */
class PaperDynamicsTest {
  @Property(tries = 50, seed = "4")
  void aDayAndItsDerivativeAreThoseOfTheTable(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario scenario = scenario(random);
    Dynamics general = Dynamics.general(scenario);
    Dynamics special = Dynamics.of(scenario);
    assertThat(special).isInstanceOf(PaperDynamics.class);
    int width = general.layout().width();
    double[] x = random.doubles(width, 0, 1000).toArray();
    double[] doses = random.doubles(scenario.size(), 0, 100).toArray();
    double[] p = random.doubles(width, -1, 1).toArray();

    double[][] expected = day(general, x, doses, p);
    double[][] actual = day(special, x, doses, p);

    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i]).containsExactly(expected[i], within(1e-10));
    }
  }

  /** The next state, and the gradients by the state and by the doses. */
  private static double[][] day(Dynamics dynamics, double[] x, double[] doses, double[] p) {
    double[][] states = {x, new double[x.length]};
    double[] work = dynamics.newWork();
    double[] byState = p.clone();
    double[][] byDoses = new double[1][doses.length];
    dynamics.step(3, states, 0, doses, work);
    dynamics.stepBack(3, x, work, byState, byDoses, 0, dynamics.newScratch());
    return new double[][] {states[1], byState, byDoses[0]};
  }

  private static Scenario scenario(Random random) {
    int n = 1 + random.nextInt(7);
    List<Group> groups = IntStream.range(0, n)
        .mapToObj(k -> Group.of(
                "" + k,
                5000,
                random.nextDouble(0.1),
                random.nextDouble(0.5),
                random.nextDouble(0.1),
                0)
            .withEfficacy(random.nextDouble())
            .withIcuRisk(random.nextDouble()))
        .toList();
    double[][] contacts = new double[n][];
    Arrays.setAll(contacts, k -> random.doubles(n, 0, 3).toArray());
    Vaccination supply =
        Vaccination.of(0, 100).withProtection(Protection.values()[random.nextInt(2)]);
    return Scenario.builder("Random", 10, groups, ContactMatrix.of(contacts), supply)
        .disease(Disease.PLAIN.with(Disease.Key.IMPORTED_PER_DAY, random.nextInt(3)))
        .contactChanges(List.of(new ContactChange(2, 0.7)))
        .icu(Optional.of(new IntensiveCare(10, 7)))
        .build();
  }
}
