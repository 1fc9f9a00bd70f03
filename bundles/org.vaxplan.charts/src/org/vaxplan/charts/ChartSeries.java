package org.vaxplan.charts;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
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
import org.vaxplan.report.figure.Curve;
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
    for (Curve piece : line.curve().pieces()) {
      boolean dots = line.marked() || piece.size() == 1;
      // SWTChart rounds each point to a pixel, so fewer points give it a smoother line.
      double[] path = dots
          ? pixels(IntStream.range(0, piece.size()).boxed().toList(), piece::x, piece::y)
          : frame.path(piece);
      if (path.length == 0) {
        continue;
      }
      ILineSeries<?> series = create(line.label(), line.pen().colour(), path);
      series.setLineStyle(
          switch (line.pen().dash()) {
            case SOLID -> LineStyle.SOLID;
            case DASHED -> LineStyle.DASH;
            case DOTTED -> LineStyle.DOT;
          });
      series.setSymbolType(dots ? PlotSymbolType.CIRCLE : PlotSymbolType.NONE);
      series.setSymbolSize(Surface.SMALL_DOT);
    }
  }

  private void add(Points points) {
    List<Points.Point> shown = points.points().stream()
        .filter(
            point -> frame.plot().x().contains(point.x()) && frame.plot().y().contains(point.y()))
        .toList();
    if (!shown.isEmpty()) {
      ILineSeries<?> series =
          create(points.label(), points.colour(), pixels(shown, Points.Point::x, Points.Point::y));
      series.setLineStyle(LineStyle.NONE);
      series.setSymbolSize(Surface.LARGE_DOT);
    }
  }

  private <T> double[] pixels(List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return points.stream()
        .flatMapToDouble(point -> DoubleStream.of(
            frame.x().pixel(x.applyAsDouble(point)), frame.y().pixel(y.applyAsDouble(point))))
        .toArray();
  }

  /** By way of pixels, a 0 on a log scale becomes a small number, which SWTChart accepts. */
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
    series.setLineColor(GcSurface.color(colour));
    series.setSymbolColor(GcSurface.color(colour));
    series.setLineWidth(Surface.LINE_WIDTH);
    series.setAntialias(SWT.ON);
    return series;
  }
}
