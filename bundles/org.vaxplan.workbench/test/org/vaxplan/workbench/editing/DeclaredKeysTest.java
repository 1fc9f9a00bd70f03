package org.vaxplan.workbench.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.keys.DoseKeys;
import org.vaxplan.model.keys.GivenKeys;
import org.vaxplan.model.keys.GroupKeys;
import org.vaxplan.model.keys.OutcomeKeys;
import org.vaxplan.model.keys.VaccineKeys;
import org.vaxplan.store.scenario.ScenarioFiles;

/** The form and the sheets against the declarations of the keys, on a scenario that sets nearly all of them. */
class DeclaredKeysTest {
  private static final Scenario FULL = ScenarioFiles.parse("""
      {"format": 1, "name": "Full", "startDate": "2024-09-01", "days": 100,
       "disease": {"latentDays": 2, "latentStages": 2, "stepsPerDay": 2},
       "groups": [
        {"name": "0-64", "population": 80000, "transmission": 0.03, "recoveryRate": 0.1998, "deathRate": 0.0002, "infected": 50, "lifeExpectancy": 45},
        {"name": "65+", "tags": ["risk"], "population": 20000, "transmission": 0.03, "recoveryRate": 0.19, "deathRate": 0.01, "infected": 5,
         "dailyReach": 0.05, "lifeExpectancy": 10, "quality": 0.8}],
       "contacts": [[8, 1], [3, 2]], "seasonality": {"amplitude": 0.2, "peakDay": 120},
       "vaccination": {"startDay": 0, "dailyCapacity": 500, "batch": 10, "budget": 1000000,
        "vaccines": [
         {"name": "A", "wastage": 0.1, "cost": 20, "doses": [{"infection": [0.6, 0.5]}, {"afterDays": 21, "withinDays": 42, "uptake": 0.9, "infection": 0.8}]},
         {"name": "B", "follows": ["A"], "tags": ["risk"], "cost": 30, "doses": [{"afterDays": 90, "infection": 0.9}]}],
        "given": [{"day": -60, "group": "65+", "vaccine": "A", "dose": 1, "doses": 5000}]},
       "outcomes": [{"name": "admissions", "risk": [0.01, 0.1], "delayDays": 6, "stayDays": 8, "beds": 90, "cost": 4000, "qalys": [0.02, 0.03]}],
       "economics": {"currency": "EUR", "qalyValue": 30000, "discountRate": 0.03}}""");

  private static final Sheet BY_GROUP = new OutcomesByGroupSheet(List.of("admissions"));

  @Test
  void everyKeyThatHoldsOneValueHasAFieldOrAColumn() {
    List<String> fields = ScenarioForm.SECTIONS.stream()
        .flatMap(section -> section.fields().stream())
        .map(field -> field.column().key())
        .toList();
    assertThat(fields)
        .doesNotHaveDuplicates()
        .contains(
            "batch",
            "budget",
            "stepsPerDay",
            "latentStages",
            "amplitude",
            "peakDay",
            "currency",
            "qalyValue",
            "discountRate");
    assertThat(ScenarioForm.SECTIONS.stream()
            .flatMap(section -> section.fields().stream())
            .map(ScenarioField::label))
        .doesNotHaveDuplicates();
    Map.of(
            new GroupsSheet(),
            GroupKeys.ALL,
            new VaccinesSheet(),
            VaccineKeys.ALL,
            new CoursesSheet(),
            DoseKeys.ALL,
            new OutcomesSheet(),
            OutcomeKeys.ALL,
            new GivenSheet(),
            GivenKeys.ALL)
        .forEach(
            (sheet, keys) -> assertThat(sheet.content(FULL).columns()).hasSameSizeAs(keys.keys()));
  }

  @Test
  void anEditAndItsReverseLoseNoKey() {
    for (Sheet sheet : List.of(
        new GroupsSheet(),
        new VaccinesSheet(),
        new CoursesSheet(),
        new EfficacySheet(),
        new OutcomesSheet(),
        BY_GROUP,
        new GivenSheet())) {
      assertThat(SheetsTest.paste(
              sheet, FULL, 0, 0, CellRange.toClipboard(sheet.content(FULL).cells())))
          .isEqualTo(FULL);
    }
    for (Sheet sheet : List.of(new GroupsSheet(), new VaccinesSheet(), new OutcomesSheet())) {
      int row = sheet instanceof GroupsSheet ? 1 : 0;
      Scenario renamed = SheetsTest.paste(sheet, FULL, row, 0, "other");
      assertThat(renamed).isNotEqualTo(FULL);
      assertThat(SheetsTest.paste(sheet, renamed, row, 0, sheet.content(FULL).at(new Cell(row, 0))))
          .isEqualTo(FULL);
    }
    ScenarioField capacity = ScenarioForm.field("dailyCapacity");
    assertThat(capacity.edit("500").apply(capacity.edit("900").apply(FULL))).isEqualTo(FULL);
  }

