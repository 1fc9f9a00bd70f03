package org.vaxplan.report.figure;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.strategy.run.Run;

/** The marks that several figures take from a run. */
final class RunMarks {
  private RunMarks() {}

  static Curve daily(Run.Completed run, ToDoubleFunction<State> value) {
    Trajectory course = run.course();
    return Curve.daily(
        course.firstDay(), course.lastDay(), day -> value.applyAsDouble(course.state(day)));
  }

  /** From just before the first doses to a little after the last of these runs stops giving any. */
  static Axis campaign(Scenario scenario, List<Run.Completed> runs) {
    int first = runs.stream().mapToInt(run -> run.course().firstDay()).min().orElse(0);
    int start = Math.max(first, scenario.vaccination().startDay());
    int end = runs.stream()
        .filter(run -> run.outcomes().doses() > 0 || !run.bounds().isEmpty())
        .mapToInt(run -> run.course().stopDay().orElse(scenario.days()))
        .max()
        .orElse(scenario.days());
    int margin = Math.max(1, (end - start) / 40);
    return Axis.days(scenario)
        .withRange(new Range(
            Math.max(first, start - margin), Math.min(scenario.days(), end + 6 * margin)));
  }

  /** The start of vaccination, unless it lies on the figure's edge. */
  static List<Layer> firstDoses(Scenario scenario) {
    int day = scenario.vaccination().startDay();
    return day > 0 && day < scenario.days()
        ? List.of(ReferenceLine.atX("Vaccination starts", day))
        : List.of();
  }

  /** The time after eradication, if it came. */
  static List<Layer> eradication(Run.Completed run) {
    OptionalInt day = run.course().eradicationDay();
    return day.isEmpty()
        ? List.of()
        : List.of(new Span(
            "After eradication",
            "From " + Labels.day(run.course().epidemic().scenario(), day.getAsInt()),
            day.getAsInt(),
            run.course().lastDay()));
  }
}
