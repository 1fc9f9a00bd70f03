package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.analysis.ensemble.Breakdown;
import org.vaxplan.analysis.ensemble.FairnessPrice;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.analysis.ensemble.SweepAxis;
import org.vaxplan.analysis.ensemble.SweepSummary.Best;
import org.vaxplan.analysis.ensemble.SweepSummary.Cell;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.analysis.ensemble.VariedParameter;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.ensemble.FairnessTables;
import org.vaxplan.store.ensemble.Measures;
import org.vaxplan.store.ensemble.SweepOutput;
import org.vaxplan.store.results.Measure;

/**
 * The heat maps of a whole sweep.
 *
 * @param output what its cells show
 * @param palette the strategies' pens; those that it does not know are added
 */
public record SweepFigures(SweepOutput output, Palette palette) {
  /** Gains that are below 0 by less than this, in percent, show as 0. */
  private static final double ROUNDING = 0.05;

  private static final int MOST_BARS = 25;

  private static final Colour LOSS = new Colour(0xF4C7A8);

  /** Gives each strategy a pen of its own. */
  public SweepFigures {
    palette = palette.with(output.experiment().strategies());
  }

  /** Those of the maps that there are. */
  public Panels panels() {
    List<Figure> figures =
        Stream.of(bestRule(), gain(), fairness()).flatMap(Optional::stream).toList();
    return new Panels(
        "The sweep",
        figures.isEmpty()
            ? "No simple rule completed, so there is nothing to map."
            : output.legend(),
        figures);
  }

  /** The best rule in each cell, with its objective, if any rule completed. */
  public Optional<Figure> bestRule() {
    Map<String, Colour> keys = new LinkedHashMap<>();
    List<HeatMap.Cell> cells = new ArrayList<>();
    for (Cell cell : output.summary().cells()) {
      if (cell.rule().isPresent()) {
        Best best = cell.rule().get();
        boolean alone = best.strategies().size() == 1;
        Colour colour = alone ? palette.colour(best.label()) : Colour.GRID;
        keys.put(alone ? best.label() : "a tie", colour);
        cells.add(
            cell(cell, colour, best.figure(), Measures.text(output.objective(), best.figure())));
      }
    }
    List<LegendEntry> legend = keys.entrySet().stream()
        .map(key -> LegendEntry.area(key.getKey(), key.getValue()))
        .toList();
    return map(
        "The best rule",
        "The colour names the rule with " + Measures.best(output.objective())
            + "; the number is that figure.",
        new HeatMap(cells, legend, Optional.empty()));
  }

  /** The gain from optimising in each cell, if a rule and an optimiser both completed in any. */
  public Optional<Figure> gain() {
    List<Cell> gaining = output.summary().cells().stream()
        .filter(cell -> cell.gain().isPresent() && !output.summary().ranking().moreIsBetter())
        .toList();
    double most = Math.max(
        1,
        gaining.stream().mapToDouble(cell -> cell.gainPercent().orElse(0)).max().orElse(0));
    List<HeatMap.Cell> cells = new ArrayList<>();
    for (Cell cell : gaining) {
      double percent = cell.gainPercent().orElse(Double.NaN);
      cells.add(cell(
          cell,
          percent <= -ROUNDING ? LOSS : Palette.magnitude(percent / most),
          percent,
          Measures.signedPercent(percent)));
    }
    boolean losses = cells.stream().anyMatch(cell -> cell.colour().equals(LOSS));
    return map(
        "The gain from optimising",
        "The share of the best rule's " + noun() + " that the best optimiser averts.",
        new HeatMap(
            cells,
            losses ? List.of(LegendEntry.area("the rule is better", LOSS)) : List.of(),
            Optional.of(ColourScale.ofMagnitudes("Gain", "0%", Numbers.grouped(most, 1) + "%"))));
  }

  /** The lives that each promise to the regions costs, if the sweep varies that. */
  public Optional<Figure> fairness() {
    FairnessTables fairness = output.fairness();
    List<Bars.Bar> bars = fairness.prices().stream()
        .limit(MOST_BARS)
        .map(price -> Bars.Bar.of(
            fairness.place(price),
            palette.colour(price.strategy()),
            price.livesLost(),
            Numbers.grouped(price.livesLost(), 0)))
        .toList();
    return bars.isEmpty()
        ? Optional.empty()
        : Optional.of(Figure.ofBars(
            "The lives that each promise costs",
            Axis.amount("More deaths than under the weakest promise"),
            bars));
  }

