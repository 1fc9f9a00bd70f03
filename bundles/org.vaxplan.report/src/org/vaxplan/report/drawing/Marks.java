package org.vaxplan.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.vaxplan.io.TextTable;
import org.vaxplan.report.drawing.Surface.Anchor;
import org.vaxplan.report.figure.Band;
import org.vaxplan.report.figure.Bars;
import org.vaxplan.report.figure.Choropleth;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.Curve;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.HeatMap;
import org.vaxplan.report.figure.Layer;
import org.vaxplan.report.figure.Line;
import org.vaxplan.report.figure.Pen;
import org.vaxplan.report.figure.Points;
import org.vaxplan.report.figure.ReferenceLine;
import org.vaxplan.report.figure.Span;
import org.vaxplan.report.figure.Stack;

/** Paints a frame's marks in three passes, so that a chart library can take the middle one. */
public final class Marks {
  private static final double CELL_LINE = 14;

  private final Surface surface;
  private final Frame frame;
  private final Figure figure;
  private final Box area;

  /** Paints nothing yet. */
  public Marks(Surface surface, Frame frame) {
    this.surface = surface;
    this.frame = frame;
    this.figure = frame.plot().figure();
    this.area = frame.area();
  }

  /** A figure's lines in the order of painting: broken ones last, so that both of a pair show. */
  public static List<Line> lines(Figure figure) {
    return figure.layers(Line.class).stream()
        .sorted(Comparator.comparing(line -> line.pen().dash()))
        .toList();
  }

  /** What lies behind lines and points: shades, the grid, areas, bars, cells and rules. */
  public void paintBehind() {
    figure
        .layers(Span.class)
        .forEach(span -> shade(span).ifPresent(box -> surface.fill(Span.SHADE, box)));
    frame.paintGrid(surface);
    figure.layers(HeatMap.class).forEach(map -> map.cells().forEach(this::cell));
    figure.layers(Choropleth.class).forEach(this::map);
    figure.layers(Stack.class).forEach(this::stack);
    figure.layers(Band.class).forEach(this::band);
    figure.layers(Band.class).forEach(this::outline);
    figure.layers(Bars.class).forEach(this::bars);
    figure.layers(ReferenceLine.class).forEach(this::rule);
  }

  /** Lines and points. */
  public void paintSeries() {
    for (Line line : lines(figure)) {
      frame.paths(line).forEach(path -> surface.stroke(line.pen(), Surface.LINE_WIDTH, path));
      dots(line.pen().colour(), frame.dots(line), Surface.SMALL_DOT);
    }
    figure
        .layers(Points.class)
        .forEach(points -> dots(points.colour(), frame.dots(points), Surface.LARGE_DOT));
  }

  /** The captions of shades and of horizontal rules. */
  public void paintCaptions() {
    for (Span span : figure.layers(Span.class)) {
      shade(span)
          .ifPresent(box ->
              caption(span.caption(), box, box.y() + 10, box.y() + 26, box.y() + box.height() / 2));
    }
    for (ReferenceLine rule : figure.layers(ReferenceLine.class)) {
      if (!rule.vertical() && frame.plot().y().contains(rule.value())) {
        double at = frame.y().pixel(rule.value());
        caption(rule.label(), area, at - 9, at + 10);
      }
    }
  }

  private Optional<Box> shade(Span span) {
    double left = Math.round(Math.max(area.x(), frame.x().pixel(span.from())));
    double right = Math.round(Math.min(area.right(), frame.x().pixel(span.to())));
    return left < right
        ? Optional.of(new Box(left, area.y(), right - left, area.height()))
        : Optional.empty();
  }

  /** Writes at whichever end of the box, and of these heights, the fewest curves cross. */
  private void caption(String text, Box within, double... heights) {
    String label = TextTable.printable(text);
    double width = surface.width(label, Typeface.SMALL);
    List<Box> places = new ArrayList<>();
    for (double at : heights) {
      if (width > 0
          && width + 8 <= within.width()
          && at - 5 >= area.y()
          && at + 5 <= area.bottom()) {
        places.add(new Box(within.right() - 4 - width, at - 7, width, 14));
        places.add(new Box(within.x() + 4, at - 7, width, 14));
      }
    }
    places.stream()
        .min(Comparator.comparingInt(this::crossings))
        .ifPresent(place -> surface.text(
            label, place.x(), place.y() + 7, Anchor.START, Typeface.SMALL, Colour.MUTED));
  }

