package org.vaxplan.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;

class ExpectedCountsTest {
  private static final double STEP = 1e-5;

  static Stream<Arguments> campaigns() {
    Scenario real = Outbreaks.REAL;
    return Stream.of(
        Arguments.of("the paper's model", Outbreaks.PLAIN, 1e4),
        Arguments.of("more doses than susceptible people", Outbreaks.PLAIN, 6e4),
        Arguments.of("two doses", real, 1e4),
        Arguments.of("a change of the scenario's own", Outbreaks.withChange(real, 30, 0.7), 1e4),
        Arguments.of(
            "leaky, with imported cases",
            real.toBuilder()
                .vaccination(real.vaccination().withProtection(Protection.LEAKY))
                .disease(real.disease().with(Disease.Key.IMPORTED_PER_DAY, 100))
                .build(),
            1e4));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("campaigns")
  void theAdjointGivesTheSlopeOfTheDeviance(String name, Scenario scenario, double daily) {
    checkSlopes(scenario, daily, false, 1e-5);
    checkSlopes(scenario, daily, true, 1e-5);
  }

  @Test
  void soItDoesByEachRegionsOwnFactors() {
    Scenario scenario = Outbreaks.REGIONS;
    CountStream cases = Outbreaks.byRegion(scenario, 60, (day, region) -> 50.0 + day * region);
    ParameterSpace parameters = new ParameterSpace(new FitProblem(
        scenario, List.of(cases), Outbreaks.doses(scenario, 1e4), List.of(), OptionalInt.of(7), 1));
    assertThat(parameters.regions().regions()).isEqualTo(3);
    checkSlopes(parameters, 1e-5);
  }

  /** There the kernel takes the slope of doses that do find people, which is not quite the true one. */
  @Test
  void theAdjointIsNearTheSlopeWhereDosesOutnumberThePeople() {
    checkSlopes(Outbreaks.REAL, 6e4, false, 1e-3);
  }

  private static void checkSlopes(
      Scenario scenario, double daily, boolean allStreams, double tolerance) {
    DosesGiven doses = Outbreaks.doses(scenario, daily);
    FitProblem weekly =
        Outbreaks.problem(scenario, RecordedRun.of(scenario, doses, 80), doses, 80, 0.1, 0.8);
    List<CountStream> streams = new ArrayList<>(weekly.streams());
    for (StreamKind kind : allStreams
        ? List.of(StreamKind.CASES, StreamKind.ADMISSIONS, StreamKind.IN_CARE)
        : List.<StreamKind>of()) {
      streams.add(Outbreaks.byGroup(
          kind,
          scenario,
          new Period(2, 77),
          (day, k) -> day == 40 && k == 0 ? Double.NaN : 50.0 + day));
    }
    ParameterSpace parameters = new ParameterSpace(new FitProblem(
        scenario, streams, doses, List.of(45), weekly.contactEvery(), weekly.reported()));
    checkSlopes(parameters, tolerance);
  }

  private static void checkSlopes(ParameterSpace parameters, double tolerance) {
    Likelihood likelihood = new Likelihood(parameters, new Noise(0.02, 2));
    ExpectedCounts at = ExpectedCounts.at(
            parameters, new Random(2).doubles(parameters.size(), -0.15, 0.15).toArray())
        .orElseThrow();

    double[] adjoint = at.gradient(likelihood.score(at.values()));

    double scale = Arrays.stream(adjoint).map(Math::abs).max().orElseThrow();
    assertThat(scale).isGreaterThan(1);
    for (int p = 0; p < adjoint.length; p++) {
      double slope =
          (deviance(likelihood, at, p, STEP) - deviance(likelihood, at, p, -STEP)) / (2 * STEP);
      assertThat(-2 * adjoint[p]).as("parameter " + p).isCloseTo(slope, within(tolerance * scale));
    }
  }

  private static double deviance(Likelihood likelihood, ExpectedCounts at, int p, double length) {
    double[] step = new double[at.point().length];
    step[p] = length;
    return likelihood.deviance(at.movedBy(step).orElseThrow().values());
  }
}
