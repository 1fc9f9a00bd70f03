package org.vaxplan.tables.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.tables.Remarks;

/** Tables for a scenario with regions, or with groups of the same ages. */
class RegionsTest {
  private static final List<Double> NOBODY = List.of(0.0, 0.0, 0.0);
  private static final Scenario COUNTRY = Towns.TOWN.toBuilder()
      .regions(List.of(
          Region.of("Li\u00e8ge", List.of(100.0, 300.0, 100.0), NOBODY),
          Region.of("Brabant Wallon", List.of(100.0, 300.0, 300.0), NOBODY)))
      .build();

  @TempDir
  Path folder;

  @Test
  void dosesGoToTheirRegionHoweverItIsSpelt() throws IOException {
    assertThat(
            doses("day,where,age,n 3,LIEGE,60+,10 3,BrabantWallon,60+,20 3,Total,60+,30", COUNTRY))
        .containsExactly(0, 0, 10, 0, 0, 20);
    assertThat(doses("day,age,n 3,60+,40", COUNTRY)).containsExactly(0, 0, 10, 0, 0, 30);
    assertThatThrownBy(() -> doses("day,region,age,n 3,Liege,60+,10 3,Namur,60+,20", COUNTRY))
        .hasMessageContainingAll("no region \"Namur\"", "map=Namur=", "role=region=part");
  }

  @Test
  void aSeriesKeepsRegionsThatAreCoarserThanTheScenarios() throws IOException {
    assertThat(SeriesFile.open(
                Towns.table(folder, "day,region,n 3,liege,1 3,Flanders,2"), "deaths", COUNTRY)
            .all(new Remarks())
            .counts())
        .map(Series.Count::region)
        .containsExactly("Li\u00e8ge", "Flanders");
  }

  @Test
  void aStateHasARowForEachGroupInEachRegion() throws IOException {
    String rows =
        "province,group,infected,recovered,deceased brabant-wallon,0-19,4,0,0 brabant-wallon,20-59,5,0,0 brabant-wallon,60+,6,0,0 Liege,0-19,1,0,0 Liege,20-59,2,0,0 Liege,60+,3,0,0";
    State state = StateFile.read(Towns.table(folder, rows), COUNTRY, 5).state();

    assertThat(IntStream.range(0, 6).mapToDouble(state::infected))
        .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
  }

  @Test
  void groupsOfTheSameAgesAreToldApartByNameAndShareABand() throws IOException {
    List<Group> groups = new ArrayList<>(Towns.TOWN.groups());
    groups.set(
        0,
        Group.of("60+ at risk", 3000, 0.05, 0.2, 0.05, 10)
            .withAges(AgeBand.parse("60+").orElseThrow()));
    Scenario scenario = Towns.TOWN.toBuilder().groups(groups).build();

    assertThat(doses("day;group;doses\n3;60+;5\n3;\"60+\u00a0at\u00a0risk\";7", scenario))
        .containsExactly(7, 0, 5);
    assertThat(doses("day,age,doses 3,70-79,40", scenario)).containsExactly(30, 0, 10);
  }

  @Test
  void anUnfinishedWeekIsLeftOutOrCarriedOn() throws IOException {
    Campaign campaign = Campaign.read(
        Towns.table(folder, "week,age,n 2021-W01,60+,70 2021-W02,60+,14"),
        Towns.TOWN,
        Optional.of(LocalDate.of(2021, 1, 4)));

    assertThat(campaign.upTo(9).lastDay()).isEqualTo(6);
    assertThat(campaign.upTo(9).on(9).total()).isZero();
    assertThat(campaign.carriedOnTo(9).on(9).total()).isEqualTo(10);
  }

  private double[] doses(String rows, Scenario scenario) throws IOException {
    return Campaign.read(Towns.table(folder, rows), scenario, Optional.empty())
        .on(3)
        .byGroup();
  }
}
