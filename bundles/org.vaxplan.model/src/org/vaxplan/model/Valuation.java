package org.vaxplan.model;

import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.EventTotals;
import org.vaxplan.model.kernel.EventWeights;
import org.vaxplan.model.kernel.Vectors;

/** A course's deaths, infections and doses from its first day to the end of the later days, to be weighted. */
final class Valuation {
  private final Trajectory course;
  private final Scenario scenario;
  private final EventTotals totals;
  private final List<EventWeights> cases;

  Valuation(Trajectory course) {
    this.course = course;
    scenario = course.epidemic().scenario();
    Dynamics dynamics = course.epidemic().dynamics();
    cases = scenario.allOutcomes().stream()
        .map(outcome -> EventWeights.cases(scenario, outcome))
        .toList();
    totals = new EventTotals(dynamics);
    if (course.firstDay() == 0) {
      totals.addInitial(course.state(0).values());
    }
    for (int day = course.firstDay(); day < course.lastDay(); day++) {
      totals.add(
          day, course.state(day).values(), course.state(day + 1).values(), course.infections(day));
    }
  }

  /** An outcome's cases in some strata. */
  double cases(int outcome, IntStream strata) {
    return ofEvents(cases.get(outcome), strata);
  }

  /** The weighted deaths and infections of some strata. */
  double ofEvents(EventWeights weights, IntStream strata) {
    return strata
        .mapToDouble(k -> weights.sum(totals, k) + weights.sum(course.later(), k))
        .sum();
  }

  /** The discounted cost of all doses. */
  double doseCost(Economics economics) {
    double[] prices = EventWeights.economic(scenario, 0, 1).ofDoses();
    double sum = 0;
    for (int day = course.firstDay(); day < course.lastDay(); day++) {
      sum += economics.discount(day)
          * Vectors.dot(prices, course.dosesOn(day).values(), 0, prices.length);
    }
    return sum;
  }
}