  @Test
  void daysInfectiousAndFatalityStandForTheTwoRates() {
    Sheet groups = new GroupsSheet();
    assertThat(groups.content(FULL).cells().get(1).subList(3, 5)).containsExactly("5", "5");

    Group edited = SheetsTest.paste(groups, FULL, 1, 3, "4\t2%").groups().get(1);
    assertThat(edited.deathRate()).isEqualTo(0.005);
    assertThat(edited.recoveryRate()).isEqualTo(0.245);

    Scenario longer = ScenarioForm.field("infectiousDays").edit("8").apply(FULL);
    assertThat(groups.content(longer).cells().get(1).subList(3, 5)).containsExactly("8", "5");
    assertThat(ScenarioField.R0.text(longer)).isEqualTo(ScenarioField.R0.text(FULL));
  }

  @Test
  void outcomesAndEarlierDosesFollowTheirGroups() {
    Scenario one = GroupsSheet.without(SheetsTest.paste(BY_GROUP, FULL, 1, 0, "20%"), 0, 0);

    assertThat(one.outcomes().get(0).risk().values()).containsExactly(0.2);
    assertThat(one.vaccination().given()).isEqualTo(FULL.vaccination().given());
    assertThat(SheetsTest.paste(new GivenSheet(), FULL, 1, 0, "2024-08-31\t0-64\tA\t1\t70")
            .vaccination()
            .given()
            .get(1))
        .isEqualTo(new GivenDoses(-1, "0-64", Optional.of("A"), 1, 70, Optional.empty()));
  }

  @Test
  void aVaccineBecomesABoosterInOneCell() {
    Sheet vaccines = new VaccinesSheet();
    Scenario plain = vaccines.with(FULL, CellRange.filled(new Cell(1, 5), new Cell(1, 5), ""));

    assertThat(plain.vaccination().vaccines().get(1).isBooster()).isFalse();
    assertThat(SheetsTest.paste(vaccines, plain, 1, 5, "A")
            .vaccination()
            .vaccines()
            .get(1)
            .doses()
            .get(0)
            .afterDays())
        .isEqualTo(180);
  }

  @Test
  void seasonsComeAndGoWithTheirFirstField() {
    Scenario without = ScenarioForm.field("amplitude").edit("").apply(FULL);

    assertThat(without.seasonality()).isEmpty();
    assertThatThrownBy(() -> ScenarioForm.field("peakDay").edit("3").apply(without))
        .hasMessageContaining("Amplitude");
    assertThat(ScenarioForm.field("peakDay")
            .edit("2024-12-30")
            .apply(ScenarioForm.field("amplitude").edit("20%").apply(without)))
        .isEqualTo(FULL);
  }

  @Test
  void regionsAreAddedEditedAndRemovedWithTheirTravel() {
    Sheet regions = new RegionsSheet();
    Scenario two = SheetsTest.paste(regions, FULL, 0, 0, "North\t100000\nSouth\t50000");
    assertThat(two.regions().get(1).population()).containsExactly(40_000.0, 10_000.0);

    Scenario linked = SheetsTest.paste(
        new LocalMeasuresSheet(),
        SheetsTest.paste(new TravelSheet(0), two, 1, 0, "25%"),
        0,
        0,
        "2024-09-11\tnorth\t0.5");
    assertThat(linked.mobility().toArray()).isDeepEqualTo(new double[][] {{0.75, 0.25}, {0, 1}});
    assertThat(linked.regions().get(0).factorOn(10)).isEqualTo(0.5);
    for (Sheet sheet : List.of(
        regions,
        new StrataSheet(),
        new TravelSheet(0),
        new LocalMeasuresSheet(),
        new GroupsSheet(),
        new ContactsSheet(),
        new EfficacySheet(),
        BY_GROUP)) {
      assertThat(SheetsTest.paste(
              sheet, linked, 0, 0, CellRange.toClipboard(sheet.content(linked).cells())))
          .isEqualTo(linked);
    }

    Scenario older = SheetsTest.paste(new GroupsSheet(), linked, 1, 1, "60000");
    assertThat(older.regions())
        .extracting(region -> region.population().get(1))
        .containsExactly(40_000.0, 20_000.0);
    assertThat(SheetsTest.paste(new StrataSheet(), linked, 3, 0, "12000")
            .nationalGroups()
            .get(1)
            .population())
        .isEqualTo(32_000);

    Scenario north = regions.with(linked, CellRange.filled(new Cell(1, 0), new Cell(1, 0), ""));
    assertThat(north.mobility().get(0, 0)).isEqualTo(1);
    assertThat(regions.with(north, CellRange.filled(new Cell(0, 0), new Cell(0, 0), "")))
        .isEqualTo(FULL);
  }
}
