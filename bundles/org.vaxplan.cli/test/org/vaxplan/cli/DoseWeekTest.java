package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.analysis.plan.DoseWeek;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccine;
import org.vaxplan.store.results.RegionTables;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.RunSetup;

/** Random campaigns that are planned week after week in whole batches, against a plain count of every limit. */
class DoseWeekTest {
  private static final double SLACK = 1e-5;

  static IntStream seeds() {
    return IntStream.range(0, 16);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void wholeBatchesKeepEveryLimit(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Scenario scenario = campaign(random);
    Scenario rounded = DoseWeek.inWholeBatches(scenario);
    String strategy = random.nextBoolean() ? "proportional" : "oldest-first";
    int batch = scenario.vaccination().batch();
    List<Doses> given = new ArrayList<>();
    State state = Epidemic.of(scenario).initialState();
    while (state.day() < 56) {
      Trajectory planned =
          Runs.of(RunSetup.of(rounded).startingAt(state), strategy).course();
      DoseWeek week = DoseWeek.of(planned);
      assertThat(week.portions()).allMatch(portion -> portion.doses() % batch == 0);
      for (int day : week.days()) {
        given.add(week.course().dosesOn(day));
        checkUpperLimits(scenario, given::get, day);
        checkGaps(scenario, given::get, day);
      }
      // Each day, each group's reach may leave part of a batch unused.
      assertThat((double) week.total())
          .isCloseTo(
              week.days().stream()
                  .mapToDouble(day -> planned.dosesOn(day).total())
                  .sum(),
              within(7.0 * 6 * batch));
      state = week.course().state(week.course().lastDay());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 100})
  void regionsAtTheirFairShareKeepIt(int batch) {
    Scenario country = ScenarioFiles.builtIn("eight-regions");
    Scenario scenario = country.toBuilder()
        .vaccination(country.vaccination().withBatch(batch).withFairShare(0.8))
        .build();
    double people = scenario.regions().stream().mapToDouble(Region::people).sum();
    // The first region gets all that the promise leaves, and every other just its 80%.
    double[] doses = new double[scenario.size()];
    for (int k = 0; k < scenario.size(); k++) {
      double population = scenario.groups().get(k).population();
      doses[k] = 5_000
          * population
          * (0.8 / people
              + (scenario.regionOf(k) == 0 ? 0.2 / scenario.regions().get(0).people() : 0));
    }
    Epidemic epidemic = Epidemic.of(scenario.toBuilder()
        .days(7)
        .vaccination(scenario
            .vaccination()
            .withVaccines(List.of(Vaccine.of("Vax", List.of(Dose.of(Efficacy.NONE))))))
        .build());
    DoseWeek week = DoseWeek.of(epidemic.simulate(epidemic.initialState(), state -> doses));
    assertThat(week.total()).isEqualTo(35_000);
    long[][] shipped = RegionTables.shipped(week);
    for (int r = 0; r < shipped.length; r++) {
      assertThat((double) shipped[r][0])
          .isGreaterThanOrEqualTo(
              0.8 * 35_000 * scenario.regions().get(r).people() / people - 1e-3);
    }
  }

  private static void checkUpperLimits(Scenario scenario, IntFunction<Doses> doses, int day) {
    assertThat(doses.apply(day).total())
        .isLessThanOrEqualTo(scenario.vaccination().dailyCapacity());
    for (int k = 0; k < scenario.size(); k++) {
      Group group = scenario.groups().get(k);
      assertThat(doses.apply(day).byGroup()[k])
          .isLessThanOrEqualTo(group.dailyReach() * group.population() + SLACK);
      assertThat(by(doses, day, 0, 0, k) + by(doses, day, 1, 0, k))
          .isLessThanOrEqualTo(group.uptake() * group.population() + SLACK);
    }
    for (int v = 0; v < 2; v++) {
      double used = 0;
      for (int k = 0; k < scenario.size(); k++) {
        used += by(doses, day, v, 0, k) + by(doses, day, v, 1, k);
      }
      assertThat(used)
          .isLessThanOrEqualTo(scenario.vaccination().vaccines().get(v).deliveredBy(day) + SLACK);
    }
  }

  private static void checkGaps(Scenario scenario, IntFunction<Doses> doses, int day) {
    for (int v = 0; v < 2; v++) {
      Dose second = scenario.vaccination().vaccines().get(v).doses().get(1);
      for (int k = 0; k < scenario.size(); k++) {
        double given = by(doses, day, v, 1, k);
        double allowed = by(doses, day - second.afterDays(), v, 0, k);
        assertThat(given).isLessThanOrEqualTo(allowed + SLACK);
        assertThat(given)
            .as(
                "second doses of vaccine %d for group %d by day %d, in batches of %d",
                v, k, day, scenario.vaccination().batch())
            .isGreaterThanOrEqualTo(
                by(doses, day - second.withinDays().orElseThrow(), v, 0, k) - SLACK);
      }
    }
  }

  private static double by(IntFunction<Doses> doses, int last, int vaccine, int dose, int group) {
    return IntStream.rangeClosed(0, last)
        .mapToDouble(day -> doses.apply(day).get(vaccine, dose, group))
        .sum();
  }

  private static Scenario campaign(SplittableRandom random) {
    Scenario base = ScenarioFiles.builtIn("wallonia-two-vaccines");
    List<Vaccine> vaccines = new ArrayList<>();
    for (Vaccine vaccine : base.vaccination().vaccines()) {
      int gap = random.nextInt(3, 22);
      Dose second =
          vaccine.doses().get(1).withAfterDays(gap).withWithinDays(gap + random.nextInt(2, 10));
      vaccines.add(vaccine
          .withDoses(List.of(vaccine.doses().get(0), second))
          .withDeliveries(IntStream.range(0, 10)
              .mapToObj(week -> new Delivery(7 * week, random.nextInt(5_000, 90_000)))
              .toList()));
    }
    return base.toBuilder()
        .days(70)
        .laterDays(OptionalInt.of(0))
        .eachGroup(group -> group.withDailyReach(random.nextDouble(0.01, 0.1)))
        .vaccination(base.vaccination()
            .withVaccines(vaccines)
            .withDailyCapacity(random.nextInt(8_000, 40_000))
            .withBatch(List.of(1, 6, 10, 100).get(random.nextInt(4))))
        .build();
  }
}
