package org.vaxplan.solver;

import java.util.Arrays;
import java.util.Locale;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.StateLayout;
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
  Burden burden(Scenario scenario, Dynamics dynamics) {
    StateLayout layout = dynamics.layout();
    double[] last = new double[layout.width()];
    if (this == INFECTIONS) {
      for (int offset : layout.infected()) {
        Arrays.fill(last, offset, offset + scenario.size(), 1);
      }
      return new Burden(dynamics.leaving(Stage::isInfected), last);
    }
    double[] daily = dynamics.leaving(stage -> stage != Stage.DECEASED);
    for (int cell = 0; this == LIFE_YEARS && cell < daily.length; cell++) {
      daily[cell] *=
          scenario.groups().get(cell % scenario.size()).lifeExpectancy().orElseThrow();
    }
    // All plans tie where nobody dies; the one with the fewest infections is the one worth having.
    boolean harmless = scenario.groups().stream()
        .allMatch(group ->
            group.deathRate() * (this == DEATHS ? 1 : group.lifeExpectancy().orElseThrow()) == 0);
    return harmless ? INFECTIONS.burden(scenario, dynamics) : new Burden(daily, last);
  }
}
