package org.vaxplan.report.drawing;

import java.util.Comparator;
import java.util.List;
import org.vaxplan.report.drawing.Surface.Anchor;
import org.vaxplan.report.drawing.Ticks.Tick;
import org.vaxplan.report.figure.Axis;
import org.vaxplan.report.figure.Bars;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.Labels;
import org.vaxplan.report.figure.Rule;

/** One panel laid out in a box: its heading, its axes, and the area that is left for the marks. */
public final class Frame {
  private static final double LINE = 18;
  private static final double GAP = 8;
  private static final double RIGHT_MARGIN = 18;
  private static final double TALLEST_BAR_ROW = 56;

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
    double top =
        box.y() + GAP + (figure.title().isEmpty() ? 0 : LINE) + (yTitle().isEmpty() ? 0 : LINE);
    double height = Math.max(1, Math.floor(box.bottom() - top - 2 * LINE - GAP / 2));
    if (!figure.layers(Bars.class).isEmpty()) {
      height = Math.min(height, TALLEST_BAR_ROW * plot.y().length());
    }
    yTicks = Ticks.of(figure.y(), plot.y(), names ? height / 14 : Math.min(7, height / 44));
    double labels = Words.widest(surface, yTicks.stream().map(Tick::label), yFace());
    double left = Math.ceil(box.x() + Math.min(box.width() * 0.4, Math.max(36, labels + 1)) + GAP);
    double beside = Words.widest(
        surface,
        figure.layers(Bars.class).stream()
            .flatMap(bars -> bars.bars().stream())
            .map(Bars.Bar::text),
        Typeface.STRONG);
    double width = Math.max(
        1, Math.floor(box.right() - left - RIGHT_MARGIN - Math.min(beside, box.width() * 0.3)));
    area = new Box(left, Math.floor(top), width, height);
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
    double room = box.width() - RIGHT_MARGIN;
    surface.text(
        Words.fit(surface, figure.title(), Typeface.STRONG, room),
        box.x(),
        box.y() + LINE / 2 + 2,
        Anchor.START,
        Typeface.STRONG,
        Colour.INK);
    String unit = Words.fit(surface, yTitle(), Typeface.SMALL, room);
    double above = area.y() - GAP - LINE / 4 - 1;
    surface.text(unit, box.x(), above, Anchor.START, Typeface.SMALL, Colour.MUTED);
    labelRules(surface, box.x() + surface.width(unit, Typeface.SMALL) + 2 * GAP, above);
    for (Tick tick : yTicks) {
      surface.text(
          Words.fit(surface, tick.label(), yFace(), area.x() - GAP - box.x()),
          area.x() - GAP,
          y.pixel(tick.value()),
          Anchor.END,
          yFace(),
          figure.y().isCategorical() ? Colour.INK : Colour.MUTED);
    }
    for (Tick tick : xTicks) {
      String label = Words.fit(surface, tick.label(), Typeface.SMALL, area.width());
      double at =
          Math.min(x.pixel(tick.value()), box.right() - surface.width(label, Typeface.SMALL) / 2);
      surface.text(label, at, area.bottom() + 14, Anchor.MIDDLE, Typeface.SMALL, Colour.MUTED);
    }
    String title = figure.x().title()
        + figure.x().dayZero().map(date -> " (0 is " + Labels.date(date) + ")").orElse("");
    surface.text(
        Words.fit(surface, title, Typeface.SMALL, area.width() + 2 * RIGHT_MARGIN),
        area.x() + area.width() / 2,
        area.bottom() + 13 + LINE,
        Anchor.MIDDLE,
        Typeface.SMALL,
        Colour.MUTED);
    figure.layers(Bars.class).forEach(bars -> labelBars(surface, bars));
  }

  void paintGrid(Surface surface) {
    Figure figure = plot.figure();
    if (!figure.y().isCategorical()) {
      for (Tick tick : yTicks) {
        surface.fill(
            Colour.GRID, new Box(area.x(), Math.round(y.pixel(tick.value())), area.width(), 1));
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
        room, Words.widest(surface, bars.bars().stream().map(Bars.Bar::text), Typeface.STRONG));
    for (Tick tick : yTicks) {
      surface.text(
          Words.fit(surface, bars.bars().get((int) tick.value()).text(), Typeface.STRONG, room),
          area.right() + GAP + widest,
          y.pixel(tick.value()),
          Anchor.END,
          Typeface.STRONG,
          Colour.INK);
    }
  }

  /** Vertical rules are named above the area, clear of the curves. */
  private void labelRules(Surface surface, double from, double at) {
    double free = from;
    List<Rule> rules = plot.figure().layers(Rule.class).stream()
        .filter(rule -> rule.vertical() && plot.x().contains(rule.value()))
        .sorted(Comparator.comparingDouble(Rule::value))
        .toList();
    for (Rule rule : rules) {
      String label = Words.fit(surface, rule.label(), Typeface.SMALL, box.right() - free);
      double width = surface.width(label, Typeface.SMALL);
      double left =
          Math.max(free, Math.min(box.right() - width, x.pixel(rule.value()) - width / 2));
      surface.text(label, left, at, Anchor.START, Typeface.SMALL, Colour.MUTED);
      free = left + width + GAP;
    }
  }

  private List<Tick> horizontalTicks(Surface surface) {
    Axis axis = plot.figure().x();
    if (axis.isCategorical()) {
      double each = Words.widest(surface, axis.categories().stream(), Typeface.SMALL) + GAP;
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
            < Words.widest(surface, ticks.stream().map(Tick::label), Typeface.SMALL) + 2 * GAP;
  }

  private String yTitle() {
    Axis axis = plot.figure().y();
    return axis.title() + (axis.log() ? ", log scale" : "");
  }

  private Typeface yFace() {
    return plot.figure().layers(Bars.class).isEmpty() ? Typeface.SMALL : Typeface.PLAIN;
  }
}
