package org.vaxplan.charts;

import java.util.List;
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
    double first = scale.value(from);
    double last = scale.value(to);
    axis.setRange(new org.eclipse.swtchart.Range(Math.min(first, last), Math.max(first, last)));
  }

  private void add(Line line) {
    for (Curve piece : line.curve().pieces()) {
      ILineSeries<?> series = create(
          line.label(), line.pen().colour(),
          IntStream.range(0, piece.size()).mapToDouble(piece::x),
              IntStream.range(0, piece.size()).mapToDouble(piece::y));
      series.setLineStyle(
          switch (line.pen().dash()) {
            case SOLID -> LineStyle.SOLID;
            case DASHED -> LineStyle.DASH;
            case DOTTED -> LineStyle.DOT;
          });
      series.setSymbolType(
          line.marked() || piece.size() == 1 ? PlotSymbolType.CIRCLE : PlotSymbolType.NONE);
      series.setSymbolSize(Surface.SMALL_DOT);
    }
  }

  private void add(Points points) {
    List<Points.Point> shown = points.points().stream()
        .filter(
            point -> frame.plot().x().contains(point.x()) && frame.plot().y().contains(point.y()))
        .toList();
    if (!shown.isEmpty()) {
      ILineSeries<?> series = create(
          points.label(),
          points.colour(),
          shown.stream().mapToDouble(Points.Point::x),
          shown.stream().mapToDouble(Points.Point::y));
      series.setLineStyle(LineStyle.NONE);
      series.setSymbolSize(Surface.LARGE_DOT);
    }
  }

  private ILineSeries<?> create(String label, Colour colour, DoubleStream xs, DoubleStream ys) {
    ILineSeries<?> series = (ILineSeries<?>)
        set.createSeries(ISeries.SeriesType.LINE, Integer.toString(set.getSeries().length));
    // By way of pixels, a 0 on a log scale becomes a small number below the axis, which SWTChart
    // accepts.
    series.setYSeries(ys.map(y -> frame.y().value(frame.y().pixel(y))).toArray());
    series.setXSeries(xs.toArray());
    series.setDescription(label);
    series.setLineColor(GcSurface.color(colour));
    series.setSymbolColor(GcSurface.color(colour));
    series.setLineWidth(Surface.LINE_WIDTH);
    series.setAntialias(SWT.ON);
    return series;
  }
}
