package org.vaxplan.tables.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaxplan.tables.inspection.Readings.read;
import static org.vaxplan.tables.inspection.Readings.source;
import static org.vaxplan.tables.inspection.Readings.total;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.records.SeriesFile;

/** Totals, time, units and prefixes in tables of deaths and of doses. */
class TablesByDateTest {
  @TempDir
  Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "week_ending;age;n / 2021-03-07;60+;7 / 2021-03-14;60+;21 / 2021-03-21;60+;14",
        "\u9031\u672b;age;n / 2021-03-07;60+;7 / 2021-03-14;60+;21 / 2021-03-21;60+;14",
        "Jahr;Woche;age;n / 2021;9;60+;7 / 2021;10;60+;21 / 2021;11;60+;14",
        "year_week;age;n / 2021-09;60+;7 / 2021-10;60+;21 / 2021-11;60+;14",
        "w;age;n / 01.03.2021 - 07.03.2021;60+;7 / 08.03.2021 - 14.03.2021;60+;21 / 15.03.2021 - 21.03.2021;60+;14",
        "year;month;day;age;n / 2021;3;1;60+;7 / 2021;3;9;60+;21 / 2021;3;21;60+;14",
        "age;2021-03-01;2021-03-02;2021-03-04;2021-03-21;Sum / 0-59;1;0;2;1;4 / 60+;9;11;8;10;38",
        "date;age;cumulative / 2021-03-01;0-59; / 2021-03-01;60+;5 / 2021-03-21;0-59;2 / 2021-03-21;60+;40",
        "date;age;n / 2021-03-01;60+;30 / 2021-03-02;60+;-8 / 2021-03-21;60+;20",
        "date;age;n / 2021-03-01;0-59;2 / ;60+;20 / ;00+;22 / 2021-03-21;0-59;1 / ;60+;19 / ;00+;20",
        "date;age;deaths_male;deaths_female;deaths_unknown / 2021-03-01;60+;9;11;1 / 2021-03-21;60+;12;8;1",
        "date;age;sex;n / 2021-03-01;60+;M;10 / ;;F;2 / 2021-03-02;60+;M;1 / 2021-03-03;0-59;F;1 / ;60+;M;3 / 2021-03-04;60+;F;1 / 2021-03-21;0-59;M;1 / ;;F;1 / ;60+;F;22",
        "date;deaths_[0,60);deaths_[60,Inf) / 2021-03-01;2;20 / 2021-03-21;1;19",
        "date;0-19 orb;20-59 orb;60 orb ulta vor / 2021-03-01;0;2;20 / 2021-03-21;1;0;19"
      })
  void everyLayoutGivesTheSameDeathsAndPeriod(String rows) throws IOException {
    assertThat(total(source(folder, rows), TableKind.DEATHS))
        .isEqualTo("42 deaths from 2021-03-01 to 2021-03-21");
  }

  @Test
  void aWeeksRunningTotalIsThatOfItsLastDay() throws IOException {
    assertThat(deaths(source(folder, "week;age;cumulative / 2021-W09;60+;5 / 2021-W10;60+;19")))
        .containsExactly("2021-03-08+7: 14.0");
  }

  @Test
  void aNegativeDayIsKept() throws IOException {
    assertThat(
            deaths(
                source(
                    folder,
                    "date;age;n / 2021-03-01;60+;6 / 2021-03-02;60+;3 / 2021-03-03;60+;-5 / 2021-03-04;60+;2")))
        .containsExactly(
            "2021-03-01+1: 6.0", "2021-03-02+1: 3.0", "2021-03-03+1: -5.0", "2021-03-04+1: 2.0");
  }

  @Test
  void aCorrectionWithNothingToCorrectIsWarnedOf() throws IOException {
    assertThat(read(
                source(folder, "date;age;n / 2021-03-01;60+;6 / 2021-03-02;0-19;-2"),
                TableKind.DEATHS)
            .warnings())
        .singleElement()
        .asString()
        .contains("take away 2 more");
  }

  @Test
  void aTotalOfSmallCountsIsKnownByAgreeingEverywhere() throws IOException {
    String rows = IntStream.range(1, 6)
        .mapToObj(day ->
            " / 2021-03-0%1$d;60+;Arden;1 / 2021-03-0%1$d;60+;Brill;%2$d / 2021-03-0%1$d;60+;Dorland;%3$d"
                .formatted(day, day % 2, 1 + day % 2))
        .collect(Collectors.joining());
    assertThat(total(source(folder, "date;age;place;n" + rows), TableKind.DEATHS))
        .startsWith("8 deaths");
  }

  @Test
  void aLabelJustAboveTheSumOfTheOthersIsAskedAbout() throws IOException {
    String rows = IntStream.range(1, 6)
        .mapToObj(day ->
            " / 2021-03-0%1$d;60+;Arden;60 / 2021-03-0%1$d;60+;Brill;30 / 2021-03-0%1$d;60+;Dorland;100"
                .formatted(day))
        .collect(Collectors.joining());
    TableSource source = source(folder, "date;age;place;n" + rows);
    assertThatThrownBy(() -> total(source, TableKind.DEATHS))
        .hasMessageContaining("where=place=Dorland");
    assertThat(total(source.withWhere(List.of("place=Dorland")), TableKind.DEATHS))
        .startsWith("500 deaths");
  }

  @Test
  void numbersMayGiveTheLastAgeOfEachBandAnd0TheirTotal() throws IOException {
    String rows = IntStream.range(1, 5)
        .mapToObj(day -> "/0;100/19;1/39;9/59;20/60;70".replace("/", " / 2021-03-0" + day + ";"))
        .collect(Collectors.joining());
    assertThat(read(source(folder, "date;age;n" + rows), TableKind.DEATHS)
            .findings()
            .facts())
        .containsEntry("Bands", "0-19, 20-39, 40-59, 60+")
        .containsEntry("Total", "400 deaths from 2021-03-01 to 2021-03-04");
  }

  @Test
  void casesAreNotAddedToDeaths() throws IOException {
    TableSource source =
        source(folder, "date;age;kind;n / 2021-03-01;60+;cases;90 / 2021-03-01;60+;deaths;2");
    assertThatThrownBy(() -> total(source, TableKind.DEATHS))
        .hasMessageContaining("where=kind=deaths");
  }

  @Test
  void columnsAreChosenByTheirPrefix() throws IOException {
    TableSource source = source(
        folder,
        "data;casos_0_19_h;casos_20_59_h;mortos_0_19_h;mortos_0_19_m;mortos_20_59_h;mortos_20_59_m;mortos_60_mais_h;mortos_60_mais_m;mortos"
            + " / 2021-03-01;500;300;0;0;1;2;10;20;33 / 2021-03-02;400;200;0;0;0;1;7;9;17");
    assertThat(read(source.withColumn("mortos"), TableKind.DEATHS).findings().facts())
        .doesNotContainKey("Bands");
    assertThat(read(source.withColumn("mortos*"), TableKind.DEATHS).findings().facts())
        .containsEntry("Bands", "0-19, 20-59, 60+")
        .containsEntry("Total", "50 deaths from 2021-03-01 to 2021-03-02");
  }

  @Test
  void rowsForAnOccupationAreOfUnknownAge() throws IOException {
    assertThat(total(
            source(
                folder,
                "date;group;doses / 2021-03-01;60+;30 / 2021-03-01;20-59;10 / 2021-03-01;Personale sanitario;900"),
            TableKind.DOSES))
        .startsWith("940 doses")
        .endsWith("900 of them of unknown age");
  }

  @Test
  void percentagesAreNotDoses() throws IOException {
    String rows = " / 2021-03-01;60+;1,5 / 2021-03-02;60+;2,5 / 2021-03-03;60+;4,5";
    assertThat(total(source(folder, "date;age;vaccinated_per_hundred" + rows), TableKind.DOSES))
        .startsWith("4,500 doses");
    TableSource unnamed = source(folder, "date;age;Tekka" + rows);
    assertThatThrownBy(() -> total(unnamed, TableKind.DOSES)).hasMessageContaining("unit=percent");
    assertThat(total(unnamed.withUnit(Unit.PERCENT), TableKind.DOSES)).startsWith("4,500 doses");
    assertThat(total(
            source(folder, "date;age;Tekka / 2021-03-01;60+;0.1 / 2021-03-02;60+;0.25")
                .withUnit(Unit.SHARE),
            TableKind.DOSES))
        .startsWith("25,000 doses");
  }

  @Test
  void aRateIsOneOfTheScenariosPeople() throws IOException {
    assertThat(total(
            source(folder, "date;age;deaths per 100,000 / 2021-03-01;20-59;2 / 2021-03-01;60+;9"),
            TableKind.DEATHS))
        .startsWith("23 deaths");
  }

  private static List<String> deaths(TableSource source) {
    return SeriesFile.open(source, "deaths", Readings.COUNTRY).all(new Remarks()).counts().stream()
        .map(count ->
            LocalDate.ofEpochDay(count.first()) + "+" + count.days() + ": " + count.value())
        .toList();
  }
}
