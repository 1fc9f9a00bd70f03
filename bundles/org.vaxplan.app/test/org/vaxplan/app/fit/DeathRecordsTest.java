package org.vaxplan.app.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.analysis.calibration.DeathSeries;
import org.vaxplan.analysis.calibration.Observations;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.DayOrDate;

class DeathRecordsTest {
  private static final String DEATHS =
      "date,age,deaths 2020-03-02,60-79,1 2020-03-02,80+,2 2020-03-04,0-59,4 2020-03-04,NA,5 2020-03-09,80+,6 2020-03-09,NA,1";

  @TempDir
  Path folder;

  private final Remarks remarks = new Remarks();

  @Test
  void deathsAreLaidOnTheDaysAndGroupsThatTheTableTellsApart() throws IOException {
    DeathRecords records = records(DEATHS, "2020-03-01", "2020-03-03");
    assertThat(records.changeDays(4)).containsExactly(2);
    assertThat(records.dated().startDate()).contains(LocalDate.of(2020, 3, 1));
    assertThat(records.observations(4, remarks))
        .isEqualTo(new Observations(
            0,
            List.of(
                new DeathSeries("0-59", List.of(0, 1), List.of(0.0, 0.0, 0.0, 4.0, 0.0)),
                new DeathSeries("60+", List.of(2), List.of(0.0, 3.0, 0.0, 0.0, 0.0)))));
    assertThat(Message.join("\n", remarks.notes()).toString())
        .contains(
            "7 deaths from 2020-03-01 to 2020-03-05",
            "7 lie outside",
            "no age are left out: 1 row with 5 deaths in the period, of 2 rows with 6 deaths");
  }

  @Test
  void runningTotalsLoseTheirBacklogAndTheirCorrections() throws IOException {
    String rows =
        "date,age,cum_deaths 2020-03-02,60+,50 2020-03-03,60+,56 2020-03-04,60+,54 2020-03-06,60+,60";
    Observations deaths = records(rows, "2020-03-01", "2020-03-04").observations(30, remarks);
    assertThat(deaths.firstDay()).isEqualTo(2);
    assertThat(deaths.series().get(2).deaths()).containsExactly(4.0, 0.0, 3.0, 3.0);
  }

  @ParameterizedTest
  @CsvSource({
    "2020-03-05,2020-03-01,2020-03-03,fewer than 3 days",
    "2021-03-01,2021-04-01,2021-03-03,it covers 2020-03-02 to 2020-03-09",
    "2020-03-01,2020-03-05,2020-04-01,cannot show a change on 2020-04-01",
    "2020-03-05,2020-03-08,2020-03-06,no deaths",
    "01/03/2020,2020-03-05,2020-03-03,Write the year first"
  })
  void aPeriodThatCannotBeFittedIsRefused(String from, String to, String change, String message) {
    assertThatThrownBy(() -> {
          DeathRecords records = records(DEATHS, from, change);
          int last = records.day(Setting.of("to"), DayOrDate.parse(to));
          records.observations(last, remarks);
          records.changeDays(last);
        })
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private DeathRecords records(String rows, String from, String change) throws IOException {
    return DeathRecords.read(
        new FitInputs(
            Towns.table(folder, rows),
            Optional.empty(),
            Optional.of(DayOrDate.parse(from)),
            Optional.empty(),
            List.of(DayOrDate.parse(change)),
            OptionalInt.empty(),
            1,
            0),
        Towns.TOWN,
        remarks);
  }
}
