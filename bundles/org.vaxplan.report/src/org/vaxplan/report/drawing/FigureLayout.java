package org.vaxplan.report.drawing;

import java.util.List;
import java.util.Set;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.Panels;

/** Panels with their heading as one picture. */
public final class FigureLayout {
  private final PictureSize size;
  private final int margin;
  private final List<Plot> plots;
  private final Heading heading;
  private final Tiling tiling;

  /** Lays out what the view shows of the panels, with the surface's measures of text. */
  public FigureLayout(Surface surface, Panels panels, View view, PictureSize size, int margin) {
    this.size = size;
    int width = size.width();
    this.margin = margin;
    plots = view.plots(panels);
    List<Figure> visible = plots.stream().map(Plot::figure).toList();
    heading = new Heading(
        surface,
        new Panels(panels.title(), panels.note(), visible),
        margin,
        margin,
        width - 2 * margin,
        0);
    tiling = size.height().isPresent()
        ? Tiling.within(
            visible.size(),
            width - 2 * margin,
            Math.max(
                Tiling.LEAST_HEIGHT, size.height().getAsInt() - (int) heading.bottom() - margin))
        : Tiling.onPage(visible, width - 2 * margin);
  }

  /** In pixels. */
  public int width() {
    return size.width();
  }

  /** In pixels. */
  public int height() {
    return Math.max(
        size.height().orElse(0), (int) heading.bottom() + tiling.rows() * tiling.height() + margin);
  }

  /** Paints all of it. */
  public void paint(Surface surface) {
    surface.fill(Colour.PAPER, new Box(0, 0, width(), height()));
    heading.paint(surface, Set.of());
    for (int i = 0; i < plots.size(); i++) {
      Box tile = tiling.box(i);
      Frame frame = new Frame(
          surface,
          plots.get(i),
          new Box(margin + tile.x(), heading.bottom() + tile.y(), tile.width(), tile.height()));
      Marks marks = new Marks(surface, frame);
      marks.paintBehind();
      marks.paintSeries();
      marks.paintCaptions();
      frame.paintMargins(surface);
    }
  }
}
