package org.vaxplan.report.figure;

import java.util.List;
import java.util.OptionalDouble;
import org.vaxplan.io.CsvWriter;

/** The data behind figures, unrounded: a row for each value of each series. */
public final class FigureCsv {
  private static final double NONE = Double.NaN;

  private final CsvWriter csv;
  private final String panel;
  private final Figure figure;
  private final boolean dated;

  private FigureCsv(CsvWriter csv, String panel, Figure figure, boolean dated) {
    this.dated = dated;
    this.csv = csv;
    this.panel = panel;
    this.figure = figure;
  }

  /** The data of one figure. */
  public static String of(Figure figure) {
    return of(Panels.of(figure));
  }

  /** The data of all panels. */
  public static String of(Panels panels) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    boolean dated =
        panels.figures().stream().anyMatch(figure -> figure.x().dayZero().isPresent());
    List<String> header = List.of(
        "panel", "series", "xAxis", "x", "yAxis", "y", "value", "low", "high", "note", "date");
    csv.row(dated ? header : header.subList(0, header.size() - 1));
    for (Figure figure : panels.figures()) {
      String panel = figure.title().isEmpty() ? panels.title() : figure.title();
      figure.layers().forEach(new FigureCsv(csv, panel, figure, dated)::write);
    }
    return text.toString();
  }

  private void write(Layer layer) {
    if (layer instanceof Line line) {
      curve(line.label(), line.curve());
    } else if (layer instanceof Stack stack) {
      stack.parts().forEach(part -> curve(part.label(), part.curve()));
    } else if (layer instanceof Band band) {
      for (int i = 0; i < band.low().size(); i++) {
        row(
            band.label(),
            band.low().x(i),
            NONE,
            "",
            NONE,
            band.low().y(i),
            band.high().y(i));
      }
    } else if (layer instanceof Bars bars) {
      for (int i = 0; i < bars.bars().size(); i++) {
        Bars.Bar bar = bars.bars().get(i);
        row(bar.label(), bar.value(), i, bar.text(), NONE, bar.low(), bar.high());
      }
    } else if (layer instanceof Points points) {
      points
          .points()
          .forEach(point -> row(
              points.label(),
              point.x(),
              point.y(),
              point.target().orElse(point.name()),
              NONE,
              NONE,
              NONE));
    } else if (layer instanceof HeatMap map) {
      map.cells()
          .forEach(
              cell -> row("", cell.column(), cell.row(), cell.text(), cell.value(), NONE, NONE));
    } else if (layer instanceof Choropleth map) {
      map.areas().forEach(area -> row(area.name(), NONE, NONE, "", area.value(), NONE, NONE));
    } else if (layer instanceof Span span) {
      row(span.label(), span.from(), NONE, span.caption(), NONE, span.from(), span.to());
    } else if (layer instanceof ReferenceLine rule) {
      rule.visit((x, y) -> row(rule.label(), x, y, "", NONE, NONE, NONE));
    }
  }

  private void curve(String label, Curve curve) {
    curve.visit((x, y) -> {
      if (!Double.isNaN(y)) {
        row(label, x, y, "", NONE, NONE, NONE);
      }
    });
  }

  private void row(
      String series, double x, double y, String note, double value, double low, double high) {
    List<Object> cells = List.of(
        panel,
        series,
        figure.x().title(),
        position(figure.x(), x),
        figure.y().title(),
        position(figure.y(), y),
        number(value),
        number(low),
        number(high),
        note,
        figure
            .x()
            .dayZero()
            .filter(zero -> !Double.isNaN(x))
            .map(zero -> zero.plusDays(Math.round(x)).toString())
            .orElse(""));
    csv.row(dated ? cells : cells.subList(0, cells.size() - 1));
  }

  private static Object position(Axis axis, double value) {
    return axis.isCategorical() && !Double.isNaN(value) ? axis.text(value) : number(value);
  }

  private static OptionalDouble number(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
