package org.vaxplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.calibration.SeriesFit;
import org.vaxplan.analysis.forecast.Agreement;
import org.vaxplan.analysis.forecast.Outlook;
import org.vaxplan.analysis.forecast.PlanEvidence;
import org.vaxplan.analysis.plan.DoseWeek;
import org.vaxplan.analysis.plan.LivesSaved;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;
import org.w3c.dom.Document;

/** The page on the plan. */
class PlanReportTest {
  private static final Scenario SCENARIO = Runs.WALLONIA;
  private static final Provenance MADE =
      new Provenance("1.2.3", setting -> "--" + setting.key(), List.of());
  private static final List<Double> DEATHS = Collections.nCopies(60, 5.0);
  private static final Interval TOTAL = new Interval(70, 120, 1310);

  private static Run.Completed oldestFirstFrom(int day) {
    return (Run.Completed) ClosedLoop.run(
        Runs.candidate("old", today -> Runs.inTurn(today, true)),
        RunSetup.of(SCENARIO)
            .startingAt(
                Runs.compare(SCENARIO, "idle").completed().get(0).course().state(day)),
        Monitor.NONE);
  }

  private static Outlook outlook(int firstDay) {
    Interval daily = new Interval(1, 2, 3);
    return new Outlook(
        firstDay,
        Collections.nCopies(14, new Outlook.Day(daily.median(), daily, TOTAL, daily, daily)));
  }

  @Test
  void aFittedPlanLeadsWithTheDosesTheIntervalAndHowSureItIs() {
    Calibration fit = new Calibration(
        SCENARIO,
        0,
        List.of(new SeriesFit("all", DEATHS, DEATHS)),
        List.of(),
        List.of(),
        List.of());
    Agreement agreement = new Agreement(
        List.of("a"),
        List.of(new Agreement.Answer(List.of("a"), 17), new Agreement.Answer(List.of("b"), 3)));
    Run.Completed run = oldestFirstFrom(60);
    DailyPlan plan = new DailyPlan(
        run,
        14,
        Optional.of(new PlanEvidence(fit, 0.8, outlook(60), Optional.of(agreement))),
        DoseWeek.of(run.course()),
        List.of(
            new LivesSaved(
                LivesSaved.Alternative.OLDEST_FIRST, 3, 900, Optional.of(new Interval(-2, 4, 30))),
            new LivesSaved(
                LivesSaved.Alternative.AS_NOW,
                200,
                1100,
                Optional.of(new Interval(-20, 180, 700)))),
        List.of("Only so many can come."));
    Message remark = Message.of(Harm.FILE, "Two rows were added up.");
    Message warning = Message.of("<b>Try</b> ", Setting.of("where").to("A=b c"));
    Document page = Runs.parse(PlanReport.html(plan, List.of(), List.of(remark, warning), MADE));
    assertThat(Runs.texts(page, "h2"))
        .containsSubsequence("What to do", "What to expect", "Warnings", "What was assumed");
    assertThat(Runs.texts(page, "p"))
        .containsSubsequence(
            "Give 386,337 doses this week.",
            "Against vaccinating the oldest first, the gain is too small to matter: 4 lives (95% interval -2 to 30), of about 900 deaths to come. Either will do.",
            "Against carrying on as now, the plan saves about 180 lives (95% interval -20 to 700). The gain is not certain: in some epidemics that fit the data, it is a loss.",
            "If the plan is followed, expect about 120 deaths in the next 14 days (95% interval 70 to 1,310).",
            "The data fit more than one epidemic. In 17 of 20 that were tried, the same groups came first.",
            "Read the warning below before you act.")
        .anyMatch(text -> text.startsWith("Next in line, as things stand: 45-64 from about day"));
    assertThat(Runs.texts(page, "th"))
        .containsSubsequence("Group", "Day 60", "Day 66", "Week", "85+", "All");
    assertThat(Runs.texts(page, "li"))
        .containsSubsequence(
            "<b>Try</b> --where 'A=b c'", "Only so many can come.", "Two rows were added up.")
        .anyMatch(text -> text.contains("the 300 deaths reported") && text.contains("80.0% of"));
  }

  @Test
  void aPlanFromAStateClaimsNoInterval() {
    DailyPlan plan = new DailyPlan(oldestFirstFrom(50), 14, Optional.empty());
    String html = PlanReport.html(plan, List.of(), List.of(), MADE);
    assertThat(Runs.texts(Runs.parse(html), "p"))
        .contains("The plan has no doses this week.")
        .anyMatch(text -> text.contains("85+ from about day 60"));
    assertThat(html).contains("have no interval").doesNotContain("95%", "Warnings");
  }
}
