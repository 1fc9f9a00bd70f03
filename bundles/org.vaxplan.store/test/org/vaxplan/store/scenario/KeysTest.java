package org.vaxplan.store.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.model.Economics;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;

class KeysTest {
  private static final String FULL = """
      {"format": 1, "name": "All keys", "days": 100,
       "disease": {"latentDays": 0.8, "deathDelayDays": 10, "latentStages": 2, "infectiousStages": 2, "deathDelayStages": 3, "stepsPerDay": 3},
       "groups": [
        {"name": "0-24", "population": 1000, "transmission": 0.02, "recoveryRate": 1.2, "deathRate": 0, "infected": 1, "dailyReach": 0.02, "icuRisk": 0.01, "lifeExpectancy": 70, "quality": 0.9},
        {"name": "staff", "ages": "25-64", "tags": ["risk"], "population": 500, "transmission": 0.02, "recoveryRate": 0.2, "deathRate": 0, "infected": 1, "lifeExpectancy": 40},
        {"name": "65+", "population": 300, "transmission": 0.02, "recoveryRate": 0.19, "deathRate": 0.01, "infected": 1, "lifeExpectancy": 10}],
       "contacts": [[5, 2, 1], [4, 5, 1], [3, 2, 2]],
       "seasonality": {"amplitude": 0.2, "peakDay": 150},
       "vaccination": {"startDay": 0, "dailyCapacity": 50, "budget": 9000, "batch": 10, "vaccines": [
         {"name": "mRNA", "ages": "18+", "wastage": 0.1, "cost": 20, "deliveries": [{"day": 0, "doses": 500}],
          "doses": [{"infection": 0.5}, {"afterDays": 21, "withinDays": 42, "uptake": 0.9, "infection": 0.9}]},
         {"name": "booster", "ages": "65+", "tags": ["Risk"], "follows": ["mrna"], "doses": [{"afterDays": 90, "infection": 0.9}]}],
        "given": [{"day": -200, "group": "65+", "vaccine": "mRNA", "dose": 1, "doses": 250},
          {"day": -170, "group": "65+", "vaccine": "mRNA", "dose": 2, "doses": 200},
          {"day": -10, "group": "65+", "vaccine": "booster", "dose": 1, "doses": 100}]},
       "icu": {"beds": 5, "stayDays": 8},
       "outcomes": [{"name": "illness", "risk": 0.4, "severe": false, "qalys": 0.01},
         {"name": "admissions", "risk": [0.01, 0.02, 0.1], "delayDays": 6, "delayStages": 2, "stayDays": 5, "beds": 20, "cost": 900}],
       "economics": {"currency": "EUR", "qalyValue": 30000, "discountRate": 0.035}}
      """;

  private final Scenario full = ScenarioReader.read(FULL);

  @Test
  void everyKeyIsWrittenAsItWasRead() {
    assertThat(JsonTree.parse(ScenarioFiles.toJson(full))).isEqualTo(JsonTree.parse(FULL));
    assertThat(full.toBuilder().build()).isEqualTo(full);
  }

  @Test
  void everyBuiltInScenarioIsDescribedAndReadsBack() {
    assertThat(ScenarioFiles.BUILT_IN).map(ScenarioFiles::builtIn).allSatisfy(scenario -> {
      assertThat(scenario.annotations()).containsKey("description");
      assertThat(ScenarioReader.read(ScenarioFiles.toJson(scenario))).isEqualTo(scenario);
    });
  }

  @Test
  void aVaccineReachesItsTagsAndItsShareOfTheYears() {
    List<Vaccine> vaccines = full.vaccination().vaccines();
    assertThat(full.groups()).map(vaccines.get(0)::reach).containsExactly(7 / 25.0, 1.0, 1.0);
    assertThat(full.groups()).map(vaccines.get(1)::reach).containsExactly(0.0, 1.0, 1.0);
    Vaccine tagsAlone = Vaccine.of("x", vaccines.get(0).doses()).withTags(List.of("risk"));
    assertThat(full.groups()).map(tagsAlone::reach).containsExactly(0.0, 1.0, 0.0);
  }

  @Test
  void intensiveCareIsTheLastOutcome() {
    HealthOutcome icu = full.allOutcomes().get(2);
    assertThat(icu.name()).isEqualTo("icu");
    assertThat(icu.risk().values()).containsExactly(0.01, 0.0, 0.0);
    assertThat(icu.beds()).hasValue(5);
    assertThat(icu.stayDays()).isEqualTo(8);
  }

