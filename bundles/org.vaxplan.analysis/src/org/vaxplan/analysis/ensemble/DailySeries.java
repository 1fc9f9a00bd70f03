package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;

/**
 * A total over all groups that ensembles follow day by day.
 *
 * @param kind what is added up
 * @param outcome the name of the outcome that it is about, or else empty
 */
public record DailySeries(Kind kind, String outcome) {
  /** The people infected. */
  public static final DailySeries INFECTED = new DailySeries(Kind.INFECTED, "");

  /** The deaths from day 0. */
  public static final DailySeries DECEASED = new DailySeries(Kind.DECEASED, "");

  /** The doses of the day. */
  public static final DailySeries DOSES = new DailySeries(Kind.DOSES, "");

  /** What a series adds up. */
  public enum Kind {
    INFECTED("infected"),
    DECEASED("deceased"),
    DOSES("doses"),
    INTENSIVE_CARE("intensiveCare"),
    /** An outcome's new cases of the day. */
    CASES("new"),
    /** The people in an outcome's beds. */
    IN_CARE("inCare");

    private final String key;

    Kind(String key) {
      this.key = key;
    }
  }

  /** Those that a scenario has. */
  public static List<DailySeries> of(Scenario scenario) {
    List<DailySeries> all = new ArrayList<>(List.of(INFECTED, DECEASED, DOSES));
    scenario.icu().ifPresent(icu -> all.add(new DailySeries(Kind.INTENSIVE_CARE, "")));
    for (HealthOutcome stated : scenario.outcomes()) {
      all.add(new DailySeries(Kind.CASES, stated.name()));
      stated.beds().ifPresent(beds -> all.add(new DailySeries(Kind.IN_CARE, stated.name())));
    }
    return all;
  }

  /** The name in files. */
  public String key() {
    return outcome.isEmpty() ? kind.key : kind.key + ":" + outcome;
  }

  /** Whether it counts what happens during a day, so that the last day, where a run ends, has none. */
  public boolean isFlow() {
    return kind == Kind.DOSES || kind == Kind.CASES;
  }

  /** A number for each day. They are only drawn, so single precision will do. */
  float[] along(Trajectory course) {
    int index = course.outcomes().names().indexOf(outcome);
    float[] days = new float[course.lastDay() + 1];
    for (int day = 0; day < days.length - (isFlow() ? 1 : 0); day++) {
      days[day] = (float) on(course, day, index);
    }
    return days;
  }

  private double on(Trajectory course, int day, int index) {
    State state = course.state(day);
    IntStream groups = IntStream.range(0, state.size());
    return switch (kind) {
      case INFECTED -> state.total(Compartment.INFECTED);
      case DECEASED -> state.total(Compartment.DECEASED);
      case DOSES -> groups.mapToDouble(k -> course.doses(day, k)).sum();
      case INTENSIVE_CARE -> state.intensiveCare();
      case CASES -> groups.mapToDouble(k -> course.newCases(day, index, k)).sum();
      case IN_CARE -> state.inCare(index);
    };
  }
}
