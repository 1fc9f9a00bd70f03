package org.vaxplan.workbench.editing;

import java.util.List;
import java.util.stream.Stream;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Group;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.keys.GivenKeys;
import org.vaxplan.model.keys.VaccinationKeys;

/** The doses that were given before day 0. */
public final class GivenSheet extends ListSheet {
  private static final ItemColumns<GivenDoses> COLUMNS = new ItemColumns<>(GivenKeys.ALL)
      .add(
          new SheetColumn(
              GivenKeys.DAY.name(),
              "Date",
              SheetColumn.Kind.DAY,
              "A date before day 0, or a day's number: -1 is the day before. Delete removes the row."),
          given -> Integer.toString(given.day()),
          (values, old, text) -> KeyText.put(values, GivenKeys.DAY, text))
      .add(GivenKeys.GROUP, GivenKeys.VACCINE, GivenKeys.DOSE, GivenKeys.DOSES)
      .addRest();

  /** A sheet with a row for each entry. */
  public GivenSheet() {
    super("given", COLUMNS.columns());
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return scenario.vaccination().given().stream()
        .map(given -> withDay(COLUMNS.row(given), DayText.of(scenario, given.day())))
        .toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    return rows.isEmpty() ? COLUMNS.row(first(scenario)) : rows.get(rows.size() - 1);
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<GivenDoses> given = items(
        rows,
        (row, index) -> COLUMNS.edited(
            first(scenario),
            withDay(row, Integer.toString(DayText.readAny(scenario, row.get(0))))));
    return scenario.toBuilder()
        .vaccination(VaccinationKeys.ALL.with(scenario.vaccination(), VaccinationKeys.GIVEN, given))
        .build();
  }

  private static GivenDoses first(Scenario scenario) {
    List<Group> groups = scenario.nationalGroups();
    return new GivenDoses(
        -1,
        groups.get(groups.size() - 1).name(),
        scenario.vaccination().vaccines().stream().map(Vaccine::name).findFirst(),
        1,
        0,
        scenario.regions().stream().map(Region::name).findFirst());
  }

  private static List<String> withDay(List<String> row, String day) {
    return Stream.concat(Stream.of(day), row.stream().skip(1)).toList();
  }
}
