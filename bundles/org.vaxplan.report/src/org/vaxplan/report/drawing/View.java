package org.vaxplan.report.drawing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.vaxplan.report.figure.Axis;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.LegendEntry;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.report.figure.Range;

/**
 * How the user has chosen to look at panels.
 *
 * @param zooms the range shown of each axis that is zoomed, by the axis's title
 * @param log whether vertical axes of numbers are logarithmic, if not as the figures have them
 * @param hidden the labels of the legend whose marks are left out
 */
public record View(Map<String, Range> zooms, Optional<Boolean> log, Set<String> hidden) {
  /** Everything, as the figures define it. */
  public static final View WHOLE = new View(Map.of(), Optional.empty(), Set.of());

  /** Copies the collections. */
  public View {
    zooms = Map.copyOf(zooms);
    hidden = Set.copyOf(hidden);
  }

  /** A copy that shows a range of an axis, in every panel that has it. */
  public View zoomed(Axis axis, Range range) {
    Map<String, Range> ranges = new HashMap<>(zooms);
    ranges.put(axis.title(), range);
    return new View(ranges, log, hidden);
  }

  /** A copy with no zoom. */
  public View unzoomed() {
    return new View(Map.of(), log, hidden);
  }

  /** A copy with or without a log scale. */
  public View withLog(boolean value) {
    return new View(zooms, Optional.of(value), hidden);
  }

  /** A copy in which a label's marks are hidden if they were shown, and shown if hidden. */
  public View toggled(String label) {
    Set<String> labels = new HashSet<>(hidden);
    if (!labels.remove(label)) {
      labels.add(label);
    }
    return new View(zooms, log, labels);
  }

  /** A copy for newer panels: without what they no longer have, or a zoom that now shows nothing. */
  public View keptFor(Panels panels) {
    Set<String> labels = new HashSet<>(hidden);
    labels.retainAll(panels.keys().stream().map(LegendEntry::label).toList());
    Map<String, Range> ranges = new HashMap<>();
    if (!zooms.isEmpty()) {
      for (Plot plot : new View(Map.of(), log, labels).plots(panels)) {
        keep(plot.figure().x(), plot.x(), ranges);
        keep(plot.figure().y(), plot.y(), ranges);
      }
    }
    return new View(ranges, log, labels);
  }

  private void keep(Axis axis, Range whole, Map<String, Range> ranges) {
    Range zoom = zooms.get(axis.title());
    if (zoom != null && zoom.low() < whole.high() && zoom.high() > whole.low()) {
      ranges.put(axis.title(), zoom);
    }
  }

  /** The panels with their ranges. A vertical axis fits what its horizontal ones let be seen. */
  public List<Plot> plots(Panels panels) {
    List<Figure> figures = panels.figures().stream().map(this::visible).toList();
    Map<Axis, Extent> across = new HashMap<>();
    Map<Axis, Extent> up = new HashMap<>();
    for (Figure figure : figures) {
      Extent extent = across.computeIfAbsent(figure.x(), axis -> new Extent());
      figure.layers().forEach(layer -> layer.visit((x, y) -> extent.add(x)));
    }
    for (Figure figure : figures) {
      Range shown = range(figure.x(), across);
      Extent extent = up.computeIfAbsent(figure.y(), axis -> new Extent());
      figure
          .layers()
          .forEach(layer -> layer.visit(
              (x, y) -> extent.add(Double.isNaN(x) || shown.contains(x) ? y : Double.NaN)));
    }
    return figures.stream()
        .map(figure -> new Plot(figure, range(figure.x(), across), range(figure.y(), up)))
        .toList();
  }

  private Figure visible(Figure figure) {
    Axis y = figure.y();
    return figure
        .without(hidden)
        .withAxes(figure.x(), y.isCategorical() ? y : y.withLog(log.orElse(y.log())));
  }

  private Range range(Axis axis, Map<Axis, Extent> extents) {
    Range zoom = zooms.get(axis.title());
    if (zoom != null && !axis.isCategorical() && (!axis.log() || zoom.low() > 0)) {
      return zoom;
    }
    return axis.range()
        .orElseGet(() -> Objects.requireNonNull(extents.get(axis)).range(axis));
  }
}
