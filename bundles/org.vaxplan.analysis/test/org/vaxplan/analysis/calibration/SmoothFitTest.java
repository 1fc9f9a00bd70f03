package org.vaxplan.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.analysis.ensemble.PlanningDraws;
import org.vaxplan.analysis.forecast.Outlook;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.Monitor;

class SmoothFitTest {
  private static final int DAYS = 120;
  private static final Scenario START = Outbreaks.REAL.toBuilder()
      .eachGroup(group -> group
          .withTransmission(0.02)
          .withInfected(group.infected() / 5)
          .withExposed(group.exposed() / 5))
      .build();
  private static final DosesGiven DOSES = Outbreaks.doses(START, 1e4);
  private static final RecordedRun LOCKDOWN =
      RecordedRun.of(Outbreaks.withChange(Outbreaks.REAL, 56, 0.55), DOSES, 150);
  private static final FitProblem PROBLEM = Outbreaks.problem(START, LOCKDOWN, DOSES, DAYS, 0.1, 1);
  private static final FittedModel MODEL = FittedModel.fit(PROBLEM, 2, Monitor.NONE);

  @Test
  void aLockdownIsFoundWithoutItsDate() {
    Calibration fit = MODEL.calibration();
    assertThat(fit.notes().toString()).containsPattern("abruptly around day (49|56|63)\\.");
    for (int day : new int[] {30, 80, 100}) {
      Reproduction found = fit.reproduction().get(day);
      assertThat(found.effective()).isCloseTo(LOCKDOWN.reproduction(day), withinPercentage(10));
      assertThat(LOCKDOWN.reproduction(day)).isBetween(found.low(), found.high());
    }
    assertThat(Math.sqrt(MODEL.overdispersion(StreamKind.DEATHS))).isCloseTo(0.1, within(0.04));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void theOutlookHoldsTheTruth() {
    Interval deaths = Outlook.of(MODEL, DAYS, 14, DOSES, 1, Monitor.NONE).deathsWithin(14);
    double truth = total(LOCKDOWN, DAYS, DAYS + 14);
    assertThat(deaths.median()).isCloseTo(truth, withinPercentage(20));
    assertThat(truth).isBetween(deaths.low(), deaths.high());
    assertThat(deaths.high()).isLessThan(2 * deaths.low());
  }

  @Test
  void everyDrawMatchesTheDeathsThoughItsParametersDiffer() {
    List<Scenario> draws = draws();
    Interval infected = Interval.of(
        draws.stream().mapToDouble(draw -> draw.groups().get(0).infected()).toArray());
    assertThat(infected.high()).isGreaterThan(1.5 * infected.low());
    assertThat(draws)
        .hasSize(FittedModel.DRAWS)
        .allSatisfy(draw -> assertThat(total(RecordedRun.of(draw, DOSES, DAYS), 0, DAYS))
            .isCloseTo(PROBLEM.streams().get(0).total(), withinPercentage(10)));
  }

  @Test
  void ensemblesAndPlannersTakeWholeDrawsOfTheFit() {
    Ensemble ensemble = new Ensemble(MODEL.scenario(), List.of("any"), 10, 1);
    List<List<Object>> all = draws().stream().map(SmoothFitTest::fitted).toList();
    assertThat(IntStream.range(0, 10).mapToObj(ensemble::base).map(SmoothFitTest::fitted))
        .doesNotHaveDuplicates()
        .isSubsetOf(all);
    assertThat(PlanningDraws.of(MODEL.scenario(), 10).stream().map(SmoothFitTest::fitted))
        .hasSize(10)
        .doesNotHaveDuplicates()
        .isSubsetOf(all);
  }

  @Test
  void theThreadsChangeNothing() {
    assertThat(FittedModel.fit(PROBLEM, 1, Monitor.NONE).scenario()).isEqualTo(MODEL.scenario());
  }

  @Test
  void aFittedScenarioCanBeFittedAgain() {
    Calibration again = FittedModel.fit(
            Outbreaks.problem(MODEL.scenario(), LOCKDOWN, DOSES, DAYS, 0.1, 1), 2, Monitor.NONE)
        .calibration();
    assertThat(again.scenario().contactChanges().stream().map(ContactChange::day))
        .isEqualTo(
            MODEL.scenario().contactChanges().stream().map(ContactChange::day).toList());
    assertThat(again.reproduction().get(100).effective())
        .isCloseTo(LOCKDOWN.reproduction(100), withinPercentage(10));
  }

  @Test
  void steadyContactsGetLittleDriftAndNoJump() {
    SmoothFit fit = new SmoothFit(new ParameterSpace(Outbreaks.problem(
        START, RecordedRun.of(Outbreaks.REAL, DOSES, DAYS), DOSES, DAYS, 0.1, 1)));
    fit.best(Monitor.NONE);
    assertThat(fit.walk().drift()).isLessThan(0.06);
    assertThat(fit.walk().jumps()).isEmpty();
  }

  @Test
  void contactsThatSwingAreExpectedToSteadyTheEpidemic() {
    ParameterSpace parameters = new ParameterSpace(PROBLEM);
    ExpectedCounts shrinking =
        ExpectedCounts.at(parameters, new double[parameters.size()]).orElseThrow();
    double now = shrinking.run().reproduction(DAYS - 1);
    assertThat(now).isLessThan(0.9);
    assertThat(expectedStep(shrinking, 0.02)).isCloseTo(0, within(0.005));
    // ρ is 0.6, and the mean of ρ, ρ², ρ³ and ρ⁴ is 0.3264.
    assertThat(expectedStep(shrinking, 0.4)).isCloseTo(-0.6736 * Math.log(now), within(1e-9));
  }

  @Test
  void onlyStepsThatTheDeathsCannotShowYetAllowForAJump() {
    // Day 105 is two weeks before the end. Death follows infection after 18 days, or after 5.
    assertThat(stepVariance(Outbreaks.REAL, 105)).isGreaterThan(0.01);
    assertThat(stepVariance(Outbreaks.REAL, 98)).isCloseTo(0.02 * 0.02, within(1e-9));
    assertThat(stepVariance(Outbreaks.PLAIN, 105)).isCloseTo(0.02 * 0.02, within(1e-9));
  }

  @Test
  void deathsThatAreNeverCountedRaiseTheScenariosDeaths() {
    FittedModel half =
        FittedModel.fit(Outbreaks.problem(START, LOCKDOWN, DOSES, DAYS, 0.1, 0.5), 2, Monitor.NONE);
    double truth = total(LOCKDOWN, 0, DAYS);
    assertThat(total(RecordedRun.of(half.scenario(), DOSES, DAYS), 0, DAYS))
        .isCloseTo(truth, withinPercentage(5));
    assertThat(half.calibration().total().fittedTotal()).isCloseTo(truth / 2, withinPercentage(5));
  }

  @Test
  void anImplausibleReproductionNumberIsWarnedOf() {
    Scenario fast = Outbreaks.REAL.toBuilder()
        .eachGroup(group -> group.withTransmission(0.2).withInfected(5).withExposed(5))
        .build();
    FitProblem problem = Outbreaks.problem(START, RecordedRun.of(fast, DOSES, 40), DOSES, 40, 0, 1);
    assertThat(
            FittedModel.fit(problem, 2, Monitor.NONE).calibration().warnings().toString())
        .containsPattern("An R0 of .* is implausible");
  }

  private static double stepVariance(Scenario scenario, int day) {
    ParameterSpace parameters = new ParameterSpace(
        Outbreaks.problem(scenario, LOCKDOWN, Outbreaks.doses(scenario, 0), DAYS, 0, 1));
    ExpectedCounts at =
        ExpectedCounts.at(parameters, new double[parameters.size()]).orElseThrow();
    return new ContactWalk(0.02, Set.of())
        .steps(new LogReproduction(at))
        .get(day / 7 - 1)
        .variance();
  }

  private static double expectedStep(ExpectedCounts at, double drift) {
    List<Prior.Term> steps = new ContactWalk(drift, Set.of()).steps(new LogReproduction(at));
    return -steps.get(steps.size() - 1).constant();
  }

  private static List<Object> fitted(Scenario scenario) {
    return List.of(
        scenario.groups().stream().map(Group::transmission).toList(), scenario.contactChanges());
  }

  private static double total(RecordedRun run, int from, int until) {
    return IntStream.range(from, until).mapToDouble(run::deaths).sum();
  }

  private static List<Scenario> draws() {
    FitDraws fit = MODEL.scenario().uncertainty().fit().orElseThrow();
    return IntStream.range(0, MODEL.size())
        .mapToObj(index -> fit.draw(MODEL.scenario(), index))
        .toList();
  }
}
