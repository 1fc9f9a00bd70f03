package org.vaxplan.report.figure;

import java.util.List;
import org.vaxplan.analysis.Frontier;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.results.Measure;
import org.vaxplan.strategy.run.Run;

/** The figure of a frontier. A click on a point reports the strategy that gives its plan. */
public final class FrontierFigure {
  private static final String TITLE = "What an earlier end costs";
  private static final String PLANS = "Best plan for the deadline";

  private FrontierFigure() {}

  /** The fewest deaths against the deadline, above the plan that has none. */
  public static Panels of(Frontier frontier) {
    return frontier.points().isEmpty()
        ? new Panels(
            TITLE,
            "No plan was found that eradicates the disease by the last day, so there are no deadlines to compare. More days or more doses may allow one.",
            List.of())
        : Panels.of(figure(frontier));
  }

  private static Figure figure(Frontier frontier) {
    Run.Completed free = frontier.unconstrained();
    List<Points.Point> points = frontier.points().stream()
        .map(point -> Points.Point.of(
                point.withinDays(),
                point.run().outcomes().allDeaths(),
                "Eradication within " + Numbers.count(point.withinDays(), "day"))
            .withTarget(point.run().strategy()))
        .toList();
    Colour colour = Palette.EMPTY.colour(free.strategy());
    Curve curve = Curve.of(
        points.stream().mapToDouble(Points.Point::x).toArray(),
        points.stream().mapToDouble(Points.Point::y).toArray());
    double deaths = free.outcomes().allDeaths();
    ReferenceLine floor =
        ReferenceLine.atY("No deadline: " + Labels.number(deaths) + " deaths", deaths);
    Axis x = Axis.days("Deadline for eradication, in days from the first doses");
    Axis y = Axis.level(Measure.ALL_DEATHS.title());

    double margin = Math.max(0.5, (curve.x(curve.size() - 1) - curve.x(0)) / 30);
    return Figure.of(
            TITLE,
            x.withRange(new Range(curve.x(0) - margin, curve.x(curve.size() - 1) + margin)),
            y,
            List.of(
                floor, Line.of(PLANS, Pen.solid(colour), curve), new Points(PLANS, colour, points)))
        .withNote("Each point is the plan with the fewest deaths found for its deadline.");
  }
}