  private int crossings(Box place) {
    int[] count = {0};
    for (Layer layer : figure.layers()) {
      // A vertical rule has no y: it crosses at every height.
      layer.visit((x, y) -> {
        double at = layer instanceof ReferenceLine ? place.y() : frame.y().pixel(y);
        count[0] += place.grown(2).contains(frame.x().pixel(x), at) ? 1 : 0;
      });
    }
    return count[0];
  }

  private void rule(ReferenceLine rule) {
    Pen pen = Pen.dashed(Colour.MUTED);
    if (rule.vertical() && frame.plot().x().contains(rule.value())) {
      double at = Math.round(frame.x().pixel(rule.value())) + 0.5;
      surface.stroke(pen, 1, at, area.y(), at, area.bottom());
    } else if (!rule.vertical() && frame.plot().y().contains(rule.value())) {
      double at = Math.round(frame.y().pixel(rule.value())) + 0.5;
      surface.stroke(pen, 1, area.x(), at, area.right(), at);
    }
  }

  private void dots(Colour colour, double[] pixels, double radius) {
    for (int i = 0; i < pixels.length; i += 2) {
      surface.dot(colour, pixels[i], pixels[i + 1], radius);
    }
  }

  private void band(Band band) {
    Curve low = band.low();
    Curve whereBoth =
        low.withValues(i -> Double.isNaN(low.y(i)) ? Double.NaN : band.high().y(i));
    for (Curve high : whereBoth.pieces()) {
      SimplifiedPath path = new SimplifiedPath();
      for (int i = 0; i < high.size(); i++) {
        path.add(frame.x().pixel(high.x(i)), frame.y().pixel(high.y(i)));
      }
      for (int i = high.size() - 1; i >= 0; i--) {
        path.add(frame.x().pixel(high.x(i)), frame.y().pixel(low.at(high.x(i))));
      }
      fillInView(band.colour(), Band.OPACITY / overlapping(), path.toArray());
    }
  }

  /** Several fills would mix into one grey, so each is paler, and its edges tell it apart. */
  private long overlapping() {
    return figure.layers(Band.class).stream().map(Band::colour).distinct().count();
  }

  private void outline(Band band) {
    if (overlapping() > 1) {
      Pen pen = Pen.solid(band.colour().towards(Colour.PAPER, 0.3));
      for (Curve edge : List.of(band.low(), band.high())) {
        frame.paths(Line.of("", pen, edge)).forEach(path -> surface.stroke(pen, 1, path));
      }
    }
  }

  /** Each part is filled down to the axis and covered by those below it, which leaves no seams. */
  private void stack(Stack stack) {
    List<Curve> tops = stack.tops();
    if (stack.bars() && tops.size() > 1) {
      // Once the picture is scaled, the paper would show between one day's bar and the next.
      Curve total = tops.get(tops.size() - 1);
      part(stack, stack.parts().get(tops.size() / 2).colour(), total, total);
    }
    for (int k = tops.size() - 1; k >= 0; k--) {
      part(stack, stack.parts().get(k).colour(), stack.parts().get(k).curve(), tops.get(k));
    }
  }

  /** Fills under a top edge, along each stretch where the part's own value is above 0. */
  private void part(Stack stack, Colour colour, Curve own, Curve top) {
    int from = 0;
    while (from < own.size()) {
      int to = from;
      while (to < own.size() && own.y(to) > 0 && isNear(own, to)) {
        to++;
      }
      if (to > from) {
        fillInView(colour, 1, stack.bars() ? steps(top, from, to) : slopes(top, from, to));
      }
      from = to + 1;
    }
  }

  private double[] steps(Curve top, int from, int to) {
    SimplifiedPath path = new SimplifiedPath();
    double right = Math.round(frame.x().pixel(top.x(from)));
    path.add(right, area.bottom());
    for (int i = from; i < to; i++) {
      double level = Math.min(area.bottom(), frame.y().pixel(top.y(i)));
      path.add(right, level);
      right = Math.round(frame.x().pixel(i + 1 < top.size() ? top.x(i + 1) : top.x(i) + 1));
      path.add(right, level);
    }
    path.add(right, area.bottom());
    return path.toArray();
  }

  private double[] slopes(Curve top, int from, int to) {
    int first = Math.max(0, from - 1);
    int last = Math.min(top.size() - 1, to);
    SimplifiedPath path = new SimplifiedPath();
    path.add(frame.x().pixel(top.x(first)), area.bottom());
    for (int i = first; i <= last; i++) {
      path.add(frame.x().pixel(top.x(i)), Math.min(area.bottom(), frame.y().pixel(top.y(i))));
    }
    path.add(frame.x().pixel(top.x(last)), area.bottom());
    return path.toArray();
  }

