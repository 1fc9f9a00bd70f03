package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.analysis.ensemble.PlanningDraws;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Simulation;
import org.vaxplan.model.State;
import org.vaxplan.model.StopRule;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccination;
import org.vaxplan.solver.DosePolicy;
import org.vaxplan.solver.Planner;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;

/** What happens after the last day is counted, and no planner hides a wave there. */
class LaterDeathsTest {
  /** A lockdown that ends, and a stock that is only just enough for herd immunity. */
  private static final Scenario REOPENING = Runs.WALLONIA.toBuilder()
      .contactChanges(List.of(new ContactChange(20, 0.5), new ContactChange(55, 1.35)))
      .vaccination(Vaccination.of(20, 30_000).withStock(OptionalDouble.of(700_000)))
      .build();

  @Property(tries = 120, seed = "20")
  void theLaterDeathsAreThoseOfSimulatingOnWithoutDoses(@ForAll long seed) {
    Scenario scenario = RandomScenarios.withEveryKey(seed);
    Trajectory course = Runs.of(scenario, "proportional").course();
    Simulation simulation = course.epidemic().start(course.state(scenario.days()));
    for (int day = 0; day < scenario.laterDays(); day++) {
      simulation.advance(new double[scenario.size()]);
    }
    Trajectory later = simulation.trajectory();
    double deaths = later.deaths(later.firstDay(), later.lastDay());
    double infections = later.outcomes().infections();

    assertThat(scenario.laterDays())
        .isEqualTo(scenario.hasWaning() || scenario.disease().isImported() ? 365 : 3650);
    assertThat(course.outcomes().laterDeaths())
        .isCloseTo(deaths, within(1e-8 * (1 + later.outcomes().totalDeaths())));
    assertThat(course.outcomes().laterInfections())
        .isCloseTo(infections, within(1e-8 * (1 + infections)));
  }

  @Property(tries = 200, seed = "21")
  void theDosesEndOnTheFirstDayThatTheStopRuleNames(@ForAll long seed) {
    Scenario drawn = RandomScenarios.withEveryKey(seed);
    StopRule rule = StopRule.values()[Math.floorMod(seed, 3)];
    Scenario scenario = drawn.toBuilder()
        .eachGroup(
            group -> group.withExposed(group.exposed() / 300).withInfected(group.infected() / 300))
        .vaccination(drawn.vaccination().withStop(rule))
        .build();
    Trajectory course = Runs.of(scenario, "proportional").course();
    OptionalInt expected = IntStream.rangeClosed(scenario.vaccination().startDay(), scenario.days())
        .filter(day -> rule != StopRule.NEVER
            && !scenario.disease().isImported()
            && course.state(day).isEradicated())
        .filter(day -> rule == StopRule.AT_ERADICATION
            || !scenario.hasWaning() && course.epidemic().worstReproduction(course.state(day)) < 1)
        .findFirst();

    assertThat(course.stopDay()).isEqualTo(expected);
    expected.ifPresent(day -> assertThat(course.state(scenario.days()).totalDosesGiven())
        .isEqualTo(course.state(day).totalDosesGiven()));
  }

  @Property(tries = 50, seed = "22")
  void mpcAlwaysHasABoundKeepsItAndLosesToNoRule(@ForAll long seed) {
    Scenario drawn = seed % 2 == 0 ? RandomScenarios.of(seed) : RandomScenarios.withEveryKey(seed);
    Scenario scenario = drawn.toBuilder().icu(Optional.empty()).build();
    Run.Completed mpc = Runs.of(scenario, "mpc");
    Trajectory course = mpc.course();
    for (int day = scenario.vaccination().startDay();
        day < course.stopDay().orElse(scenario.days());
        day++) {
      double toCome = course.deaths(day, scenario.days()) + mpc.outcomes().laterDeaths();
      assertThat(mpc.bounds().held(day).orElseThrow())
          .isGreaterThanOrEqualTo(toCome - 1e-9 * (1 + mpc.outcomes().allDeaths()));
    }
    for (String rule : List.of("none", "oldest-first", "proportional", "most-contacts-first")) {
      assertThat(mpc.outcomes().allDeaths())
          .as(rule)
          .isLessThanOrEqualTo(Runs.of(scenario, rule).outcomes().allDeaths() * (1 + 1e-8));
    }
  }

  @Test
  void thePlannersPreventAWaveThatCountingNothingLaterOnlyPutsOff() {
    Trajectory blind = Runs.of(
            REOPENING.toBuilder().laterDays(OptionalInt.of(0)).build(), "optimal")
        .course();
    Epidemic epidemic = Epidemic.of(REOPENING);
    Outcomes followed = epidemic
        .simulateDoses(epidemic.initialState(), state -> blind.dosesOn(state.day()))
        .outcomes();
    Run.Completed rule = Runs.of(REOPENING, "oldest-first");
    assertThat(followed.deaths()).isLessThan(10);
    assertThat(followed.laterDeaths()).isGreaterThan(1000);
    assertThat(rule.warnings())
        .anyMatch(text -> text.contains("after the last day, when no more doses are given"));

    assertThat(rule.outcomes().allDeaths()).isGreaterThan(1000);
    assertThat(Runs.of(REOPENING, "optimal").outcomes().allDeaths()).isLessThan(40);
    Run.Completed mpc = Runs.of(REOPENING, "mpc");
    assertThat(mpc.outcomes().allDeaths()).isLessThan(40);
    assertThat(mpc.warnings()).anyMatch(text -> text.contains("followed a complete plan"));
  }

