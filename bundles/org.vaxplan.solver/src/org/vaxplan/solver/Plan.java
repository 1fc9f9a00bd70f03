package org.vaxplan.solver;

import java.util.OptionalDouble;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Trajectory;

/** Doses for all the remaining days, with the course that they lead to. Immutable. */
public final class Plan {
  private final Trajectory course;
  private final Outcomes outcomes;

  private final double unfairnessFactor;

  Plan(Trajectory course) {
    this(course, 1);
  }

  Plan(Trajectory course, double unfairnessFactor) {
    this.unfairnessFactor = unfairnessFactor;
    this.course = course;
    this.outcomes = course.outcomes();
  }

  /** The forecast under the plan, with the scenario's stop rule. */
  public Trajectory course() {
    return course;
  }

  /** The forecast in a few numbers. */
  public Outcomes outcomes() {
    return outcomes;
  }

  /** The doses of one day, by group; {@link Trajectory#dosesOn} also tells the vaccine and the dose. */
  public double[] doses(int day) {
    return course.dosesOn(day).byGroup();
  }

  /**
   * An upper bound on all deaths from the first day on, for ever, if the plan is followed. There is
   * one when R_eff ends below 1 with the most contacts still to come.
   */
  public OptionalDouble deathBound() {
    return course.deathBound(course.firstDay());
  }

  /** Its figure by a criterion, raised if it leaves a region below its fair share. */
  double cost(Criterion objective) {
    return objective.of(outcomes) * unfairnessFactor;
  }

  /** The day of eradication, or a day later than any. */
  int end() {
    return course.eradicationDay().orElse(Integer.MAX_VALUE);
  }

  /** The day on which the doses are stopped, or a day later than any. */
  int stop() {
    return course.stopDay().orElse(Integer.MAX_VALUE);
  }

  /** The doses of so many days from the first, as the solver takes them. */
  double[][] schedule(int days) {
    double[][] doses = new double[days][];
    for (int t = 0; t < days; t++) {
      doses[t] = course.dosesOn(course.firstDay() + t).toArray();
    }
    return doses;
  }
}