  /** Whether a position is shown, or is joined to one that may be. */
  private boolean isNear(Curve curve, int i) {
    return curve.x(Math.min(curve.size() - 1, i + 1)) >= frame.plot().x().low()
        && curve.x(Math.max(0, i - 1)) <= frame.plot().x().high();
  }

  private void bars(Bars bars) {
    double half = Math.min(14, 0.34 * area.height() / frame.plot().y().length());
    double zero = Math.round(frame.x().pixel(0));
    for (int i = 0; i < bars.bars().size(); i++) {
      Bars.Bar bar = bars.bars().get(i);
      double middle = Math.round(frame.y().pixel(i));
      boolean fromZero = Double.isFinite(bar.value());
      if (fromZero || bar.hasInterval()) {
        double start = fromZero ? zero : frame.x().pixel(bar.low());
        double end = frame.x().pixel(fromZero ? bar.value() : bar.high());
        Box box = new Box(
            Math.min(start, end),
            Math.round(middle - half),
            Math.abs(end - start),
            Math.ceil(2 * half));
        fillInView(bar.colour(), 1, box.corners());
      }
      if (fromZero && bar.hasInterval()) {
        double low = frame.x().pixel(bar.low());
        double high = frame.x().pixel(bar.high());
        whisker(low, middle, high, middle);
        whisker(low, middle - half / 2, low, middle + half / 2);
        whisker(high, middle - half / 2, high, middle + half / 2);
      }
    }
  }

  private void whisker(double... path) {
    Clipping.within(area.grown(1), path)
        .forEach(stretch -> surface.stroke(Pen.solid(Colour.INK), 1.5, stretch));
  }

  private void fillInView(Colour colour, double opacity, double[] corners) {
    double[] inView = Clipping.polygon(area, corners);
    if (inView.length > 0) {
      surface.fill(colour, opacity, inView);
    }
  }

  /** All fills come before all borders, and those before the names that fit. */
  private void map(Choropleth map) {
    List<double[]> borders = new ArrayList<>();
    for (Choropleth.Area region : map.areas()) {
      for (int i = 0; i < region.rings().size(); i++) {
        double[] ring = region.rings().get(i);
        SimplifiedPath path = new SimplifiedPath();
        for (int p = 0; p <= ring.length; p += 2) {
          path.add(
              frame.x().pixel(ring[p % ring.length]), frame.y().pixel(ring[(p + 1) % ring.length]));
        }
        fillInView(region.isHole(i) ? Colour.PAPER : region.colour(), 1, path.toArray());
        borders.addAll(Clipping.within(area.grown(1), path.toArray()));
      }
    }
    borders.forEach(path -> surface.stroke(Pen.solid(Colour.MUTED), 0.6, path));
    map.areas().forEach(this::name);
  }

  /** Writes a region's name in its middle, if the name stays inside it. */
  private void name(Choropleth.Area region) {
    double[] middle = {
      frame.x().pixel(region.middle()[0]), frame.y().pixel(region.middle()[1])
    };
    String name = TextTable.printable(region.name());
    double half = surface.width(name, Typeface.SMALL) / 2;
    if (DoubleStream.of(middle[0] - half, middle[0], middle[0] + half)
        .allMatch(x -> area.contains(x, middle[1])
            && region.contains(frame.x().value(x), frame.y().value(middle[1])))) {
      surface.text(
          name,
          middle[0],
          middle[1],
          Anchor.MIDDLE,
          Typeface.SMALL,
          surface.textOn(region.colour()));
    }
  }

  private void cell(HeatMap.Cell cell) {
    double left = Math.round(frame.x().pixel(cell.column() - 0.5));
    double top = Math.round(frame.y().pixel(cell.row() - 0.5));
    // The same for every cell, so that all show the same lines of their text.
    double width = area.width() / frame.plot().x().length();
    double height = area.height() / frame.plot().y().length();
    double gap = Math.min(width, height) >= 12 ? 1 : 0;
    surface.fill(
        cell.colour(),
        new Box(
            left,
            top,
            Math.round(frame.x().pixel(cell.column() + 0.5)) - left - gap,
            Math.round(frame.y().pixel(cell.row() + 0.5)) - top - gap));
    List<String> lines = cell.text()
        .lines()
        .map(TextTable::printable)
        .limit((long) (height / CELL_LINE))
        .filter(line -> surface.width(line, Typeface.SMALL) <= width - 4)
        .toList();
    for (int i = 0; i < lines.size(); i++) {
      surface.text(
          lines.get(i),
          left + width / 2,
          top + height / 2 + (i - (lines.size() - 1) / 2.0) * CELL_LINE,
          Anchor.MIDDLE,
          Typeface.SMALL,
          surface.textOn(cell.colour()));
    }
  }
}
