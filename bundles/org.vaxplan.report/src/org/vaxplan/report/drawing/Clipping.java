package org.vaxplan.report.drawing;

import java.util.ArrayList;
import java.util.List;

/** Cuts a path to a box, by the method of Liang and Barsky. */
final class Clipping {
  private Clipping() {}

  /** The stretches that lie within; the path and each of them are x and y in turn. */
  static List<double[]> within(Box box, double[] path) {
    List<double[]> stretches = new ArrayList<>();
    Outline stretch = new Outline();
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
        stretch = new Outline();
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
