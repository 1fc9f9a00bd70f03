package org.vaxplan.report.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.vaxplan.report.drawing.Readout.Row;
import org.vaxplan.report.drawing.Surface.Anchor;
import org.vaxplan.report.figure.Colour;

/** Paints a read-out as a small table beside the position that it speaks of. */
public final class Tooltip {
  private static final double LINE = 16;
  private static final double PADDING = 6;
  private static final double GLYPH = 14;
  private static final int MOST_ROWS = 12;

  private Tooltip() {}

  /** Paints it within the frame's area. */
  public static void paint(Surface surface, Frame frame, Readout readout) {
    Box area = frame.area().grown(Surface.LARGE_DOT);
    boolean column = Double.isNaN(readout.y());
    if (column) {
      surface.fill(
          Colour.INK,
          0.45,
          new Box(Math.round(readout.x()), frame.area().y(), 1, frame.area().height()).corners());
    } else if (readout.target().isPresent()) {
      surface.dot(Colour.INK, readout.x(), readout.y(), Surface.LARGE_DOT + 2);
    }
    List<Row> rows = fitting(readout.rows(), (int) ((area.height() - 2 * PADDING) / LINE) - 1);
    double indent = column ? GLYPH + 5 : 0;
    double values = TextWrapping.widest(surface, rows.stream().map(Row::value), Typeface.SMALL);
    double names =
        TextWrapping.widest(surface, rows.stream().map(row -> row.key().label()), Typeface.SMALL);
    double width = Math.min(
        area.width(),
        2 * PADDING
            + 1
            + Math.ceil(Math.max(
                surface.width(readout.title(), Typeface.STRONG), indent + names + 12 + values)));
    double height = (1 + rows.size()) * LINE + 2 * PADDING;
    double left =
        readout.x() + 12 + width <= area.right() ? readout.x() + 12 : readout.x() - 12 - width;
    double top = column ? area.y() : Math.min(readout.y() - height - 10, area.bottom() - height);
    Box box = new Box(
        Math.round(Math.max(area.x(), Math.min(area.right() - width, left))),
        Math.round(Math.max(area.y(), top)),
        width,
        height);
    surface.fill(Colour.EDGE, box);
    surface.fill(Colour.PAPER, box.grown(-1));
    Box inner = box.grown(-PADDING);
    surface.text(
        TextWrapping.fit(surface, readout.title(), Typeface.STRONG, inner.width()),
        inner.x(),
        inner.y() + LINE / 2,
        Anchor.START,
        Typeface.STRONG,
        Colour.INK);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      double y = inner.y() + (i + 1.5) * LINE;
      Heading.paintGlyph(surface, row.key(), inner.x(), y, GLYPH);
      double room = inner.width() - indent - 6 - surface.width(row.value(), Typeface.SMALL);
      surface.text(
          TextWrapping.fit(surface, row.key().label(), Typeface.SMALL, room),
          inner.x() + indent,
          y,
          Anchor.START,
          Typeface.SMALL,
          Colour.MUTED);
      surface.text(row.value(), inner.right(), y, Anchor.END, Typeface.SMALL, Colour.INK);
    }
  }

  /** The rows nearest to the pointer, in their own order, and a count of the rest. */
  private static List<Row> fitting(List<Row> rows, int room) {
    int most = Math.max(2, Math.min(MOST_ROWS, room));
    if (rows.size() <= most) {
      return rows;
    }
    List<Row> near = rows.stream()
        .sorted(Comparator.comparingDouble(Row::distance))
        .limit(most - 1L)
        .toList();
    return Stream.concat(
            rows.stream().filter(near::contains),
            Stream.of(Readout.plain("and " + (rows.size() - near.size()) + " more", "")))
        .toList();
  }
}