  @Test
  void aDeathTakesTheDiscountedDaysOfALife() {
    Economics economics = full.economics().orElseThrow();
    Group young = full.groups().get(0);
    double sum = 0;
    for (int day = 0; day < 70 * 365; day++) {
      sum += 0.9 / 365 * Math.pow(1.035, -(day + 0.5) / 365);
    }
    assertThat(economics.qalysOfDeath(young)).isCloseTo(sum, within(1e-6));
    assertThat(economics.discount(730)).isCloseTo(1 / (1.035 * 1.035), within(1e-12));
    assertThat(new Economics("EUR", 1, 0).qalysOfDeath(young)).isEqualTo(63);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      "withinDays": 42|"withinDays": 20|vaccination.vaccines[0].doses[1].withinDays|lower afterDays
      {"infection": 0.5}|{"infection": 0.5, "uptake": 0.5}|vaccination.vaccines[0].doses[0].uptake|groups' uptake
      {"infection": 0.5}|{"infection": 0.5, "withinDays": 5}|vaccination.vaccines[0].doses[0].withinDays|follows
      "afterDays": 90,|''|vaccination.vaccines[1].doses[0].afterDays|follows others
      ["mrna"]|["mRNa2"]|vaccination.vaccines[1].follows|mRNA
      ["mrna"]|["booster"]|vaccination.vaccines[1].follows|itself
      ["Risk"]|["rsk"]|vaccination.vaccines[1].tags|risk
      ["risk"]|["risk", "RISK"]|groups[1].tags[1]|twice
      "18+"|"70+"|vaccination.vaccines[0].ages|no last age
      "batch": 10|"batch": 60|vaccination.batch|vaccination.dailyCapacity
      "wastage": 0.1|"wastage": 10|vaccination.vaccines[0].wastage|not a percentage
      "day": -200|"day": 0|vaccination.given[0].day|to -1
      "doses": 250|"doses": 301|vaccination.given[0].doses|population
      "doses": 250|"doses": 199|vaccination.given[1].doses|had the dose before
      "day": -170|"day": -200|vaccination.given[1].doses|on an earlier day
      "day": -10,|"day": -171,|vaccination.given[2].doses|finished a course
      "dose": 2|"dose": 3|vaccination.given[1].dose|only 2 doses
      -10, "group": "65+"|-10, "group": "0-24"|vaccination.given[2].group|vaccines[1].ages
      -10, "group": "65+"|-10, "group": "66+"|vaccination.given[2].group|65+
      "vaccine": "booster",|''|vaccination.given[2].vaccine|missing
      "stepsPerDay": 3|"stepsPerDay": 1|disease.latentDays|stepsPerDay to 3
      "recoveryRate": 1.2|"recoveryRate": 2.2|groups[0].recoveryRate|stepsPerDay to 5
      "stepsPerDay": 3|"stepsPerDay": 49|disease.stepsPerDay|from 1 to 48
      "latentStages": 2|"latentStages": 21|disease.latentStages|from 1 to 20
      "deathDelayDays": 10,|''|disease.deathDelayStages|Set disease.deathDelayDays
      "illness"|"Deaths"|outcomes[0].name|taken
      "illness"|"icu"|outcomes[0].name|remove icu
      "illness"|"Admissions"|outcomes[1].name|two outcomes
      [0.01, 0.02, 0.1]|[0.01, 0.02]|outcomes[1].risk|3 groups
      [0.01, 0.02, 0.1]|[0.01, 2, 0.1]|outcomes[1].risk[1]|not a percentage
      "delayDays": 6|"delayDays": 1.5|outcomes[1].delayDays|lower delayStages
      {"currency": "EUR", "qalyValue": 30000, "discountRate": 0.035}|null|outcomes[1].cost|economics
      , "lifeExpectancy": 40|''|groups[1].lifeExpectancy|economics
      """)
  void aFaultNamesItsPlaceAndItsCure(String old, String wrong, String place, String cure) {
    assertThat(FULL).contains(old);
    assertThatThrownBy(() -> ScenarioReader.read(FULL.replace(old, wrong)))
        .isInstanceOfSatisfying(InvalidInputException.class, invalid -> {
          assertThat(invalid.place()).isEqualTo(place);
          assertThat(invalid.problem()).contains(cure);
        });
  }
}
