package org.vaxplan.report.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.report.drawing.Readout.Row;
import org.vaxplan.report.figure.Band;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.Layer;
import org.vaxplan.report.figure.LegendEntry;
import org.vaxplan.report.figure.Line;
import org.vaxplan.report.figure.Stack;

/** Reads all curves of a frame at one position. */
final class CurveReadout {
  private final Frame frame;
  private final Figure figure;
  private final double pointerY;
  private final Map<String, Row> rows = new LinkedHashMap<>();

  CurveReadout(Frame frame, double pointerY) {
    this.frame = frame;
    this.figure = frame.plot().figure();
    this.pointerY = pointerY;
  }

  /** The values at the position nearest to a pixel. */
  Optional<Readout> nearest(double pixel) {
    // A stacked bar reaches from its position to the next, so its middle lies half a step on.
    double shift = figure.layers(Stack.class).stream().anyMatch(Stack::bars) ? 0.5 : 0;
    double wanted = frame.x().value(pixel) - shift;
    double[] best = {Double.POSITIVE_INFINITY};
    for (Layer layer : figure.layers()) {
      if (layer instanceof Line || layer instanceof Band || layer instanceof Stack) {
        layer.visit((x, y) -> {
          if (!Double.isNaN(y)
              && frame.plot().x().contains(x)
              && Math.abs(x - wanted) < Math.abs(best[0] - wanted)) {
            best[0] = x;
          }
        });
      }
    }
    double x = best[0];
    if (Double.isInfinite(x)) {
      return Optional.empty();
    }
    figure.layers(Line.class).forEach(line -> read(line, x));
    figure.layers(Band.class).forEach(band -> read(band, x));
    figure.layers(Stack.class).forEach(stack -> read(stack, x));
    String title = figure.x().title();
    return Optional.of(new Readout(
        title + (title.contains(" ") ? ": " : " ") + figure.x().text(x),
        List.copyOf(rows.values()),
        frame.x().pixel(x + shift),
        Double.NaN,
        Optional.empty()));
  }

  private void read(Line line, double x) {
    double y = line.curve().at(x);
    if (!Double.isNaN(y)) {
      rows.put(line.label(), new Row(line.keys().get(0), figure.y().text(y), distance(y, y)));
    }
  }

  private void read(Band band, double x) {
    double low = band.low().at(x);
    double high = band.high().at(x);
    if (!Double.isNaN(low + high)) {
      rows.merge(
          band.label(),
          new Row(
              band.keys().get(0),
              figure.y().text(low) + " to " + figure.y().text(high),
              distance(low, high)),
          (line, interval) ->
              new Row(line.key(), line.value() + " (" + interval.value() + ")", line.distance()));
    }
  }

  /** From the top down, as the parts lie; those with nothing are left out. */
  private void read(Stack stack, double x) {
    double top = stack.parts().stream()
        .mapToDouble(part -> part.curve().at(x))
        .filter(y -> y > 0)
        .sum();
    boolean several = stack.parts().size() > 1;
    if (several) {
      rows.put("", Readout.plain("Total", figure.y().text(top)));
    }
    for (int k = stack.parts().size() - 1; k >= 0; k--) {
      Stack.Part part = stack.parts().get(k);
      double y = part.curve().at(x);
      if (y > 0 || !several && !Double.isNaN(y)) {
        String label = (stack.title() + " " + part.label()).strip();
        rows.put(
            label,
            new Row(
                LegendEntry.area(label, part.colour()),
                figure.y().text(y),
                distance(top - y, top)));
        top -= y;
      }
    }
  }

  private double distance(double low, double high) {
    return Math.max(
        0, Math.max(frame.y().pixel(high) - pointerY, pointerY - frame.y().pixel(low)));
  }
}
