package org.vaxplan.model;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.model.kernel.EventTotals.Event;

/**
 * One region's part of a trajectory's {@link Outcomes}, counted over the same days. People count where they
 * live, wherever they were infected.
 *
 * @since 1.2
 */
public final class RegionOutcomes {
  private final Trajectory course;
  private final Scenario scenario;
  private final int region;
  private final State first;
  private final State last;

  RegionOutcomes(Trajectory course, int region, State first) {
    this.course = course;
    this.scenario = course.epidemic().scenario();
    this.region = region;
    this.first = first;
    this.last = course.state(course.lastDay());
  }

  /** The region's people. */
  public double population() {
    return sum(k -> scenario.groups().get(k).population());
  }

  /** Its part of {@link Outcomes#deaths}. */
  public double deaths() {
    return sum(k -> last.get(Compartment.DECEASED, k) - first.get(Compartment.DECEASED, k));
  }

  /** Its part of {@link Outcomes#laterDeaths}. */
  public double laterDeaths() {
    return sum(k -> course.later().count(Event.DEATH, k));
  }

  /** Its part of {@link Outcomes#allDeaths}. */
  public double allDeaths() {
    return sum(k -> last.get(Compartment.DECEASED, k)) + laterDeaths();
  }

  /** Its part of {@link Outcomes#infections}. */
  public double infections() {
    return IntStream.range(first.day(), last.day())
        .mapToDouble(day -> sum(k -> course.newInfections(day, k)))
        .sum();
  }

  /** Its part of {@link Outcomes#doses}. */
  public double doses() {
    return sum(k -> last.dosesGiven(k) - first.dosesGiven(k));
  }

  /** The share of its people who have had a dose by the last day; 0 if it has no people. */
  public double coverage() {
    double started = 0;
    for (int v = 0; v < Math.max(1, scenario.vaccination().vaccines().size()); v++) {
      int vaccine = v;
      boolean booster = !scenario.vaccination().vaccines().isEmpty()
          && scenario.vaccination().vaccines().get(v).isBooster();
      started += booster ? 0 : sum(k -> last.dosesGivenBefore(last.day(), vaccine, 0, k));
    }
    return population() > 0 ? started / population() : 0;
  }

  /** Its part of {@link Outcomes#total}. */
  public double total(int outcome) {
    return course.valuation().cases(outcome, strata());
  }

  /** The most of its people in care for an outcome on one day, over the days of {@link Outcomes#peak}. */
  public double peak(int outcome) {
    return IntStream.rangeClosed(course.outcomes().firstDayInCare(outcome), last.day())
        .mapToDouble(day -> sum(k -> course.state(day).inCare(outcome, k)))
        .max()
        .orElseThrow();
  }

  private IntStream strata() {
    return IntStream.range(0, scenario.groupCount()).map(group -> scenario.stratum(region, group));
  }

  private double sum(IntToDoubleFunction ofStratum) {
    double sum = 0;
    for (int group = 0; group < scenario.groupCount(); group++) {
      sum += ofStratum.applyAsDouble(scenario.stratum(region, group));
    }
    return sum;
  }
}
