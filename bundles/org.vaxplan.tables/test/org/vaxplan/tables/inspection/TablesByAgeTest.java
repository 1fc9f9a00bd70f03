package org.vaxplan.tables.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaxplan.tables.inspection.Readings.read;
import static org.vaxplan.tables.inspection.Readings.source;
import static org.vaxplan.tables.inspection.Readings.total;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.TableSource;

/** Totals, ages, units and intervals in tables of people and of risks. */
class TablesByAgeTest {
  private static final String PEOPLE = "age;n / 0-19;200000 / 20-59;700000 / 60+;100000";
  private static final String MILLION = "1,000,000 people in 3 bands";
  private static final String RISKS = "shares from 0.002% to 2.5% in 3 bands";

  @TempDir
  Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Moins de 20 ans;De 20 \u00e0 59 ans;Plus de 59 ans",
        "unter 20 Jahre;20 bis unter 60 Jahre;60 Jahre und mehr",
        "0-19 lat;20-59 lat;60 i wi\u0119cej",
        "0\uff5e19\u6b73;20\uff5e59\u6b73;60\u6b73\u4ee5\u4e0a",
        "\u0660-\u0661\u0669;\u0662\u0660-\u0665\u0669;\u0666\u0660 \u0641\u0623\u0643\u062b\u0631",
        "[0,19];(19,59];(59,Inf]",
        "(-0.001, 19.0];(19.0, 59.0];(59.0, 110.0]",
        "1. 0-19;2. 20-59;3. 60+",
        "0-19;20-59;60 ani \u0219i peste 1)",
        "Y_LT20;Y20-59;Y_GE60"
      })
  void agesAreReadFromTheirNeighboursInRowsAndInColumns(String labels) throws IOException {
    String[] ages = labels.split(";");
    for (String rows : List.of(
        "x;n / " + ages[0] + ";200000 / " + ages[1] + ";700000 / " + ages[2] + ";100000",
        "place;" + labels + " / Here;200000;700000;100000")) {
      assertThat(read(source(folder, rows), TableKind.POPULATION).findings().facts())
          .as(rows)
          .containsEntry("Bands", "0-19, 20-59, 60+")
          .containsEntry("Total", MILLION);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PEOPLE + " / Kokku;1000000",
        PEOPLE + " / 00+;1000000",
        PEOPLE + " / 0-99;1000000",
        PEOPLE + " / 20+;800000",
        PEOPLE + " / 0-4;50000",
        PEOPLE + " / 99;1000000",
        "age;sex;n / 0-19;MF;200000 / 0-19;F;97000 / 20-59;MF;700000 / 20-59;F;349000 / 60+;MF;100000 / 60+;F;59000",
        "age;n / Kokku / 0-19;200000 / 20-59;700000 / 60+;100000 / Mehed / 0-19;103000 / 20-59;351000 / 60+;41000 / Naised / 0-19;97000 / 20-59;349000 / 60+;59000",
        "age;Kokku;Mehed;Naised / 0-19;200000;103000;97000 / 20-59;700000;351000;349000 / 60+;100000;41000;59000",
        "age;sex;n / 0-19;9;200000 / ;1;103000 / ;2;97000 / 20-59;9;700000 / ;1;351000 / ;2;349000 / 60+;9;100000 / ;1;41000 / ;2;59000",
        "area;0-19;20-59;60+ / Land;200000;700000;100000 / North;120000;410000;63000 / N1;70000;300000;40000 / N2;50000;110000;23000 / South;80000;290000;37000",
        "Country;Reference date (as of 1 July);age0;age20;age60 / Here;2020;200000;700000;100000",
        "age;Ludno\u015b\u0107 w tys. / 0-19;200 / 20-59;700 / 60+;100",
        "In millions / age;n / 0-19;0,2 / 20-59;0,7 / 60+;0,1"
      })
  void everyoneIsCountedOnce(String rows) throws IOException {
    assertThat(total(source(folder, rows), TableKind.POPULATION)).isEqualTo(MILLION);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "999", "-1", "Teadmata", "Health workers"})
  void peopleOfUnknownAgeAreCountedApart(String label) throws IOException {
    Inspection read =
        read(source(folder, PEOPLE + " / " + label + ";500 / Kokku;1000500"), TableKind.POPULATION);
    assertThat(read.findings().total()).contains(MILLION + ", without 500 of unknown age");
    assertThat(read.findings().leftOut(true).values()).containsExactlyInAnyOrder("row 5", "row 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "age;n / 0-19;200000 / 20-59;750000 / Elders;50000#map#Elders=60+",
        PEOPLE + " / 50-64;150000#skip#50-64",
        PEOPLE + " / Priority group 1;5000#skip#Priority group 1"
      })
  void anErrorNamesASettingThatCuresIt(String rows, String key, String value) throws IOException {
    TableSource source = source(folder, rows);
    assertThat(Inspection.of(source, Optional.of(TableKind.POPULATION), Optional.empty())
            .fault()
            .orElseThrow()
            .message()
            .settings())
        .contains(Setting.of("population", key).to(value));
    TableSource cured = key.equals("map")
        ? source.withLabels(List.of(value), List.of())
        : source.withLabels(List.of(), List.of(value));
    assertThat(total(cured, TableKind.POPULATION)).isEqualTo(MILLION);
  }

  @Test
  void aColumnOfOneSexIsWarnedOfButNotALetterBetweenWords() throws IOException {
    String rows = " / 0-19;200000 / 20+;800000";
    assertThat(read(source(folder, "age;pop_w" + rows), TableKind.POPULATION).warnings())
        .singleElement()
        .asString()
        .contains("one sex alone");
    assertThat(read(source(folder, "age;Liczba w kraju" + rows), TableKind.POPULATION)
            .warnings())
        .isEmpty();
  }

  @Test
  void yearsUnderEachSexAreChosenByTheYear() throws IOException {
    TableSource source = source(
        folder,
        "Age;Men;;Women; / ;2020;2021;2020;2021 / 0-19;1;103000;1;97000 / 20-59;1;351000;1;349000 / 60+;1;41000;1;59000");
    assertThat(total(source.withColumn("2021"), TableKind.POPULATION)).isEqualTo(MILLION);
  }

  @Test
  void aLabelWithTwiceThePeopleOfOneSexIsNotAddedToIt() throws IOException {
    TableSource source = source(
        folder,
        "age;sex;n / 0-19;Kokku;200000 / 0-19;Naised;97000 / 20+;Kokku;800000 / 20+;Naised;408000");
    assertThatThrownBy(() -> total(source, TableKind.POPULATION))
        .hasMessageContaining("where=sex=Kokku");
  }

  @Test
  void columnsThatTheUserListsAreAddedUp() throws IOException {
    TableSource source =
        source(folder, "age;Town;Farm / 0-19;150000;50000 / 20-59;600000;100000 / 60+;70000;30000");
    assertThatThrownBy(() -> total(source, TableKind.POPULATION))
        .hasMessageContaining("column=Town|Farm");
    assertThat(total(source.withColumn("Town|Farm"), TableKind.POPULATION)).isEqualTo(MILLION);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s (%s-%s)",
        "%s [%s, %s]",
        "%s%% (%s%%\u2013%s%%)",
        "%s (95%% CI: %s to %s)",
        "%s, 95%% CI %s-%s",
        "%s (95%%-KI %s\u2013%s)*",
        "%s \u00b1 %s",
        "%s (%s)"
      })
  void aValueIsReadWithoutItsInterval(String format) throws IOException {
    String rows = "age;IFR (%) / 0-19;" + format.formatted("0.002", "0.001", "0.004") + " / 20-59;"
        + format.formatted("0.12", "0.08", "0.17") + " / 60+;"
        + format.formatted("2.5", "1.9", "3.3");
    assertThat(total(source(folder, rows), TableKind.FATALITY)).isEqualTo(RISKS);
    assertThat(total(source(folder, rows.replace('.', '\u00b7')), TableKind.FATALITY))
        .isEqualTo(RISKS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "deaths per 100,000 infections",
        "Todesf\u00e4lle je 100.000",
        "ifr_per_100k",
        "\u043d\u0430 100 000"
      })
  void aHeadingsRateIsObeyed(String heading) throws IOException {
    assertThat(total(
            source(folder, "age;" + heading + " / 0-19;2 / 20-59;120 / 60+;2500"),
            TableKind.FATALITY))
        .isEqualTo(RISKS);
  }

  @Test
  void largeRisksUnderAnUnknownUnitAreWarnedOf() throws IOException {
    assertThat(read(
                source(folder, "age;Tekka (ulm) / 0-19;0.001 / 20-59;0.02 / 60+;0.3"),
                TableKind.FATALITY)
            .warnings())
        .singleElement()
        .asString()
        .contains("unit=percent");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "POPULATION#" + PEOPLE,
        "POPULATION#date;age;n / 2021-01-01;0-19;2000 / 2021-01-01;20+;7000",
        "CONTACTS#8,4,0.5 / 2,6,1 / 1,4,2",
        "SHARES#age,ifr / 0-19,0.0001 / 20+,0.01",
        "LIFE_EXPECTANCY#age,ex / 0,81.2 / 50,33.1",
        "DEATHS#date,age,n / 2021-03-01,60+,1 / 2021-03-02,60+,2",
        "DOSES#date,age,doses / 2021-03-01,60+,1 / 2021-03-02,60+,2",
        "DELIVERIES#date,type,doses / 2021-03-01,Moderna,100 / 2021-03-02,Moderna,50"
      })
  void theKindOfTableIsGuessed(TableKind kind, String rows) throws IOException {
    Inspection inspection = Inspection.of(source(folder, rows), Optional.empty(), Optional.empty());
    assertThat(inspection.kind()).isEqualTo(kind);
    assertThat(inspection.fault()).isEmpty();
  }
}
