package org.vaxplan.tables.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.TableSource;

class StateFileTest {
  private static final String CLEAN =
      "group,susceptible,infected,recovered,deceased 0-19,1900,40,60,0 20-59,7000,300,690,10 60+,800,50,120,30";

  @TempDir
  Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "D;R;I;S;Age 30;120;50;800;>=60 0;60;40;1900;[0,20) 10;690;300;7000;20-59 40;870;390;9700;Total",
        "age,infected,recovered,deceased 0,40,60,0 20,300,690,10 60,50,120,30",
        "day,group,susceptible,infected,recovered,doses 4,0-19,1,1,1,5 5,0-19,1900,40,60,5 5,20-59,7000,300,690,5 5,60+,800,50,120,5"
      })
  void everyLayoutGivesTheSameState(String rows) throws IOException {
    StateFile file = read(rows, Towns.TOWN);
    assertThat(file.state()).isEqualTo(read(CLEAN, Towns.TOWN).state());
    assertThat(file.state().day()).isEqualTo(5);
    assertThat(file.state().susceptible(1)).isEqualTo(7000);
    assertThat(file.state().get(Compartment.DECEASED, 2)).isEqualTo(30);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      60+,800|20-59,800|in row 3 too
      ' 60+,800,50,120,30'|''|no row for "60+"
      60+|65+|"65+" is not a group of the scenario
      7000|700|add up to 1,700
      recovered,deceased|a,b|no values for recovered and deceased
      ,300|,-300|negative
      """)
  void aStateThatDoesNotFitIsRefused(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(CLEAN.replace(right, wrong), Towns.TOWN))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("records.csv", message);
  }

  @Test
  void aSmallMisfitIsWarnedOf() throws IOException {
    assertThat(read(CLEAN.replace("7000", "6950"), Towns.TOWN).warnings())
        .singleElement()
        .asString()
        .contains("20-59 (50 too few)");
  }

  @Test
  void severalStrategiesNeedAChoice() throws IOException {
    String rows = "strategy,day," + CLEAN.replace(" ", " a,5,")
        + CLEAN
            .substring(CLEAN.indexOf(' '))
            .replace("1900,40", "1939,1")
            .replace(" ", " b:x=1,5,");
    TableSource source = Towns.table(folder, rows);
    assertThatThrownBy(() -> StateFile.read(source, Towns.TOWN, 5))
        .hasMessageContaining("where=strategy=a");
    assertThatThrownBy(() -> StateFile.read(source.withWhere(List.of("strategy=a")), Towns.TOWN, 6))
        .hasMessageContaining("no row is for day 6");
    assertThat(StateFile.read(source.withWhere(List.of("strategy=b:x=1")), Towns.TOWN, 5)
            .state()
            .infected(0))
        .isEqualTo(1);
  }

  @Test
  void dosesGivenAndIntensiveCareAreReadOrMissed() throws IOException {
    Scenario limited = Towns.TOWN.toBuilder()
        .eachGroup(group -> group.withUptake(0.8).withIcuRisk(0.01))
        .icu(Optional.of(new IntensiveCare(10, 5)))
        .build();
    assertThat(Message.join("\n", read(CLEAN, limited).warnings()).toString())
        .contains("dosesGiven", "totalIcu");
    String rows = CLEAN.replace(" ", " 7,3,");
    StateFile byGroup = read("dosesGiven,icu," + rows, limited);
    assertThat(byGroup.warnings()).isEmpty();
    assertThat(byGroup.state().totalDosesGiven()).isEqualTo(21);
    assertThat(byGroup.state().intensiveCare()).isEqualTo(9);
    assertThat(read("dosesGiven,totalIcu," + rows, limited).state().intensiveCare())
        .isEqualTo(3);
  }

  private StateFile read(String rows, Scenario scenario) throws IOException {
    return StateFile.read(Towns.table(folder, rows), scenario, 5);
  }
}
