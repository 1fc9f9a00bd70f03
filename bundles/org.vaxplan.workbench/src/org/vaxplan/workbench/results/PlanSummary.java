package org.vaxplan.workbench.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.app.plan.PlanResult;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.GroupBand;
import org.vaxplan.report.figure.Labels;
import org.vaxplan.store.results.DailyPlanOutput;
import org.vaxplan.strategy.run.Run;

/**
 * A plan in the words and numbers that its view shows. They are worked out with the plan, off the
 * display's thread.
 *
 * @param result has a plan
 * @param rows the headings, today's doses with the most first, and their sum
 * @param findings sentences on what to expect, and how sure that is
 * @param keyFigures what a pinned plan is compared by
 * @param text the plan as the command line prints it
 */
record PlanSummary(
    PlanResult result,
    List<List<String>> rows,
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
    return new PlanSummary(result, rows(output), plan.findings(), keyFigures(plan), output.table());
  }

  DailyPlan plan() {
    return result.plan().orElseThrow();
  }

  Scenario scenario() {
    return scenario(plan());
  }

  String title() {
    return "Doses on " + Labels.day(scenario(), plan().state().day());
  }

  private static Scenario scenario(DailyPlan plan) {
    return plan.run().course().epidemic().scenario();
  }

  private static List<List<String>> rows(DailyPlanOutput output) {
    boolean listed = !scenario(output.plan()).vaccination().vaccines().isEmpty();
    List<DailyPlanOutput.Portion> given = output.portions().stream()
        .filter(portion -> portion.doses() > 0)
        .sorted(Comparator.comparingLong(portion -> -portion.doses()))
        .toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Group", "Vaccine", "Dose", "Doses"));
    given.forEach(portion -> rows.add(List.of(
        portion.group(),
        portion.vaccine(),
        Integer.toString(portion.dose()),
        Numbers.grouped(portion.doses(), 0))));
    rows.add(List.of(
        "All",
        "",
        "",
        Numbers.grouped(given.stream().mapToLong(DailyPlanOutput.Portion::doses).sum(), 0)));
    return rows.stream()
        .map(row -> listed ? row : List.of(row.get(0), row.get(3)))
        .toList();
  }

  private static Map<String, Double> keyFigures(DailyPlan plan) {
    Map<String, Double> figures = new LinkedHashMap<>();
    long[] doses = plan.wholeDoses();
    figures.put("Doses today", (double) Arrays.stream(doses).sum());
    for (GroupBand band : GroupBand.of(scenario(plan))) {
      figures.put("Doses today, " + band.label(), band.sum(k -> doses[k]));
    }
    plan.evidence()
        .ifPresent(evidence -> figures.put(
            "Deaths in the next " + Numbers.count(plan.outlookDays(), "day"),
            evidence.outlook().deathsWithin(plan.outlookDays()).median()));
    figures.put(
        "All deaths from today", plan.run().course().deathsFrom(plan.state().day()));
    return figures;
  }
}
