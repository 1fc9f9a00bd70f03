package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A chart as data: the workbench and the report draw the same one.
 *
 * @param title its heading
 * @param note a sentence on how to read it; may be empty
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param layers its marks, in the order of the legend
 */
public record Figure(String title, String note, Axis x, Axis y, List<Layer> layers) {
  /** Copies the layers, and checks that they fit the axes. */
  public Figure {
    layers = List.copyOf(layers);
    if (x.log()) {
      throw new IllegalArgumentException("Only the vertical axis can have a log scale");
    }
    for (Layer layer : layers) {
      if (layer instanceof Bars bars && bars.bars().size() != y.categories().size()) {
        throw new IllegalArgumentException("Each bar needs a name on the vertical axis");
      }
      if (layer instanceof HeatMap map) {
        for (HeatMap.Cell cell : map.cells()) {
          Objects.checkIndex(cell.column(), x.categories().size());
          Objects.checkIndex(cell.row(), y.categories().size());
        }
      }
    }
  }

  /** A figure with no note. */
  public static Figure of(String title, Axis x, Axis y, List<? extends Layer> layers) {
    return new Figure(title, "", x, y, List.copyOf(layers));
  }

  /** Horizontal bars along an axis, each beside its name. */
  public static Figure ofBars(String title, Axis values, List<Bars.Bar> bars) {
    Axis names = Axis.categories("", bars.stream().map(Bars.Bar::label).toList());
    return of(title, values, names, List.of(new Bars(bars)));
  }

  /** A copy with another heading. */
  public Figure withTitle(String value) {
    return new Figure(value, note, x, y, layers);
  }

  /** A copy with another note. */
  public Figure withNote(String value) {
    return new Figure(title, value, x, y, layers);
  }

  /** A copy with other axes. */
  public Figure withAxes(Axis horizontal, Axis vertical) {
    return new Figure(title, note, horizontal, vertical, layers);
  }

  /** A copy without the marks that have these labels in the legend. */
  public Figure without(Set<String> labels) {
    List<Layer> left = new ArrayList<>();
    layers.forEach(layer -> layer.without(labels).ifPresent(left::add));
    return new Figure(title, note, x, y, left);
  }

  /** Its layers of one kind. */
  public <T extends Layer> List<T> layers(Class<T> kind) {
    return layers.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
