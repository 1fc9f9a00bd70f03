package org.vaxplan.workbench.inputs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.vaxplan.workbench.editing.Cell;
import org.vaxplan.workbench.editing.Sheet;
import org.vaxplan.workbench.widgets.Theme;

/** Measures and paints one state of a sheet. */
final class SheetPicture {
  private static final int PAD = 6;
  private static final int MOST_MEASURED = 100;
  private static final int MOST_GROWTH = 60;
  private static final int MOST_HEAT_ROW = 56;

  /**
   * How a sheet is shown.
   *
   * @param heat the ground for each cell's text, if it is a heat map
   * @param squeezed whether all cells must be seen at once, if need be without their numbers
   */
  record Style(Optional<Function<String, Color>> heat, boolean squeezed) {
    static final Style PLAIN = new Style(Optional.empty(), false);
  }

  private final Sheet sheet;
  private final Sheet.Content content;
  private final Style style;
  private final int line;
  private final int left;
  private final int top;
  private final SheetAxis columns;
  private final SheetAxis rows;
  private final int widestHeading;
  private final boolean numbered;

  SheetPicture(GC gc, Sheet sheet, Sheet.Content content, Style style, Point room) {
    this.sheet = sheet;
    this.content = content;
    this.style = style;
    line = gc.getFontMetrics().getHeight();
    left = content.rowHeadings().stream()
        .mapToInt(text -> gc.textExtent(text).x + 2 * PAD)
        .max()
        .orElse(0);
    top = line
            * content.columns().stream()
                .mapToInt(text -> (int) text.lines().count())
                .max()
                .orElse(1)
        + PAD
        + 2;
    int[] widths = content.columns().stream()
        .mapToInt(text -> gc.textExtent(text).x + 2 * PAD)
        .toArray();
    widestHeading = IntStream.of(widths).max().orElse(0);
    int count = content.cells().size();
    if (style.heat().isPresent()) {
      int legible = gc.textExtent("<0.001").x + 4;
      double width = Math.min(legible + MOST_GROWTH * 2, (room.x - left - 1.0) / widths.length);
      double height = Math.min(MOST_HEAT_ROW, (room.y - top - 1.0) / count);
      columns = SheetAxis.even(
          widths.length,
          Math.max(width, style.squeezed() ? 1 : Math.max(legible + PAD, widestHeading)));
      rows = SheetAxis.even(count, Math.max(height, style.squeezed() ? 1 : rowHeight()));
      numbered = !style.squeezed() || width >= legible - PAD && height >= line;
    } else {
      for (int j = 0; j < widths.length; j++) {
        widths[j] = Math.max(widths[j], gc.textExtent(longest(j)).x + 2 * PAD);
      }
      columns = SheetAxis.stretched(widths, room.x - left - 1, MOST_GROWTH);
      rows = SheetAxis.even(count, rowHeight());
      numbered = true;
    }
  }

  /** The height of a row in which a number can be typed. */
  int rowHeight() {
    return line + PAD + 4;
  }

  /** With the headings. */
  Point size() {
    return new Point(left + columns.length() + 1, top + rows.length() + 1);
  }

  /** Where the first cell starts when nothing is scrolled. */
  Point corner() {
    return new Point(left, top);
  }

  Cell cellAt(int x, int y, Point scroll) {
    return new Cell(rows.at(y - top + scroll.y), columns.at(x - left + scroll.x));
  }

  Cell clamp(Cell cell) {
    return new Cell(rows.clamp(cell.row()), columns.clamp(cell.column()));
  }

  Rectangle bounds(Cell cell, Point scroll) {
    return new Rectangle(
        left + columns.start(cell.column()) - scroll.x,
        top + rows.start(cell.row()) - scroll.y,
        columns.size(cell.column()),
        rows.size(cell.row()));
  }

