package org.vaxplan.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vaxplan.report.figure.Axis;
import org.vaxplan.report.figure.Bars;
import org.vaxplan.report.figure.Choropleth;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.HeatMap;
import org.vaxplan.report.figure.LegendEntry;
import org.vaxplan.report.figure.Pen;
import org.vaxplan.report.figure.Points;

/**
 * What lies under the pointer.
 *
 * @param title the position, or the name of a point, bar or cell
 * @param rows the values there
 * @param x the pixel that it speaks of
 * @param y the pixel of a single point; NaN where it speaks of all values at x
 * @param target what a click reports
 */
public record Readout(String title, List<Row> rows, double x, double y, Optional<String> target) {
  /** How near, in pixels, the pointer must be to a dot. */
  private static final double REACH = 10;

  /**
   * One value.
   *
   * @param key its name, with its mark
   * @param value in words
   * @param distance from the pointer to its mark, in pixels; where rows are too many, the far go
   */
  public record Row(LegendEntry key, String value, double distance) {}

  /** Copies the rows. */
  public Readout {
    rows = List.copyOf(rows);
  }

  /** What a frame shows at a pixel. */
  public static Optional<Readout> at(Frame frame, double x, double y) {
    if (!frame.area().grown(Surface.LARGE_DOT).contains(x, y)) {
      return Optional.empty();
    }
    return ofPoint(frame, x, y)
        .or(() -> ofBar(frame, y))
        .or(() -> ofCell(frame, x, y))
        .or(() -> ofArea(frame, x, y))
        .or(() -> new CurveReadout(frame, y).nearest(x));
  }

  /** As lines of text. */
  public String text() {
    return title
        + rows.stream()
            .map(row -> "\n" + row.key().label() + ": " + row.value())
            .collect(Collectors.joining());
  }

  private static Optional<Readout> ofPoint(Frame frame, double x, double y) {
    Figure figure = frame.plot().figure();
    Optional<Readout> nearest = Optional.empty();
    double least = REACH;
    for (Points points : figure.layers(Points.class)) {
      for (Points.Point point : points.points()) {
        double px = frame.x().pixel(point.x());
        double py = frame.y().pixel(point.y());
        double distance = Math.hypot(px - x, py - y);
        if (distance <= least && frame.area().grown(1).contains(px, py)) {
          least = distance;
          List<Row> rows = List.of(
              plain(figure.x().title(), figure.x().text(point.x())),
              plain(figure.y().title(), figure.y().text(point.y())));
          nearest = Optional.of(new Readout(point.name(), rows, px, py, point.target()));
        }
      }
    }
    return nearest;
  }

  private static Optional<Readout> ofBar(Frame frame, double y) {
    Axis axis = frame.plot().figure().x();
    int index = (int) Math.round(frame.y().value(y));
    for (Bars bars : frame.plot().figure().layers(Bars.class)) {
      if (index >= 0 && index < bars.bars().size()) {
        Bars.Bar bar = bars.bars().get(index);
        List<Row> rows = new ArrayList<>(List.of(plain(axis.title(), bar.text())));
        if (bar.hasInterval()) {
          rows.add(plain("Interval", axis.text(bar.low()) + " to " + axis.text(bar.high())));
        }
        double end = frame.x().pixel(Double.isFinite(bar.value()) ? bar.value() : 0);
        return Optional.of(
            new Readout(bar.label(), rows, end, frame.y().pixel(index), Optional.empty()));
      }
    }
    return Optional.empty();
  }

  private static Optional<Readout> ofCell(Frame frame, double x, double y) {
    Figure figure = frame.plot().figure();
    long column = Math.round(frame.x().value(x));
    long row = Math.round(frame.y().value(y));
    return figure.layers(HeatMap.class).stream()
        .flatMap(map -> map.cells().stream())
        .filter(cell -> cell.column() == column && cell.row() == row)
        .findFirst()
        .map(cell -> new Readout(
            cell.text().replace("\n", ", "),
            List.of(
                plain(figure.x().title(), figure.x().text(column)),
                plain(figure.y().title(), figure.y().text(row))),
            frame.x().pixel(column),
            frame.y().pixel(row),
            Optional.empty()));
  }

  /** A click reports the area's name. */
  private static Optional<Readout> ofArea(Frame frame, double x, double y) {
    return frame.plot().figure().layers(Choropleth.class).stream()
        .flatMap(map -> map.areas().stream())
        .filter(area -> area.contains(frame.x().value(x), frame.y().value(y)))
        .findFirst()
        .map(area -> new Readout(
            area.name(), List.of(plain("Value", area.text())), x, y, Optional.of(area.name())));
  }

  /** A row with no mark. */
  static Row plain(String label, String value) {
    return new Row(
        new LegendEntry(label, Pen.solid(Colour.PAPER), LegendEntry.Glyph.POINT), value, 0);
  }
}
