package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.StopRule;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Days;
import org.vaxplan.solver.Objective;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;

/** What the planners do under beds, deadlines, other objectives and a wrong model. */
class ConstraintsTest {
  private static final Scenario HOSPITAL = ScenarioFiles.builtIn("wallonia-hospital");

  private static Scenario withBeds(double beds) {
    return HOSPITAL.toBuilder().icu(Optional.of(new IntensiveCare(beds, 10))).build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimal", "mpc"})
  void keepsABedLimitThatTheFreePlanBreaks(String strategy) {
    Outcomes free = Runs.of(withBeds(1e6), strategy).outcomes();
    Outcomes limited = Runs.of(withBeds(115), strategy).outcomes();
    assertThat(free.peakIcu().orElseThrow()).isGreaterThan(120);
    assertThat(limited.peakIcu().orElseThrow()).isBetween(114.9, 115.0);
    assertThat(limited.deaths()).isBetween(free.deaths(), free.deaths() * 1.03);
  }

  @Test
  void saysWhenSparingTheBedsLosesToARule() {
    Scenario faster = HOSPITAL.toBuilder()
        .eachGroup(group -> group.withTransmission(1.11 * group.transmission()))
        .build();
    Run.Completed run = Runs.of(faster, "optimal");
    assertThat(Runs.of(faster, "oldest-first").outcomes().deaths())
        .isLessThan(0.9 * run.outcomes().deaths());
    assertThat(run.warnings())
        .anyMatch(text -> text.matches("It spares the beds first.*% fewer deaths.*"));
    assertThat(Runs.of(HOSPITAL, "optimal").warnings())
        .noneMatch(text -> text.contains("spares the beds"));
  }

  @Test
  void reportsTheLeastOverflowWithItsDays() {
    Scenario scenario = withBeds(100);
    Run.Completed run = Runs.of(scenario, "optimal");
    double overflow = run.outcomes().icuOverflow().orElseThrow();
    assertThat(overflow).isPositive();
    for (String rival : List.of(
        "oldest-first", "proportional", "most-contacts-first", "priority:ages=45-74", "mpc")) {
      assertThat(overflow)
          .isLessThan(Runs.of(scenario, rival).outcomes().icuOverflow().orElseThrow() * 1.0001);
    }
    assertThat(run.warnings())
        .anyMatch(
            text -> text.contains("100 beds on " + Days.describe(run.outcomes().icuOverflowDays())))
        .anyMatch(text -> text.contains("least overflow"));
  }

  @Test
  void eachObjectiveWinsOnItsOwnFigure() {
    Map<Objective, Outcomes> plans = new EnumMap<>(Objective.class);
    Arrays.stream(Objective.values())
        .forEach(objective -> plans.put(
            objective, Runs.of(HOSPITAL, "optimal:objective=" + objective.key()).outcomes()));
    plans.forEach((objective, own) -> assertThat(plans.values())
        .allMatch(other -> other == own || objective.of(own) < objective.of(other)));
  }

  @Test
  void anImpossibleDeadlineGivesTheEarliestThatCanBeMet() {
    Run.Completed run = Runs.of(Runs.WALLONIA, "optimal:within=10");
    assertThat(run.outcomes().eradicationDays()).hasValue(29);
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("within 10 days", "earliest found is 29 days");
    assertThat(Runs.of(Runs.wallonia(60, 100), "optimal:within=10").warnings())
        .anyMatch(text -> text.contains("without the deadline"));
  }

  @Test
  void optimalPlansAgainWhenTheStateDepartsFromItsForecast() {
    Scenario truth = Runs.WALLONIA.toBuilder()
        .eachGroup(group -> group.withTransmission(group.transmission() * 0.97))
        .build();
    Trajectory nominal = Runs.of(Runs.WALLONIA, "optimal").course();
    Epidemic epidemic = Epidemic.of(truth);
    Trajectory blind = epidemic.simulate(
        epidemic.initialState(),
        state -> IntStream.range(0, 6)
            .mapToDouble(k -> nominal.doses(state.day(), k))
            .toArray());
    Run.Completed run = Runs.of(RunSetup.of(truth).plannedWith(Runs.WALLONIA), "optimal");
    assertThat(run.outcomes().deaths()).isLessThan(blind.outcomes().deaths() - 1);
    assertThat(run.deathBound()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimal", "mpc"})
  void usesTheCapacityThatReallyComes(String strategy) {
    for (double capacity : new double[] {40_000, 70_000}) {
      Run.Completed run =
          Runs.of(RunSetup.of(Runs.wallonia(60, capacity)).plannedWith(Runs.WALLONIA), strategy);
      assertThat(run.course().state(80).totalDosesGiven()).isCloseTo(20 * capacity, within(1.0));
      assertThat(run.warnings()).noneMatch(text -> text.contains("was cut"));
    }
  }

  @Test
  void warnsWhereTheEpidemicCanReturn() {
    Scenario lockdown = Runs.WALLONIA.toBuilder()
        .contactChanges(List.of(new ContactChange(10, 0.3), new ContactChange(100, 1.2)))
        .vaccination(Runs.WALLONIA.vaccination().withStop(StopRule.AT_ERADICATION))
        .build();
    assertThat(Runs.of(lockdown, "oldest-first").warnings())
        .anyMatch(text -> text.contains("can return") && text.contains("contacts still to come"));
  }

  @Test
  void oldestFirstGoesByAgeAndNotByOrder() {
    int[] order = {3, 5, 0, 4, 1, 2};
    double[][] contacts = Arrays.stream(order)
        .mapToObj(k -> Arrays.stream(order)
            .mapToDouble(j -> Runs.WALLONIA.contacts().get(k, j))
            .toArray())
        .toArray(double[][]::new);
    Scenario shuffled = Runs.WALLONIA.toBuilder()
        .groups(Arrays.stream(order).mapToObj(Runs.WALLONIA.groups()::get).toList())
        .contacts(ContactMatrix.of(contacts))
        .build();
    assertThat(Runs.deaths(shuffled, "oldest-first")).isCloseTo(913.187, within(0.001));
  }

  @Test
  void rulesServeTheGroupsThatTheyName() {
    Trajectory contacts = Runs.of(Runs.WALLONIA, "most-contacts-first").course();
    assertThat(contacts.doses(60, 1)).isEqualTo(55_191);
    Trajectory priority = Runs.of(Runs.WALLONIA, "priority:ages=75+").course();
    double[] left = priority.epidemic().eligible(priority.state(60));
    assertThat(priority.doses(60, 4))
        .isCloseTo(55_191 * left[4] / (left[4] + left[5]), within(1e-6));
    assertThat(priority.doses(60, 0)).isZero();
    assertThat(priority.doses(70, 0)).isPositive();
    Run.Completed cut = Runs.of(Runs.WALLONIA, "priority:ages=60+");
    assertThat(cut.course().doses(60, 2))
        .isCloseTo(
            55_191 * left[2] / 4 / (left[2] / 4 + left[3] + left[4] + left[5]), within(1e-6));
    assertThat(cut.warnings()).singleElement().asString().contains("only part of 45-64");
  }
}
