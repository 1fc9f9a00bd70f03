package org.vaxplan.solver;

import java.util.Locale;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;

/** What a plan can minimise in any scenario. A {@link Criterion} can also be an outcome, or an economic figure. */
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
}
