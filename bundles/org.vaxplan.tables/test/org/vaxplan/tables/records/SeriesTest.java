package org.vaxplan.tables.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.tables.Remarks;

/** Periods, missing values and versions. */
class SeriesTest {
  private static final int MARCH = (int) LocalDate.of(2021, 3, 1).toEpochDay();

  @TempDir
  Path folder;

  /** Each count as its first day from 1 March, its length and its value. */
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      Zog,Plim,n 2021,12,7 2021,12,2 2021,13,5 2021,13,3 2021,14,6 2021,14,1|21+7=9 28+7=8 35+7=7
      MMWRyear,MMWRweek,n 2021,10,7 2021,11,5|6+7=7 13+7=5
      period,unit,n 202109,isoweek,7 202110,isoweek,5|0+7=7 7+7=5
      year,week,n "2,021",9,7 "2,021",10,5|0+7=7 7+7=5
      date,age,n 2021-03-01,60+,7 2021-03-02,60+,5 Total,,12|0+1=7 1+1=5
      id,onset,date_of_death 1,2021-02-20,2021-03-01 2,2021-02-20,2021-03-02 3,2021-02-21,2021-03-02|0+1=1 1+1=2
      Zeit,n 2021-KW09,7 2021-KW10,5|0+7=7 7+7=5
      month,n 2021-03,7 2021-04,5|0+31=7 31+30=5
      Tag,Monat,Jahr,n 31,M\u00e4rz,2021,7 1,April,2021,5|30+1=7 31+1=5
      date,n 2021-03-01,2 2021-03-02,NA 2021-03-04,1|0+1=2 1+1=NaN 2+1=0 3+1=1
      date,n 2021-03-01,50 2021-03-03,40 2021-03-04,45|0+1=50 1+1=NaN 2+1=40 3+1=45
      date,n 2021-03-03,50 2021-03-07,70 2021-03-10,40 2021-03-14,60 2021-03-17,30|0+3=50 3+4=70 7+3=40 10+4=60 14+3=30
      week_ending,n 2021-03-07,7 2021-03-14,9 2021-03-21,5 2021-03-24,2|0+7=7 7+7=9 14+7=5 21+3=2
      date,cumulative 2021-03-01,20 2021-03-02,25 2021-03-03,0 2021-03-04,31|1+1=5 2+2=6
      date,cumulative 2021-03-02T18:00,26 2021-03-02T09:00,22 2021-03-01T12:00,20|1+1=6
      date,age,cumulative 2021-03-01,60+,20 2021-03-02,60+,25 2021-03-03,60-79,11 2021-03-03,80+,18|1+1=5 2+1=4
      date,as_of,n 2021-03-01,2021-03-03,9 2021-03-01,2021-03-02,4 2021-03-02,2021-03-03,3|0+1=9 1+1=3
      year,week,as_of,n 2021,9,2021-03-08,4 2021,9,2021-03-15,6 2021,10,2021-03-15,3|0+7=6 7+7=3
      id,died 1,2021-03-01 2,2021-03-01 3,2021-03-03|0+1=2 1+1=0 2+1=1
      """)
  void eachRowKeepsItsPeriod(String rows, String counts) throws IOException {
    assertThat(text(file(rows).all(new Remarks()))).isEqualTo(counts);
  }

  @Test
  void onlyTheVersionsOfThatMorningAreSeen() throws IOException {
    SeriesFile file = file(
        "date,as_of,sex,n 2021-03-01,2021-03-02,M,4 2021-03-01,2021-03-02,F,1 2021-03-01,2021-03-04,M,9 2021-03-03,2021-03-03,M,2");

    assertThat(file.knownOn(MARCH, new Remarks())).isEmpty();
    assertThat(text(file.knownOn(MARCH + 2, new Remarks()).orElseThrow())).isEqualTo("0+1=5");
    assertThat(file.all(new Remarks()).versions())
        .map(version -> version.reported() - MARCH + ":" + version.count().value())
        .containsExactly("1:5.0", "3:10.0", "2:2.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-03-31,4",
        "2021-03-29,NA",
        "2021-03-29,4 2021-03-30,4 2021-03-31,5 2021-04-01,3",
        "2021-04-05,many"
      })
  void noLaterRowHasASayInHowTheEarlierAreRead(String later) throws IOException {
    assertThat(text(file("date,n 2021-03-01,70 2021-03-08,56 2021-03-15,63 2021-03-22,49 " + later)
            .knownOn(MARCH + 28, new Remarks())
            .orElseThrow()))
        .isEqualTo("0+7=70 7+7=56 14+7=63 21+7=49");
  }

  @Test
  void twoReadingsAreShownWithTheirTotalsAndSettings() {
    assertThatThrownBy(() -> file("date,later,n"
                + IntStream.range(1, 8)
                    .mapToObj(day -> " 2021-03-0%1$d,2021-03-1%1$d,9 2021-03-0%1$d,2021-03-2%1$d,1"
                        .formatted(day))
                    .collect(Collectors.joining()))
            .all(new Remarks()))
        .hasMessageContainingAll(
            "role=later=report-date", "come to 7;", "role=later=part", "to 70.");
    assertThatThrownBy(() -> file("period,n 2021-03,7 2021-04,5").all(new Remarks()))
        .hasMessageContainingAll("dateOrder=iso-week", "dateOrder=ymd");
  }

  @Test
  void aTableThatHasLostItsCountsIsNoListOfPeople() {
    assertThatThrownBy(
            () -> file("date,age 2021-03-01,0-59 2021-03-01,60+ 2021-03-02,0-59 2021-03-02,60+")
                .all(new Remarks()))
        .hasMessageContaining("holds the values");
  }

  private SeriesFile file(String rows) throws IOException {
    return SeriesFile.open(Towns.table(folder, rows), "deaths", Towns.TOWN);
  }

  private static String text(Series series) {
    return series.counts().stream()
        .map(count -> count.first() - MARCH + "+" + count.days() + "="
            + (count.isMissing() ? "NaN" : Math.round(count.value())))
        .collect(Collectors.joining(" "));
  }
}
