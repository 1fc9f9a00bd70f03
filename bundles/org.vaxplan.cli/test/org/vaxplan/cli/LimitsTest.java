package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.LimitWorth;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.State;
import org.vaxplan.model.Status;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.keys.DoseKeys;
import org.vaxplan.solver.Planner;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Run;

/** The limits on the ground, as the built-in strategies keep them. */
class LimitsTest {
  private static final Scenario WALLONIA = ScenarioFiles.builtIn("wallonia-limits");
  private static final List<String> RULES =
      List.of("oldest-first", "proportional:laterDoses=last", "priority:groups=risk/18-70");

  /** Long enough for two courses of doses. More campaigns can be tried with -Dcampaigns=100. */
  private static final int DAYS = 60;

  static IntStream campaigns() {
    return IntStream.range(0, Integer.getInteger("campaigns", 4));
  }

  /** The figures are those of a separate program, for the scenario without its longest gaps. */
  @ParameterizedTest
  @CsvSource({"oldest-first,7455.7", "proportional,10373.4"})
  void theRulesMeetTheReferenceValues(String rule, double deaths) {
    Scenario free = withVaccines(
        WALLONIA,
        vaccine -> vaccine.withDoses(vaccine.doses().stream()
            .map(dose -> DoseKeys.ALL
                .of(dose)
                .put(DoseKeys.WITHIN_DAYS, Optional.empty())
                .make())
            .toList()));
    assertThat(Runs.of(free, rule).outcomes().allDeaths()).isCloseTo(deaths, within(0.06));
  }

  @Test
  void theRulesKeepEveryLimitOfRandomCampaigns() {
    int late = 0;
    for (int seed = 0; seed < 25; seed++) {
      Scenario scenario = RandomLimits.of(seed, DAYS);
      double unavoidable = new PlainLimits(Runs.of(scenario, RULES.get(0)).course()).overdue();
      late += unavoidable > 1e-3 ? 1 : 0;
      RULES.forEach(rule -> assertKept(Runs.of(scenario, rule), unavoidable));
      Scenario fresh = scenario.toBuilder()
          .vaccination(scenario.vaccination().withGiven(List.of()))
          .build();
      assertKept(Runs.of(fresh, RULES.get(seed % RULES.size())), 0);
    }
    assertThat(late).as("campaigns whose earlier doses leave people overdue").isBetween(1, 15);
  }

  @ParameterizedTest
  @MethodSource("campaigns")
  void thePlannersKeepThemTooAndLoseToNoRule(int seed) {
    Scenario scenario = RandomLimits.of(seed, DAYS);
    List<Run.Completed> rules =
        RULES.stream().map(rule -> Runs.of(scenario, rule)).toList();
    for (String planner : List.of(seed % 2 == 0 ? "optimal" : "optimal:holdBack=false", "mpc")) {
      Run.Completed run = Runs.of(scenario, planner);
      assertKept(run, rules.get(0).course().overdue());
      if (planner.contains("holdBack")) {
        assertThat(run.warnings()).noneMatch(text -> text.contains("holdBack"));
      }
      rules.forEach(rule -> assertThat(run.outcomes().allDeaths())
          .isLessThanOrEqualTo(rule.outcomes().allDeaths()));
      for (int day = 0; planner.equals("mpc") && day < run.course().stopDay().orElse(DAYS); day++) {
        assertThat(run.bounds().claimed(day).orElseThrow())
            .isGreaterThan(run.course().deathsFrom(day) - 1e-6);
      }
    }
  }

  @Test
  void aPlannerKeepsTheRegionsFairSharesAndCapacities() {
    Scenario scenario = RandomLimits.inRegions(0, DAYS);
    Run.Completed run = Runs.of(scenario, "optimal");
    assertKept(run, 0);
    assertThat(new PlainLimits(run.course()).leastShare())
        .isCloseTo(scenario.vaccination().fairShare(), within(1e-3));
    assertThat(Runs.of(scenario, "incidence-first").warnings())
        .anyMatch(text -> text.contains("fairShare"));
  }

  @Test
  void groupsOfTheSameAgesShareTheirDosesInAnyOrderOfTheFile() {
    Scenario scenario = RandomLimits.of(1, DAYS);
    Scenario plain = scenario.toBuilder()
        .eachGroup(group -> group
            .withDailyReach(1)
            .withUptake(group.name().startsWith("25") || group.hasTag("risk") ? 0.5 : 0))
        .vaccination(Vaccination.of(0, 1000))
        .build();
    Trajectory course = Runs.of(plain, "oldest-first").course();
    assertThat(course.doses(0, 1) / course.doses(0, 2))
        .isCloseTo(
            plain.groups().get(1).population() / plain.groups().get(2).population(), within(1e-9));
    assertThat(Runs.of(plain, "priority:groups=RISK").course().doses(0, 2)).isEqualTo(1000);
  }

