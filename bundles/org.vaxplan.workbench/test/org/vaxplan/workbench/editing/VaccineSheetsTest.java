package org.vaxplan.workbench.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.vaxplan.workbench.editing.SheetsTest.paste;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Dose;
import org.vaxplan.model.DoseChoice;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccine;
import org.vaxplan.store.scenario.ScenarioFiles;

class VaccineSheetsTest {
  private static final Scenario TWO = ScenarioFiles.builtIn("wallonia-two-vaccines");
  private static final VaccinesSheet VACCINES = new VaccinesSheet();
  private static final Sheet COURSES = new CoursesSheet();
  private static final Sheet EFFICACY = new EfficacySheet();
  private static final Sheet DELIVERIES = new DeliveriesSheet();

  @Test
  void theFirstDosesCanBeGivenAsADate() {
    Scenario dated = ScenarioFiles.builtIn("wallonia-two-vaccines");
    assertThat(ScenarioForm.field("startDay")
            .edit("2021-02-01")
            .apply(dated)
            .vaccination()
            .startDay())
        .isEqualTo(31);
  }

  @Test
  void anyCellOrAllOfThemTypedAgainChangeNothing() {
    for (Sheet sheet : List.of(
        VACCINES, COURSES, EFFICACY, DELIVERIES, new GroupsSheet(), new ContactChangesSheet())) {
      List<List<String>> cells = sheet.content(TWO).cells();
      assertThat(paste(sheet, TWO, 0, 0, CellRange.toClipboard(cells))).isEqualTo(TWO);
      for (int row = 0; row < cells.size(); row++) {
        for (int column = 0; column < cells.get(row).size(); column++) {
          assertThat(type(sheet, TWO, row, column, cells.get(row).get(column))).isEqualTo(TWO);
        }
      }
    }
  }

  @Test
  void theFirstVaccineTakesOverTheGroupsEfficaciesAndGivesThemBack() {
    Scenario plain = paste(new GroupsSheet(), ScenarioFiles.builtIn("wallonia"), 4, 6, "0.8\n0.7");
    Scenario listed = type(VACCINES, VACCINES.withNewRow(plain), 0, 1, "2");
    assertThat(Courses.doses(listed)).extracting(Dose::afterDays).containsExactly(0, 21);
    assertThat(Courses.doses(listed).get(1).infection().shares())
        .containsExactly(1.0, 1.0, 1.0, 1.0, 0.8, 0.7);
    assertThat(type(VACCINES, listed, 0, 0, "")).isEqualTo(plain);
  }

  @Test
  void aDoseKeepsItsEfficaciesByGroupUntilANumberIsTypedOverThem() {
    Dose second = Courses.doses(TWO).get(1);
    assertThat(COURSES.content(TWO).at(new Cell(1, 3))).isEqualTo("0.75 to 0.9");
    assertThat(Courses.doses(type(COURSES, TWO, 1, 0, "42")).get(1))
        .isEqualTo(second.withAfterDays(42));
    assertThat(Courses.doses(type(COURSES, TWO, 1, 3, "80%")).get(1))
        .isEqualTo(second.withInfection(Efficacy.of(0.8)));
    assertThat(
            Courses.doses(type(EFFICACY, TWO, 5, 0, "0,4")).get(0).infection().shares())
        .containsExactly(0.55, 0.55, 0.55, 0.55, 0.55, 0.4);
  }

  @Test
  void vaccinesKeepTheirCoursesWhenTheyAreReorderedOrRemoved() {
    List<Vaccine> both = TWO.vaccination().vaccines();
    List<List<String>> rows = VACCINES.rows(TWO);
    String swapped = CellRange.toClipboard(List.of(rows.get(1), rows.get(0)));
    assertThat(paste(VACCINES, TWO, 0, 0, swapped).vaccination().vaccines())
        .containsExactly(both.get(1), both.get(0));
    assertThat(type(VACCINES, TWO, 0, 0, "").vaccination().vaccines()).containsExactly(both.get(1));
  }

  @Test
  void uncertainInputsFollowANewNameAndStopARemoval() {
    Scenario uncertain = TWO.toBuilder()
        .uncertainty(Uncertainty.NONE.withInputs(List.of(
            Uncertainty.Input.factor(Uncertainty.Parameter.EFFICACY, Distribution.uniform(0.8, 1))
                .withGroups(List.of("85+"))
                .withDoses(new DoseChoice(Optional.of("MRNA"), OptionalInt.of(2))))))
        .build();
    Scenario renamed =
        type(new GroupsSheet(), type(VACCINES, uncertain, 0, 0, "Other"), 5, 0, "85-110");
    Uncertainty.Input input = renamed.uncertainty().inputs().get(0);
    assertThat(input.doses().vaccine()).contains("Other");
    assertThat(input.groups()).containsExactly("85-110");
    assertThatThrownBy(() -> type(VACCINES, uncertain, 0, 0, ""))
        .hasMessageContaining("uncertainty");
  }

  @Test
  void deliveriesAreScaledTogetherOrForOneVaccine() {
    assertThat(delivered(DeliveriesSheet.scaled(TWO, 0.5))).containsExactly(1_350_000.0, 375_000.0);
    assertThat(type(VACCINES, TWO, 1, 4, "1,500,000")
            .vaccination()
            .vaccines()
            .get(1)
            .deliveries())
        .contains(List.of(
            new Delivery(45, 300_000), new Delivery(90, 600_000), new Delivery(135, 600_000)));
  }

  @Test
  void deliveriesArePastedByDateAndRemovingAllLeavesNoDoses() {
    Scenario more =
        paste(DELIVERIES, TWO, 10, 0, "Vaccine\tDate\tDoses\nVECTOR\t2021-01-11\t5.000,5");
    assertThat(more.vaccination().vaccines().get(1).deliveries().orElseThrow())
        .startsWith(new Delivery(10, 5000.5));
    assertThat(
            delivered(DELIVERIES.with(TWO, CellRange.filled(new Cell(0, 0), new Cell(10, 2), ""))))
        .containsExactly(0.0, 0.0);
  }

  @Test
  void aFaultPointsAtItsCell() {
    assertFaultAt(VACCINES, 1, 2, "fifty");
    assertFaultAt(VACCINES, 1, 1, "7");
    assertFaultAt(COURSES, 3, 5, "0.1");
    assertFaultAt(COURSES, 2, 0, "14");
    assertFaultAt(EFFICACY, 2, 5, "0.5");
    assertFaultAt(EFFICACY, 4, 6, "2");
    assertFaultAt(DELIVERIES, 3, 0, "2020-01-01");
    assertFaultAt(DELIVERIES, 3, 1, "mRNB");
    assertFaultAt(new GroupsSheet(), 2, 6, "0.9");
  }

  private static void assertFaultAt(Sheet sheet, int row, int column, String text) {
    assertThat(sheet.locate(catchThrowableOfType(
            InvalidInputException.class, () -> type(sheet, TWO, row, column, text))))
        .contains(new Cell(row, column));
  }

  private static List<Double> delivered(Scenario scenario) {
    return scenario.vaccination().vaccines().stream()
        .map(vaccine -> vaccine.deliveredBy(scenario.days()))
        .toList();
  }

  private static Scenario type(Sheet sheet, Scenario scenario, int row, int column, String text) {
    return sheet.with(
        scenario, CellRange.filled(new Cell(row, column), new Cell(row, column), text));
  }
}
