package org.vaxplan.workbench.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.vaxplan.workbench.editing.SurveillanceField.AHEAD;
import static org.vaxplan.workbench.editing.SurveillanceField.CONTACT_CHANGE;
import static org.vaxplan.workbench.editing.SurveillanceField.DATE;
import static org.vaxplan.workbench.editing.SurveillanceField.FIRST;
import static org.vaxplan.workbench.editing.SurveillanceField.LAST;
import static org.vaxplan.workbench.editing.SurveillanceField.REPORTED;
import static org.vaxplan.workbench.editing.SurveillanceField.SAME_SUPPLY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.app.backtest.BacktestRequest;
import org.vaxplan.app.fit.CalibrationRequest;
import org.vaxplan.app.fit.FitInputs;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.DecimalMark;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.records.DayOrDate;

class SurveillanceFormTest {
  private static final TableSource DEATHS = TableSource.of(Path.of("deaths.csv"));

  @Test
  void emptyFieldsMeanTheCommandLinesDefaults() {
    assertThat(form(Map.of()).fit())
        .isEqualTo(new CalibrationRequest(FitInputs.of(DEATHS), Optional.empty(), false));
    BacktestRequest backtest = form(Map.of(FIRST, "30", LAST, "2021-06-01")).backtest();
    assertThat(backtest.every()).isEqualTo(14);
    assertThat(backtest.aheads()).containsExactly(14, 28);
  }

  @Test
  void listsAndSharesAreReadAsPeopleTypeThem() {
    BacktestRequest backtest = form(Map.of(
            FIRST,
            "30",
            LAST,
            "60",
            AHEAD,
            "21; 7,14",
            REPORTED,
            "80%",
            CONTACT_CHANGE,
            "2020-03-18, 40"))
        .backtest();
    assertThat(backtest.aheads()).containsExactly(7, 14, 21);
    assertThat(backtest.inputs().reported()).isEqualTo(0.8);
    assertThat(backtest.inputs().contactChanges())
        .containsExactly(DayOrDate.parse("2020-03-18"), DayOrDate.parse("40"));
  }

  @Test
  void aFaultNamesItsFieldAndNoFlag() {
    assertThat(fault(() -> form(Map.of(REPORTED, "80")).fit())).contains("Share reported", "80%");
    assertThat(fault(() -> form(Map.of(SAME_SUPPLY, "yes")).fit()))
        .contains("Same supply", "a file under Doses")
        .doesNotContain("--");
    assertThat(fault(() -> form(Map.of(FIRST, "30")).backtest())).contains("Last forecast");
  }

  @Test
  void aPlanTakesDeathsOrAStateButNotBoth() {
    SurveillanceForm both = new SurveillanceForm(
        Map.of(SurveillanceForm.DEATHS, DEATHS, SurveillanceForm.STATE, DEATHS),
        Map.of(DATE, "30"));
    assertThatThrownBy(() -> both.plan(new Catalog(List.of())))
        .hasMessageContaining("either from reported counts or from a state");
  }

  @Test
  void everyFieldsLabelHasItsMnemonic() {
    assertThat(SurveillanceField.values())
        .allSatisfy(field ->
            assertThat(field.labelWithMnemonic().replaceFirst("&", "")).isEqualTo(field.label()));
  }

  @Test
  void allButTodaysDateIsRememberedForTheSameScenario(@TempDir Path folder) throws IOException {
    TableSource source = TableSource.of(Files.createFile(folder.resolve("a=b.xlsx")))
        .withSheet("2021")
        .withWhere(List.of("REGION=Wallonia", "SEX=F|M"))
        .withColumn("DEATHS")
        .withUnit(Unit.CUMULATIVE)
        .withDateOrder(DateOrder.values()[1])
        .withDecimalMark(DecimalMark.values()[1])
        .withLabels(List.of("old=85+"), List.of("NA"));
    Map<String, TableSource> tables = Map.of(SurveillanceForm.DEATHS, source);
    List<String> lines = SurveillanceText.write(
        "Wallonia", new SurveillanceForm(tables, Map.of(DATE, "2021-03-01", REPORTED, "80%")));
    assertThat(SurveillanceText.read("Wallonia", lines))
        .isEqualTo(new SurveillanceForm(tables, Map.of(REPORTED, "80%")));
    assertThat(SurveillanceText.read("Kenya", lines)).isEqualTo(SurveillanceForm.EMPTY);
    Files.delete(source.file());
    assertThat(SurveillanceText.read("Wallonia", lines).tables()).isEmpty();
  }

  private static SurveillanceForm form(Map<SurveillanceField, String> texts) {
    return new SurveillanceForm(Map.of(SurveillanceForm.DEATHS, DEATHS), texts);
  }

  private static String fault(Runnable request) {
    return FieldNames.in(assertThrows(InvalidInputException.class, request::run).message());
  }
}
