package org.vaxplan.charts;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.LineStyle;
import org.vaxplan.report.drawing.Box;
import org.vaxplan.report.drawing.Frame;
import org.vaxplan.report.drawing.Marks;
import org.vaxplan.report.drawing.Plot;
import org.vaxplan.report.drawing.Readout;
import org.vaxplan.report.drawing.Surface;
import org.vaxplan.report.drawing.Tooltip;
import org.vaxplan.report.figure.Colour;

/**
 * One panel. SWTChart draws its lines and points. The rest comes from the painters that the SVG
 * uses too: SWTChart has no bands, shades or cells, stacks only on categories, and takes no ticks.
 */
final class PlotPanel {
  private final Chart chart;
  private Plot plot;
  private Frame frame;
  private boolean stale = true;
  private Optional<Readout> readout = Optional.empty();
  private Optional<Box> selection = Optional.empty();

  PlotPanel(Composite parent, Plot first) {
    plot = first;
    chart = new Chart(parent, Chart.NO_AXIS_POSITION_UPDATE);
    frame = layOut(chart, first);
    chart.setBackground(ScreenColours.of(Colour.PAPER));
    chart.getPlotArea().setBackground(ScreenColours.of(Colour.PAPER));
    chart.getTitle().setVisible(false);
    chart.getLegend().setVisible(false);
    for (IAxis axis : chart.getAxisSet().getAxes()) {
      axis.getTitle().setVisible(false);
      axis.getTick().setVisible(false);
      axis.getGrid().setStyle(LineStyle.NONE);
    }
    chart.setLayout(new Layout() {
      @Override
      protected Point computeSize(
          @Nullable Composite composite, int width, int height, boolean flush) {
        return new Point(Math.max(0, width), Math.max(0, height));
      }

      @Override
      protected void layout(@Nullable Composite composite, boolean flush) {
        Rectangle bounds = GcSurface.bounds(covered());
        area().setBounds(bounds.x, bounds.y, bounds.width, bounds.height);
      }
    });
    chart.addListener(SWT.Paint, event -> frame.paintMargins(new GcSurface(event.gc, 0, 0)));
    onPaint(true, surface -> new Marks(surface, frame).paintBehind());
    onPaint(false, this::paintFront);
  }

  Chart chart() {
    return chart;
  }

  /** The control that the pointer moves over. */
  Control area() {
    return chart.getPlotArea().getControl();
  }

  Frame frame() {
    return frame;
  }

  /** What the plot area covers of the frame: a little more, so that dots on the edge are whole. */
  Box covered() {
    return frame.area().grown(Surface.LARGE_DOT + 1);
  }

  /** Takes effect with the next {@link #place}. */
  void setPlot(Plot value) {
    stale |= !value.equals(plot);
    plot = value;
  }

  void place(Rectangle bounds) {
    if (!stale && bounds.equals(chart.getBounds())) {
      return;
    }
    stale = false;
    readout = Optional.empty();
    chart.suspendUpdate(true);
    chart.setBounds(bounds);
    frame = layOut(chart, plot);
    ChartSeries.load(chart, frame, covered());
    chart.suspendUpdate(false);
    chart.redraw();
  }

  Optional<Readout> readout() {
    return readout;
  }

  void setReadout(Optional<Readout> value) {
    if (!value.equals(readout)) {
      readout = value;
      area().redraw();
    }
  }

  /** Shows the box that a drag would zoom to. */
  void setSelection(Optional<Box> value) {
    selection = value;
    area().redraw();
  }

  private static Frame layOut(Chart chart, Plot plot) {
    Point size = chart.getSize();
    return GcSurface.measuring(
        chart, surface -> new Frame(surface, plot, new Box(0, 0, size.x, size.y)));
  }

  private void paintFront(Surface surface) {
    new Marks(surface, frame).paintCaptions();
    selection.ifPresent(box -> surface.fill(Colour.INK, 0.15, box.corners()));
    readout.ifPresent(shown -> Tooltip.paint(surface, frame, shown));
  }

  private void onPaint(boolean behind, Consumer<Surface> painting) {
    chart.getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
      @Override
      public boolean drawBehindSeries() {
        return behind;
      }

      @Override
      public void paintControl(@Nullable PaintEvent event) {
        GC gc = Objects.requireNonNull(event).gc;
        painting.accept(new GcSurface(gc, covered().x(), covered().y()));
      }
    });
  }
}
