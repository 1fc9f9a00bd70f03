package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Mobility;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Seasonality;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.solver.Criterion;

/** Parts, steps, seasons, outcomes, costs and regions on random campaigns. */
class OutcomePropertiesTest {
  @Property(tries = 40, seed = "11", shrinking = ShrinkingMode.OFF)
  void outcomesAndCostsAreThoseOfThePlainModel(@ForAll long seed) {
    checkAgainstThePlainModel(RandomScenarios.withOutcomes(seed));
  }

  @Property(tries = 15, seed = "12", shrinking = ShrinkingMode.OFF)
  void soAreThoseOfRegions(@ForAll long seed) {
    checkAgainstThePlainModel(RandomScenarios.withRegions(seed));
  }

  @Property(tries = 5, seed = "13", shrinking = ShrinkingMode.OFF)
  void eachObjectivesPlanWinsOnItsOwnMeasure(@ForAll long seed) {
    Scenario drawn = RandomScenarios.withOutcomes(seed);
    Scenario scenario = drawn.toBuilder()
        .icu(Optional.empty())
        .days(Math.min(drawn.days(), 30))
        .laterDays(OptionalInt.of(Math.min(drawn.laterDays(), 20)))
        .build();
    List<String> keys = List.of("deaths", "outcome0", "qalys", "net-benefit");
    List<Outcomes> plans = keys.stream()
        .map(key -> Runs.of(scenario, "optimal:objective=" + key).outcomes())
        .toList();
    for (int i = 0; i < keys.size(); i++) {
      Criterion criterion = Criterion.named(keys.get(i), scenario);
      double least = plans.stream().mapToDouble(criterion::of).min().orElseThrow();
      assertThat(criterion.of(plans.get(i))).as(keys.get(i)).isLessThanOrEqualTo(least * 1.001);
    }
  }

  @Property(tries = 15, seed = "14", shrinking = ShrinkingMode.OFF)
  void regionsThatAreAlikeGiveTheNationsResults(@ForAll long seed) {
    Scenario nation = RandomScenarios.withOutcomes(seed);
    double[] shares = seed % 3 == 0 ? new double[] {1} : new double[] {0.5, 0.3, 0.2};
    List<Region> regions = new ArrayList<>();
    for (double share : shares) {
      regions.add(RandomScenarios.region(
          "Share " + share,
          nation.groups().stream()
              .map(group -> group.withPeople(
                  share * group.population(),
                  share * group.infected(),
                  share * group.exposed(),
                  share * group.immune()))
              .toList()));
    }
    double[][] travel = {{0.8, 0.2, 0}, {0.1, 0.6, 0.3}, {0, 0, 1}};
    Scenario regional = nation.toBuilder()
        .regions(regions)
        .mobility(Optional.of(Mobility.of(travel)).filter(any -> shares.length == 3))
        .build();
    Outcomes expected = Runs.of(nation, "oldest-first").outcomes();
    for (String rule : List.of("oldest-first", "incidence-first")) {
      Outcomes actual = Runs.of(regional, rule).outcomes();
      assertThat(actual.eradicationDays()).isEqualTo(expected.eradicationDays());
      assertNear(actual.allDeaths(), expected.allDeaths());
      assertNear(actual.inRegion(0).allDeaths(), shares[0] * expected.allDeaths());
      assertNear(actual.inRegion(0).total(0), shares[0] * expected.total(0));
      assertNear(actual.inRegion(0).peak(0), shares[0] * expected.peak(0));
      assertNear(actual.inRegion(0).doses(), shares[0] * expected.doses());
      assertNear(actual.netCost().orElseThrow(), expected.netCost().orElseThrow());
      assertNear(actual.finalReproduction(), expected.finalReproduction());
    }
  }

