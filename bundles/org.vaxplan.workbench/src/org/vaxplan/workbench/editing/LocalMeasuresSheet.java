package org.vaxplan.workbench.editing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;

/** The changes in contacts that hold for one region, for all regions in one list. */
public final class LocalMeasuresSheet extends ListSheet {
  private record Change(String region, ContactChange change) {}

  /** A sheet with a row for each change. */
  public LocalMeasuresSheet() {
    super(
        "measures",
        List.of(
            SheetColumn.FROM_DAY,
            new SheetColumn(
                "region", "Region", SheetColumn.Kind.TEXT, "The name of one of the regions."),
            new SheetColumn(
                "factor",
                "Contacts \u00d7",
                SheetColumn.Kind.NUMBER,
                "Multiplies how much the region's cases infect, until its next change: 0.6 is 40% less.")));
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return scenario.regions().stream()
        .flatMap(region -> region.contactChanges().stream()
            .map(change -> List.of(
                DayText.of(scenario, change.day()),
                region.name(),
                NumberStyle.plain(change.factor()))))
        .toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    Region last = scenario.regions().get(scenario.regions().size() - 1);
    int day =
        last.contactChanges().stream().mapToInt(ContactChange::day).max().orElse(0) + DAYS_TO_NEXT;
    return List.of(DayText.of(scenario, day), last.name(), "1");
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<String> names = scenario.regions().stream().map(Region::name).toList();
    Map<String, List<ContactChange>> changes = items(
            rows,
            (row, index) -> new Change(
                known("region", row.get(1), names),
                new ContactChange(
                    DayText.read(scenario, row.get(0)), Double.parseDouble(row.get(2)))))
        .stream()
        .collect(Collectors.groupingBy(
            Change::region, Collectors.mapping(Change::change, Collectors.toList())));
    return scenario.toBuilder()
        .regions(scenario.regions().stream()
            .map(
                region -> region.withContactChanges(changes.getOrDefault(region.name(), List.of())))
            .toList())
        .build();
  }
}
