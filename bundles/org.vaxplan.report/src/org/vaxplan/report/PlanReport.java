package org.vaxplan.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.forecast.PlanEvidence;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.CalibrationFigures;
import org.vaxplan.report.figure.ForecastFigures;
import org.vaxplan.report.figure.Labels;
import org.vaxplan.store.results.DailyPlanOutput;

/**
 * Today's plan for someone who decides: what to do, what to expect, and what was assumed. The details
 * that only an analyst needs are folded away at the end.
 */
public final class PlanReport {
  /** The headline names no more groups than this. */
  private static final int MOST_NAMED = 3;

  private final DailyPlan plan;
  private final Trajectory course;
  private final Scenario scenario;
  private final int today;

  private PlanReport(DailyPlan plan) {
    this.plan = plan;
    course = plan.run().course();
    scenario = course.epidemic().scenario();
    today = course.firstDay();
  }

  /** The page, with the notes and warnings from reading the files, fitting and planning. */
  public static String html(
      DailyPlan plan, List<Message> notes, List<Message> warnings, Provenance provenance) {
    return new PlanReport(plan).page(notes, warnings, provenance).html();
  }

  private Page page(List<Message> notes, List<Message> warnings, Provenance provenance) {
    Page page = new Page("Vaccination plan", scenario)
        .summary("For " + Labels.day(scenario, today))
        .findings(findings(warnings.size()))
        .section("What to do");
    if (Arrays.stream(plan.wholeDoses()).sum() > 0) {
      page.table(doses());
    }
    stores().ifPresent(page::paragraph);
    page.paragraph(daysAhead())
        .section("What to expect")
        .figure(ForecastFigures.outlook(plan))
        .paragraph(growth());
    if (!warnings.isEmpty()) {
      page.warnings(provenance.texts(warnings));
    }
    page.section("What was assumed").list(assumed()).folded("Details for analysts");
    plan.evidence()
        .map(evidence -> new CalibrationFigures(evidence.fit()))
        .ifPresent(figures ->
            page.section("The fit").figure(figures.total()).figure(figures.reproduction()));
    return page.notes(provenance.texts(notes))
        .strategies(List.of(plan.run().strategy()))
        .assumptions(List.of())
        .origin(provenance);
  }

  private List<String> findings(int warnings) {
    List<String> sentences = new ArrayList<>(List.of(advice(), expectation()));
    plan.evidence()
        .flatMap(PlanEvidence::agreement)
        .ifPresent(agreement -> sentences.add("The data fit more than one epidemic. In "
            + agreement.agreeing() + " of " + agreement.draws()
            + " that were tried, the same groups came first."));
    if (warnings > 0) {
      sentences.add("Read the " + (warnings == 1 ? "warning" : warnings + " warnings")
          + " below before you act.");
    }
    return sentences;
  }

  private String advice() {
    long[] doses = plan.wholeDoses();
    List<String> shares = IntStream.range(0, doses.length)
        .filter(k -> doses[k] > 0)
        .boxed()
        .sorted(Comparator.comparingLong(k -> -doses[k]))
        .map(k -> Numbers.grouped(doses[k], 0) + " to " + name(k))
        .toList();
    if (shares.isEmpty()) {
      return "The plan gives no doses today.";
    }
    return "Give " + Numbers.count(Arrays.stream(doses).sum(), "dose") + " today"
        + (shares.size() > MOST_NAMED ? ", among them " : ": ")
        + Prose.list(shares.subList(0, Math.min(MOST_NAMED, shares.size()))) + ".";
  }

  private String expectation() {
    String opening = "If the plan is followed, expect about ";
    String period = " deaths in the next " + Numbers.count(lastDay() - today, "day");
    if (plan.evidence().isEmpty()) {
      return opening + Numbers.grouped(course.deaths(today, lastDay()), 0) + period
          + ". This figure has no interval, because today's state was taken as exactly right.";
    }
    Interval deaths = plan.evidence().orElseThrow().outlook().deathsWithin(plan.outlookDays());
    return opening + Numbers.grouped(deaths.median(), 0) + period
        + ". The model gives a 95% chance to a number from " + deaths.ends(0) + ".";
  }

