package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;

/** Runs installed strategies on variations of Wallonia. */
final class Runs {
  static final Scenario WALLONIA = ScenarioFiles.builtIn("wallonia");

  private static final Catalog CATALOG = Catalog.installed();

  private Runs() {}

  static Run.Completed of(Scenario scenario, String strategy) {
    return of(RunSetup.of(scenario), strategy);
  }

  static Run.Completed of(RunSetup setting, String strategy) {
    Run run = ClosedLoop.run(CATALOG.candidate(strategy), setting, Monitor.NONE);
    assertThat(run).isInstanceOf(Run.Completed.class);
    return (Run.Completed) run;
  }

  static double deaths(Scenario scenario, String strategy) {
    return of(scenario, strategy).outcomes().deaths();
  }

  static Scenario wallonia(int startDay, double capacity) {
    return WALLONIA.toBuilder().vaccination(Vaccination.of(startDay, capacity)).build();
  }
}
