package org.vaxplan.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.Runs;
import org.vaxplan.report.drawing.Svg;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.scenario.ScenarioFiles;

class RegionFiguresTest {
  private static final Scenario COUNTRY = ScenarioFiles.builtIn("eight-regions").toBuilder()
      .days(30)
      .laterDays(OptionalInt.of(0))
      .build();

  private static ComparisonOutput compare(Scenario scenario) {
    Comparison comparison = Runs.compare(scenario, "idle", "old");
    return new ComparisonOutput(comparison, comparison.find("idle"));
  }

  @Test
  void aMapHasEachRegionsFigure() {
    ComparisonOutput output = compare(COUNTRY);
    Panels panels = RegionFigures.of(output, RegionFigures.Quantity.DOSES);
    assertThat(panels.figures()).extracting(Figure::title).containsExactly("old");
    double doses = 0;
    for (Choropleth.Area area :
        panels.figures().get(0).layers(Choropleth.class).get(0).areas()) {
      Region region = COUNTRY.regions().stream()
          .filter(each -> each.name().equals(area.name()))
          .findFirst()
          .orElseThrow();
      doses += area.value() / 100 * region.people();
    }
    assertThat(doses)
        .isPositive()
        .isCloseTo(output.comparison().completed().get(1).outcomes().doses(), within(1e-3));
    assertThat(Svg.inline(panels)).contains(">Capital<").doesNotContain("NaN", "East<", "North<");
  }

  @Test
  void withoutOutlinesTheBarsAreSortedAfterTheNation() {
    Scenario plain = COUNTRY.toBuilder()
        .regions(COUNTRY.regions().stream()
            .map(region -> region.withOutline(List.of()))
            .toList())
        .build();
    List<Bars.Bar> bars = RegionFigures.of(compare(plain), RegionFigures.Quantity.INFECTIONS)
        .figures()
        .get(0)
        .layers(Bars.class)
        .get(0)
        .bars();
    assertThat(bars).hasSize(9).first().extracting(Bars.Bar::label).isEqualTo("All regions");
    assertThat(bars.subList(1, 9))
        .extracting(Bars.Bar::value)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void anEnclaveIsPaintedOverTheHoleThatItFills() {
    double[] inner = {4, 4, 6, 4, 6, 6, 4, 6};
    Choropleth.Area city = new Choropleth.Area("City", List.of(inner), Colour.INK, 1, "1");
    Choropleth.Area land = new Choropleth.Area(
        "Land", List.of(inner, new double[] {0, 0, 10, 0, 10, 10, 0, 10}), Colour.EDGE, 2, "2");
    assertThat(new Choropleth(List.of(city, land), ColourScale.ofMagnitudes("", "", "")).areas())
        .containsExactly(land, city);
    assertThat(List.of(
            land.isHole(0),
            land.isHole(1),
            land.contains(5, 5),
            land.contains(2, 5),
            city.contains(5, 5)))
        .containsExactly(false, true, false, true, true);
  }

  @Test
  void aBandOfAgesHoldsThoseAgesOfEveryRegion() {
    assertThat(GroupBand.of(COUNTRY))
        .hasSize(COUNTRY.groupCount())
        .allSatisfy(band -> assertThat(band.strata().stream()
                .map(k -> COUNTRY.groups().get(k).ages().orElseThrow().label()))
            .hasSize(8)
            .containsOnly(band.label()));
  }
}