  /** The regions that gain and lose most under the weakest promise, if the sweep varies that. */
  public Optional<Figure> regions() {
    FairnessTables fairness = output.fairness();
    if (fairness.isEmpty() || fairness.uneven().isEmpty()) {
      return Optional.empty();
    }
    FairnessPrice weakest = fairness.uneven().get(0);
    List<Bars.Bar> bars = weakest.regions().stream()
        .sorted(Comparator.comparingDouble(gain -> -Math.abs(gain.deathsAverted())))
        .limit(MOST_BARS)
        .sorted(Comparator.comparingDouble(gain -> -gain.deathsAverted()))
        .map(gain -> Bars.Bar.of(
            gain.name(),
            gain.deathsAverted() < 0 ? LOSS : palette.colour(weakest.strategy()),
            gain.deathsAverted(),
            Measures.signed(Measure.ALL_DEATHS, gain.deathsAverted())))
        .toList();
    return Optional.of(Figure.ofBars(
            "Who gains and who loses at " + fairness.place(weakest),
            Axis.amount("Deaths averted against " + fairness.reference()),
            bars)
        .withNote(
            bars.size() < weakest.regions().size()
                ? "The " + bars.size() + " regions with the largest change."
                : ""));
  }

  /** Each group's coverage in each cell, under the cell's best strategy; none for an earlier release's folder. */
  public Optional<Figure> coverage() {
    Breakdown groups = Breakdown.of(output.experiment()).get(0);
    // In a booster season, the earlier courses say nothing of the choice.
    boolean boosting = output.experiment().scenario().vaccination().vaccines().stream()
        .anyMatch(Vaccine::isBooster);
    List<String> places = new ArrayList<>();
    List<HeatMap.Cell> cells = new ArrayList<>();
    for (Cell cell : output.summary().cells()) {
      List<Trial.Result> best = cell.trial().best(cell.ranking(), strategy -> true);
      for (int group = 0; group < groups.names().size() && !best.isEmpty(); group++) {
        OptionalDouble share =
            best.get(0).figure(groups.key(group, boosting ? "boosted" : Breakdown.COVERAGE));
        if (share.isPresent()) {
          double percent = 100 * share.getAsDouble();
          cells.add(new HeatMap.Cell(
              group,
              places.size(),
              Palette.magnitude(Math.min(1, percent / 100)),
              percent,
              Numbers.grouped(percent, 0) + "%"));
        }
      }
      places.add(cell.trial().numbers().stream()
          .map(SweepOutput::label)
          .collect(Collectors.joining(" / ")));
    }
    if (cells.isEmpty() || places.size() > MOST_BARS) {
      return Optional.empty();
    }
    String varied = output.experiment().parameters().stream()
        .map(VariedParameter::name)
        .collect(Collectors.joining(" / "));
    return Optional.of(Figure.of(
            "Who is vaccinated",
            Axis.categories("Group", groups.names()),
            Axis.categories(varied, places),
            List.of(new HeatMap(
                cells, List.of(), Optional.of(ColourScale.ofMagnitudes("Coverage", "0%", "100%")))))
        .withNote("The share of each group that has had " + (boosting ? "a booster" : "a dose")
            + " by the last day, under each cell's best strategy."));
  }

  /** One parameter runs along the horizontal axis; of two, the first runs down the rows. */
  private HeatMap.Cell cell(Cell cell, Colour colour, double value, String text) {
    Sweep sweep = output.experiment();
    int index = cell.trial().index();
    int width = sweep.axes().get(sweep.axes().size() - 1).numbers().size();
    return new HeatMap.Cell(index % width, index / width, colour, value, text);
  }

  private Optional<Figure> map(String title, String note, HeatMap map) {
    if (map.cells().isEmpty()) {
      return Optional.empty();
    }
    List<SweepAxis> axes = output.experiment().axes();
    Axis rows = axes.size() == 1 ? Axis.categories("", List.of("")) : axis(axes.get(0));
    return Optional.of(
        Figure.of(title, axis(axes.get(axes.size() - 1)), rows, List.of(map)).withNote(note));
  }

  private static Axis axis(SweepAxis axis) {
    return Axis.categories(
        axis.varied().heading(), axis.numbers().stream().map(SweepOutput::label).toList());
  }

  private String noun() {
    return Measures.noun(output.objective());
  }
}
