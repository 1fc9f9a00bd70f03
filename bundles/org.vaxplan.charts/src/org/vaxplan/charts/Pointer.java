package org.vaxplan.charts;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.vaxplan.report.drawing.Box;
import org.vaxplan.report.drawing.Frame;
import org.vaxplan.report.drawing.Readout;
import org.vaxplan.report.drawing.View;

/** What the mouse does on a panel: read, click, drag a box to zoom, and turn the wheel. */
final class Pointer {
  /** A shorter drag, in pixels, is a click. */
  private static final int LEAST_DRAG = 8;

  /** A flatter drag, in pixels, leaves the vertical axis to fit itself. */
  private static final int LEAST_TALL_DRAG = 24;

  private final PlotPanel panel;
  private final FigureView view;
  private Optional<Point> pressed = Optional.empty();

  private Pointer(PlotPanel panel, FigureView view) {
    this.panel = panel;
    this.view = view;
  }

  static void attach(PlotPanel panel, FigureView view) {
    Pointer pointer = new Pointer(panel, view);
    Control area = panel.area();
    area.addListener(SWT.MouseDown, pointer::press);
    area.addListener(SWT.MouseEnter, pointer::move);
    area.addListener(SWT.MouseMove, pointer::move);
    area.addListener(SWT.MouseUp, pointer::release);
    area.addListener(SWT.MouseWheel, pointer::turn);
    area.addListener(SWT.MouseExit, event -> panel.setReadout(Optional.empty()));
    area.addListener(SWT.MouseDoubleClick, event -> {
      if (pointer.target(pointer.place(event)).isEmpty()) {
        view.resetZoom();
      }
    });
  }

  private void press(Event event) {
    view.setFocus();
    // The second press of a double click must not report a point twice.
    pressed = event.button == 1 && event.count <= 1 ? Optional.of(place(event)) : Optional.empty();
  }

  private void move(Event event) {
    Point at = place(event);
    Optional<Box> dragged = dragged(at);
    if (pressed.isPresent()) {
      panel.setSelection(dragged);
    }
    panel.setReadout(
        dragged.isPresent() ? Optional.empty() : Readout.at(panel.frame(), at.x, at.y));
    boolean clickable =
        view.answersClicks() && panel.readout().flatMap(Readout::target).isPresent();
    panel.area().setCursor(clickable ? view.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
  }

  private void release(Event event) {
    if (pressed.isEmpty()) {
      return;
    }
    Point at = place(event);
    Optional<Box> dragged = dragged(at);
    pressed = Optional.empty();
    panel.setSelection(Optional.empty());
    dragged.ifPresentOrElse(this::zoomTo, () -> target(at).ifPresent(view::clicked));
  }

  /** The bare wheel is left to scroll the panels. */
  private void turn(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
      event.doit = false;
      view.change(Zoom.about(
          view, panel.frame(), panel.frame().x().value(place(event).x), event.count > 0));
    }
  }

  private void zoomTo(Box box) {
    Frame frame = panel.frame();
    View zoomed = Zoom.across(view, frame, frame.x().value(box.x()), frame.x().value(box.right()));
    if (box.height() < frame.area().height()) {
      zoomed = Zoom.up(zoomed, frame, frame.y().value(box.bottom()), frame.y().value(box.y()));
    }
    view.change(zoomed);
  }

  private Optional<Box> dragged(Point to) {
    Box area = panel.frame().area();
    return pressed
        .filter(from -> Math.abs(to.x - from.x) >= LEAST_DRAG
            && Zoom.isPossible(panel.frame().plot().figure()))
        .map(from -> {
          boolean tall = Math.abs(to.y - from.y) >= LEAST_TALL_DRAG;
          double left = Math.max(area.x(), Math.min(from.x, to.x));
          double right = Math.min(area.right(), Math.max(from.x, to.x));
          double top = tall ? Math.max(area.y(), Math.min(from.y, to.y)) : area.y();
          double bottom = tall ? Math.min(area.bottom(), Math.max(from.y, to.y)) : area.bottom();
          return new Box(left, top, right - left, bottom - top);
        })
        .filter(box -> box.width() > 0 && box.height() > 0);
  }

  private Optional<String> target(Point at) {
    return Readout.at(panel.frame(), at.x, at.y).flatMap(Readout::target);
  }

  private Point place(Event event) {
    return new Point(
        event.x + (int) panel.covered().x(), event.y + (int) panel.covered().y());
  }
}
