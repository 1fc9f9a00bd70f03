package org.vaxplan.report.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vaxplan.io.TextTable;
import org.vaxplan.report.drawing.Surface.Anchor;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.ColourScale;
import org.vaxplan.report.figure.LegendEntry;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.report.figure.Pen;

/** The title, the note and the legend above panels, laid out in a width. */
public final class Heading {
  private static final double TITLE_LINE = 28;
  private static final double NOTE_LINE = 16;
  private static final double KEY_LINE = 20;
  private static final double KEY_GAP = 16;
  private static final double RAMP_WIDTH = 340;
  private static final double RAMP_HEIGHT = 30;

  private final Box title;
  private final String titleText;
  private final List<String> note;
  private final Map<LegendEntry, Box> keys = new LinkedHashMap<>();
  private final Map<ColourScale, Box> ramps = new LinkedHashMap<>();
  private final double bottom;

  /**
   * Lays the heading out from a corner.
   *
   * @param reserved the width to leave free beside the title
   */
  public Heading(
      Surface surface, Panels panels, double x, double y, double width, double reserved) {
    title = new Box(x, y, width - reserved, TITLE_LINE);
    titleText = TextWrapping.fit(surface, panels.title(), Typeface.TITLE, title.width());
    note = TextWrapping.wrap(surface, panels.note(), Typeface.PLAIN, width);
    double top = title.bottom() + note.size() * NOTE_LINE + 4;
    double left = x;
    double height = 0;
    for (ColourScale ramp : panels.ramps()) {
      double needed = Math.min(width, surface.width(ramp.title(), Typeface.PLAIN) + 8 + RAMP_WIDTH);
      top += height;
      height = RAMP_HEIGHT;
      ramps.put(ramp, new Box(x, top, needed, height));
      left = x + needed + KEY_GAP;
    }
    for (LegendEntry key : panels.keys()) {
      double needed = Math.min(
          width,
          glyphWidth(key) + 6 + surface.width(TextTable.printable(key.label()), Typeface.PLAIN));
      if (left + needed > x + width) {
        top += height;
        left = x;
        height = 0;
      }
      height = Math.max(height, KEY_LINE);
      keys.put(key, new Box(left, top, needed, KEY_LINE));
      left += needed + KEY_GAP;
    }
    bottom = top + height + 4;
  }

  /** Where the panels may start. */
  public double bottom() {
    return bottom;
  }

  /** The label of the legend's entry at a point. */
  public Optional<String> labelAt(double x, double y) {
    return keys.entrySet().stream()
        .filter(entry -> entry.getValue().contains(x, y))
        .map(entry -> entry.getKey().label())
        .findFirst();
  }

  /** Paints it, with the entries that have these labels struck out. */
  public void paint(Surface surface, Set<String> hidden) {
    surface.text(
        titleText, title.x(), title.y() + TITLE_LINE / 2, Anchor.START, Typeface.TITLE, Colour.INK);
    for (int i = 0; i < note.size(); i++) {
      surface.text(
          note.get(i),
          title.x(),
          title.bottom() + (i + 0.5) * NOTE_LINE,
          Anchor.START,
          Typeface.PLAIN,
          Colour.MUTED);
    }
    ramps.forEach((ramp, box) -> paintRamp(surface, ramp, box));
    keys.forEach((key, box) -> {
      boolean shown = !hidden.contains(key.label());
      double middle = box.y() + KEY_LINE / 2;
      double start = box.x() + glyphWidth(key) + 6;
      paintGlyph(
          surface,
          shown ? key : new LegendEntry(key.label(), Pen.solid(Colour.GRID), key.glyph()),
          box.x(),
          middle,
          glyphWidth(key));
      surface.text(
          TextWrapping.fit(surface, key.label(), Typeface.PLAIN, box.right() - start + 1),
          start,
          middle,
          Anchor.START,
          Typeface.PLAIN,
          shown ? Colour.INK : Colour.MUTED);
      if (!shown) {
        surface.fill(Colour.MUTED, new Box(start, middle, box.right() - start, 1));
      }
    });
  }

  static void paintGlyph(Surface surface, LegendEntry key, double x, double y, double width) {
    Colour colour = key.pen().colour();
    if (key.glyph() == LegendEntry.Glyph.LINE) {
      surface.stroke(key.pen(), Surface.LINE_WIDTH + 1, x, y + 0.5, x + width, y + 0.5);
    } else if (key.glyph() == LegendEntry.Glyph.RULE) {
      double at = Math.round(x + width / 2) + 0.5;
      surface.stroke(key.pen(), 1, at, y - 7, at, y + 8);
    } else if (key.glyph() == LegendEntry.Glyph.POINT) {
      surface.dot(colour, x + width / 2, y, Surface.LARGE_DOT);
    } else {
      Box square = new Box(Math.round(x + width / 2 - 6), Math.round(y - 6), 12, 12);
      surface.fill(colour.towards(Colour.INK, 0.15), square);
      surface.fill(colour, square.grown(-1));
    }
  }

  private static double glyphWidth(LegendEntry key) {
    return key.glyph() == LegendEntry.Glyph.LINE ? 21 : 12;
  }

  private static void paintRamp(Surface surface, ColourScale ramp, Box box) {
    String name = TextWrapping.fit(surface, ramp.title(), Typeface.PLAIN, box.width() / 2);
    surface.text(name, box.x(), box.y() + KEY_LINE / 2, Anchor.START, Typeface.PLAIN, Colour.INK);
    double start = box.x() + surface.width(name, Typeface.PLAIN) + 8;
    List<LegendEntry> steps = ramp.steps();
    double each = (box.right() - start) / steps.size();
    double end = box.right();
    double free = start;
    double under = box.y() + 23;
    String last = TextWrapping.fit(
        surface, steps.get(steps.size() - 1).label(), Typeface.SMALL, (end - start) / 2);
    surface.text(last, end, under, Anchor.END, Typeface.SMALL, Colour.MUTED);
    double lastStart = end - surface.width(last, Typeface.SMALL);
    int every = (int) Ticks.step(Math.max(1, steps.size() / 7.0));
    for (int i = 0; i < steps.size(); i++) {
      double left = Math.round(start + i * each);
      surface.fill(
          steps.get(i).pen().colour(),
          new Box(left, box.y() + 5, Math.round(start + (i + 1) * each) - left, 10));
      String label = i % every == 0
          ? TextWrapping.fit(surface, steps.get(i).label(), Typeface.SMALL, (end - start) / 2)
          : "";
      double width = surface.width(label, Typeface.SMALL);
      double at = Math.max(start, left + each / 2 - width / 2);
      if (width > 0 && at >= free && at + width + 6 <= lastStart) {
        surface.text(label, at, under, Anchor.START, Typeface.SMALL, Colour.MUTED);
        free = at + width + 6;
      }
    }
  }
}
