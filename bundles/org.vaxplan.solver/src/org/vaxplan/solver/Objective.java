package org.vaxplan.solver;

import java.util.Arrays;
import java.util.Locale;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.solver.kernel.Burden;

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

  /** This objective's figure among a course's outcomes. */
  public double of(Outcomes outcomes) {
    return switch (this) {
      case DEATHS -> outcomes.deaths();
      case INFECTIONS -> outcomes.infections();
      case LIFE_YEARS -> outcomes.yearsOfLifeLost().orElseThrow();
    };
  }

  /**
   * The objective as the solver's cost. Whoever is infected is later removed or still infected on
   * the last day, so counting those counts the infections, plus a constant.
   */
  Burden burden(Scenario scenario) {
    double[] daily = scenario.groups().stream()
        .mapToDouble(group -> switch (this) {
          case DEATHS -> group.deathRate();
          case INFECTIONS -> group.removalRate();
          case LIFE_YEARS -> group.deathRate() * group.lifeExpectancy().orElseThrow();
        })
        .toArray();
    if (this != INFECTIONS && Arrays.stream(daily).sum() == 0) {
      // All plans tie at no deaths; the one with the fewest infections is the one worth having.
      return INFECTIONS.burden(scenario);
    }
    double[] last = new double[daily.length];
    Arrays.fill(last, this == INFECTIONS ? 1 : 0);
    return new Burden(daily, last);
  }
}
