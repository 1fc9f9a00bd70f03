package org.vaxplan.charts;

/**
 * SWTChart draws from one whole pixel to the next, which makes a smooth curve waver. This slides
 * each bend a little along the curve, to where the curve passes closest to a whole pixel.
 */
final class PixelGrid {
  /** How far, in pixels, a bend may slide. */
  private static final double REACH = 8;

  private static final double STEP = 0.25;

  /** How much, in pixels, a slide may cut off its bend; so a sharp corner stays where it is. */
  private static final double MOST_CUT = 0.6;

  private PixelGrid() {}

  /** The path, as x and y in turn, with its bends moved. */
  static double[] settle(double[] path) {
    double[] settled = path.clone();
    for (int i = 2; i + 3 < path.length; i += 2) {
      double turn = direction(path, i - 2, i) - direction(path, i, i + 2);
      double reach = Math.min(REACH, MOST_CUT / Math.abs(turn));
      slide(path, i, i - 2, reach, settled);
      slide(path, i, i + 2, reach, settled);
    }
    return settled;
  }

  private static void slide(double[] path, int bend, int towards, double reach, double[] settled) {
    double dx = path[towards] - path[bend];
    double dy = path[towards + 1] - path[bend + 1];
    double length = Math.hypot(dx, dy);
    for (double along = STEP; along < Math.min(reach, length / 2); along += STEP) {
      double x = path[bend] + dx * along / length;
      double y = path[bend + 1] + dy * along / length;
      if (miss(x, y) < miss(settled[bend], settled[bend + 1])) {
        settled[bend] = x;
        settled[bend + 1] = y;
      }
    }
  }

  private static double direction(double[] path, int from, int to) {
    return Math.atan2(path[to + 1] - path[from + 1], path[to] - path[from]);
  }

  private static double miss(double x, double y) {
    return Math.hypot(x - Math.rint(x), y - Math.rint(y));
  }
}
