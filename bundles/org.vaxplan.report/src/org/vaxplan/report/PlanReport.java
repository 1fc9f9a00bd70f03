package org.vaxplan.report;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.forecast.PlanEvidence;
import org.vaxplan.analysis.plan.LivesSaved;
import org.vaxplan.analysis.plan.WeekRemarks;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.CalibrationFigures;
import org.vaxplan.report.figure.ForecastFigures;
import org.vaxplan.report.figure.Labels;
import org.vaxplan.report.figure.RegionFigures;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.DoseTable;
import org.vaxplan.store.results.RegionTables;
import org.vaxplan.store.results.WorthChanging;

/**
 * The coming week's plan for someone who decides: what to do, what it gains, what to expect, and what was
 * assumed. The details that only an analyst needs are folded away at the end.
 */
public final class PlanReport {
  private final DailyPlan plan;
  private final PlanFindings findings;
  private final Scenario scenario;

  private PlanReport(DailyPlan plan) {
    this.plan = plan;
    findings = new PlanFindings(plan);
    scenario = plan.scenario();
  }

  /** The page, with the notes and warnings from reading the files, fitting and planning. */
  public static String html(
      DailyPlan plan, List<Message> notes, List<Message> warnings, Provenance provenance) {
    return new PlanReport(plan).page(notes, Harm.ordered(warnings), provenance).html();
  }

  private Page page(List<Message> notes, List<Message> warnings, Provenance provenance) {
    List<Message> technical = warnings.stream().filter(this::isTechnical).toList();
    List<Message> grave =
        warnings.stream().filter(warning -> !isTechnical(warning)).toList();
    List<Integer> days = plan.week().days();
    Page page = new Page("Vaccination plan", scenario)
        .summary("For the week from " + Labels.day(scenario, days.get(0)) + " to "
            + Labels.day(scenario, days.get(days.size() - 1)))
        .findings(findings.sentences(grave.size()));
    addDoses(page.section("What to do"));
    if (!scenario.regions().isEmpty() && plan.week().total() > 0) {
      page.section("What to ship to each region")
          .panels(RegionFigures.shipments(plan.week()))
          .table(HtmlTable.of(RegionTables.shipments(plan.week())));
    }
    new WorthChanging(plan.run())
        .table()
        .ifPresent(table -> page.section("What is worth changing")
            .table(HtmlTable.of(table))
            .note(WorthChanging.NOTE));
    page.section("What to expect").figure(ForecastFigures.outlook(plan)).paragraph(growth());
    if (!grave.isEmpty()) {
      page.warnings(provenance.texts(grave));
    }
    page.section("What was assumed")
        .list(assumed())
        .folded("Details for analysts"
            + (technical.isEmpty()
                ? ""
                : ", with " + Numbers.count(technical.size(), "remark") + " to check"));
    if (!technical.isEmpty()) {
      page.section("Remarks on the files and the method").list(provenance.texts(technical));
    }
    plan.evidence().map(PlanEvidence::fit).filter(Calibration::hasReports).ifPresent(fit -> {
      CalibrationFigures figures = new CalibrationFigures(fit);
      page.section("The fit");
      if (fit.streams().size() > 1) {
        page.panels(figures.streams()).panels(figures.ratios());
      } else {
        page.figure(figures.total());
      }
      page.figure(figures.reproduction());
    });
    return page.notes(provenance.texts(notes))
        .strategies(List.of(plan.run().strategy()))
        .assumptions(List.of())
        .origin(provenance);
  }

  /** How a file was read, or how the strategy went about its work where that breaks no limit. */
  private boolean isTechnical(Message warning) {
    return warning.harm() == Harm.FILE
        || (warning.harm() == Harm.DOUBT && plan.run().rankedWarnings().contains(warning));
  }

  private void addDoses(Page page) {
    if (plan.week().total() > 0) {
      page.table(HtmlTable.of(DoseTable.of(plan.week())));
    }
    if (!plan.stores().isEmpty()) {
      page.note(String.join(". ", plan.stores()) + ".");
    }
    new WeekRemarks(plan.week()).pauses().forEach(page::paragraph);
    findings.gaps().ifPresent(page::paragraph);
    page.paragraph(findings.weeksAhead());
  }

  private String growth() {
    return "Each case now causes about " + Numbers.grouped(plan.reproduction(), 2) + " new ones"
        + plan.evidence()
            .map(evidence -> " (95% interval "
                + evidence.outlook().days().get(0).reproduction().ends(2) + ")")
            .orElse("")
        + ". The epidemic grows while this number is above 1.";
  }

  private List<String> assumed() {
    List<String> sentences = new ArrayList<>(plan.assumptions());
    sentences.add("The willing come when invited, and deliveries arrive as promised.");
    if (!plan.livesSaved().isEmpty()) {
      sentences.add("Lives saved are counted from today " + ComparisonOutput.until(scenario)
          + ", with the same doses available and the same limits, and with no new measures against a wave."
          + (plan.livesSaved().stream()
                  .anyMatch(lives -> lives.against() == LivesSaved.Alternative.AS_NOW)
              ? " To carry on as now is to share first doses among the groups as in the last two weeks."
              : ""));
    }
    plan.evidence()
        .ifPresentOrElse(
            evidence -> sentences.addAll(fitted(evidence)),
            () -> sentences.add(
                "Today's numbers of infected and immune people are those of the file that was given."));
    sentences.add(
        "The model knows people by their group alone. It leaves out new variants, outbreaks in care homes, and how people react to news.");
    return sentences;
  }

  private List<String> fitted(PlanEvidence evidence) {
    Calibration fit = evidence.fit();
    List<String> counts = fit.streams().stream()
        .map(stream -> stream.kind().isOccupancy()
            ? "the " + stream.kind().noun()
            : "the " + Numbers.grouped(stream.total().observedTotal(), 0) + " "
                + stream.kind().noun())
        .toList();
    String source = fit.hasReports()
        ? Prose.list(counts) + " reported from " + Labels.day(scenario, fit.firstDay()) + " to "
            + Labels.day(scenario, fit.lastDay())
        : "the reports that the scenario was fitted to";
    return List.of(
        "Nobody knows how many people are infected or immune today. They were estimated from "
            + source + "."
            + (evidence.reported() < 1
                ? " The reports were taken to count " + Prose.percent(100 * evidence.reported())
                    + " of all deaths from the disease."
                : ""),
        "Reports follow infections late, so the latest changes do not show yet. The intervals allow for contacts that go on changing as much as they have so far.");
  }
}
