package org.vaxplan.report.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.vaxplan.report.figure.Axis;
import org.vaxplan.report.figure.Bars;
import org.vaxplan.report.figure.Figure;

/**
 * Panels of one size in rows.
 *
 * @param columns panels in a row
 * @param rows rows in all
 * @param width of each panel
 * @param height of each panel
 */
public record Tiling(int columns, int rows, int width, int height) {
  /** Below this size, a panel's labels crowd out its curves. */
  private static final int LEAST_WIDTH = 224;

  static final int LEAST_HEIGHT = 176;

  private static final int MOST_MAP_HEIGHT = 460;

  /** The largest panels that fit a window. Where legible ones do not fit, the rows run past it. */
  public static Tiling within(int count, int width, int height) {
    Tiling best = of(count, mostColumns(count, width), width, LEAST_HEIGHT + 24);
    double bestSize = 0;
    for (int columns = 1; columns <= mostColumns(count, width); columns++) {
      Tiling tiling = of(count, columns, width, height / rows(count, columns));
      // An empty place in the last row breaks up the side-by-side reading.
      double size = Math.min(tiling.width / 1.4, tiling.height)
          * Math.pow((double) count / (columns * tiling.rows), 1.5);
      if ((tiling.height >= LEAST_HEIGHT || count == 1) && size > bestSize) {
        best = count == 1
            ? tiling
            : of(count, columns, width, Math.min(tiling.height, tiling.width * 3 / 2));
        bestSize = size;
      }
    }
    return best;
  }

  /** Panels on a page, whose height is free. */
  static Tiling onPage(List<Figure> figures, int width) {
    int count = figures.size();
    int columns = count == 4 ? 2 : Math.min(3, mostColumns(count, width));
    int height = columns == 1 ? width * 2 / 5 : 250;
    if (figures.stream().allMatch(figure -> figure.y().isCategorical())) {
      height = figures.stream().mapToInt(Tiling::heightOfRows).max().orElse(0);
    }
    if (figures.stream().allMatch(figure -> figure.x().kind() == Axis.Kind.MAP)) {
      height = Math.min(MOST_MAP_HEIGHT, 36 + (int) (tallness(figures) * width / columns));
    }
    return of(count, columns, width, height);
  }

  /** Where a panel lies, from the corner of the first. */
  public Box box(int index) {
    return new Box(index % columns * width, index / columns * height, width, height);
  }

  /** How many times as tall as wide the marks of maps are. */
  private static double tallness(List<Figure> maps) {
    DoubleSummaryStatistics east = new DoubleSummaryStatistics();
    DoubleSummaryStatistics north = new DoubleSummaryStatistics();
    maps.forEach(map -> map.layers()
        .forEach(layer -> layer.visit((x, y) -> {
          east.accept(x);
          north.accept(y);
        })));
    return Math.min(2, (north.getMax() - north.getMin()) / (east.getMax() - east.getMin()));
  }

  private static int heightOfRows(Figure figure) {
    int rows = figure.y().categories().size();
    return 56
        + (figure.title().isEmpty() ? 0 : 18)
        + (figure.layers(Bars.class).isEmpty()
            ? 18 + Math.min(560, 48 * rows)
            : (rows > 12 ? 20 : 32) * rows);
  }

  private static Tiling of(int count, int columns, int width, int height) {
    return new Tiling(columns, rows(count, columns), width / columns, height);
  }

  private static int rows(int count, int columns) {
    return Math.max(1, (count + columns - 1) / columns);
  }

  private static int mostColumns(int count, int width) {
    return Math.max(1, Math.min(count, width / LEAST_WIDTH));
  }
}
