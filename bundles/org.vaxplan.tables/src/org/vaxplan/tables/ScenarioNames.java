package org.vaxplan.tables;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vaxplan.model.Group;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;

/** What a table's labels may refer to. Each list may be empty. */
public record ScenarioNames(List<Group> groups, List<Vaccine> vaccines, RegionNames regions) {

  /** For a table that is read by itself. */
  public static final ScenarioNames NONE =
      new ScenarioNames(List.of(), List.of(), new RegionNames(List.of()));

  /** A scenario's. */
  public static ScenarioNames of(Scenario scenario) {
    return new ScenarioNames(
        scenario.regionCount() == 1
            ? scenario.groups()
            : Stream.concat(scenario.nationalGroups().stream(), scenario.groups().stream())
                .toList(),
        scenario.vaccination().vaccines(),
        new RegionNames(scenario.regions().stream().map(Region::name).toList()));
  }

  /** Tells the names of the groups. */
  public Predicate<String> isGroup() {
    return Cells.among(groups.stream().map(Group::name).toList());
  }

  /** Whether regions are kept apart. */
  public boolean hasRegions() {
    return !regions.names().isEmpty();
  }
}
