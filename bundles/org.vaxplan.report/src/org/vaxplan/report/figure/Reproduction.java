package org.vaxplan.report.figure;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.vaxplan.model.Trajectory;
import org.vaxplan.strategy.run.Run;

/** A run's R_eff on each day. It is remembered, since a figure is made anew as each run ends. */
final class Reproduction {
  private static final Map<Trajectory, Curve> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Reproduction() {}

  static Curve of(Run.Completed run) {
    Trajectory course = run.course();
    Curve curve = KNOWN.get(course);
    if (curve == null) {
      double[] values = IntStream.rangeClosed(course.firstDay(), course.lastDay())
          .parallel()
          .mapToDouble(day -> course.epidemic().reproduction(course.state(day)))
          .toArray();
      curve =
          Curve.daily(course.firstDay(), course.lastDay(), day -> values[day - course.firstDay()]);
      KNOWN.put(course, curve);
    }
    return curve;
  }
}
