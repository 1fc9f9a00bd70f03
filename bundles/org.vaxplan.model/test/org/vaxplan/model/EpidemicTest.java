package org.vaxplan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EpidemicTest {
  /** R0 = 0.1 · 5 / 0.25 = 2. */
  private static Scenario.Builder town(Group group, Vaccination vaccination) {
    return Scenario.builder(
        "Town", 50, List.of(group), ContactMatrix.of(new double[][] {{5}}), vaccination);
  }

  private static final Group ALL = Group.of("0+", 1000, 0.1, 0.2, 0.05, 100);

  private static Trajectory asking(double doses, Scenario.Builder scenario) {
    Epidemic epidemic = Epidemic.of(scenario.build());
    return epidemic.simulate(epidemic.initialState(), state -> new double[] {doses});
  }

  @Test
  void oneStepFollowsTheEquations() {
    State next = asking(
            10,
            town(ALL.withIcuRisk(0.2), Vaccination.of(0, 50))
                .icu(Optional.of(new IntensiveCare(5, 10))))
        .state(1);
    // f = 0.1 · 5 · 100 / 1000 = 0.05, so 45 of 900 are infected.
    assertThat(next.susceptible(0)).isCloseTo(845, within(1e-9));
    assertThat(next.infected(0)).isCloseTo(120, within(1e-9));
    assertThat(next.get(Compartment.RECOVERED, 0)).isCloseTo(30, within(1e-9));
    assertThat(next.get(Compartment.DECEASED, 0)).isCloseTo(5, within(1e-9));
    assertThat(next.intensiveCare()).isCloseTo(9, within(1e-9));
  }

  @Test
  void dosesStopAtTheUptakeAndAtTheStock() {
    assertThat(asking(50, town(ALL.withUptake(0.12), Vaccination.of(0, 50)))
            .outcomes()
            .doses())
        .isCloseTo(120, within(1e-9));
    assertThat(asking(50, town(ALL, Vaccination.of(0, 50).withStock(OptionalDouble.of(70))))
            .outcomes()
            .doses())
        .isCloseTo(70, within(1e-9));
  }

  @Test
  void capacityFollowsItsChanges() {
    Trajectory course = asking(
        1e6,
        town(
            ALL,
            Vaccination.of(1, 5)
                .withCapacityChanges(List.of(new CapacityChange(3, 0), new CapacityChange(2, 8)))));
    assertThat(IntStream.range(0, 4).mapToDouble(day -> course.doses(day, 0)).toArray())
        .containsExactly(new double[] {0, 5, 8, 0}, within(1e-9));
  }

  @Test
  void contactChangesDoNotCompoundAndTheBoundTakesTheLargestToCome() {
    Epidemic epidemic = Epidemic.of(town(ALL, Vaccination.of(0, 0))
        .contactChanges(List.of(new ContactChange(0, 0.25), new ContactChange(30, 0.5)))
        .build());
    State start = epidemic.initialState();
    assertThat(epidemic.basicReproduction()).isCloseTo(2, within(1e-9));
    assertThat(epidemic.reproduction(start)).isCloseTo(0.45, within(1e-9));
    assertThat(epidemic.worstReproduction(start)).isCloseTo(0.9, within(1e-9));
    // A fifth of 100 / (1 - 0.9) cases.
    assertThat(epidemic.deathsToCome(start).orElseThrow()).isCloseTo(200, within(1e-6));
  }

  @Test
  void thereIsNoBoundWhileTheEpidemicCanGrow() {
    Epidemic epidemic = Epidemic.of(town(ALL, Vaccination.of(0, 0)).build());
    assertThat(epidemic.deathsToCome(epidemic.initialState())).isEmpty();
  }

  @Test
  void vaccinationCanEndForGoodAtEradication() {
    Trajectory course = asking(
        5, town(ALL.withInfected(0.9), Vaccination.of(0, 5).withStop(StopRule.AT_ERADICATION)));
    assertThat(course.eradicationDay()).hasValue(0);
    assertThat(course.outcomes().peakInfected()).isGreaterThan(100);
    assertThat(course.outcomes().doses()).isZero();
  }
}
