package org.vaxplan.report.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vaxplan.report.drawing.Surface.Anchor;
import org.vaxplan.report.drawing.Ticks.Tick;
import org.vaxplan.report.figure.Axis;
import org.vaxplan.report.figure.Bars;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.Curve;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.Line;
import org.vaxplan.report.figure.Points;

/** One panel laid out in a box: its heading, its axes, and the area that is left for the marks. */
public final class Frame {
  private static final double LINE = 18;
  private static final double GAP = 8;
  private static final double RIGHT_MARGIN = 24;
  private static final double TALLEST_BAR_ROW = 56;

  private static final double LEAST_MARGIN = 36;

  /** A lower panel gives the axes' titles no lines of their own, where they fit elsewhere. */
  private static final double LOW_PANEL = 240;

  private static final double WIDE_PANEL = 340;

  private final boolean unitBesideTitle;
  private final boolean titleBesideTicks;
  private final Plot plot;
  private final Box box;
  private final Box area;
  private final Scale x;
  private final Scale y;
  private final List<Tick> xTicks;
  private final List<Tick> yTicks;

  /** Lays the plot out, with the surface's measures of text. */
  public Frame(Surface surface, Plot plot, Box box) {
    this.plot = plot;
    this.box = box;
    Figure figure = plot.figure();
    boolean names = figure.y().isCategorical();
    boolean low = box.height() < LOW_PANEL;
    unitBesideTitle = low && box.width() >= WIDE_PANEL && !figure.title().isEmpty();
    titleBesideTicks = low
        && !figure.x().isCategorical()
        && surface.width(shortXTitle(), Typeface.SMALL) <= LEAST_MARGIN - GAP;
    double top = box.y()
        + GAP
        + (figure.title().isEmpty() ? 0 : LINE)
        + (yTitle().isEmpty() || unitBesideTitle ? 0 : LINE);
    double height = Math.max(
        1, Math.floor(box.bottom() - top - (titleBesideTicks ? LINE + GAP : 2 * LINE) - GAP / 2));
    if (!figure.layers(Bars.class).isEmpty()) {
      height = Math.min(height, TALLEST_BAR_ROW * plot.y().length());
    }
    yTicks =
        Ticks.of(figure.y(), plot.y(), names ? height / 14 : Math.max(3, Math.min(7, height / 44)));
    double labels = TextWrapping.widest(surface, yTicks.stream().map(Tick::label), yFace());
    double left =
        Math.ceil(box.x() + Math.min(box.width() * 0.4, Math.max(LEAST_MARGIN, labels + 1)) + GAP);
    double beside = TextWrapping.widest(
        surface,
        figure.layers(Bars.class).stream()
            .flatMap(bars -> bars.bars().stream())
            .map(Bars.Bar::text),
        Typeface.STRONG);
    double width = Math.max(
        1, Math.floor(box.right() - left - RIGHT_MARGIN - Math.min(beside, box.width() * 0.3)));
    area = isMap() ? mapArea() : new Box(left, Math.floor(top), width, height);
    x = new Scale(plot.x(), false, area.x(), area.right());
    y = names
        ? new Scale(plot.y(), false, area.y(), area.bottom())
        : new Scale(plot.y(), figure.y().log(), area.bottom(), area.y());
    xTicks = horizontalTicks(surface);
  }

  /** What it shows. */
  public Plot plot() {
    return plot;
  }

  /** Where the marks go. */
  public Box area() {
    return area;
  }

  /** The horizontal scale. */
  public Scale x() {
    return x;
  }

  /** The vertical scale. */
  public Scale y() {
    return y;
  }

