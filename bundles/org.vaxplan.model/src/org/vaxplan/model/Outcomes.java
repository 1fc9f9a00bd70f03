package org.vaxplan.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A trajectory in a few numbers. They count from the start of vaccination, or from the trajectory's
 * first day if that is later.
 */
public final class Outcomes {
  /** Occupancy this little above the beds is rounding, not overflow. */
  private static final double BED_TOLERANCE = 1e-6;

  private final Trajectory course;
  private final Scenario scenario;
  private final int from;
  private final State first;
  private final State last;

  Outcomes(Trajectory course) {
    this.course = course;
    this.scenario = course.epidemic().scenario();
    this.from = Math.min(
        course.lastDay(), Math.max(course.firstDay(), scenario.vaccination().startDay()));
    this.first = course.state(from);
    this.last = course.state(course.lastDay());
  }

  /** Deaths. */
  public double deaths() {
    return course.deaths(from, last.day());
  }

  /** Deaths from day 0. */
  public double totalDeaths() {
    return last.total(Compartment.DECEASED);
  }

  /** Deaths in the scenario's {@link Scenario#laterDays}, after the last day. */
  public double laterDeaths() {
    return Arrays.stream(course.later().deaths()).sum();
  }

  /** Deaths from day 0, the later ones included. */
  public double allDeaths() {
    return totalDeaths() + laterDeaths();
  }

  /** New infections in the later days. */
  public double laterInfections() {
    return course.later().infections();
  }

  /** The later deaths weighted by life expectancy, if every group has one. */
  public OptionalDouble laterYearsOfLifeLost() {
    return scenario.hasLifeExpectancy()
        ? OptionalDouble.of(IntStream.range(0, last.size())
            .mapToDouble(k -> course.later().deaths()[k]
                * scenario.groups().get(k).lifeExpectancy().orElseThrow())
            .sum())
        : OptionalDouble.empty();
  }

  /** New infections. */
  public double infections() {
    double sum = 0;
    for (int day = from; day < last.day(); day++) {
      for (int k = 0; k < last.size(); k++) {
        sum += course.newInfections(day, k);
      }
    }
    return sum;
  }

  /** The infected, summed over the days, the first and the last included. */
  public double infectedDays() {
    return daily(state -> state.total(Compartment.INFECTED)).sum();
  }

  /** Doses delivered. */
  public double doses() {
    return last.totalDosesGiven() - first.totalDosesGiven();
  }

  /** The days from the start of vaccination to eradication, if it came. */
  public OptionalInt eradicationDays() {
    OptionalInt day = course.eradicationDay();
    return day.isEmpty()
        ? day
        : OptionalInt.of(day.getAsInt() - scenario.vaccination().startDay());
  }

  /** Deaths weighted by life expectancy, if every group has one. */
  public OptionalDouble yearsOfLifeLost() {
    if (!scenario.hasLifeExpectancy()) {
      return OptionalDouble.empty();
    }
    double years = 0;
    for (int k = 0; k < last.size(); k++) {
      double deaths = last.get(Compartment.DECEASED, k) - first.get(Compartment.DECEASED, k);
      years += deaths * scenario.groups().get(k).lifeExpectancy().orElseThrow();
    }
    return OptionalDouble.of(years);
  }

  /** The most people infected on one day. */
  public double peakInfected() {
    return daily(state -> state.total(Compartment.INFECTED)).max().orElseThrow();
  }

  /** The most people in intensive care on one day, if the scenario follows it. */
  public OptionalDouble peakIcu() {
    return scenario.icu().isPresent() ? daily(State::intensiveCare).max() : OptionalDouble.empty();
  }

  /** The patients beyond the beds, summed over the days, if the scenario has beds. */
  public OptionalDouble icuOverflow() {
    return scenario.icu().isPresent()
        ? OptionalDouble.of(daily(this::overflow).sum())
        : OptionalDouble.empty();
  }

  /** The days with more patients than beds, as a new set. */
  public BitSet icuOverflowDays() {
    BitSet days = new BitSet();
    for (int day = from; day <= last.day(); day++) {
      days.set(day, overflow(course.state(day)) > 0);
    }
    return days;
  }

  /** R_eff on the last day. */
  public double finalReproduction() {
    return course.finalReproduction();
  }

  private double overflow(State state) {
    double beds = scenario.icu().map(IntensiveCare::beds).orElse(Double.POSITIVE_INFINITY);
    return state.intensiveCare() > beds + BED_TOLERANCE ? state.intensiveCare() - beds : 0;
  }

  private DoubleStream daily(ToDoubleFunction<State> measure) {
    return IntStream.rangeClosed(from, last.day())
        .mapToDouble(day -> measure.applyAsDouble(course.state(day)));
  }
}
