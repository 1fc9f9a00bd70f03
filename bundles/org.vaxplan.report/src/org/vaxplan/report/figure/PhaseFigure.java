package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.store.results.PhaseCalendar;
import org.vaxplan.strategy.Announcement;
import org.vaxplan.strategy.run.Run;

/** The calendar of each run that has phases: who is invited from which day. */
public final class PhaseFigure {
  private PhaseFigure() {}

  /** A panel for each such run; none if there is none. */
  public static Panels of(Comparison comparison, Palette palette) {
    List<Run.Completed> runs = comparison.completed().stream()
        .filter(run -> run.announcement().isPresent())
        .toList();
    return new Panels(
        "The calendar of phases",
        runs.isEmpty()
            ? "None of these strategies has phases. Add the strategy \u201Cphases\u201D to get a plan that can be announced."
            : "A bar lasts until the next phase opens, and the last until the last dose. Earlier phases stay invited. "
                + runs.stream()
                    .map(run -> PhaseCalendar.summary(run, comparison))
                    .collect(Collectors.joining(" ")),
        runs.stream().map(run -> figure(run, comparison.scenario(), palette)).toList());
  }

  private static Figure figure(Run.Completed run, Scenario scenario, Palette palette) {
    List<Announcement.Phase> phases = run.announcement().orElseThrow().calendar();
    Trajectory course = run.course();
    int end = IntStream.range(course.firstDay(), course.lastDay())
            .filter(
                day -> IntStream.range(0, scenario.size()).anyMatch(k -> course.doses(day, k) > 0))
            .max()
            .orElse(course.firstDay())
        + 1;
    List<Bars.Bar> bars = new ArrayList<>();
    for (Announcement.Phase phase : phases) {
      Bars.Bar bar = Bars.Bar.of(
          "Phase " + (bars.size() + 1) + ": " + phase.who(),
          palette.colour(run.strategy()),
          Double.NaN,
          phase.firstDay().isEmpty()
              ? "not reached"
              : "from " + Labels.day(scenario, phase.firstDay().getAsInt()));
      if (phase.firstDay().isPresent()) {
        int opens = phase.firstDay().getAsInt();
        bar = bar.withInterval(
            opens,
            phases.stream()
                .flatMapToInt(other -> other.firstDay().stream())
                .filter(day -> day > opens)
                .min()
                .orElse(Math.max(opens + 1, end)));
      }
      bars.add(bar);
    }
    return Figure.ofBars(run.strategy(), Axis.days(scenario), bars);
  }
}
