package org.vaxplan.charts;

import org.vaxplan.report.drawing.Frame;
import org.vaxplan.report.drawing.View;
import org.vaxplan.report.figure.Axis;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.Range;

/** The views that zooming leads to. None leaves the whole figure, or is too narrow to show it. */
final class Zoom {
  private static final double STEP = 1.5;
  private static final double MOST = 500;
  private static final double FEWEST_DAYS = 2;

  private Zoom() {}

  static boolean isPossible(Figure figure) {
    return !figure.x().isCategorical() && !figure.y().isCategorical();
  }

  /** One step in or out, with a position staying where it is. */
  static View about(FigureView widget, Frame frame, double x, boolean in) {
    Range now = frame.plot().x();
    double factor = in ? 1 / STEP : STEP;
    return across(widget, frame, x + (now.low() - x) * factor, x + (now.high() - x) * factor);
  }

  /** Shows a stretch of the horizontal axis, in every panel that has that axis. */
  static View across(FigureView widget, Frame frame, double from, double to) {
    View view = widget.view();
    Axis axis = frame.plot().figure().x();
    if (!isPossible(frame.plot().figure())) {
      return view;
    }
    Range whole = view.unzoomed().plots(widget.panels()).stream()
        .filter(plot -> plot.figure().x().equals(axis))
        .findFirst()
        .orElseThrow()
        .x();
    double length = Math.max(
        to - from,
        Math.max(whole.length() / MOST, axis.kind() == Axis.Kind.DAYS ? FEWEST_DAYS : 0));
    if (length >= whole.length() * (1 - 1e-9)) {
      return view.unzoomed();
    }
    double low = Math.max(whole.low(), Math.min(whole.high() - length, (from + to - length) / 2));
    return view.zoomed(axis, new Range(low, low + length));
  }

  /** Shows a stretch of the vertical axis, unless its ticks would drown in rounding. */
  static View up(View view, Frame frame, double from, double to) {
    return to - from > 1e-7 * Math.max(1, Math.abs(to))
        ? view.zoomed(frame.plot().figure().y(), new Range(from, to))
        : view;
  }
}
