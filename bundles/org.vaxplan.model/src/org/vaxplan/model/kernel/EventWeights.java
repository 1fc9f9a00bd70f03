package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.vaxplan.model.Economics;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.EventTotals.Event;

/**
 * A figure of a run as a weight on each death, infection and dose, such as an outcome's cases or the cost.
 * Runs are summed up and plans are optimised with the same weights. Immutable.
 */
public final class EventWeights {
  private final double[][] byEvent;
  private final double[] byDose;
  private final boolean discounted;

  private EventWeights(Scenario scenario, boolean discounted) {
    byEvent = new double[Event.values().length][scenario.size()];
    byDose = new double[DoseIndex.of(scenario).columns()];
    this.discounted = discounted;
  }

  /** Deaths, each weighted by its stratum's number. */
  public static EventWeights deaths(Scenario scenario, IntToDoubleFunction weight) {
    return new EventWeights(scenario, false).add(Event.DEATH, weight);
  }

  /** New infections. */
  public static EventWeights infections(Scenario scenario) {
    return new EventWeights(scenario, false).add(Event.INFECTION, k -> 1);
  }

  /** An outcome's cases. */
  public static EventWeights cases(Scenario scenario, HealthOutcome outcome) {
    return new EventWeights(scenario, false).add(outcome, k -> 1);
  }

  /**
   * A discounted sum of the quality-adjusted life-years lost and the money spent.
   *
   * @throws java.util.NoSuchElementException if the scenario has no economics
   */
  public static EventWeights economic(Scenario scenario, double perQaly, double perMoney) {
    Economics economics = scenario.economics().orElseThrow();
    EventWeights weights = new EventWeights(scenario, true)
        .add(
            Event.DEATH, k -> perQaly * economics.qalysOfDeath(scenario.groups().get(k)));
    for (HealthOutcome outcome : scenario.outcomes()) {
      weights.add(
          outcome,
          k -> perQaly * outcome.qalys().in(k) + perMoney * outcome.cost().in(k));
    }
    DoseIndex index = DoseIndex.of(scenario);
    List<Vaccine> vaccines = scenario.vaccination().vaccines();
    for (int kind = 0; !vaccines.isEmpty() && kind < index.kinds(); kind++) {
      double price = perMoney * vaccines.get(index.vaccine(kind)).cost();
      Arrays.fill(weights.byDose, kind * index.groups(), (kind + 1) * index.groups(), price);
    }
    return weights;
  }

  /** The weight of one event in one stratum. */
  public double of(Event event, int stratum) {
    return byEvent[event.ordinal()][stratum];
  }

  /** The weight of each column's doses, as a new array. */
  public double[] ofDoses() {
    return byDose.clone();
  }

  /** Whether what happens later counts for less, at the scenario's rate. */
  public boolean isDiscounted() {
    return discounted;
  }

  /** The weighted sum of one stratum's deaths and infections; doses are not in it. */
  public double sum(EventTotals totals, int stratum) {
    double sum = 0;
    for (Event event : Event.values()) {
      sum += of(event, stratum)
          * (discounted ? totals.discounted(event, stratum) : totals.count(event, stratum));
    }
    return sum;
  }

  /** The exposed and infectious of day 0 count as infected on that day, but intensive care starts empty. */
  static boolean countsInitial(HealthOutcome outcome) {
    return !outcome.name().equals(HealthOutcome.ICU);
  }

  private EventWeights add(HealthOutcome outcome, IntToDoubleFunction ofCase) {
    IntToDoubleFunction weight = k -> outcome.risk().in(k) * ofCase.applyAsDouble(k);
    if (countsInitial(outcome)) {
      add(outcome.severe() ? Event.SEVERE_INITIAL : Event.INITIAL, weight);
    }
    return add(outcome.severe() ? Event.SEVERE_INFECTION : Event.INFECTION, weight);
  }

  private EventWeights add(Event event, IntToDoubleFunction weight) {
    double[] weights = byEvent[event.ordinal()];
    Arrays.setAll(weights, k -> weights[k] + weight.applyAsDouble(k));
    return this;
  }
}
