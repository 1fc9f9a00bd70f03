package org.vaxplan.cli;

import java.util.List;
import org.vaxplan.model.Economics;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;

/** The outcomes and costs of docs/outcomes.md, counted event by event for the {@link PlainModel}. */
final class PlainOutcomes {
  private final Scenario scenario;
  private final List<HealthOutcome> outcomes;
  private final double rate;
  private final double[] today;
  private final double[][] onTheWay;
  private final double[] newCases;
  private final double[] inCare;
  private final double[] total;
  private double cost;
  private double qalys;

  PlainOutcomes(Scenario scenario) {
    this.scenario = scenario;
    outcomes = scenario.allOutcomes();
    rate = Math.log(1 + scenario.economics().map(Economics::discountRate).orElse(0.0));
    today = new double[outcomes.size()];
    onTheWay = outcomes.stream()
        .map(outcome -> new double[outcome.delayDays() > 0 ? outcome.delayStages() : 0])
        .toArray(double[][]::new);
    newCases = today.clone();
    inCare = today.clone();
    total = today.clone();
  }

  double newCases(int outcome) {
    return newCases[outcome];
  }

  double inCare(int outcome) {
    return inCare[outcome];
  }

  double total(int outcome) {
    return total[outcome];
  }

  double cost() {
    return cost;
  }

  double qalys() {
    return qalys;
  }

  /** The infected of day 0, who do not come to intensive care. */
  void start(int k, double people) {
    for (int o = 0; o < scenario.outcomes().size(); o++) {
      count(0, o, k, people);
    }
  }

  void infect(int day, int k, double people, double severity) {
    for (int o = 0; o < outcomes.size(); o++) {
      count(day, o, k, outcomes.get(o).severe() ? people * severity : people);
    }
  }

  void die(int day, int k, double people) {
    Group group = scenario.groups().get(k);
    double years = group.lifeExpectancy().orElse(0);
    double worth = rate == 0 ? years : (1 - Math.exp(-rate * years)) / rate;
    qalys += weight(day) * people * group.quality() * worth;
  }

  void dose(int day, int vaccine, double doses) {
    cost += weight(day) * doses * scenario.vaccination().vaccines().get(vaccine).cost();
  }

  void endDay() {
    for (int o = 0; o < outcomes.size(); o++) {
      double moving = today[o];
      for (int part = 0; part < onTheWay[o].length; part++) {
        double leaving =
            onTheWay[o][part] * onTheWay[o].length / outcomes.get(o).delayDays();
        onTheWay[o][part] += moving - leaving;
        moving = leaving;
      }
      today[o] = 0;
      newCases[o] = moving;
      inCare[o] += moving - inCare[o] / outcomes.get(o).stayDays();
    }
  }

  private void count(int day, int o, int k, double infections) {
    HealthOutcome outcome = outcomes.get(o);
    double cases = infections * outcome.risk().in(k);
    today[o] += cases;
    total[o] += cases;
    cost += weight(day) * cases * outcome.cost().in(k);
    qalys += weight(day) * cases * outcome.qalys().in(k);
  }

  private double weight(int day) {
    return Math.exp(-rate * day / 365);
  }
}
