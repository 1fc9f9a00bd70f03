package org.vaxplan.tables.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaxplan.tables.inspection.Readings.read;
import static org.vaxplan.tables.inspection.Readings.source;
import static org.vaxplan.tables.inspection.Readings.total;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.tables.LayoutFile;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;

/** A layout is saved once, and then serves each new issue of its file or says what has changed. */
class SavedLayoutTest {
  private static final String DEATHS =
      "date;place;age;n / 2021-03-01;North;0-59;1 / 2021-03-01;South;0-59;2 / 2021-03-02;North;60+;4,5";

  @TempDir
  Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "CONTACTS#Contacts / ,1,2 / 1,8,4 / 2,2,6",
        "CONTACTS#1,1 / 1,1 / 2,3 / 4,5 / 3,4 / 5,6",
        "CONTACTS#to,from,n / 0-9,0-9,1 / 0-9,10+,2 / 10+,0-9,3 / 10+,10+,4",
        "POPULATION#In thousands / Age;Men;;Women; / ;2020;2021;2020;2021 / 0-19;1;103;1;97 / 20 e oltre;1;351;1;349",
        "POPULATION#age;n / Kokku / 0-19;2000 / 20+;7000 / Mehed / 0-19;1030 / 20+;3510 / Naised / 0-19;970 / 20+;3490",
        "POPULATION#age;sex;n / 0-19;M;103000 / ;F;97000 / 20+;M;351000 / ;F;349000 / Teadmata;M;5 / ;F;6",
        "LIFE_EXPECTANCY#area,0,50,80 / North,81.2,33.1,9",
        "COMMUTING#,1001,1002 / 1001,5,2 / 1002,1,7",
        "DELIVERIES#date,Pfizer,Moderna / 2021-03-01,100, / 2021-03-04,,50",
        "DOSES#date,jabs.0-59.1st.todate,jabs.0-59.2nd.todate,jabs.60+.1st.todate,jabs.60+.2nd.todate / 2021-03-01,500,0,900,0 / 2021-03-02,800,10,950,70"
      })
  void theLayoutAloneFindsWhatTheGuessFound(TableKind kind, String rows) throws IOException {
    TableSource source = source(folder, rows);
    Inspection guessed = read(rows.contains("2020") ? source.withColumn("2021") : source, kind);

    Inspection followed = Inspection.of(
        source.withLayout(saved(guessed)), Optional.empty(), Optional.of(Readings.COUNTRY));

    assertThat(followed.kind()).isEqualTo(kind);
    assertThat(followed.findings().total()).isPresent();
    assertThat(followed.findings().facts()).isEqualTo(guessed.findings().facts());
  }

  @Test
  void newDatesAreReadAndFlagsEditTheLayout() throws IOException {
    Path layout = saved(
        read(source(folder, "age;2021-03-01;2021-03-02 / 0-59;1;0 / 60+;9;11"), TableKind.DEATHS));
    TableSource later = source(
            folder, "age;2021-03-01;2021-03-02;2021-03-03 / 0-59;1;0;2 / 60+;9;11;15")
        .withLayout(layout);

    assertThat(total(later, TableKind.DEATHS)).startsWith("38 deaths");
    assertThat(
            total(later.withWhere(List.of("age=60+")).withUnit(Unit.CUMULATIVE), TableKind.DEATHS))
        .startsWith("15 deaths");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "age;n#age;deaths#lacks the columns \"n\", and has the new columns \"deaths\"",
        "South#Nation#does not know the label \"Nation\"",
        "South#North#a value in an earlier row too",
        "2021-03-02#03/02/2021#not a date in the format ymd",
        "4,5#4.5#decimal mark",
        "date;#Deaths by day / date;#does not fit its layout"
      })
  void aChangedFileIsRefusedWithTheChange(String old, String changed, String message)
      throws IOException {
    Path layout = saved(read(source(folder, DEATHS), TableKind.DEATHS));

    assertThatThrownBy(() -> total(
            source(folder, DEATHS.replace(old, changed)).withLayout(layout), TableKind.DEATHS))
        .hasMessageContainingAll("table.csv", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "\"role\": \"count\"#\"role\": \"cuont\"#columns[3].role",
        "\"period\"#\"periode\"#no such key",
        "\"format\": 1#\"format\": 2#newer Vaxplan",
        "\"firstRow\": 2,#\"firstRow\": 2#not valid JSON",
        "\"deaths\"#\"population\"#not of deaths"
      })
  void aFaultyLayoutIsRefusedWithItsPlace(String right, String wrong, String message)
      throws IOException {
    Path layout = saved(read(source(folder, DEATHS), TableKind.DEATHS));
    Files.writeString(layout, Files.readString(layout).replace(right, wrong));

    assertThatThrownBy(() -> total(source(folder, DEATHS).withLayout(layout), TableKind.DEATHS))
        .hasMessageContainingAll("layout.json", message);
  }

  @Test
  void aRoleAndAnExactNameBeatTheGuess() throws IOException {
    TableSource source =
        source(folder, "date,n,n_0_59,n_60+ / 2021-03-01,9,1,2 / 2021-03-02,8,1,3");

    assertThat(total(source, TableKind.DEATHS)).startsWith("7 deaths");
    assertThat(total(source.withColumn("n"), TableKind.DEATHS)).startsWith("17 deaths");
    assertThat(total(source.withRoles(List.of("n=count")), TableKind.DEATHS))
        .startsWith("17 deaths");
  }

  private Path saved(Inspection inspection) {
    LayoutFile.write(inspection.layout(), folder.resolve("layout.json"));
    return folder.resolve("layout.json");
  }
}