  @Test
  void aLateStartRanksBelowAnEarlyOne() {
    JsonObject sweep = Invocation.of(
            "sweep", "wallonia", "-s", "optimal", "--vary", "startDay=60,110", "--format", "json")
        .json();
    List<JsonObject> runs = sweep.getAsJsonArray("cells").asList().stream()
        .map(cell -> cell.getAsJsonObject().getAsJsonArray("runs").get(0).getAsJsonObject())
        .toList();
    assertThat(sweep.get("rankBy").getAsString()).isEqualTo("allDeaths");
    assertThat(runs.get(1).get("deaths").getAsDouble())
        .isLessThan(runs.get(0).get("deaths").getAsDouble());
    assertThat(runs.get(1).get("allDeaths").getAsDouble())
        .isGreaterThan(runs.get(0).get("allDeaths").getAsDouble() + 10_000);
  }

  /**
   * Deaths jump by thousands where R0 passes what the stock can hold, so a few random draws cannot rank
   * the plans. The means are taken over evenly spaced quantiles, none of which is planned for.
   */
  @Test
  void aPlanForManyFuturesDoesBetterInOtherDrawsThanOneForTheNominalValues(@TempDir Path folder) {
    Distribution factor = Distribution.lognormal(1, 0.15);
    Scenario nominal = REOPENING.toBuilder()
        .laterDays(OptionalInt.of(300))
        .uncertainty(Uncertainty.NONE.withInputs(
            List.of(Uncertainty.Input.factor(Uncertainty.Parameter.R0, factor))))
        .build();
    Epidemic model = Epidemic.of(nominal);
    State from = model.withoutVaccination().state(nominal.vaccination().startDay());
    DosePolicy policy = Planner.of(model).policyFor(PlanningDraws.of(nominal, 8), from, () -> {});
    List<Scenario> truths = IntStream.range(0, 20)
        .mapToDouble(i -> factor.quantile((i + 0.5) / 20))
        .mapToObj(r0 -> nominal.toBuilder()
            .eachGroup(group -> group.withTransmission(r0 * group.transmission()))
            .build())
        .toList();
    ToDoubleFunction<Scenario> planned = truth -> {
      Epidemic epidemic = Epidemic.of(truth);
      return epidemic
          .simulateDoses(
              epidemic.initialState(), state -> policy.doses(state, epidemic.allocation(state)))
          .outcomes()
          .allDeaths();
    };
    double sum = truths.stream().mapToDouble(planned).sum();
    for (String rival : List.of("optimal", "oldest-first", "most-contacts-first")) {
      assertThat(sum)
          .as(rival)
          .isLessThan(truths.stream()
              .map(truth -> (Run.Completed) ClosedLoop.run(
                  Catalog.installed().candidate(rival),
                  RunSetup.of(truth).plannedWith(nominal),
                  Monitor.NONE))
              .mapToDouble(run -> run.outcomes().allDeaths())
              .sum());
    }
    assertThat(Runs.of(nominal, "optimal:draws=8").outcomes().allDeaths())
        .isCloseTo(planned.applyAsDouble(nominal), withinPercentage(1));

    Path file = folder.resolve("uncertain.json");
    ScenarioFiles.write(file, nominal);
    Invocation.of("compare", "wallonia", "-s", "optimal:draws=5")
        .assertRefused("draws", "uncertainty.inputs");
    Invocation.of("compare", file.toString(), "-s", "optimal:draws=5,within=30")
        .assertRefused("Leave out within or draws");
  }

  @Test
  void aRunThatMissesItsDeadlineOrItsBedsIsMarked(@TempDir Path folder) {
    Path report = folder.resolve("report.html");
    String late = "optimal:within=3";
    assertThat(Invocation.of(
                "compare", "wallonia", "-s", "none", "-s", late, "--report", report.toString())
            .out())
        .contains(late + " (misses deadline)");
    assertThat(report).content().contains("saves the most lives", "misses its deadline");
    assertThat(Invocation.of("compare", "wallonia-hospital", "-s", "none").out())
        .contains("none (misses beds)");
    assertThat(Invocation.of("sweep", "wallonia", "-s", late, "--vary", "r0Factor=1,1.01")
            .out())
        .contains(late + " (misses deadline)");
    assertThat(Invocation.of(
                "ensemble",
                "wallonia-hospital",
                "-s",
                "none",
                "-s",
                "optimal:within=80",
                "--draws",
                "1")
            .out())
        .contains("none (misses beds)")
        .doesNotContain("deadline");
  }
}
