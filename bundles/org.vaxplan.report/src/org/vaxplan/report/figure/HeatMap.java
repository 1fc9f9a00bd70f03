package org.vaxplan.report.figure;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Coloured cells on two axes of categories.
 *
 * @param cells in any order; a place with none stays blank
 * @param keys what the colours mean, if they stand for names
 * @param ramp what the colours mean, if they stand for magnitudes
 */
public record HeatMap(List<Cell> cells, List<LegendEntry> keys, Optional<ColourScale> ramp)
    implements Layer {
  /**
   * One cell.
   *
   * @param column its place on the horizontal axis, from 0 at the left
   * @param row its place on the vertical axis, from 0 at the top
   * @param colour its fill
   * @param value its unrounded figure, for the CSV; NaN for none
   * @param text what is written in it where there is room, and in the read-out; may hold newlines
   */
  public record Cell(int column, int row, Colour colour, double value, String text) {}

  /** Copies the lists. */
  public HeatMap {
    cells = List.copyOf(cells);
    keys = List.copyOf(keys);
  }

  @Override
  public Optional<Layer> without(Set<String> labels) {
    List<Colour> hidden = keys.stream()
        .filter(key -> labels.contains(key.label()))
        .map(key -> key.pen().colour())
        .toList();
    return Optional.of(new HeatMap(
        cells.stream().filter(cell -> !hidden.contains(cell.colour())).toList(), keys, ramp));
  }
}
