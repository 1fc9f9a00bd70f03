package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.analysis.plan.DoseWeek;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Region;
import org.vaxplan.model.RegionOutcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.Prose;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.RegionTables;
import org.vaxplan.strategy.run.Run;

/** Figures by region: maps where the scenario has outlines, and sorted bars where it has none. */
public final class RegionFigures {
  /** Of more regions, bars show those at the two ends. */
  private static final int MOST_BARS = 24;

  /** What a comparison's regions can be coloured by. */
  public enum Quantity {
    /** All the doses given. */
    DOSES("Doses per 100 people"),
    /** The people who have had a dose. */
    COVERAGE("People with a dose, in percent"),
    /** From the first doses to the last day. */
    INFECTIONS("Infections per 100 people"),
    /** Against the baseline, with the later deaths. */
    DEATHS_AVERTED("Deaths averted per 100,000 people");

    private final String title;

    Quantity(String title) {
      this.title = title;
    }

    /** Its name with its unit. */
    public String title() {
      return title;
    }
  }

  private RegionFigures() {}

  /** A panel for each strategy that the quantity tells something of, on one scale. */
  public static Panels of(ComparisonOutput output, Quantity quantity) {
    Scenario scenario = output.comparison().scenario();
    Map<String, double[]> panels = new LinkedHashMap<>();
    for (Run.Completed run : output.comparison().completed()) {
      boolean shown = switch (quantity) {
        case INFECTIONS -> true;
        case DEATHS_AVERTED -> output.baseline().filter(other -> other != run).isPresent();
        default -> run.outcomes().doses() > 0;
      };
      if (shown && !scenario.regions().isEmpty()) {
        panels.put(
            run.strategy(),
            IntStream.range(0, scenario.regionCount())
                .mapToDouble(r -> value(output, run, r, quantity))
                .toArray());
      }
    }
    return panels(
        scenario,
        quantity.title,
        quantity == Quantity.DEATHS_AVERTED
            ? output
                .baseline()
                .map(run -> "Against " + Prose.name(run.strategy()) + ".")
                .orElse("")
            : "",
        panels);
  }

  /** Each region's doses in a plan's week. */
  public static Panels shipments(DoseWeek week) {
    Scenario scenario = week.scenario();
    long[][] doses = RegionTables.shipped(week);
    double[] values = IntStream.range(0, scenario.regions().size())
        .mapToDouble(r ->
            per(100, Arrays.stream(doses[r]).sum(), scenario.regions().get(r).people()))
        .toArray();
    return panels(
        scenario,
        "This week's doses per 100 people",
        "",
        values.length == 0 ? Map.of() : Map.of("", values));
  }

  /** One region's infected, deaths and doses under each strategy. */
  public static Panels course(Comparison comparison, Palette palette, int region) {
    Scenario scenario = comparison.scenario();
    Palette pens = palette.with(comparison.runs().stream().map(Run::strategy).toList());
    Map<String, ToDoubleBiFunction<State, Integer>> counts = new LinkedHashMap<>();
    counts.put("Infected", State::infected);
    counts.put("Deaths so far", (state, k) -> state.get(Compartment.DECEASED, k));
    counts.put("Doses so far", State::dosesGiven);
    List<Figure> figures = new ArrayList<>();
    counts.forEach((title, count) -> figures.add(Figure.of(
        title,
        Axis.days(scenario),
        Axis.amount(title),
        comparison.completed().stream()
            .map(run -> Line.of(
                run.strategy(),
                pens.pen(run.strategy()),
                RunMarks.daily(
                    run,
                    state -> IntStream.range(0, scenario.groupCount())
                        .mapToDouble(g -> count.applyAsDouble(state, scenario.stratum(region, g)))
                        .sum())))
            .toList())));
    return new Panels(scenario.regions().get(region).name(), "", figures);
  }

