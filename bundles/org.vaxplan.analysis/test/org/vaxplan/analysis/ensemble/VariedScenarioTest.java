package org.vaxplan.analysis.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Economics;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Seasonality;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;

class VariedScenarioTest {
  private static final Dose FIRST = Dose.of(Efficacy.of(0.5))
      .withTransmission(Efficacy.of(0.2))
      .withDeath(Efficacy.of(0.9))
      .withDaysToProtection(14);

  private static final Scenario FULL = Scenario.builder(
          "Every key",
          100,
          List.of(group("0-64"), group("65+")),
          ContactMatrix.of(new double[][] {{8, 1}, {4, 2}}),
          Vaccination.of(10, 500)
              .withStock(OptionalDouble.of(9000))
              .withBudget(OptionalDouble.of(1e5))
              .withBatch(10)
              .withFairShare(0.5)
              .withVaccines(List.of(Vaccine.of(
                      "mRNA",
                      List.of(FIRST, FIRST.withAfterDays(21).withWithinDays(42).withUptake(0.9)))
                  .withDeliveries(List.of(new Delivery(0, 5000)))
                  .withProtectionDays(300)
                  .withWastage(0.1)
                  .withCost(20))))
      .regions(List.of(region("North", 30), region("South", 10)))
      .disease(Disease.PLAIN
          .with(Disease.Key.LATENT_DAYS, 4)
          .with(Disease.Key.DEATH_DELAY_DAYS, 10)
          .with(Disease.Key.IMMUNITY_DAYS, 400)
          .with(Disease.Key.IMPORTED_PER_DAY, 2)
          .withLatentStages(2)
          .withInfectiousStages(2)
          .withDeathDelayStages(2)
          .withStepsPerDay(2))
      .seasonality(Optional.of(new Seasonality(0.2, 100)))
      .icu(Optional.of(new IntensiveCare(10, 8)))
      .outcomes(List.of(HealthOutcome.of("admissions", ByGroup.of(0.02))
          .withDelay(6, 2)
          .withStayDays(4)
          .withBeds(OptionalDouble.of(50))
          .withCost(ByGroup.of(900))
          .withQalys(ByGroup.of(0.02))))
      .economics(Optional.of(new Economics("EUR", 30_000, 0.03)))
      .build();

  private static Group group(String name) {
    return Group.of(name, 0, 0.02, 0.19, 0.01, 0)
        .withDailyReach(0.04)
        .withLifeExpectancy(20)
        .withIcuRisk(0.01);
  }

  private static Region region(String name, double infected) {
    Group people = group("any").withPeople(5000, infected, 5, 100);
    return Region.of(name, List.of(), List.of()).withPeople(List.of(people, people));
  }

  private static Scenario set(String... settings) {
    return VariedScenario.of(FULL, List.of(settings)).scenario();
  }

  @ParameterizedTest
  @EnumSource(Parameter.class)
  void everyParameterChangesTheScenarioAndAFactorOfOneDoesNot(Parameter parameter) {
    assertThat(set(parameter.key() + "Factor=0.6")).isNotEqualTo(FULL);
    assertThat(set(parameter.key() + "Factor=1")).isEqualTo(FULL);
  }

  @Test
  void aSettingReachesOnlyWhatItNames() {
    Scenario changed =
        set("risk@admissions[65+]=0.1", "beds@icu=3", "uptake@mRNA:2=0.7", "dailyReach[0-64]=0.01");
    assertThat(changed.outcomes())
        .containsExactly(FULL.outcomes().get(0).withRisk(ByGroup.each(List.of(0.02, 0.1))));
    assertThat(changed.icu()).hasValue(new IntensiveCare(3, 8));
    assertThat(changed.vaccination().vaccines().get(0).doses())
        .map(Dose::uptake)
        .containsExactly(1.0, 0.7);
    assertThat(changed.groups()).map(Group::dailyReach).containsExactly(0.01, 0.04, 0.01, 0.04);
    assertThat(changed.groups())
        .allMatch(group -> group.uptake() == 1 && group.icuRisk().orElse(0) == 0.01);
  }

  @Test
  void theRegionsShareANationalNumberOfPeople() {
    assertThat(set("infected[65+]=80").groups())
        .map(Group::infected)
        .containsExactly(30.0, 60.0, 10.0, 20.0);
  }

  @Test
  void aLongerLeastGapRaisesTheLongestAndSaysSo() {
    VariedScenario varied = VariedScenario.of(FULL, List.of("afterDays=84"));
    assertThat(varied.scenario().vaccination().vaccines().get(0).doses().get(1).withinDays())
        .hasValue(84);
    assertThat(varied.warnings()).containsExactly("The varied withinDays was raised to afterDays.");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      fairShare=80      | not a percentage
      stock=20,000      | no thousands separator
      stock             | one number
      wastge=0.1        | wastage
      risk@illness=0.1  | admissions
      withinDays@mRNA:1=9 | second or later dose
      r0Factor=2        | an earlier setting
      """)
  void aFaultNamesTheSetting(String setting, String cure) {
    assertThatThrownBy(() -> set("r0=1.2", setting))
        .hasMessageStartingWith(setting + ": ")
        .hasMessageContaining(cure)
        .isInstanceOf(InvalidInputException.class);
  }
}
