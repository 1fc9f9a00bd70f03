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
import org.vaxplan.analysis.streams.Count;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.DayOrDate;

class StreamFilesTest {
  private static final String DEATHS =
      "date,age,deaths 2020-03-02,60-79,1 2020-03-02,80+,2 2020-03-04,0-59,4 2020-03-04,NA,5 2020-03-05,80+,0 2020-03-06,80+,0 2020-03-07,80+,0 2020-03-08,80+,0 2020-03-09,80+,6 2020-03-09,NA,1";

  @TempDir
  Path folder;

  private final Remarks remarks = new Remarks();

  @Test
  void deathsAreLaidOnTheDaysAndGroupsThatTheTableTellsApart() throws IOException {
    StreamFiles files = files(DEATHS, "2020-03-01", "2020-03-03");
    assertThat(files.changeDays(4)).containsExactly(2);
    assertThat(files.dated().startDate()).contains(LocalDate.of(2020, 3, 1));
    CountStream deaths = files.screened(files.all(remarks), 4, remarks).get(0);
    assertThat(deaths.bands())
        .containsExactly(
            new CountStream.Band("0-59", List.of(0, 1), 0),
            new CountStream.Band("60+", List.of(2), 0));
    assertThat(deaths.counts())
        .extracting(count -> count.value(0))
        .containsExactly(0.0, 0.0, 0.0, 4.0, 0.0);
    assertThat(deaths.counts())
        .extracting(count -> count.value(1))
        .containsExactly(0.0, 3.0, 0.0, 0.0, 0.0);
    assertThat(Message.join("\n", remarks.notes()).toString())
        .contains(
            "7 deaths from 2020-03-01 to 2020-03-05",
            "7 lie outside",
            "5 deaths of the period have no age");
  }

  @Test
  void runningTotalsStartAfterTheirFirstReportAndKeepTheirPeriods() throws IOException {
    StreamFiles files = files(
        "date,age,cum_deaths 2020-03-02,60+,50 2020-03-03,60+,56 2020-03-04,60+,58 2020-03-06,60+,64",
        "2020-03-01",
        "2020-03-04");
    CountStream deaths = files.screened(files.all(remarks), 30, remarks).get(0);
    assertThat(deaths.counts())
        .extracting(Count::period)
        .containsExactly(new Period(2, 2), new Period(3, 3), new Period(4, 5));
    assertThat(deaths.counts()).extracting(Count::total).containsExactly(6.0, 2.0, 6.0);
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
          StreamFiles files = files(DEATHS, from, change);
          int last = files.day(Setting.of("to"), DayOrDate.parse(to));
          files.screened(files.all(remarks), last, remarks);
          files.changeDays(last);
        })
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private StreamFiles files(String rows, String from, String change) throws IOException {
    return new StreamFiles(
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
