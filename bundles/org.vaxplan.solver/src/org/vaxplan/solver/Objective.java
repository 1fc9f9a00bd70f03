package org.vaxplan.solver;

import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.solver.kernel.LinearCost;

/** What a plan minimises. */
public enum Objective {
  /** Deaths. */
  DEATHS,
  /** New infections. */
  INFECTIONS,
  /** Deaths weighted by life expectancy; every group must have one. */
  LIFE_YEARS;

  /** The name that users type. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Checks that the scenario has what this objective needs.
   *
   * @throws InvalidInputException if it lacks life expectancies that are needed
   */
  public void check(Scenario scenario) {
    if (this == LIFE_YEARS && !scenario.hasLifeExpectancy()) {
      throw new InvalidInputException(
          "objective",
          "life-years needs a lifeExpectancy on every group. Add them to the scenario.");
    }
  }

  /** This objective's figure among a course's outcomes, with the part that falls in the later days. */
  public double of(Outcomes outcomes) {
    return switch (this) {
      case DEATHS -> outcomes.deaths() + outcomes.laterDeaths();
      case INFECTIONS -> outcomes.infections() + outcomes.laterInfections();
      case LIFE_YEARS ->
        outcomes.yearsOfLifeLost().orElseThrow()
            + outcomes.laterYearsOfLifeLost().orElseThrow();
    };
  }

  /** The objective as the solver's cost. */
  LinearCost linearCost(Scenario scenario, Dynamics dynamics) {
    IntToDoubleFunction weight =
        k -> this == LIFE_YEARS ? scenario.groups().get(k).lifeExpectancy().orElseThrow() : 1;
    // All plans tie where nobody dies; the one with the fewest infections is the one worth having.
    boolean harmless = IntStream.range(0, scenario.size())
        .allMatch(k -> scenario.groups().get(k).deathRate() * weight.applyAsDouble(k) == 0);
    return this == INFECTIONS || harmless
        ? LinearCost.infections(dynamics)
        : LinearCost.deaths(dynamics, weight);
  }
}
