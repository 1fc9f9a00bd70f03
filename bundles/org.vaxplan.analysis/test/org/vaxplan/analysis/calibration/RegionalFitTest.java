package org.vaxplan.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.vaxplan.analysis.forecast.WeeklyForecast;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.strategy.run.Monitor;

/** Cases by region, after the south has cut its transmission by a quarter. */
class RegionalFitTest {
  private static final int DAYS = 70;
  private static final DosesGiven DOSES = Outbreaks.doses(Outbreaks.REGIONS, 0);
  private static final RecordedRun TRUTH = RecordedRun.of(
      Outbreaks.REGIONS.toBuilder()
          .regions(Outbreaks.REGIONS.regions().stream()
              .map(region -> region.name().equals("South")
                  ? region.withContactChanges(List.of(new ContactChange(30, 0.75)))
                  : region)
              .toList())
          .outcomes(List.of(HealthOutcome.of("any", ByGroup.of(1))))
          .build(),
      DOSES,
      DAYS + 7);
  private static final FittedModel MODEL = FittedModel.fit(
      new FitProblem(
          Outbreaks.REGIONS,
          List.of(Outbreaks.byRegion(
              Outbreaks.REGIONS, DAYS, (day, region) -> Math.rint(cases(region)[day]))),
          DOSES,
          List.of(),
          OptionalInt.of(7),
          1),
      2,
      Monitor.NONE);

  @Test
  void eachLargeRegionHasItsOwnForecast() {
    WeeklyForecast forecast =
        WeeklyForecast.of(MODEL, MODEL.calibration(), DAYS, DAYS + 6, 1, Monitor.NONE);
    assertThat(nextWeek(0)).isGreaterThan(3 * nextWeek(1));
    for (int region = 0; region < 2; region++) {
      assertThat(forecast
              .weeksOf(forecast.regionsOf(StreamKind.CASES).get(region))
              .get(0)
              .count()
              .at(0.5))
          .isCloseTo(nextWeek(region), withinPercentage(15));
    }
  }

  @Test
  void aTinyRegionFollowsTheNation() {
    List<Double> logs = MODEL.scenario().regions().stream()
        .map(region -> Math.log(region.factorOn(55)))
        .toList();
    assertThat(logs.get(0) - logs.get(1)).isCloseTo(-Math.log(0.75), within(0.08));
    assertThat(logs.get(2)).isCloseTo(0, within(0.05));
  }

  @Test
  void theDrawsThatTheScenarioKeepsAreTheFitsOwn() {
    Period days = new Period(DAYS, DAYS);
    Posterior kept = new StoredFit(MODEL.scenario(), DOSES);
    for (int draw = 0; draw < 4; draw++) {
      assertThat(kept.course(draw, DOSES, days).orElseThrow().infected()[0])
          .isCloseTo(
              MODEL.course(draw, DOSES, days).orElseThrow().infected()[0], withinPercentage(0.05));
    }
  }

  private static double nextWeek(int region) {
    return Arrays.stream(cases(region), DAYS, DAYS + 7).sum();
  }

  private static double[] cases(int region) {
    Observable confirmed = new Observable(
        RecordedRun.Source.INFECTIONS,
        new double[] {0.3, 0.3, 0.3, 0.3, 0.3, 0.3},
        0,
        new Delay(7, 3),
        1);
    return confirmed
        .delay()
        .applied(confirmed.entering(TRUTH, new int[] {2 * region, 2 * region + 1}, DAYS + 7), 0);
  }
}