  /** Paints what lies in the area, with the selection, given in pixels, if there is one to show. */
  void paint(GC gc, Rectangle area, Point scroll, Optional<Rectangle> selection) {
    // A sheet that was hidden while it was empty may be painted once before it has caught up.
    if (content.cells().isEmpty() || content.columns().isEmpty()) {
      return;
    }
    Cell first = cellAt(left, top, scroll);
    Cell last = cellAt(area.width, area.height, scroll);
    Rectangle dirty = gc.getClipping();
    selection.ifPresent(selected -> {
      gc.setBackground(Theme.highlight());
      gc.fillRectangle(selected);
    });
    for (int k = first.row(); k <= last.row(); k++) {
      for (int j = first.column(); j <= last.column(); j++) {
        Rectangle box = bounds(new Cell(k, j), scroll);
        if (box.intersects(dirty.x - 1, dirty.y - 1, dirty.width + 1, dirty.height + 1)) {
          paintCell(gc, new Cell(k, j), box);
        }
      }
    }
    selection.ifPresent(selected -> {
      gc.setForeground(style.heat().isPresent() ? Theme.amber() : Theme.accent());
      gc.drawRectangle(selected);
      gc.drawRectangle(selected.x + 1, selected.y + 1, selected.width - 2, selected.height - 2);
    });
    paintHeadings(gc, first, last, scroll);
  }

  private void paintCell(GC gc, Cell cell, Rectangle box) {
    String text = content.at(cell);
    Color ink = Theme.ink();
    if (style.heat().isPresent()) {
      Color ground = style.heat().get().apply(text);
      gc.setBackground(ground);
      gc.fillRectangle(box);
      boolean dark =
          0.3 * ground.getRed() + 0.59 * ground.getGreen() + 0.11 * ground.getBlue() < 140;
      ink = gc.getDevice().getSystemColor(dark ? SWT.COLOR_WHITE : SWT.COLOR_BLACK);
    }
    if (numbered) {
      gc.setForeground(style.heat().isPresent() ? Theme.paper() : Theme.rule());
      gc.drawRectangle(box);
      gc.setForeground(text.isEmpty() ? Theme.muted() : ink);
      write(gc, shown(cell), box, alignment(cell.column()));
    }
  }

  private void paintHeadings(GC gc, Cell first, Cell last, Point scroll) {
    gc.setBackground(style.heat().isPresent() ? Theme.paper() : Theme.shade());
    gc.setForeground(Theme.muted());
    gc.fillRectangle(0, 0, left, size().y);
    int down = rows.stride(line);
    for (int k = first.row(); k <= last.row() && left > 0; k++) {
      if (k % down == 0) {
        Rectangle box = bounds(new Cell(k, 0), scroll);
        write(
            gc, content.rowHeadings().get(k), new Rectangle(0, box.y, left, box.height), SWT.RIGHT);
      }
    }
    gc.fillRectangle(left, 0, size().x - left - scroll.x, top);
    int across = style.squeezed() ? columns.stride(widestHeading - PAD) : 1;
    for (int j = first.column(); j <= last.column(); j++) {
      if (j % across == 0) {
        Rectangle box = bounds(new Cell(0, j), scroll);
        write(gc, content.columns().get(j), new Rectangle(box.x, 0, box.width, top), alignment(j));
      }
    }
    if (scroll.x > 0 || scroll.y > 0) {
      gc.fillRectangle(0, 0, left, top);
    }
  }

  private int alignment(int column) {
    if (style.heat().isPresent()) {
      return SWT.CENTER;
    }
    return sheet.isText(column) ? SWT.LEFT : SWT.RIGHT;
  }

  private void write(GC gc, String text, Rectangle box, int alignment) {
    List<String> lines = text.lines().toList();
    int y = box.y + (box.height - line * lines.size()) / 2 + 1;
    for (String words : lines) {
      int spare = box.width - gc.stringExtent(words).x;
      int x = switch (alignment) {
        case SWT.LEFT -> PAD;
        case SWT.RIGHT -> spare - PAD;
        default -> spare / 2;
      };
      gc.drawString(words, box.x + x, y, true);
      y += line;
    }
  }

  private String shown(Cell cell) {
    String text = content.at(cell);
    return text.isEmpty() ? sheet.whenEmpty(content, cell) : sheet.rounded(cell.column(), text);
  }

  private static int wholePart(String text) {
    int point = text.indexOf('.');
    return point < 0 ? text.length() : point;
  }

  private String longest(int column) {
    // Rounding thousands of cells would be slow, so only those with the longest whole parts are
    // rounded.
    return IntStream.range(0, content.cells().size())
        .mapToObj(row -> new Cell(row, column))
        .sorted(Comparator.comparingInt(cell -> -wholePart(content.at(cell))))
        .limit(MOST_MEASURED)
        .map(this::shown)
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }
}
