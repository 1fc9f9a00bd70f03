package org.vaxplan.workbench.editing;

import java.util.List;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.keys.GroupKeys;
import org.vaxplan.model.keys.Key;
import org.vaxplan.model.keys.RegionKeys;

/** The people of each group in each region, a row each. */
public final class StrataSheet extends RowSheet {
  static final List<Key<Region, List<Double>>> OF_REGION =
      List.of(RegionKeys.POPULATION, RegionKeys.INFECTED, RegionKeys.EXPOSED, RegionKeys.IMMUNE);

  /** The same numbers for one group. */
  static final List<Key<Group, Double>> OF_GROUP =
      List.of(GroupKeys.POPULATION, GroupKeys.INFECTED, GroupKeys.EXPOSED, GroupKeys.IMMUNE);

  private static final ItemColumns<Group> COLUMNS = new ItemColumns<>(GroupKeys.ALL)
      .add(GroupKeys.POPULATION, GroupKeys.INFECTED, GroupKeys.EXPOSED, GroupKeys.IMMUNE);

  /** A sheet with a column for each count of people. */
  public StrataSheet() {
    super("groups", COLUMNS.columns());
  }

  static double people(Region region, Key<Region, List<Double>> key, int group) {
    return key.get(region).map(numbers -> numbers.get(group)).orElse(0.0);
  }

  @Override
  List<String> rowHeadings(Scenario scenario) {
    return scenario.groups().stream().map(Group::name).toList();
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return scenario.groups().stream().map(COLUMNS::row).toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    throw new InvalidInputException("", "the cells reach past the last region. Add regions first.");
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    return scenario.toBuilder()
        .groups(items(rows, (row, index) -> COLUMNS.edited(scenario.groups().get(index), row)))
        .build();
  }
}
