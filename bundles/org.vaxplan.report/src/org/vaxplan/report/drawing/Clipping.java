package org.vaxplan.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Cuts paths and polygons to a box. No surface is asked to clip: on GTK a new clip discards that of
 * the enclosing widgets, and office programs import SVG's clips badly.
 */
final class Clipping {
  private Clipping() {}

  /** What lies within of a polygon, by the method of Sutherland and Hodgman; may be empty. */
  static double[] polygon(Box box, double[] corners) {
    double[] across = cut(cut(corners, 0, box.x(), 1), 0, box.right(), -1);
    return cut(cut(across, 1, box.y(), 1), 1, box.bottom(), -1);
  }

  /** Keeps the side of an edge on which coordinate 0 (x) or 1 (y) is larger (1) or smaller (-1). */
  private static double[] cut(double[] corners, int coordinate, double edge, int side) {
    DoubleStream.Builder kept = DoubleStream.builder();
    for (int i = 0; i < corners.length; i += 2) {
      int next = (i + 2) % corners.length;
      double here = side * (corners[i + coordinate] - edge);
      double there = side * (corners[next + coordinate] - edge);
      if (here >= 0) {
        kept.add(corners[i]).add(corners[i + 1]);
      }
      if (here * there < 0) {
        double share = here / (here - there);
        kept.add(corners[i] + share * (corners[next] - corners[i]))
            .add(corners[i + 1] + share * (corners[next + 1] - corners[i + 1]));
      }
    }
    return kept.build().toArray();
  }

  /** The stretches that lie within, after Liang and Barsky; the path and each of them are x and y in turn. */
  static List<double[]> within(Box box, double[] path) {
    List<double[]> stretches = new ArrayList<>();
    SimplifiedPath stretch = new SimplifiedPath();
    for (int i = 0; i + 3 < path.length; i += 2) {
      double x = path[i];
      double y = path[i + 1];
      double dx = path[i + 2] - x;
      double dy = path[i + 3] - y;
      double enter = Math.max(
          0, Math.max(entry(x, dx, box.x(), box.right()), entry(y, dy, box.y(), box.bottom())));
      double leave = Math.min(
          1, -Math.max(entry(x, -dx, box.x(), box.right()), entry(y, -dy, box.y(), box.bottom())));
      if (enter < leave) {
        stretch.add(x + enter * dx, y + enter * dy);
        stretch.add(
            leave < 1 ? x + leave * dx : path[i + 2], leave < 1 ? y + leave * dy : path[i + 3]);
      }
      if (leave < 1 || i + 4 == path.length) {
        stretches.add(stretch.toArray());
        stretch = new SimplifiedPath();
      }
    }
    return stretches.stream().filter(points -> points.length > 0).toList();
  }

  /** After how many steps from a start a line first lies between two edges; may be negative. */
  private static double entry(double start, double step, double low, double high) {
    if (step == 0) {
      return start >= low && start <= high ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return ((step > 0 ? low : high) - start) / step;
  }
}
