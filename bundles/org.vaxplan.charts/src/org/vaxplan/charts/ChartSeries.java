package org.vaxplan.charts;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.vaxplan.report.drawing.Box;
import org.vaxplan.report.drawing.Frame;
import org.vaxplan.report.drawing.Marks;
import org.vaxplan.report.drawing.Scale;
import org.vaxplan.report.drawing.Surface;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.Line;
import org.vaxplan.report.figure.Points;

/** Gives a frame's ranges, lines and points to SWTChart. */
final class ChartSeries {
  private final ISeriesSet set;
  private final Frame frame;

  private ChartSeries(ISeriesSet set, Frame frame) {
    this.set = set;
    this.frame = frame;
  }

  /** Replaces the chart's series, for a plot area that covers this box of the frame. */
  static void load(Chart chart, Frame frame, Box covered) {
    ISeriesSet set = chart.getSeriesSet();
    for (ISeries<?> old : set.getSeries()) {
      set.deleteSeries(old.getId());
    }
    IAxis y = chart.getAxisSet().getYAxis(0);
    y.enableLogScale(false);
    y.setReversed(frame.plot().figure().y().isCategorical());
    setRange(y, frame.y(), covered.y(), covered.bottom());
    y.enableLogScale(frame.y().log());
    setRange(chart.getAxisSet().getXAxis(0), frame.x(), covered.x(), covered.right());
    ChartSeries series = new ChartSeries(set, frame);
    Marks.lines(frame.plot().figure()).forEach(series::add);
    frame.plot().figure().layers(Points.class).forEach(series::add);
  }

  private static void setRange(IAxis axis, Scale scale, double from, double to) {
    // SWTChart rounds pixels down; half a pixel makes that the nearest.
    double first = scale.value(from - 0.5);
    double last = scale.value(to - 0.5);
    axis.setRange(new org.eclipse.swtchart.Range(Math.min(first, last), Math.max(first, last)));
  }

  private void add(Line line) {
    for (double[] path : frame.paths(line)) {
      ILineSeries<?> series = create(line.label(), line.pen().colour(), PixelGrid.settle(path));
      series.setSymbolType(PlotSymbolType.NONE);
      series.setLineStyle(
          switch (line.pen().dash()) {
            case SOLID -> LineStyle.SOLID;
            case DASHED -> LineStyle.DASH;
            case DOTTED -> LineStyle.DOT;
          });
    }
    addDots(line.label(), line.pen().colour(), frame.dots(line), Surface.SMALL_DOT);
  }

  private void add(Points points) {
    addDots(points.label(), points.colour(), frame.dots(points), Surface.LARGE_DOT);
  }

  private void addDots(String label, Colour colour, double[] pixels, int radius) {
    if (pixels.length > 0) {
      ILineSeries<?> series = create(label, colour, pixels);
      series.setLineStyle(LineStyle.NONE);
      series.setSymbolSize(radius);
    }
  }

  /** SWTChart is given only what is in view: it takes no gaps, and no 0 on a log scale. */
  private static double[] values(double[] path, int first, Scale scale) {
    return IntStream.range(0, path.length / 2)
        .mapToDouble(i -> scale.value(path[2 * i + first]))
        .toArray();
  }

  private ILineSeries<?> create(String label, Colour colour, double[] path) {
    ILineSeries<?> series = (ILineSeries<?>)
        set.createSeries(ISeries.SeriesType.LINE, Integer.toString(set.getSeries().length));
    series.setYSeries(values(path, 1, frame.y()));
    series.setXSeries(values(path, 0, frame.x()));
    series.setDescription(label);
    series.setLineColor(ScreenColours.of(colour));
    series.setSymbolColor(ScreenColours.of(colour));
    series.setLineWidth(Surface.LINE_WIDTH);
    series.setAntialias(SWT.ON);
    return series;
  }
}