  @Test
  void phasesPutATagFirstWhereThatSavesLives() {
    Scenario scenario = RandomLimits.of(1, DAYS);
    Scenario deadly = scenario.toBuilder()
        .eachGroup(group -> group.hasTag("risk") ? group.withRates(0.1, 0.15) : group)
        .vaccination(Vaccination.of(0, 1000))
        .build();
    Run.Completed phases = Runs.of(deadly, "phases:count=2");
    String rule = phases.announcement().orElseThrow().asRule();
    assertThat(rule).startsWith("priority:groups=risk");
    assertThat(Runs.deaths(deadly, rule)).isEqualTo(phases.outcomes().deaths());
  }

  @Test
  void earlierDosesProtectAndWaneAsIfGivenThenAndUseNoSupply() {
    Scenario scenario = WALLONIA.toBuilder()
        .vaccination(
            WALLONIA.vaccination().withGiven(List.of(GivenDoses.of(-30, "85+", "mRNA", 1, 50_000))))
        .build();
    Epidemic epidemic = Epidemic.of(scenario);
    State start = epidemic.initialState();
    Status dosed = new Status(0, 0, Status.Effect.PARTIAL);
    // They took effect on day -16, and have waned on the 15 days since.
    assertThat(start.people(Stage.SUSCEPTIBLE, dosed, 5) + start.people(Stage.RECOVERED, dosed, 5))
        .isCloseTo(50_000 * Math.pow(1 - 1 / 540.0, 15), within(1e-6));
    assertThat(epidemic.allocation(start).inStore(0)).isEqualTo(100_000);
    assertThat(epidemic.allocation(start).eligible(0, 1, 5)).isEqualTo(50_000);

    // By day 12, their 42nd, a reach of 1.5% a day has served only some of them.
    Run.Completed run = Runs.of(scenario, "priority:ages=25-44,laterDoses=last");
    assertThat(run.course().overdue()).isCloseTo(50_000 - 13 * 0.015 * 99_516, within(1e-3));
    assertThat(run.misses()).containsExactly("overdue");
    assertThat(run.warnings().get(0)).contains("30,595 people", "served first");
  }

  @Test
  void optimalBeatsTheBestKnownPlanAndSaysWhatWaitsInStoreAndWhatIsWorthChanging() {
    Run.Completed free = Runs.of(WALLONIA, "optimal");
    assertKept(free, 0);
    assertThat(free.outcomes().allDeaths()).isLessThan(4555.6);
    assertThat(free.warnings())
        .anyMatch(text -> text.contains("stay in store") && text.contains("holdBack=false"));

    LimitWorth most = free.worthChanging().get().stream()
        .filter(limit -> limit.key().equals("deliveries"))
        .findFirst()
        .orElseThrow();
    Scenario raised = withVaccines(
        WALLONIA,
        vaccine -> vaccine.name().equals(most.name())
            ? vaccine.withDeliveries(vaccine.deliveries().orElseThrow().stream()
                .map(each -> new Delivery(each.day(), 1.1 * each.doses()))
                .toList())
            : vaccine);
    double saved =
        free.outcomes().allDeaths() - Runs.of(raised, "optimal").outcomes().allDeaths();
    assertThat(most.saved()).isCloseTo(saved, withinPercentage(25));
  }

  @Test
  void moreUptakeIsWorthNothingWhereNoFirstDoseIsLeft() {
    Scenario season = ScenarioFiles.builtIn("autumn-booster");
    Epidemic epidemic = Epidemic.of(season);
    assertThat(
            Planner.of(epidemic).worthChanging(Runs.of(season, "oldest-first").course()))
        .isNotEmpty()
        .noneMatch(limit -> limit.key().equals("uptake"));
  }

  private static void assertKept(Run.Completed run, double overdue) {
    PlainLimits check = new PlainLimits(run.course());
    assertThat(check.broken()).as(run.strategy()).isEmpty();
    assertThat(check.overdue()).as(run.strategy()).isCloseTo(overdue, within(1e-3));
    assertThat(run.course().overdue()).isCloseTo(overdue, within(1e-3));
    assertThat(run.warnings()).noneMatch(text -> text.contains("was cut"));
  }

  private static Scenario withVaccines(Scenario scenario, UnaryOperator<Vaccine> change) {
    return scenario.toBuilder()
        .vaccination(scenario
            .vaccination()
            .withVaccines(scenario.vaccination().vaccines().stream().map(change).toList()))
        .build();
  }
}
