package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.analysis.ensemble.SweepAxis;
import org.vaxplan.analysis.ensemble.SweepSummary.Best;
import org.vaxplan.analysis.ensemble.SweepSummary.Cell;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.ensemble.Measures;
import org.vaxplan.store.ensemble.SweepOutput;

/**
 * The heat maps of a whole sweep.
 *
 * @param output what its cells show
 * @param palette the strategies' pens; those that it does not know are added
 */
public record SweepFigures(SweepOutput output, Palette palette) {
  /** Gains that are below 0 by less than this, in percent, show as 0. */
  private static final double ROUNDING = 0.05;

  private static final Colour LOSS = new Colour(0xF4C7A8);

  /** Gives each strategy a pen of its own. */
  public SweepFigures {
    palette = palette.with(output.experiment().strategies());
  }

  /** Those of the two maps that there are. */
  public Panels panels() {
    List<Figure> figures = Stream.concat(bestRule().stream(), gain().stream()).toList();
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
        "The colour names the rule with the fewest " + noun() + "; the number is how many.",
        new HeatMap(cells, legend, Optional.empty()));
  }

  /** The gain from optimising in each cell, if a rule and an optimiser both completed in any. */
  public Optional<Figure> gain() {
    List<Cell> gaining = output.summary().cells().stream()
        .filter(cell -> cell.gain().isPresent())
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
