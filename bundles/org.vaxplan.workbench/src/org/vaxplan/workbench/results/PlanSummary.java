package org.vaxplan.workbench.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.analysis.plan.DoseWeek;
import org.vaxplan.app.plan.PlanResult;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.Labels;
import org.vaxplan.store.results.DailyPlanOutput;
import org.vaxplan.store.results.DoseTable;
import org.vaxplan.store.results.ResultTable;
import org.vaxplan.store.results.Strata;
import org.vaxplan.strategy.run.Run;

/**
 * A plan in the words and numbers that its view shows. They are worked out with the plan, off the
 * display's thread.
 *
 * @param result has a plan
 * @param week the doses of each day
 * @param findings sentences on what to expect, and how sure that is
 * @param keyFigures what a pinned plan is compared by
 * @param text the plan as the command line prints it
 */
record PlanSummary(
    PlanResult result,
    ResultTable week,
    List<String> findings,
    Map<String, Double> keyFigures,
    String text) {
  /**
   * @throws InvalidInputException if the strategy has failed
   */
  static PlanSummary of(PlanResult result) {
    if (result.run() instanceof Run.Failed failed) {
      throw new InvalidInputException(failed.strategy(), failed.message());
    }
    DailyPlan plan = result.plan().orElseThrow();
    DailyPlanOutput output = new DailyPlanOutput(plan);
    return new PlanSummary(
        result,
        DoseTable.of(plan.week()),
        Stream.concat(
                plan.findings().stream(),
                plan.assumptions().stream().map(text -> "Assumed: " + text))
            .toList(),
        keyFigures(plan),
        output.table());
  }

  DailyPlan plan() {
    return result.plan().orElseThrow();
  }

  Scenario scenario() {
    return plan().scenario();
  }

  String title() {
    return "Doses in the week from " + Labels.day(scenario(), plan().state().day());
  }

  private static Map<String, Double> keyFigures(DailyPlan plan) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("Doses this week", (double) plan.week().total());
    for (DoseWeek.Portion portion : plan.week().portions()) {
      figures.merge(
          "Doses this week, " + Strata.group(plan.scenario(), portion.group()),
          (double) portion.doses(),
          (sum, more) -> sum + more);
    }
    plan.evidence()
        .ifPresent(evidence -> figures.put(
            "Deaths in the next " + Numbers.count(plan.outlookDays(), "day"),
            Math.rint(evidence.outlook().deathsWithin(plan.outlookDays()).median())));
    figures.put("Deaths to come", Math.rint(plan.deathsToCome()));
    return figures;
  }
}
