package org.vaxplan.tables.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;

class CampaignTest {
  private static final Optional<LocalDate> NEW_YEAR = Optional.of(LocalDate.of(2021, 1, 1));

  @TempDir
  Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "day,group,doses 3,20-59,10 3,60+,30 4,60+,5",
        "date,age,sex,count 2021-01-04,25-44,F,4 2021-01-04,25-44,M,6 2021-01-04,65-84,F,20 2021-01-04,85+,F,10 2021-01-05,85+,F,5",
        "date,age,count 2021-01-04,47,10 2021-01-04,61,30 2021-01-05,93,5 2021-01-05,all,5",
        "date,0-19,20-59,60+,total 04.01.2021,0,10,30,40 05.01.2021,0,0,5,5",
        "date,age,cumulative_doses 2021-01-04,20-59,10 2021-01-04,60+,30 2021-01-05,20-59,10 2021-01-05,60+,35",
        "day,group,doses,dosesGiven 3,20-59,10,0 3,60+,30,0 4,20-59,0,10 4,60+,5,30"
      })
  void everyLayoutGivesTheSameDoses(String rows) throws IOException {
    Campaign campaign = Campaign.read(Towns.table(folder, rows), Towns.TOWN, NEW_YEAR);
    assertThat(campaign.days()).containsExactly(3, 4);
    assertThat(campaign.on(3).byGroup()).containsExactly(0, 10, 30);
    assertThat(campaign.on(4).byGroup()).containsExactly(0, 0, 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DATE,AGEGROUP,BRAND,DOSE,COUNT 2021-01-04,60+,Pfizer-BioNTech,A,30 2021-01-04,60+,Pfizer-BioNTech,B,20 2021-01-04,60+,Johnson&Johnson,C,7",
        "data,eta,fornitore,prima_dose,seconda_dose,totale 2021-01-04,60+,Comirnaty,30,20,50 2021-01-04,60+,Janssen,7,0,7"
      })
  void dosesAreToldApartByVaccineAndDose(String rows) throws IOException {
    Campaign campaign = Campaign.read(Towns.table(folder, rows), Towns.WITH_VACCINES, NEW_YEAR);
    assertThat(campaign.isExact()).isTrue();
    assertThat(campaign.on(3).toArray()).containsExactly(0, 0, 30, 0, 0, 20, 0, 0, 7);
  }

  @Test
  void laterRowsDoNotMoveTheDosesUpToADay() throws IOException {
    Campaign campaign =
        Campaign.read(Towns.table(folder, "day,age,n 3,60+,30 4,60+,-10"), Towns.TOWN, NEW_YEAR);
    assertThat(campaign.on(3).total()).isEqualTo(20);
    assertThat(campaign.upTo(3).on(3).total()).isEqualTo(30);
  }

  @Test
  void aBandAcrossGroupsIsSharedByPeople() throws IOException {
    Campaign campaign = Campaign.read(
        Towns.table(folder, "date,age,n 2021-05-01,10-29,90 2021-05-01,NA,7 NA,60+,2"),
        Towns.TOWN,
        Optional.empty());
    assertThat(campaign.on(2).byGroup()).containsExactly(new double[] {30, 60, 0}, within(1e-12));
    assertThat(campaign.unplaced())
        .containsEntry("with no age", 7.0)
        .containsEntry("with no date", 2.0);
    assertThat(Message.join("\n", campaign.remarks()).toString())
        .contains("10-29 are shared", "2021-05-01, is taken as the start of vaccination on day 2");
  }

  @Test
  void weeklyCountsAreSpreadOverTheirWeek() throws IOException {
    Campaign campaign = Campaign.read(
        Towns.table(folder, "week,age,n 2021-W01,60+,70 2021-W02,60+,14 2021-W03,60+,7"),
        Towns.TOWN,
        NEW_YEAR);
    assertThat(campaign.days()).hasSize(21).startsWith(3);
    assertThat(campaign.on(9).byGroup()[2]).isEqualTo(10);
    assertThat(campaign.on(10).byGroup()[2]).isEqualTo(2);
  }

  @Test
  void summingOverRegionsOrDosesIsWarnedOf() throws IOException {
    TableSource source = Towns.table(
        folder, "day,region,dose,age,count 3,N,1,60+,1 3,N,2,60+,20 3,S,1,60+,300 3,S,2,60+,4000");
    assertThat(Message.join("\n", Campaign.read(source, Towns.TOWN, NEW_YEAR).remarks())
            .toString())
        .contains("where=region=N", "first and single doses");
    Campaign first =
        Campaign.read(source.withWhere(List.of("dose=1", "region=N|S")), Towns.TOWN, NEW_YEAR);
    assertThat(first.on(3).byGroup()[2]).isEqualTo(301);
    assertThat(first.remarks())
        .map(Message::toString)
        .containsExactly("records.csv: read 301 doses from day 3 to day 3.");
  }

  @Test
  void countsThatOnlyRiseNeedTheirUnit() throws IOException {
    TableSource source = Towns.table(
        folder,
        "day,age,n"
            + IntStream.range(0, 20)
                .mapToObj(day -> " " + day + ",60+," + 3 * day)
                .collect(Collectors.joining()));
    assertThatThrownBy(() -> Campaign.read(source, Towns.TOWN, NEW_YEAR))
        .hasMessageContaining("unit=cumulative");
    assertThat(Campaign.read(source.withUnit(Unit.CUMULATIVE), Towns.TOWN, NEW_YEAR)
            .on(5)
            .byGroup()[2])
        .isEqualTo(3);
    assertThat(Campaign.read(source.withUnit(Unit.DAILY), Towns.TOWN, NEW_YEAR)
            .on(5)
            .byGroup()[2])
        .isEqualTo(15);
  }
}
