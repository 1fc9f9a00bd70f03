package org.vaxplan.charts.tests;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.vaxplan.charts.FigureView;
import org.vaxplan.report.figure.Panels;

/** A real window with one view in it, on a display that tracks its resources. */
final class Window implements AutoCloseable {
  private final Display display;
  private final Shell shell;
  private final FigureView view;

  Window() {
    DeviceData data = new DeviceData();
    data.tracking = true;
    display = Display.getCurrent() == null ? new Display(data) : Display.getCurrent();
    shell = new Shell(display, SWT.NO_TRIM);
    shell.setLayout(new FillLayout());
    view = new FigureView(shell);
    shell.setSize(800, 450);
    shell.open();
  }

  FigureView view() {
    return view;
  }

  void show(Panels panels) {
    view.setPanels(panels);
    settle();
  }

  void resize(int width, int height) {
    shell.setSize(width, height);
    settle();
  }

  /** Handles all events, and waits until every chart has been painted. */
  void settle() {
    Set<Control> unpainted = new HashSet<>();
    for (Chart chart : charts()) {
      Control area = chart.getPlotArea().getControl();
      Point corner = display.map(area, view, 0, 0);
      if (view.getClientArea().contains(corner.x + 8, corner.y + 8)) {
        unpainted.add(area);
        area.addListener(SWT.Paint, event -> unpainted.remove(area));
        area.redraw();
      }
    }
    long deadline = System.nanoTime() + Duration.ofSeconds(30).toNanos();
    while (display.readAndDispatch() || !unpainted.isEmpty()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("A chart was never painted");
      }
      Thread.yield();
    }
  }

  List<Chart> charts() {
    return all(Chart.class);
  }

  <T> List<T> all(Class<T> kind) {
    return descendants(view).filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Sends a mouse event at a position of a chart's data. */
  void mouse(int type, Chart chart, double x, double y) {
    mouse(type, chart, x, y, event -> {});
  }

  void mouse(int type, Chart chart, double x, double y, Consumer<Event> details) {
    Event event = new Event();
    event.x = chart.getAxisSet().getXAxis(0).getPixelCoordinate(x);
    event.y = chart.getAxisSet().getYAxis(0).getPixelCoordinate(y);
    event.button = 1;
    event.count = 1;
    details.accept(event);
    chart.getPlotArea().getControl().notifyListeners(type, event);
  }

  /** The fonts, images, paths and the like that are not disposed. */
  int resources() {
    return display.getDeviceData().objects.length;
  }

  @Override
  public void close() {
    shell.dispose();
  }

  private static Stream<Control> descendants(Control control) {
    return control instanceof Composite parent
        ? Stream.concat(
            Stream.of(control), Arrays.stream(parent.getChildren()).flatMap(Window::descendants))
        : Stream.of(control);
  }
}
