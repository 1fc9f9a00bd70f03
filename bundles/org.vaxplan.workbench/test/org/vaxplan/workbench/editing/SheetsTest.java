package org.vaxplan.workbench.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.store.scenario.ScenarioFiles;

class SheetsTest {
  private static final Scenario WALLONIA = ScenarioFiles.builtIn("wallonia");
  private static final Sheet GROUPS = new GroupsSheet();
  private static final Sheet CONTACTS = new ContactsSheet();

  @Test
  void copyingEverythingAndPastingItBackChangesNothing() {
    Scenario scenario = ScenarioFiles.builtIn("wallonia-uncertain");
    for (Sheet sheet : List.of(GROUPS, CONTACTS)) {
      assertThat(paste(
              sheet,
              scenario,
              0,
              0,
              CellRange.toClipboard(sheet.content(scenario).cells())))
          .isEqualTo(scenario);
    }
  }

  @Test
  void oneValueFillsTheSelection() {
    Scenario edited =
        GROUPS.with(WALLONIA, CellRange.pasted(new Cell(0, 6), new Cell(5, 6), "90%\r\n"));
    assertThat(edited.groups()).extracting(Group::efficacy).containsOnly(0.9);
  }

  @Test
  void headingsSendColumnsToTheirPlaceAndExtraRowsAddGroups() {
    Scenario edited = paste(
        GROUPS,
        WALLONIA,
        5,
        0,
        "Population\tAGES\tICU risk\r\n\r\n80.000\t85-94\t0,25\r\n19.516\t95+\t\r\n");
    assertThat(edited.groups().subList(5, 7))
        .extracting(Group::name, Group::population, Group::icuRisk)
        .containsExactly(
            tuple("85-94", 80000.0, OptionalDouble.of(0.25)),
            tuple("95+", 19516.0, OptionalDouble.empty()));
    assertThat(edited.contacts().get(5, 0)).isEqualTo(WALLONIA.contacts().get(5, 0));
    assertThat(edited.contacts().total(6)).isZero();
  }

  @Test
  void groupsPastedInAnotherOrderKeepTheirContacts() {
    List<List<String>> rows = new ArrayList<>(GROUPS.content(WALLONIA).cells());
    Collections.reverse(rows);
    Scenario edited = paste(GROUPS, WALLONIA, 0, 0, CellRange.toClipboard(rows));
    assertThat(edited.contacts().get(0, 4)).isEqualTo(WALLONIA.contacts().get(5, 1));
  }

  @Test
  void removingGroupsRemovesTheirContacts() {
    Scenario edited = GroupsSheet.without(WALLONIA, 1, 2);
    assertThat(edited.groups())
        .extracting(Group::name)
        .containsExactly("0-24", "65-74", "75-84", "85+");
    assertThat(edited.contacts().get(1, 0)).isEqualTo(WALLONIA.contacts().get(3, 0));
  }

  @Test
  void aFaultPointsAtItsCell() {
    assertThat(fault(GROUPS, 1, 1, "1000\n-5")).contains(new Cell(2, 1));
    assertThat(fault(GROUPS, 1, 2, "0.1\tmany")).contains(new Cell(1, 3));
    assertThat(fault(GROUPS, 3, 0, "0-24")).contains(new Cell(3, 0));
    assertThat(fault(CONTACTS, 2, 3, "1\t-1")).contains(new Cell(2, 4));
    assertThat(fault(new ContactChangesSheet(), 0, 0, "10\t1\n10\t2")).contains(new Cell(1, 0));
  }

  @Test
  void cellsPastTheEdgeAreRefusedAndNotDropped() {
    assertThatThrownBy(() -> paste(CONTACTS, WALLONIA, 5, 5, "1\t2"))
        .hasMessageContaining("past the last of the 6 groups");
    assertThatThrownBy(
            () -> paste(GROUPS, WALLONIA, 0, GROUPS.content(WALLONIA).columns().size() - 1, "1\t2"))
        .hasMessageContaining("past the last column");
    assertThatThrownBy(() -> paste(GROUPS, WALLONIA, 0, 1, "Population\t\n10\t0.5"))
        .hasMessageContaining("no column");
  }

  @Test
  void labelledContactsGoWhereTheirNamesSay() {
    Scenario edited = paste(CONTACTS, WALLONIA, 0, 0, "\t85+\t0 to 24\n25-44\t1,5\t2,125\n");
    assertThat(edited.contacts().get(1, 5)).isEqualTo(1.5);
    assertThat(edited.contacts().get(1, 0)).isEqualTo(2.125);
    assertThatThrownBy(() -> paste(CONTACTS, WALLONIA, 0, 0, "\t0-4\n0-4\t1"))
        .hasMessageContaining("\"0-4\" is no group");
  }

  @Test
  void aScheduleGrowsInItsEmptyRowAndShrinksByDeleting() {
    Sheet supply = new CapacitySheet();
    Scenario two = paste(supply, paste(supply, WALLONIA, 0, 1, "80,000"), 1, 0, "70");
    assertThat(two.vaccination().capacityChanges())
        .containsExactly(new CapacityChange(70, 80000), new CapacityChange(90, 80000));
    assertThat(supply.with(two, CellRange.filled(new Cell(0, 1), new Cell(2, 1), supply.blank())))
        .isEqualTo(WALLONIA);
  }

