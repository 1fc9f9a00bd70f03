package org.vaxplan.workbench.editing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Mobility;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;

/** Where the people of one region have their contacts. What they do not have elsewhere, they have at home. */
public final class TravelSheet extends RowSheet {
  private final int home;

  /** For the region with this index. */
  public TravelSheet(int home) {
    super(
        "mobility",
        List.of(
            new SheetColumn(
                "share",
                "Share of contacts",
                SheetColumn.Kind.NUMBER,
                "The share of the chosen region's contacts that are made in this one. The share at home follows from the others.")));
    this.home = home;
  }

  static void restAtHome(double[] shares, int home) {
    shares[home] = 0;
    shares[home] = 1 - Arrays.stream(shares).sum();
  }

  @Override
  List<String> rowHeadings(Scenario scenario) {
    return scenario.regions().isEmpty()
        ? List.of("Home")
        : scenario.regions().stream().map(Region::name).toList();
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    int from = Math.min(home, scenario.regionCount() - 1);
    return IntStream.range(0, scenario.regionCount())
        .mapToObj(m -> List.of(NumberStyle.plain(scenario.mobility().get(from, m))))
        .toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    throw new InvalidInputException("", "the cells reach past the last region.");
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    if (rows.equals(rows(scenario))) {
      return scenario;
    }
    double[][] all = scenario.mobility().toArray();
    all[home] = rows.stream().mapToDouble(row -> Double.parseDouble(row.get(0))).toArray();
    restAtHome(all[home], home);
    if (all[home][home] < 0) {
      throw new InvalidInputException("", "the shares in other regions add up to more than 1.");
    }
    return scenario.toBuilder().mobility(Optional.of(Mobility.of(all))).build();
  }
}
