package org.vaxplan.model;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vaxplan.model.kernel.EventTotals.Event;
import org.vaxplan.model.kernel.EventWeights;

/**
 * A trajectory in a few numbers. They count from the start of vaccination, or from the trajectory's
 * first day if that is later. The cases of outcomes, the cost and the quality-adjusted life-years count
 * from the trajectory's first day to the end of the later days.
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
    return course.later().deaths();
  }

  /** Deaths from day 0, the later ones included. */
  public double allDeaths() {
    return totalDeaths() + laterDeaths();
  }

  /** New infections in the later days. */
  public double laterInfections() {
    return Math.max(0, course.later().infections());
  }

  /** The later deaths weighted by life expectancy, if every group has one. */
  public OptionalDouble laterYearsOfLifeLost() {
    return scenario.hasLifeExpectancy()
        ? OptionalDouble.of(IntStream.range(0, last.size())
            .mapToDouble(k -> course.later().count(Event.DEATH, k)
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

  /** The names of the scenario's {@link Scenario#allOutcomes}, in the order of their indices. */
  public List<String> names() {
    return scenario.allOutcomes().stream().map(HealthOutcome::name).toList();
  }

  /** An outcome's cases from all infections up to the end of the later days. */
  public double total(int outcome) {
    return course.valuation().cases(outcome, IntStream.range(0, last.size()));
  }

  /**
   * The most people in care for an outcome on one day, up to the last. For intensive care, the days before
   * the start of vaccination do not count.
   */
  public double peak(int outcome) {
    return IntStream.rangeClosed(firstDayInCare(outcome), last.day())
        .mapToDouble(day -> course.state(day).inCare(outcome))
        .max()
        .orElseThrow();
  }

  /** The people in care beyond an outcome's beds, summed over the days, if it has beds. */
  public OptionalDouble overflow(int outcome) {
    OptionalDouble beds = scenario.allOutcomes().get(outcome).beds();
    return beds.isEmpty()
        ? beds
        : OptionalDouble.of(
            daily(state -> excess(state.inCare(outcome), beds.getAsDouble())).sum());
  }

  /** The days with more people in care than an outcome's beds, as a new set. */
  public BitSet overflowDays(int outcome) {
    double beds = scenario.allOutcomes().get(outcome).beds().orElse(Double.POSITIVE_INFINITY);
    BitSet days = new BitSet();
    for (int day = from; day <= last.day(); day++) {
      days.set(day, excess(course.state(day).inCare(outcome), beds) > 0);
    }
    return days;
  }

  /** The overflow of all outcomes, each as a multiple of its beds. Planners make this least, before their objective. */
  public double bedOverflow() {
    double sum = 0;
    for (int o = 0; o < scenario.allOutcomes().size(); o++) {
      sum += overflow(o).orElse(0)
          / Math.max(1, scenario.allOutcomes().get(o).beds().orElse(1));
    }
    return sum;
  }

  /** The most people in intensive care on one day, if the scenario follows it. */
  public OptionalDouble peakIcu() {
    return icu() < 0 ? OptionalDouble.empty() : OptionalDouble.of(peak(icu()));
  }

  /** The patients beyond the intensive-care beds, summed over the days, if the scenario has such beds. */
  public OptionalDouble icuOverflow() {
    return icu() < 0 ? OptionalDouble.empty() : overflow(icu());
  }

  /** The days with more patients than intensive-care beds, as a new set. */
  public BitSet icuOverflowDays() {
    return icu() < 0 ? new BitSet() : overflowDays(icu());
  }

  /** The discounted cost of the doses and of the outcomes' cases, if the scenario has economics. */
  public OptionalDouble cost() {
    return economic(economics -> valued(0, 1) + course.valuation().doseCost(economics));
  }

  /** The part of the {@link #cost} that is spent on doses. */
  public OptionalDouble doseCost() {
    return economic(economics -> course.valuation().doseCost(economics));
  }

  /** The discounted quality-adjusted life-years lost to deaths and cases, if the scenario has economics. */
  public OptionalDouble qalysLost() {
    return economic(economics -> valued(1, 0));
  }

  /** The {@link #cost} plus the worth of the {@link #qalysLost}. */
  public OptionalDouble netCost() {
    return economic(
        economics -> valued(economics.qalyValue(), 1) + course.valuation().doseCost(economics));
  }

  /** How much lower the {@link #netCost} is than with no doses from the same first state. */
  public OptionalDouble netBenefit() {
    return economic(economics ->
        course.unvaccinated().outcomes().netCost().orElseThrow() - netCost().orElseThrow());
  }

  /** The part of these figures that falls to one of {@link Scenario#regions}; without regions, 0 is the whole. */
  public RegionOutcomes inRegion(int region) {
    return new RegionOutcomes(course, Objects.checkIndex(region, scenario.regionCount()), first);
  }

  /** R_eff on the last day. */
  public double finalReproduction() {
    return course.finalReproduction();
  }

  int firstDayInCare(int outcome) {
    return outcome == icu() ? from : course.firstDay();
  }

  private static double excess(double inCare, double beds) {
    return inCare > beds + BED_TOLERANCE ? inCare - beds : 0;
  }

  private int icu() {
    return course.epidemic().dynamics().layout().outcomes().indexOf(HealthOutcome.ICU);
  }

  private OptionalDouble economic(ToDoubleFunction<Economics> figure) {
    return scenario.economics().stream().mapToDouble(figure).findFirst();
  }

  private double valued(double perQaly, double perMoney) {
    return course
        .valuation()
        .ofEvents(
            EventWeights.economic(scenario, perQaly, perMoney), IntStream.range(0, last.size()));
  }

  private DoubleStream daily(ToDoubleFunction<State> measure) {
    return IntStream.rangeClosed(from, last.day())
        .mapToDouble(day -> measure.applyAsDouble(course.state(day)));
  }
}
