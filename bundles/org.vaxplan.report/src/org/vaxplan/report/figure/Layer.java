package org.vaxplan.report.figure;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One kind of mark in a figure. Layers with the same label share an entry of the legend. */
public sealed interface Layer
    permits Line, Band, Stack, Bars, Points, Span, ReferenceLine, HeatMap, Choropleth {
  /** Is told of positions in a figure. */
  @FunctionalInterface
  interface Visitor {
    /** A position; NaN for a direction in which it has none. */
    void point(double x, double y);
  }

  /** Its entries of the legend. */
  default List<LegendEntry> keys() {
    return List.of();
  }

  /** Its strip of colours in the legend. */
  default Optional<ColourScale> ramp() {
    return Optional.empty();
  }

  /** Tells of the positions that the axes must reach. */
  default void visit(Visitor visitor) {}

  /** What is left of it when the entries of the legend with these labels are hidden. */
  default Optional<Layer> without(Set<String> labels) {
    return keys().stream().anyMatch(key -> labels.contains(key.label()))
        ? Optional.empty()
        : Optional.of(this);
  }
}