  private String growth() {
    return "Each case now causes about " + Numbers.grouped(plan.reproduction(), 2) + " new ones"
        + plan.evidence()
            .map(evidence -> " (95% interval "
                + evidence.outlook().days().get(0).reproduction().ends(2) + ")")
            .orElse("")
        + ". The epidemic grows while this number is above 1.";
  }

  private Optional<String> stores() {
    List<Vaccine> vaccines = scenario.vaccination().vaccines();
    List<String> stores = IntStream.range(0, vaccines.size())
        .filter(v -> plan.inStore(v).isPresent())
        .mapToObj(v -> Numbers.grouped(plan.inStore(v).orElseThrow(), 0) + " of "
            + vaccines.get(v).name())
        .toList();
    return stores.isEmpty()
        ? Optional.empty()
        : Optional.of("Doses in store this morning: " + Prose.list(stores) + ".");
  }

  private HtmlTable doses() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Age", "Doses today", "Vaccine", "Which dose"));
    for (DailyPlanOutput.Portion portion : new DailyPlanOutput(plan).portions()) {
      if (portion.doses() > 0) {
        rows.add(List.of(
            portion.group(),
            Numbers.grouped(portion.doses(), 0),
            portion.vaccine(),
            Integer.toString(portion.dose())));
      }
    }
    int columns = scenario.vaccination().vaccines().isEmpty() ? 2 : 4;
    return HtmlTable.plain(rows.stream().map(row -> row.subList(0, columns)).toList());
  }

  /** Names the group with the most doses, on each day on which that changes. */
  private String daysAhead() {
    List<String> turns = new ArrayList<>();
    for (int day = today + 1; day < lastDay(); day++) {
      if (day == today + 1 || !leader(day).equals(leader(day - 1))) {
        turns.add(leader(day) + " from " + Labels.day(scenario, day));
      }
    }
    return (turns.isEmpty() ? "" : "After today, most doses go to " + Prose.list(turns) + ". ")
        + "Make the plan again whenever new data come in.";
  }

  private String leader(int day) {
    return IntStream.range(0, scenario.size())
        .filter(k -> course.doses(day, k) >= 1)
        .boxed()
        .max(Comparator.comparingDouble(k -> course.doses(day, k)))
        .map(this::name)
        .orElse("nobody");
  }

  private List<String> assumed() {
    List<String> sentences = new ArrayList<>();
    sentences.add("The plan follows the strategy " + Prose.name(plan.run().strategy()) + ". Up to "
        + Labels.number(scenario.vaccination().capacityOn(today))
        + " doses can be given today, and the willing come when invited.");
    plan.evidence()
        .ifPresentOrElse(
            evidence -> sentences.addAll(fitted(evidence)),
            () -> sentences.add(
                "Today's numbers of infected and immune people are those of the file that was given."));
    sentences.add(
        "The model knows people by their age alone. It leaves out new variants, care homes, regions, and how people react to news.");
    return sentences;
  }

  private List<String> fitted(PlanEvidence evidence) {
    Calibration fit = evidence.fit();
    return List.of(
        "Nobody knows how many people are infected or immune today. They were estimated from the "
            + Numbers.grouped(fit.total().observedTotal(), 0) + " deaths reported from "
            + Labels.day(scenario, fit.firstDay()) + " to " + Labels.day(scenario, fit.lastDay())
            + ", which were taken to be "
            + (evidence.reported() < 1 ? Prose.percent(100 * evidence.reported()) + " of " : "")
            + "all deaths from the disease.",
        "Deaths follow infections late, so a change of the last weeks does not show yet. The intervals allow for contacts that go on changing as much as they have so far.");
  }

  private int lastDay() {
    return Math.min(course.lastDay(), today + plan.outlookDays());
  }

  private String name(int group) {
    return scenario.groups().get(group).name();
  }
}
