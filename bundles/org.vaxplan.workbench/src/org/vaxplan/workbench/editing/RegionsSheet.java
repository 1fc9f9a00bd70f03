package org.vaxplan.workbench.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Mobility;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.keys.GivenKeys;
import org.vaxplan.model.keys.RegionKeys;
import org.vaxplan.model.keys.VaccinationKeys;
import org.vaxplan.model.keys.Values;

/** The regions, a row each. The first that is added has all the people, and a later one starts as a copy of the last. */
public final class RegionsSheet extends ListSheet {
  private static final ItemColumns<Region> COLUMNS = new ItemColumns<>(RegionKeys.ALL)
      .add(RegionKeys.NAME)
      .derive(
          new SheetColumn(
              RegionKeys.POPULATION.name(),
              "Population",
              SheetColumn.Kind.COUNT,
              "The people of all its groups. Type another number to scale them all."),
          region -> NumberStyle.plain(region.people()),
          (region, text) -> scaled(region, Double.parseDouble(text)))
      .add(RegionKeys.DAILY_CAPACITY, "Doses a day", "no limit")
      .addRest();

  /** A sheet with a column for each of a region's single values. */
  public RegionsSheet() {
    super("regions", COLUMNS.columns());
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return scenario.regions().stream().map(COLUMNS::row).toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    return COLUMNS.row(
        RegionKeys.ALL.with(starter(scenario), RegionKeys.NAME, unusedName("Region", rows)));
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<Region> old = scenario.regions();
    List<String> before = old.stream().map(Region::name).toList();
    List<Integer> sources = sources(before, rows);
    Region starter = starter(scenario);
    return with(
        scenario,
        items(
            rows,
            (row, index) -> COLUMNS.edited(
                sources.get(index) < old.size() ? old.get(sources.get(index)) : starter, row)),
        sources,
        renaming(before, rows));
  }

  @Override
  Scenario without(Scenario scenario, int first, int until) {
    return with(
        scenario,
        without(scenario.regions(), first, until),
        without(IntStream.range(0, scenario.regions().size()).boxed().toList(), first, until),
        name -> name);
  }

  /** Earlier doses go with their region. Without any region, they and the people are the nation's again. */
  private static Scenario with(
      Scenario scenario,
      List<Region> regions,
      List<Integer> sources,
      UnaryOperator<String> renamed) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    regions.forEach(region -> names.add(region.name()));
    Optional<String> first = regions.stream().map(Region::name).findFirst();
    Values<Vaccination> vaccination = VaccinationKeys.ALL
        .of(scenario.vaccination())
        .set(
            VaccinationKeys.GIVEN,
            scenario.vaccination().given().stream()
                .map(given -> GivenKeys.ALL
                    .of(given)
                    .put(
                        GivenKeys.REGION,
                        first.map(any -> given.region().map(renamed).orElse(any)))
                    .make())
                .filter(given -> given.region().map(names::contains).orElse(true))
                .toList());
    if (regions.isEmpty()) {
      vaccination.put(VaccinationKeys.FAIR_SHARE, Optional.empty());
    }
    return scenario.toBuilder()
        .regions(regions)
        .vaccination(vaccination.make())
        .mobility(Optional.of(sources)
            .filter(any -> !regions.isEmpty())
            .map(kept -> travel(scenario, kept)))
        .build();
  }

  /** Contacts in a region that has gone are made at home. */
  private static Mobility travel(Scenario scenario, List<Integer> sources) {
    int count = scenario.regions().size();
    if (sources.equals(IntStream.range(0, count).boxed().toList())) {
      return scenario.mobility();
    }
    double[][] rows = new double[sources.size()][sources.size()];
    for (int r = 0; r < rows.length; r++) {
      for (int m = 0; m < rows.length; m++) {
        rows[r][m] = Math.max(sources.get(r), sources.get(m)) < count
            ? scenario.mobility().get(sources.get(r), sources.get(m))
            : 0;
      }
      TravelSheet.restAtHome(rows[r], r);
    }
    return Mobility.of(rows);
  }

  private static Region starter(Scenario scenario) {
    List<Group> groups =
        scenario.groups().subList(scenario.size() - scenario.groupCount(), scenario.size());
    return Region.of(
            "new",
            groups.stream().map(Group::population).toList(),
            groups.stream().map(Group::infected).toList())
        .withPeople(groups);
  }

  private static Region scaled(Region region, double people) {
    if (!(people > 0 && region.people() > 0)) {
      throw new InvalidInputException(
          "", "give a number above 0, or set each group's under People.");
    }
    Values<Region> values = RegionKeys.ALL.of(region);
    StrataSheet.OF_REGION.forEach(key -> values.put(
        key,
        key.get(region)
            .map(counts ->
                counts.stream().map(count -> count * people / region.people()).toList())));
    return values.make();
  }
}
