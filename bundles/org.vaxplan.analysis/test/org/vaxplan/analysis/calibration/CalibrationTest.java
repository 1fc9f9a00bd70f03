package org.vaxplan.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.strategy.run.Monitor;

class CalibrationTest {
  private static final Scenario TRUTH = Scenario.builder(
          "Region",
          90,
          List.of(
              Group.of("0-19", 2e6, 0.03, 0.25, 0, 200),
              Group.of("20-59", 4e6, 0.045, 0.245, 0.005, 500),
              Group.of("60+", 1e6, 0.06, 0.2, 0.05, 80)),
          ContactMatrix.of(new double[][] {{6, 4, 0.5}, {2, 6, 1}, {1, 4, 2}}),
          Vaccination.of(90, 0))
      .contactChanges(List.of(new ContactChange(30, 0.5)))
      .build();

  private static final Scenario START = TRUTH.toBuilder()
      .contactChanges(List.of())
      .eachGroup(group -> group.withTransmission(0.02).withInfected(group.infected() / 50))
      .build();

  @Test
  void noisyDeathsGiveTheLockdownAndTheTotals() {
    Random random = new Random(1);
    Calibration fit = fit(
        START,
        deaths(mean -> Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian()))),
        List.of(30),
        Monitor.NONE);
    Estimate lockdown = fit.estimates().get(fit.estimates().size() - 1);

    assertThat(lockdown.value()).isCloseTo(0.5, within(0.03));
    assertThat(0.5).isBetween(lockdown.low(), lockdown.high());
    assertThat(fit.total().fittedTotal())
        .isCloseTo(fit.total().observedTotal(), withinPercentage(0.5));
    assertThat(fit.total().fittedPeak()).isCloseTo(fit.total().observedPeak(), within(2));
    assertThat(fit.undetermined())
        .extracting(Estimate::name)
        .contains("infected in 0-19 on day 0")
        .doesNotContain("contact factor from day 30", "transmission of 60+");
  }

  @Test
  void theFittedDeathsAreThoseOfTheFittedScenario() {
    Calibration fit = fit(
        START.toBuilder().days(20).vaccination(Vaccination.of(0, 0)).build(),
        deaths(mean -> mean),
        List.of(30),
        Monitor.NONE);
    assertThat(fit.scenario().days()).isEqualTo(90);
    assertThat(Epidemic.of(fit.scenario()).withoutVaccination().deaths(5, 90))
        .isCloseTo(fit.total().fittedTotal(), withinPercentage(1e-8));
    assertThat(fit.scenario().contactChanges().get(0).factor()).isCloseTo(0.5, within(1e-3));
  }

  @Test
  void deathsThatTheModelCannotFollowAreWarnedOf() {
    Random random = new Random(1);
    assertThat(fit(
                START,
                deaths(mean -> random.nextBoolean() ? 2 * mean : 0),
                List.of(30),
                Monitor.NONE)
            .warnings())
        .anyMatch(text -> text.toString().contains("follows these deaths poorly"));
  }

  @Test
  void aScenarioWithoutDeathsIsRefused() {
    Scenario harmless =
        START.toBuilder().eachGroup(group -> group.withRates(0.2, 0)).build();
    assertThatThrownBy(() -> fit(harmless, deaths(mean -> mean), List.of(), Monitor.NONE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("death rates");
  }

  @Test
  void aMonitorCancels() {
    Monitor cancelled = new Monitor() {
      @Override
      public boolean isCancelled() {
        return true;
      }
    };
    assertThatThrownBy(() -> fit(START, deaths(mean -> mean), List.of(30), cancelled))
        .isInstanceOf(CancellationException.class);
  }

  private static Calibration fit(
      Scenario start, CountStream deaths, List<Integer> changeDays, Monitor monitor) {
    return FittedModel.fit(FitProblem.of(start, deaths, changeDays), 2, monitor).calibration();
  }

  private static CountStream deaths(DoubleUnaryOperator noise) {
    Trajectory course = Epidemic.of(TRUTH).withoutVaccination();
    return Outbreaks.byGroup(
        StreamKind.DEATHS,
        TRUTH,
        new Period(5, 89),
        (day, k) -> noise.applyAsDouble(course.state(day + 1).get(Compartment.DECEASED, k)
            - course.state(day).get(Compartment.DECEASED, k)));
  }
}