  /** Paints what lies around the area. */
  public void paintMargins(Surface surface) {
    Figure figure = plot.figure();
    paintTitles(surface);
    for (Tick tick : yTicks) {
      surface.text(
          TextWrapping.fit(surface, tick.label(), yFace(), area.x() - GAP - box.x()),
          area.x() - GAP,
          y.pixel(tick.value()),
          Anchor.END,
          yFace(),
          figure.y().isCategorical() ? Colour.INK : Colour.MUTED);
    }
    for (Tick tick : xTicks) {
      String label = TextWrapping.fit(surface, tick.label(), Typeface.SMALL, area.width());
      double at =
          Math.min(x.pixel(tick.value()), box.right() - surface.width(label, Typeface.SMALL) / 2);
      surface.text(label, at, area.bottom() + 14, Anchor.MIDDLE, Typeface.SMALL, Colour.MUTED);
    }
    figure.layers(Bars.class).forEach(bars -> labelBars(surface, bars));
  }

  /** What is in view of a line, as paths of pixels with x and y in turn, and no more than it needs. */
  public List<double[]> paths(Line line) {
    List<double[]> paths = new ArrayList<>();
    for (Curve piece : line.curve().pieces()) {
      double[] path = new double[2 * piece.size()];
      Arrays.setAll(path, i -> i % 2 == 0 ? x.pixel(piece.x(i / 2)) : y.pixel(piece.y(i / 2)));
      // A line along the area's edge is in view, whatever the rounding.
      paths.addAll(Clipping.within(area.grown(0.01), path));
    }
    return paths;
  }

  /** The pixels of a line's dots in view: all if it is marked, or else those between two gaps. */
  public double[] dots(Line line) {
    DoubleStream.Builder pixels = DoubleStream.builder();
    for (Curve piece : line.curve().pieces()) {
      if (line.marked() || piece.size() == 1) {
        IntStream.range(0, piece.size()).forEach(i -> addInView(pixels, piece.x(i), piece.y(i)));
      }
    }
    return pixels.build().toArray();
  }

  /** The pixels of the points in view. */
  public double[] dots(Points points) {
    DoubleStream.Builder pixels = DoubleStream.builder();
    points.visit((atX, atY) -> addInView(pixels, atX, atY));
    return pixels.build().toArray();
  }

  private void addInView(DoubleStream.Builder pixels, double atX, double atY) {
    if (plot.x().contains(atX) && plot.y().contains(atY)) {
      pixels.add(x.pixel(atX)).add(y.pixel(atY));
    }
  }

  private boolean isMap() {
    return plot.figure().x().kind() == Axis.Kind.MAP;
  }

  /** The largest area under the title in which both directions have one scale. */
  private Box mapArea() {
    double top = box.y() + GAP + (plot.figure().title().isEmpty() ? 0 : LINE);
    double scale = Math.min(
        Math.max(1, box.width() - 2 * GAP) / plot.x().length(),
        Math.max(1, box.bottom() - GAP - top) / plot.y().length());
    double width = Math.max(1, Math.floor(scale * plot.x().length()));
    return new Box(
        Math.floor(box.x() + (box.width() - width) / 2),
        Math.floor(top),
        width,
        Math.max(1, Math.floor(scale * plot.y().length())));
  }

  void paintGrid(Surface surface) {
    Figure figure = plot.figure();
    if (!figure.y().isCategorical() && !isMap()) {
      for (Tick tick : yTicks) {
        // Translucent, to show on a shade as well.
        surface.fill(
            Colour.INK,
            0.1,
            new Box(area.x(), Math.round(y.pixel(tick.value())), area.width(), 1).corners());
      }
      surface.fill(Colour.EDGE, new Box(area.x(), area.bottom(), area.width(), 1));
    }
    if (!figure.x().isCategorical()) {
      for (Tick tick : xTicks) {
        double at = Math.round(x.pixel(tick.value()));
        if (figure.y().isCategorical()) {
          surface.fill(
              tick.value() == 0 ? Colour.EDGE : Colour.GRID,
              new Box(at, area.y(), 1, area.height()));
        } else {
          surface.fill(Colour.EDGE, new Box(at, area.bottom(), 1, 5));
        }
      }
    }
  }

