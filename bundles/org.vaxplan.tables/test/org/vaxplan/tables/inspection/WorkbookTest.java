package org.vaxplan.tables.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaxplan.tables.inspection.Readings.total;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Workbooks;

/** What a cell of a workbook means, in each way that a workbook is saved. */
class WorkbookTest {
  @TempDir
  Path folder;

  @ParameterizedTest
  @EnumSource
  void mergedCellsHoldTheirValueInEveryRow(Workbooks.Dialect dialect) throws IOException {
    TableSource source =
        sheet(dialect, "Region|Age|N / North|0-19|200000 / ^|20+|800000 / South|0-19|5 / ^|20+|7");
    assertThat(total(source.withWhere(List.of("Region=North")), TableKind.POPULATION))
        .isEqualTo("1,000,000 people in 2 bands");
    assertThat(total(sheet(dialect, "Age|IFR / 0-19|0.01 / 20-59|^ / 60+|0.2"), TableKind.FATALITY))
        .isEqualTo("shares from 1% to 20% in 3 bands");
  }

  @ParameterizedTest
  @EnumSource
  void aPercentSignMeansWhatTheSheetShows(Workbooks.Dialect dialect) throws IOException {
    assertThat(total(sheet(dialect, "Age|IFR / 0-59|0.12\"%\" / 60+|0.9%"), TableKind.FATALITY))
        .isEqualTo("shares from 0.12% to 0.9% in 2 bands");
  }

  @ParameterizedTest
  @EnumSource
  void datesAreRead(Workbooks.Dialect dialect) throws IOException {
    assertThat(total(
            sheet(dialect, "When|Age|N / 2021-03-01|60+|4 / 2021-03-05|60+|3"), TableKind.DEATHS))
        .isEqualTo("7 deaths from 2021-03-01 to 2021-03-05");
  }

  @ParameterizedTest
  @EnumSource
  void aFormulaThatWasNeverCalculatedIsNot0(Workbooks.Dialect dialect) throws IOException {
    String rows = "When|Age|N / 2021-03-01|60+|4 / 2021-03-02|60+|=0 / 2021-03-03|60+|=";
    assertThat(total(sheet(dialect, rows + "5"), TableKind.DEATHS)).startsWith("9 deaths");
    assertThatThrownBy(() -> total(sheet(dialect, rows + "0"), TableKind.DEATHS))
        .hasMessageContainingAll("cell C3", "never calculated");
  }

  @ParameterizedTest
  @EnumSource
  void aWorkbookThatIsCutShortIsCalledDamaged(Workbooks.Dialect dialect) throws IOException {
    TableSource source = sheet(dialect, "Age|N / 0-19|200000 / 20+|800000");
    byte[] whole = Files.readAllBytes(source.file());
    Files.write(source.file(), Arrays.copyOf(whole, whole.length / 2));
    assertThatThrownBy(() -> total(source, TableKind.POPULATION))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("damaged");
  }

  private TableSource sheet(Workbooks.Dialect dialect, String rows) throws IOException {
    return TableSource.of(
        Workbooks.write(folder.resolve("book"), dialect, List.of(rows.split(" / "))));
  }
}
