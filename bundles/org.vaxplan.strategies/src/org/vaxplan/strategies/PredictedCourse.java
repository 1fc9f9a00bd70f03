package org.vaxplan.strategies;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.kernel.Block;
import org.vaxplan.model.kernel.StateLayout;
import org.vaxplan.strategy.Today;

/** A simulated course that a strategy means to follow, and the deaths that it promises on it. */
final class PredictedCourse {
  /** The relative difference from the forecast that still counts as rounding. */
  private static final double DEPARTURE = 1e-9;

  private final Trajectory course;
  private final List<Block> blocks;
  /** The deaths from the course's first day on; not a number until it is needed. */
  private double total = Double.NaN;

  PredictedCourse(Trajectory course) {
    this.course = course;
    blocks = StateLayout.of(course.epidemic().scenario()).blocks();
  }

  Trajectory course() {
    return course;
  }

  /** Whether the day's state and supply are those of the course. */
  boolean foresaw(Today today) {
    State state = today.state();
    State forecast = course.state(state.day());
    if (state.equals(forecast)) {
      return Supply.isAsExpected(course.epidemic(), today);
    }
    State seen = course.epidemic().fitting(state);
    boolean same = IntStream.range(0, course.epidemic().scenario().allOutcomes().size())
        .allMatch(o -> isNear(forecast.inCare(o), seen.inCare(o)));
    for (Block block : blocks) {
      for (int k = 0; same && k < state.size(); k++) {
        same = isNear(
            forecast.people(block.stage(), block.status(), k),
            state.people(block.stage(), block.status(), k));
      }
    }
    for (int k = 0; same && k < state.size(); k++) {
      same = isNear(forecast.dosesGiven(k), state.dosesGiven(k));
    }
    return same && Supply.isAsExpected(course.epidemic(), today);
  }

  /** The deaths from a day on, with the later ones; where there are no later days, all that can follow a stop. */
  double deathsFrom(int day) {
    if (Double.isNaN(total)) {
      int first = course.firstDay();
      int stop = course.stopDay().orElse(course.lastDay());
      boolean forEver =
          course.epidemic().scenario().laterDays() == 0 && course.stopDay().isPresent();
      OptionalDouble tail = forEver ? course.deathBound(stop) : OptionalDouble.empty();
      total = course.deaths(first, stop) + tail.orElse(course.deathsFrom(stop));
    }
    return Math.max(0, total - course.deaths(course.firstDay(), day));
  }

  /** Whether it has no more deaths, no higher bound and no more overflow than a course that it branches from. */
  boolean isNoWorseThan(PredictedCourse other) {
    int day = course.firstDay();
    return course.deathsFrom(day) <= other.course.deathsFrom(day)
        && deathsFrom(day) <= other.deathsFrom(day)
        && overflowFrom(day) <= other.overflowFrom(day);
  }

  private double overflowFrom(int first) {
    List<HealthOutcome> outcomes = course.epidemic().scenario().allOutcomes();
    double sum = 0;
    for (int o = 0; o < outcomes.size(); o++) {
      double beds = outcomes.get(o).beds().orElse(Double.POSITIVE_INFINITY);
      for (int day = first; day <= course.lastDay(); day++) {
        sum += Math.max(0, course.state(day).inCare(o) - beds) / Math.max(1, beds);
      }
    }
    return sum;
  }

  private static boolean isNear(double foreseen, double seen) {
    return Math.abs(foreseen - seen) <= DEPARTURE * (1 + foreseen);
  }
}