  @Test
  void aNameThatLooksLikeAFormulaIsCopiedAsText() {
    String copied = CellRange.toClipboard(List.of(List.of("=1+1", "-2")));
    assertThat(copied).isEqualTo("'=1+1\t-2\n");
    assertThat(CellRange.pasted(new Cell(0, 0), new Cell(0, 0), copied).rows())
        .containsExactly(List.of("=1+1", "-2"));
  }

  @Test
  void typingR0ScalesTransmissionButItsOwnRoundingDoesNot() {
    assertThat(Epidemic.of(ScenarioField.R0.edit("2,5").apply(WALLONIA)).basicReproduction())
        .isCloseTo(2.5, within(1e-9));
    for (ScenarioField field : ScenarioForm.SECTIONS.stream()
        .flatMap(section -> section.fields().stream())
        .toList()) {
      assertThat(field.edit(field.text(WALLONIA)).apply(WALLONIA)).isEqualTo(WALLONIA);
    }
  }

  @Test
  void aFitsDrawsStayWithTheirGroups() {
    List<Double> draw = IntStream.rangeClosed(2, 14).asDoubleStream().boxed().toList();
    Scenario fitted = WALLONIA.toBuilder()
        .uncertainty(Uncertainty.NONE.withFit(
            Optional.of(new FitDraws(50, List.of(10), List.of(), List.of(draw)))))
        .build();
    assertThat(paste(GROUPS, fitted, 0, 7, "0.5").uncertainty()).isEqualTo(fitted.uncertainty());
    Scenario regrouped = new GroupsSheet().withNewGroup(GroupsSheet.without(fitted, 1, 4));
    assertThat(regrouped.uncertainty().fit().orElseThrow().draws())
        .containsExactly(List.of(2.0, 7.0, 1.0, 8.0, 13.0, 1.0, 14.0));
  }

  @Test
  void aChangeGetsAMatrixOfItsOwnWhenItIsEdited() {
    Scenario scenario = ScenarioFiles.builtIn("wallonia-two-vaccines");
    Scenario edited = paste(new ContactsSheet(OptionalInt.of(110)), scenario, 0, 0, "3");
    assertThat(edited.contacts()).isEqualTo(scenario.contacts());
    ContactMatrix own = edited.contactChanges().get(2).contacts().orElseThrow();
    assertThat(own.get(0, 0)).isEqualTo(3);
    assertThat(own.get(1, 0)).isEqualTo(scenario.contacts().get(1, 0));
  }

  @Test
  void theFilesKeysAsHeadingsTellTheNameFromTheAges() {
    Group group = paste(GROUPS, WALLONIA, 5, 0, "ages\tname\timmune\n90+\tCare homes\t500")
        .groups()
        .get(5);
    assertThat(List.of(group.name(), group.ages().orElseThrow().label(), group.immune()))
        .containsExactly("Care homes", "90+", 500.0);
  }

  @Test
  void oneKeyOfTheDiseaseChangesAndTheOthersStay() {
    Scenario scenario = ScenarioFiles.builtIn("wallonia-two-vaccines");
    Scenario lasting = ScenarioForm.field("immunityDays").edit("").apply(scenario);
    assertThat(lasting.disease().get(Disease.Key.IMMUNITY_DAYS)).isEmpty();
    assertThat(ScenarioForm.field("immunityDays").edit("730").apply(lasting)).isEqualTo(scenario);
  }

  static Scenario paste(Sheet sheet, Scenario scenario, int row, int column, String text) {
    return sheet.with(
        scenario, CellRange.pasted(new Cell(row, column), new Cell(row, column), text));
  }

  private static Optional<Cell> fault(Sheet sheet, int row, int column, String text) {
    return sheet.locate(catchThrowableOfType(
        InvalidInputException.class, () -> paste(sheet, WALLONIA, row, column, text)));
  }

  @Test
  void anEditKeepsTheKeysThatHaveNoColumn() {
    Scenario scenario = ScenarioFiles.builtIn("wallonia-two-vaccines");
    Sheet changes = new ContactChangesSheet();
    assertThat(
            paste(changes, scenario, 1, 0, "2021-12-01").contactChanges().get(3).contacts())
        .isEqualTo(scenario.contactChanges().get(1).contacts());
    assertThat(changes
            .with(scenario, CellRange.filled(new Cell(1, 2), new Cell(4, 2), ""))
            .contactChanges())
        .hasSize(4)
        .allMatch(change -> change.contacts().isEmpty());
    assertThat(changes
            .with(scenario, CellRange.filled(new Cell(0, 0), new Cell(0, 0), ""))
            .contactChanges())
        .isEqualTo(scenario.contactChanges().subList(1, 4));
    Scenario fewer = GroupsSheet.without(scenario, 0, 2);
    assertThat(fewer.vaccination().vaccines().get(0).doses().get(1).infection().shares())
        .containsExactly(0.85, 0.8, 0.75);
    assertThat(fewer.contactChanges().get(1).contacts().orElseThrow().get(0, 0)).isEqualTo(1.9933);
  }
}
