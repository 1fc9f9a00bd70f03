package org.vaxplan.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;

/**
 * The fewest deaths found for each eradication deadline.
 *
 * @param scenario what was planned for
 * @param points from the earliest deadline that can be met upwards; empty if none can
 * @param unconstrained the plan with no deadline
 */
public record Frontier(Scenario scenario, List<Point> points, Run.Completed unconstrained) {
  /** The most deadlines to plan for, unless the user says otherwise. */
  public static final int DEFAULT_POINTS = 16;

  private static final String STRATEGY = "optimal";

  /**
   * One deadline and its plan.
   *
   * @param withinDays the deadline, in days from the start of vaccination
   * @param run its plan, whose {@code strategy()} can be added to a comparison as it is
   */
  public record Point(int withinDays, Run.Completed run) {}

  /** Copies the points. */
  public Frontier {
    points = List.copyOf(points);
  }

  /**
   * Plans for every deadline from the earliest to that of the unconstrained plan. Where those are
   * more than {@code mostPoints} it picks that many, closest together at the steep early end.
   *
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public static Frontier compute(
      RunSetup setting, Catalog catalog, int mostPoints, int threads, Monitor monitor) {
    Scenario scenario = setting.truth().scenario();
    // A deadline that cannot be met gives the plan with the earliest eradication.
    List<Run.Completed> ends =
        runAll(setting, catalog, List.of(STRATEGY, within(1)), threads, phase(monitor, 0, 0.2));
    Run.Completed unconstrained = ends.get(0);
    OptionalInt earliest = ends.get(1).outcomes().eradicationDays();
    if (earliest.isEmpty()) {
      return new Frontier(scenario, List.of(), unconstrained);
    }
    int latest = unconstrained
        .outcomes()
        .eradicationDays()
        .orElse(scenario.days() - scenario.vaccination().startDay());
    List<Integer> deadlines = spread(earliest.getAsInt(), latest, mostPoints);
    List<Run.Completed> runs = runAll(
        setting,
        catalog,
        deadlines.stream().map(Frontier::within).toList(),
        threads,
        phase(monitor, 0.2, 1));
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      int deadline = deadlines.get(i);
      Run.Completed best = runs.get(i);
      for (Run.Completed other : runs) {
        // Each plan is a local optimum, so one made for another deadline may serve this one better.
        if (meets(other, deadline)
            && (!meets(best, deadline)
                || other.outcomes().allDeaths() < best.outcomes().allDeaths())) {
          best = other;
        }
      }
      if (meets(best, deadline)) {
        points.add(new Point(deadline, best));
      }
    }
    return new Frontier(scenario, points, unconstrained);
  }

  /** At most {@code count} different days from first to last, the gaps between them growing. */
  static List<Integer> spread(int first, int last, int count) {
    int points = Math.max(1, Math.min(count, last - first + 1));
    int spare = last - first + 1 - points;
    return IntStream.range(0, points)
        .mapToObj(i ->
            first + i + (int) Math.round(spare * Math.pow(i / Math.max(1.0, points - 1), 2)))
        .toList();
  }

  private static boolean meets(Run.Completed run, int deadline) {
    return run.outcomes().eradicationDays().orElse(Integer.MAX_VALUE) <= deadline;
  }

  private static String within(int days) {
    return STRATEGY + ":within=" + days;
  }

  private static List<Run.Completed> runAll(
      RunSetup setting, Catalog catalog, List<String> strategies, int threads, Monitor monitor) {
    Comparison comparison = Comparison.run(
        setting, strategies.stream().map(catalog::candidate).toList(), threads, monitor, run -> {});
    if (!comparison.failed().isEmpty()) {
      throw new IllegalStateException(comparison.failed().get(0).error());
    }
    return comparison.completed();
  }

  private static Monitor phase(Monitor whole, double from, double to) {
    return new Monitor() {
      @Override
      public void progress(double done) {
        whole.progress(from + (to - from) * done);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
