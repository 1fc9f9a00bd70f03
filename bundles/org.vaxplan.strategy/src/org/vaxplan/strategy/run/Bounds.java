package org.vaxplan.strategy.run;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Days;
import org.vaxplan.model.text.Numbers;

/** A run's daily guarantees on the deaths to come, checked against what followed. */
public final class Bounds {
  /** Rounding in a bound that is exact in theory. */
  private static final double TOLERANCE = 1e-9;

  private final int firstDay;
  private final Map<Integer, Double> claims;
  private final BitSet withdrawn = new BitSet();
  private final BitSet broken = new BitSet();

  /**
   * A claim assumes that the strategy keeps running. The stop or the last day ends that, so all the
   * deaths that follow with no more doses must still fit: those to the end of the later days or, where
   * the scenario has none, all that can ever follow a stop.
   */
  Bounds(Map<Integer, Double> claims, Trajectory course) {
    this.claims = Map.copyOf(claims);
    Scenario scenario = course.epidemic().scenario();
    this.firstDay = Math.max(course.firstDay(), scenario.vaccination().startDay());
    int stop = course.stopDay().orElse(course.lastDay());
    double after = claims.isEmpty() ? 0 : deathsAfter(stop, course);
    double rounding = TOLERANCE * (1 + course.state(stop).total(Compartment.DECEASED));
    claims.forEach((day, bound) -> {
      broken.set(day, course.deaths(day, stop) > bound + rounding);
      withdrawn.set(day, course.deaths(day, stop) + after > bound + rounding);
    });
  }

  /** The bound that the strategy gave on a day, whether or not it held. */
  public OptionalDouble claimed(int day) {
    Double bound = claims.get(day);
    return bound == null ? OptionalDouble.empty() : OptionalDouble.of(bound);
  }

  /** The bound of a day, unless there was none or it was withdrawn. */
  public OptionalDouble held(int day) {
    return withdrawn.get(day) ? OptionalDouble.empty() : claimed(day);
  }

  /** Whether the strategy gave no bound on any day. */
  public boolean isEmpty() {
    return claims.isEmpty();
  }

  /** The days whose bound was exceeded while the strategy was still giving doses, as a new set. */
  public BitSet brokenDays() {
    return (BitSet) broken.clone();
  }

  OptionalDouble first() {
    return held(firstDay);
  }

  /** What the user is told of a broken bound, or of a first one that was withdrawn. */
  public Optional<String> warning() {
    if (!broken.isEmpty()) {
      return Optional.of("The bound on deaths given on " + Days.describe(broken)
          + " was exceeded, and is withdrawn.");
    }
    if (withdrawn.get(firstDay)) {
      return Optional.of("The bound of " + Numbers.grouped(claimed(firstDay).orElseThrow(), 2)
          + " deaths is withdrawn: more deaths than that can follow once the doses have stopped.");
    }
    return Optional.empty();
  }

  private static double deathsAfter(int stop, Trajectory course) {
    return course.epidemic().scenario().laterDays() > 0 || course.stopDay().isEmpty()
        ? course.deathsFrom(stop)
        : course.deathBound(stop).orElse(Double.POSITIVE_INFINITY);
  }
}
