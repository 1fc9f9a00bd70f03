package org.vaxplan.workbench.editing;

import java.util.List;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;

/** The changes in the daily capacity. */
public final class CapacitySheet extends ListSheet {
  /** A sheet with a row for each change. */
  public CapacitySheet() {
    super(
        "capacityChanges",
        List.of(
            SheetColumn.FROM_DAY,
            new SheetColumn(
                "dailyCapacity",
                "Doses a day",
                SheetColumn.Kind.COUNT,
                "The capacity until the next change.")));
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return scenario.vaccination().capacityChanges().stream()
        .map(change ->
            List.of(DayText.of(scenario, change.day()), NumberStyle.plain(change.dailyCapacity())))
        .toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    Vaccination supply = scenario.vaccination();
    int last = supply.capacityChanges().stream()
        .mapToInt(CapacityChange::day)
        .reduce(supply.startDay(), Math::max);
    return List.of(
        DayText.of(scenario, last + DAYS_TO_NEXT), NumberStyle.plain(supply.capacityOn(last)));
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<CapacityChange> changes = items(
        rows,
        (row, index) ->
            new CapacityChange(DayText.read(scenario, row.get(0)), Double.parseDouble(row.get(1))));
    return scenario.toBuilder()
        .vaccination(scenario.vaccination().withCapacityChanges(changes))
        .build();
  }
}
