package org.vaxplan.workbench.session;

import org.vaxplan.model.Scenario;
import org.vaxplan.report.figure.Labels;

/** Names the scenario that a result is for. A fitted scenario keeps its name, so the fit is named with it. */
public final class ScenarioTitles {
  private ScenarioTitles() {}

  /** As "Belgium, fitted up to 2021-02-28". */
  public static String of(Scenario scenario) {
    return scenario.name()
        + scenario
            .uncertainty()
            .fit()
            .map(fit -> ", fitted up to " + Labels.day(scenario, fit.lastDay()))
            .orElse("");
  }

  /** The same for the comparison, whose runs outlast a change of the name. */
  public static String ofComparison(Session session) {
    Scenario run = session.results().comparison().scenario();
    return of(
        Results.sameEpidemic(run, session.document().scenario())
            ? session.document().scenario()
            : run);
  }
}