  /** Whenever there is a bound, no later winter or lifted measure passes it. */
  @Property(tries = 25, seed = "15", shrinking = ShrinkingMode.OFF)
  void theBoundOnDeathsHoldsThroughAllSeasons(@ForAll long seed) {
    Scenario drawn = RandomScenarios.withRegions(seed);
    Scenario.Builder seasonal = drawn.toBuilder()
        .disease(Disease.PLAIN.withInfectiousStages(2).withStepsPerDay(2))
        .eachGroup(group -> group.withExposed(0))
        .vaccination(drawn.vaccination().withVaccines(List.of()))
        .laterDays(OptionalInt.of(1500))
        .seasonality(Optional.of(new Seasonality(0.3, 200)));
    Epidemic wild = Epidemic.of(seasonal.build());
    double worst = wild.worstReproduction(wild.initialState());
    double factor = 0.95 / Math.max(0.95, worst);
    Epidemic tame = Epidemic.of(seasonal
        .eachGroup(group -> group.withTransmission(factor * group.transmission()))
        .build());
    Trajectory course = tame.withoutVaccination();

    assertThat(tame.deathsToCome(tame.initialState()).orElseThrow())
        .isGreaterThanOrEqualTo(course.outcomes().allDeaths() * (1 - 1e-9));
    for (int day = 0; day <= course.lastDay(); day += 7) {
      assertNear(course.reproduction(day), tame.reproduction(course.state(day)));
      assertThat(course.reproduction(day)).isLessThan(0.95 + 1e-9);
    }
  }

  private static void checkAgainstThePlainModel(Scenario scenario) {
    // The plain model knows listed vaccines only.
    String strategy = scenario.vaccination().vaccines().isEmpty() ? "none" : "proportional";
    Trajectory course = Runs.of(scenario, strategy).course();
    Outcomes outcomes = course.outcomes();
    PlainModel plain = simulate(course, true);
    PlainModel unvaccinated = simulate(course.epidemic().withoutVaccination(), false);

    assertNear(outcomes.allDeaths(), plain.dead());
    assertNear(
        outcomes.inRegion(0).allDeaths(),
        IntStream.range(0, scenario.groupCount())
            .mapToDouble(group -> plain.dead(scenario.stratum(0, group)))
            .sum());
    for (int o = 0; o < scenario.allOutcomes().size(); o++) {
      assertNear(outcomes.total(o), plain.outcomes().total(o));
    }
    assertNear(outcomes.cost().orElseThrow(), plain.outcomes().cost());
    assertNear(outcomes.qalysLost().orElseThrow(), plain.outcomes().qalys());
    double value = scenario.economics().orElseThrow().qalyValue();
    double without =
        value * unvaccinated.outcomes().qalys() + unvaccinated.outcomes().cost();
    assertNear(
        without - outcomes.netBenefit().orElseThrow(),
        value * plain.outcomes().qalys() + plain.outcomes().cost());
  }

  /** Every day to the end of the later ones, where the product stops as soon as it may. */
  private static PlainModel simulate(Trajectory course, boolean checkDays) {
    Scenario scenario = course.epidemic().scenario();
    PlainModel plain = new PlainModel(scenario);
    double peak = 0;
    for (int day = 0; day < scenario.days() + scenario.laterDays(); day++) {
      plain.progress(day);
      plain.protect(day, course);
      int today = day;
      for (int o = 0;
          checkDays && day < scenario.days() && o < scenario.allOutcomes().size();
          o++) {
        int outcome = o;
        State next = course.state(day + 1);
        assertNear(next.inCare(o), plain.outcomes().inCare(o));
        assertNear(
            IntStream.range(0, scenario.size())
                .mapToDouble(k -> course.newCases(today, outcome, k))
                .sum(),
            plain.outcomes().newCases(o));
      }
      peak = day < scenario.days() ? Math.max(peak, plain.outcomes().inCare(0)) : peak;
    }
    assertNear(course.outcomes().peak(0), peak);
    return plain;
  }

  private static void assertNear(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
  }
}
