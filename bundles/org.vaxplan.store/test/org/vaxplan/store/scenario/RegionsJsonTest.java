package org.vaxplan.store.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;

class RegionsJsonTest {
  private static final String TWO = """
      {"format": 1, "name": "Two regions", "days": 100,
       "groups": [{"name": "0-64", "transmission": 0.02, "recoveryRate": 0.2, "deathRate": 0},
         {"name": "65+", "transmission": 0.03, "recoveryRate": 0.19, "deathRate": 0.01}],
       "contacts": [[8, 1], [4, 2]],
       "regions": [{"name": "North", "population": [800, 200], "infected": [8, 2], "immune": [80, 0], "transmissionFactor": 1.5, "dailyCapacity": 20, "contactChanges": [{"day": 30, "factor": 0.5}]},
         {"name": "South", "population": [300, 100], "infected": [0, 1], "outline": [[0, 0, 1, 0, 1, 1]]}],
       "mobility": [[1, 0], [0.25, 0.75]],
       "vaccination": {"startDay": 0, "dailyCapacity": 50, "fairShare": 0.8, "vaccines": [{"name": "mRNA", "doses": [{"infection": [0.9, 0.7]}]}],
         "given": [{"day": -9, "region": "South", "group": "65+", "dose": 1, "doses": 90}]}}
      """;

  private final Scenario two = ScenarioReader.read(TWO);

  @Test
  void regionsAreWrittenAsTheyWereRead() {
    assertThat(JsonTree.parse(ScenarioFiles.toJson(two))).isEqualTo(JsonTree.parse(TWO));
    assertThat(two.toBuilder().groups(two.groups()).contacts(two.contacts()).build())
        .isEqualTo(two);
  }

  @Test
  void anIndexIsAStratum() {
    assertThat(two.groups())
        .map(Group::name)
        .containsExactly("North: 0-64", "North: 65+", "South: 0-64", "South: 65+");
    assertThat(two.groups().get(3).ages()).isEqualTo(AgeBand.parse("65+"));
    assertThat(two.nationalGroups()).map(Group::population).containsExactly(1100.0, 300.0);
    assertThat(two.vaccination().vaccines().get(0).doses().get(0).infection().in(3))
        .isEqualTo(0.7);
    assertThat(two.stratumOf(two.vaccination().given().get(0))).isEqualTo(3);
    assertThat(List.of(29, 30)).map(two.regions().get(0)::factorOn).containsExactly(1.5, 0.75);
  }

  @Test
  void theContactsOfAStratumAreThoseOfItsGroupSpreadOverTheRegions() {
    // South's young have a quarter of their contacts in the North, where 200 of 225 old people are
    // Northerners.
    assertThat(two.contacts().get(2, 1)).isCloseTo(0.25 * 200 / 225, within(1e-12));
    for (int k = 0; k < two.size(); k++) {
      assertThat(Arrays.stream(two.contacts().toArray()[k]).sum())
          .isCloseTo(k % 2 == 0 ? 9 : 6, within(1e-12))
          .isCloseTo(two.contacts().total(k), within(1e-12));
    }
  }

  @Test
  void aChangeToEachStratumIsSaved() {
    Scenario changed = two.toBuilder()
        .eachGroup(group -> group.withInfected(3 * group.infected()).withUptake(0.5))
        .build();
    assertThat(changed.regions().get(1).infected()).containsExactly(0.0, 3.0);
    assertThat(ScenarioReader.read(ScenarioFiles.toJson(changed))).isEqualTo(changed);
  }

  @Test
  void aScenarioThatWouldNotFitTheMemoryIsRefusedWithTheFigure() {
    Scenario longest = two.toBuilder().days(3650).build();
    MemoryCheck.of(two, 1 << 20);
    assertThatThrownBy(() -> MemoryCheck.of(longest, 1 << 20))
        .hasMessageMatching(
            "regions: 2 regions of 2 groups over 3,650 days need about 0\\.00\\d+ GB .*-Xmx1g\\.");
  }

  @Test
  void tooManyRegionsAreRefused() {
    assertThatThrownBy(() -> two.toBuilder()
            .mobility(Optional.empty())
            .regions(Collections.nCopies(1001, two.regions().get(0)))
            .build())
        .hasMessage("regions: there are 1001. Give at most 1000 regions.");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      "name": "65+",|"name": "65+", "population": 5,|groups[1].population|each lists its own
      [300, 100]|[300]|regions[1].population|2 groups
      [0, 1]|[0, 101]|regions[1].infected[1]|more than the population
      [80, 0]|[-1, 0]|regions[0].immune[0]|0 or more
      "immune"|"exposed"|regions[0].exposed[0]|latentDays
      "name": "South"|"name": "North"|regions[1].name|two regions
      [0.25, 0.75]|[0.25, 0.7]|mobility[1]|adds up to 0.95
      [0.25, 0.75]|[25, 75]|mobility[1][0]|not a percentage
      [[1, 0], [0.25, 0.75]]|[[0, 0, 1], [0, 1, 0], [1, 0, 0]]|mobility|2 regions
      [[1, 0], [0.25, 0.75]]|[[1]]|mobility|2 regions
      "region": "South",|''|vaccination.given[0].region|missing
      "region": "South"|"region": "Suoth"|vaccination.given[0].region|South
      "doses": 90|"doses": 101|vaccination.given[0].doses|population
      "factor": 0.5|"contacts": [[1, 1], [1, 1]]|regions[0].contactChanges[0].contacts|only a factor
      [0, 0, 1, 0, 1, 1]|[0, 0, 1]|regions[1].outline[0]|three points
      """)
  void aFaultNamesItsPlaceAndItsCure(String old, String wrong, String place, String cure) {
    assertThat(TWO).contains(old);
    assertThatThrownBy(() -> ScenarioReader.read(TWO.replace(old, wrong)))
        .isInstanceOfSatisfying(InvalidInputException.class, invalid -> {
          assertThat(invalid.place()).isEqualTo(place);
          assertThat(invalid.problem()).contains(cure);
        });
  }
}
