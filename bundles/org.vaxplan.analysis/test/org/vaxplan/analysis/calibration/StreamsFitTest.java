package org.vaxplan.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaxplan.analysis.forecast.Outlook;
import org.vaxplan.analysis.streams.Count;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.Monitor;

/** A fit to deaths and cases, of which a falling share is confirmed, two weeks after a lockdown. */
class StreamsFitTest {
  private static final int DAYS = 100;
  private static final DosesGiven DOSES = Outbreaks.doses(Outbreaks.REAL, 0);
  private static final Scenario LOCKDOWN = Outbreaks.withChange(Outbreaks.REAL, 83, 0.6);
  private static final RecordedRun TRUTH = RecordedRun.of(LOCKDOWN, DOSES, 130);
  private static final CountStream CASES = cases(day -> 0.5 * Math.exp(-0.007 * day));
  private static final FittedModel MODEL = fit(Outbreaks.REAL, CASES, true);

  @Test
  void theCasesShowALockdownBeforeTheDeathsDo() {
    Outlook outlook = Outlook.of(MODEL, DAYS, 21, DOSES, 1, Monitor.NONE);
    assertThat(outlook.deathsWithin(21).median())
        .isCloseTo(deaths(TRUTH, 21), withinPercentage(20));
    assertThat(outlook.days().get(0).reproduction().median())
        .isCloseTo(TRUTH.reproduction(DAYS), withinPercentage(20));
  }

  @Test
  void theDriftOfTheRatioIsFound() {
    Calibration fit = MODEL.calibration();
    List<Double> deathsPerCase = fit.ratios(fit.streams().get(0));
    assertThat(deathsPerCase.get(75) / deathsPerCase.get(25))
        .isCloseTo(Math.exp(0.007 * 50), withinPercentage(20));
  }

  @Test
  void theDrawsThatAScenarioKeepsHaveTheDeathsThatAreForecast() {
    Interval forecast = Outlook.of(MODEL, DAYS, 14, DOSES, 1, Monitor.NONE).deathsWithin(14);
    Interval kept = Outlook.of(
            new StoredFit(MODEL.scenario(), DOSES), DAYS, 14, DOSES, 1, Monitor.NONE)
        .deathsWithin(14);
    assertThat(kept.median()).isCloseTo(forecast.median(), withinPercentage(1));
    assertThat(kept.low()).isCloseTo(forecast.low(), withinPercentage(2));
    assertThat(kept.high()).isCloseTo(forecast.high(), withinPercentage(2));
  }

  @Test
  void infectionsAreNeverFewerThanTheCasesEvenIfTheDeathsSaySo() {
    Scenario deadly = Outbreaks.REAL.toBuilder()
        .eachGroup(group ->
            group.withRates(group.removalRate() - 5 * group.deathRate(), 5 * group.deathRate()))
        .build();
    CountStream most = cases(day -> 0.8);
    RecordedRun run = RecordedRun.of(fit(deadly, most, true).scenario(), DOSES, DAYS);
    assertThat(IntStream.range(0, DAYS).mapToDouble(run::infections).sum())
        .isGreaterThan(most.total());
  }

  @Test
  void casesAloneGiveTheTrendAndAWarningOnTheLevel() {
    Calibration fit = fit(Outbreaks.REAL, cases(day -> 0.3), false).calibration();
    assertThat(fit.reproduction().get(50).effective())
        .isCloseTo(TRUTH.reproduction(50), withinPercentage(10));
    assertThat(fit.scenario().outcomes()).extracting(HealthOutcome::name).containsExactly("cases");
    assertThat(fit.warnings().toString()).contains("No deaths are fitted");
  }

  @Test
  void aDelayAndAStayAreThoseOfTheModelsOutcomes() {
    Scenario scenario = Outbreaks.PLAIN.toBuilder()
        .outcomes(List.of(HealthOutcome.of("in-care", ByGroup.each(List.of(0.01, 0.2)))
            .withDelay(9, 3)
            .withStayDays(8)))
        .build();
    RecordedRun run = RecordedRun.of(scenario, Outbreaks.doses(scenario, 0), DAYS);
    Observable care = Observable.of(StreamKind.IN_CARE, scenario, 1);
    double[] present =
        care.present(care.delay().applied(care.entering(run, new int[] {0, 1}, DAYS), 0), 0);
    assertThat(present[DAYS - 1]).isCloseTo(run.state(DAYS).inCare(0), withinPercentage(0.01));
  }

  @Test
  void aDelayThatWasFullStaysSteady() {
    assertThat(new Delay(7.5, 3).applied(new double[] {4, 4, 4, 4, 4}, 4))
        .containsExactly(new double[] {4, 4, 4, 4, 4}, within(1e-12));
  }

  @Test
  void noRiskPassesOneHoweverFarItsShareDrifts() {
    ReportedShare share = new ReportedShare(0, 1, 0, new double[] {0.4}, 1, OptionalInt.of(50));
    assertThat(share.at(new double[share.size()], 60)[0][30]).isCloseTo(1, within(1e-12));
    assertThat(
            0.4 * share.at(DoubleStream.generate(() -> 9).limit(share.size()).toArray(), 60)[0][30])
        .isBetween(0.99, 1.0);
  }

  @Test
  void dosesFromBeforeDayZeroProtectAsInAnyOtherRun() {
    Scenario scenario = Outbreaks.REAL.toBuilder()
        .vaccination(Outbreaks.REAL
            .vaccination()
            .withGiven(List.of(GivenDoses.of(-4, "60+", "Two", 1, 1e6))))
        .build();
    assertThat(IntStream.range(0, 60)
            .mapToDouble(RecordedRun.of(scenario, DOSES, 60)::deaths)
            .sum())
        .isCloseTo(Epidemic.of(scenario).withoutVaccination().deaths(0, 60), withinPercentage(1e-9))
        .isLessThan(0.9 * Epidemic.of(Outbreaks.REAL).withoutVaccination().deaths(0, 60));
  }

  private static CountStream cases(IntToDoubleFunction share) {
    double[] delayed = new Delay(6, 2)
        .applied(IntStream.range(0, DAYS).mapToDouble(TRUTH::infections).toArray(), 0);
    Random random = new Random(3);
    return CountStream.of(
        StreamKind.CASES,
        List.of(new CountStream.Band("all", List.of(0, 1), 0)),
        IntStream.range(0, DAYS)
            .mapToObj(day -> new Count(
                new Period(day, day),
                Math.rint(delayed[day]
                    * share.applyAsDouble(day)
                    * Math.exp(0.1 * random.nextGaussian()))))
            .toList());
  }

  private static FittedModel fit(Scenario start, CountStream cases, boolean withDeaths) {
    CountStream deaths =
        Outbreaks.problem(start, TRUTH, DOSES, DAYS, 0.1, 1).streams().get(0);
    return FittedModel.fit(
        new FitProblem(
            start,
            withDeaths ? List.of(deaths, cases) : List.of(cases),
            DOSES,
            List.of(),
            OptionalInt.of(7),
            1),
        2,
        Monitor.NONE);
  }

  private static double deaths(RecordedRun run, int days) {
    return IntStream.range(DAYS, DAYS + days).mapToDouble(run::deaths).sum();
  }
}
