package org.vaxplan.analysis.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;

/** A total over all groups that ensembles follow day by day. */
public enum Series {
  /** The people infected. */
  INFECTED("infected"),
  /** The deaths from day 0. */
  DECEASED("deceased"),
  /** The doses of the day. */
  DOSES("doses"),
  /** The people in intensive care. */
  INTENSIVE_CARE("intensiveCare");

  private final String key;

  Series(String key) {
    this.key = key;
  }

  /** Those that a scenario has. */
  public static List<Series> of(Scenario scenario) {
    return Arrays.stream(values())
        .filter(curve -> curve != INTENSIVE_CARE || scenario.icu().isPresent())
        .toList();
  }

  /** The name in files. */
  public String key() {
    return key;
  }

  /** A number for each day. They are only drawn, so single precision will do. */
  float[] along(Trajectory course) {
    float[] days = new float[course.lastDay() + 1];
    for (int day = 0; day < days.length; day++) {
      days[day] = (float) on(course, day);
    }
    return days;
  }

  private double on(Trajectory course, int day) {
    State state = course.state(day);
    return switch (this) {
      case INFECTED -> state.total(Compartment.INFECTED);
      case DECEASED -> state.total(Compartment.DECEASED);
      case DOSES ->
        IntStream.range(0, state.size()).mapToDouble(k -> course.doses(day, k)).sum();
      case INTENSIVE_CARE -> state.intensiveCare();
    };
  }
}
