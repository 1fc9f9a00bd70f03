package org.vaxplan.report.figure;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Figures side by side under one heading and one legend. Equal axes share one range.
 *
 * @param title the heading
 * @param note a sentence on how to read them, or on why there are none; may be empty
 * @param figures in reading order; their own notes are not shown
 */
public record Panels(String title, String note, List<Figure> figures) {
  /** Copies the figures. */
  public Panels {
    figures = List.copyOf(figures);
  }

  /** One figure, whose title and note become the heading. */
  public static Panels of(Figure figure) {
    return new Panels(
        figure.title(), figure.note(), List.of(figure.withTitle("").withNote("")));
  }

  /** The legend: each label once, as a line if it has one, and in grey if its lines differ. */
  public List<LegendEntry> keys() {
    Map<String, LegendEntry> keys = new LinkedHashMap<>();
    layers()
        .sorted(Comparator.comparing(Span.class::isInstance)
            .thenComparing(ReferenceLine.class::isInstance))
        .flatMap(layer -> layer.keys().stream())
        .forEach(key -> keys.merge(key.label(), key, Panels::common));
    return List.copyOf(keys.values());
  }

  /** The legend's strips of colours. */
  public List<ColourScale> ramps() {
    return layers().flatMap(layer -> layer.ramp().stream()).distinct().toList();
  }

  private Stream<Layer> layers() {
    return figures.stream().flatMap(figure -> figure.layers().stream());
  }

  private static LegendEntry common(LegendEntry first, LegendEntry second) {
    if (first.glyph() != second.glyph()) {
      return second.glyph() == LegendEntry.Glyph.LINE ? second : first;
    }
    return first.equals(second) || first.glyph() == LegendEntry.Glyph.AREA
        ? first
        : new LegendEntry(first.label(), new Pen(Colour.MUTED, first.pen().dash()), first.glyph());
  }
}