  private static double value(
      ComparisonOutput output, Run.Completed run, int r, Quantity quantity) {
    RegionOutcomes region = run.outcomes().inRegion(r);
    return switch (quantity) {
      case DOSES -> per(100, region.doses(), region.population());
      case COVERAGE -> 100 * region.coverage();
      case INFECTIONS -> per(100, region.infections(), region.population());
      case DEATHS_AVERTED ->
        per(
            1e5,
            output.baseline().orElseThrow().outcomes().inRegion(r).allDeaths() - region.allDeaths(),
            region.population());
    };
  }

  private static double per(double unit, double count, double people) {
    return people > 0 ? unit * count / people : 0;
  }

  private static Panels panels(
      Scenario scenario, String title, String note, Map<String, double[]> values) {
    DoubleSummaryStatistics all =
        values.values().stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    double most = Math.max(1e-9, Math.max(all.getMax(), -all.getMin()));
    boolean mapped =
        scenario.regions().stream().anyMatch(region -> !region.outline().isEmpty());
    long unmapped =
        scenario.regions().stream().filter(region -> region.outline().isEmpty()).count();
    List<Figure> figures = new ArrayList<>();
    values.forEach((name, each) -> figures.add(
        (mapped ? map(scenario, title, each, all.getMin() < 0, most) : bars(scenario, title, each))
            .withTitle(name)));
    String left = "";
    if (mapped && unmapped > 0) {
      left = " The map lacks " + Numbers.count(unmapped, "region") + " without an outline.";
    } else if (!mapped && scenario.regionCount() > MOST_BARS) {
      left = " Of the " + scenario.regionCount() + " regions, the highest and the lowest "
          + MOST_BARS / 2 + " are shown.";
    }
    return new Panels(
        title,
        figures.isEmpty() ? "There is nothing to show by region." : (note + left).strip(),
        figures);
  }

  /** The projection is equirectangular, true to scale at the middle latitude. */
  private static Figure map(
      Scenario scenario, String title, double[] values, boolean signed, double most) {
    DoubleSummaryStatistics latitudes = scenario.regions().stream()
        .flatMap(region -> region.outline().stream())
        .flatMapToDouble(
            ring -> IntStream.range(0, ring.size() / 2).mapToDouble(i -> ring.get(2 * i + 1)))
        .summaryStatistics();
    double squeeze = Math.cos(Math.toRadians((latitudes.getMin() + latitudes.getMax()) / 2));
    List<Choropleth.Area> areas = new ArrayList<>();
    for (Region region : scenario.regions()) {
      double value = values[areas.size()];
      areas.add(new Choropleth.Area(
          region.name(),
          region.outline().stream()
              .map(ring -> IntStream.range(0, ring.size())
                  .mapToDouble(i -> ring.get(i) * (i % 2 == 0 ? squeeze : 1))
                  .toArray())
              .toList(),
          Palette.signed(value / most),
          value,
          Labels.number(value)));
    }
    ColourScale scale = signed
        ? ColourScale.ofSigned("", Labels.number(-most), Labels.number(most))
        : ColourScale.ofMagnitudes("", "0", Labels.number(most));
    return Figure.of(
        title, Axis.map("East"), Axis.map("North"), List.of(new Choropleth(areas, scale)));
  }

  private static Figure bars(Scenario scenario, String title, double[] values) {
    List<Region> regions = scenario.regions();
    double people = regions.stream().mapToDouble(Region::people).sum();
    double nation = IntStream.range(0, values.length)
        .mapToDouble(r -> values[r] * regions.get(r).people() / people)
        .sum();
    List<Bars.Bar> bars = new ArrayList<>(
        List.of(Bars.Bar.of(RegionTables.NATION, Colour.MUTED, nation, Labels.number(nation))));
    List<Integer> sorted = IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(r -> -values[r]))
        .toList();
    for (int i = 0; i < values.length; i++) {
      int r = sorted.get(i);
      if (i < MOST_BARS / 2 || i >= values.length - MOST_BARS / 2) {
        bars.add(Bars.Bar.of(
            regions.get(r).name(),
            Palette.signed(values[r] < 0 ? -0.7 : 0.7),
            values[r],
            Labels.number(values[r])));
      }
    }
    return Figure.ofBars(title, Axis.amount(title), bars);
  }
}
