package org.vaxplan.report.figure;

import org.vaxplan.strategy.run.Run;

/** A run's R_eff on each day. */
final class Reproduction {
  private Reproduction() {}

  static Curve of(Run.Completed run) {
    return Courses.daily(run, run.course().epidemic()::reproduction);
  }
}
