package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Group;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Run;

/** What must hold for every strategy on every scenario. */
class StrategyPropertiesTest {
  private static final List<String> RULES =
      List.of("none", "oldest-first", "proportional", "most-contacts-first", "priority:ages=0-19");
  private static final List<String> PLANNERS = List.of(
      "mpc",
      "mpc:horizon=12,epsilon=0.05",
      "optimal:objective=infections",
      "optimal:objective=life-years,within=25");

  @Property(tries = 80, seed = "6")
  void theRulesOfTheModelHold(@ForAll long seed) {
    Scenario scenario = RandomScenarios.of(seed);
    Outcomes optimal = check(scenario, "optimal");
    PLANNERS.forEach(strategy -> check(scenario, strategy));
    for (String strategy : RULES) {
      Outcomes rule = check(scenario, strategy);
      double overflow = optimal.icuOverflow().orElse(0);
      assertThat(overflow).isLessThanOrEqualTo(rule.icuOverflow().orElse(0) * (1 + 1e-5));
      if (overflow >= rule.icuOverflow().orElse(0)) {
        assertThat(optimal.allDeaths())
            .as("optimal against " + strategy)
            .isLessThanOrEqualTo(rule.allDeaths() * (1 + 1e-9));
      }
    }
  }

  @Property(tries = 40, seed = "7")
  void aScenarioReadsBackEqual(@ForAll long seed) {
    Scenario scenario = RandomScenarios.of(seed);
    assertThat(ScenarioFiles.parse(ScenarioFiles.toJson(scenario))).isEqualTo(scenario);
  }

  static Outcomes check(Scenario scenario, String strategy) {
    Run.Completed run = Runs.of(scenario, strategy);
    Trajectory course = run.course();
    double delivered = 0;
    for (int day = 0; day <= scenario.days(); day++) {
      double doses = 0;
      for (int k = 0; k < scenario.size(); k++) {
        checkGroup(course, day, k);
        doses += course.doses(day, k);
      }
      boolean ended = day >= course.stopDay().orElse(Integer.MAX_VALUE);
      assertThat(doses)
          .isLessThanOrEqualTo(ended ? 0 : scenario.vaccination().capacityOn(day) * (1 + 1e-12));
      delivered += doses;
      // The claim as it was made: the bounds that a run calls held have been checked already.
      int stop = Math.max(day, course.stopDay().orElse(scenario.days()));
      assertThat(course.deaths(day, stop))
          .isLessThanOrEqualTo(run.bounds().claimed(day).orElse(Double.MAX_VALUE)
              + 1e-9 * (1 + run.outcomes().totalDeaths()));
    }
    assertThat(run.outcomes().doses()).isCloseTo(delivered, within(1e-6));
    assertThat(delivered)
        .isLessThanOrEqualTo(scenario.vaccination().stock().orElse(Double.MAX_VALUE) + 1e-6);
    assertThat(run.bounds().brokenDays().isEmpty())
        .as(strategy + " keeps its bounds")
        .isTrue();
    assertThat(run.warnings()).as(strategy).noneMatch(text -> text.contains("was cut"));
    return run.outcomes();
  }

  private static void checkGroup(Trajectory course, int day, int k) {
    Group group = course.epidemic().scenario().groups().get(k);
    State state = course.state(day);
    double people = 0;
    boolean sound = course.doses(day, k) >= 0
        && state.intensiveCare() >= 0
        && state.dosesGiven(k) <= group.uptake() * group.population() + 1e-6;
    for (Compartment compartment : Compartment.values()) {
      sound &= state.get(compartment, k) >= 0;
      people += state.get(compartment, k);
    }
    sound &= Math.abs(people - group.population()) <= 1e-6;
    if (day < course.lastDay()) {
      double left = (1 - course.epidemic().forceOfInfection(state)[k]) * state.susceptible(k)
          - course.state(day + 1).susceptible(k);
      sound &= Math.abs(left - course.doses(day, k)) <= 1e-6;
    }
    assertThat(sound)
        .withFailMessage(() -> "Group " + k + " breaks a rule in " + state)
        .isTrue();
  }
}