  /** The values stand in a column beside the area, where no bar or whisker can cross them. */
  private void labelBars(Surface surface, Bars bars) {
    double room = box.right() - area.right() - GAP;
    double widest = Math.min(
        room,
        TextWrapping.widest(surface, bars.bars().stream().map(Bars.Bar::text), Typeface.STRONG));
    for (Tick tick : yTicks) {
      surface.text(
          TextWrapping.fit(
              surface, bars.bars().get((int) tick.value()).text(), Typeface.STRONG, room),
          area.right() + GAP + widest,
          y.pixel(tick.value()),
          Anchor.END,
          Typeface.STRONG,
          Colour.INK);
    }
  }

  private void paintTitles(Surface surface) {
    Figure figure = plot.figure();
    double room = box.width() - RIGHT_MARGIN;
    String unit =
        TextWrapping.fit(surface, yTitle(), Typeface.SMALL, unitBesideTitle ? room / 2 : room);
    double taken = unitBesideTitle ? surface.width(unit, Typeface.SMALL) + GAP : 0;
    String title = TextWrapping.fit(surface, figure.title(), Typeface.STRONG, room - taken);
    double first = box.y() + LINE / 2 + 2;
    surface.text(title, box.x(), first, Anchor.START, Typeface.STRONG, Colour.INK);
    surface.text(
        unit,
        box.x() + (unitBesideTitle ? surface.width(title, Typeface.STRONG) + GAP : 0),
        unitBesideTitle ? first : area.y() - 14,
        Anchor.START,
        Typeface.SMALL,
        Colour.MUTED);
    if (isMap()) {
      return;
    }
    if (titleBesideTicks) {
      surface.text(
          shortXTitle(), box.x(), area.bottom() + 14, Anchor.START, Typeface.SMALL, Colour.MUTED);
    } else {
      String across = figure
          .x()
          .dayZero()
          .map(zero -> "Date, " + DateTicks.years(zero, plot.x()))
          .orElse(figure.x().title());
      surface.text(
          TextWrapping.fit(surface, across, Typeface.SMALL, area.width() + 2 * RIGHT_MARGIN),
          area.x() + area.width() / 2,
          area.bottom() + 13 + LINE,
          Anchor.MIDDLE,
          Typeface.SMALL,
          Colour.MUTED);
    }
  }

  private List<Tick> horizontalTicks(Surface surface) {
    Axis axis = plot.figure().x();
    if (axis.isCategorical()) {
      double each = TextWrapping.widest(surface, axis.categories().stream(), Typeface.SMALL) + GAP;
      return Ticks.of(axis, plot.x(), Math.floor(area.width() / each));
    }
    double count = Math.min(10, area.width() / 60);
    List<Tick> ticks = Ticks.of(axis, plot.x(), count);
    while (count > 2 && isCrowded(surface, ticks)) {
      ticks = Ticks.of(axis, plot.x(), --count);
    }
    return ticks;
  }

  private boolean isCrowded(Surface surface, List<Tick> ticks) {
    return ticks.size() > 1
        && x.pixel(ticks.get(1).value()) - x.pixel(ticks.get(0).value())
            < TextWrapping.widest(surface, ticks.stream().map(Tick::label), Typeface.SMALL)
                + 2 * GAP;
  }

  /** Beside the ticks there is no room for the years, and dates need no title. */
  private String shortXTitle() {
    Axis axis = plot.figure().x();
    return axis.dayZero().isPresent() ? "" : axis.title();
  }

  private String yTitle() {
    Axis axis = plot.figure().y();
    return isMap() ? "" : axis.title() + (axis.log() ? ", log scale" : "");
  }

  private Typeface yFace() {
    return plot.figure().layers(Bars.class).isEmpty() ? Typeface.SMALL : Typeface.PLAIN;
  }
}
