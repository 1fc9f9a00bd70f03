package org.vaxplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.forecast.PlanEvidence;
import org.vaxplan.analysis.plan.DoseWeek;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.Labels;
import org.vaxplan.store.results.Strata;

/**
 * A plan in the few sentences that its page begins with.
 *
 * @param plan the plan
 */
record PlanFindings(DailyPlan plan) {
  /** No sentence names more groups than this. */
  private static final int MOST_NAMED = 4;

  /** A group's turn has come once this share of its people has begun a course under the plan. */
  private static final double BEGUN = 0.02;

  List<String> sentences(int warnings) {
    List<String> sentences = new ArrayList<>(List.of(advice()));
    whoBegins().ifPresent(sentences::add);
    plan.livesSaved().forEach(lives -> sentences.add(lives.sentence()));
    sentences.add(expectation());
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

  /** The groups whose turn comes after this week, in their order. */
  String weeksAhead() {
    Scenario scenario = plan.scenario();
    Trajectory course = plan.run().course();
    List<Group> groups = scenario.nationalGroups();
    double[] begun = new double[groups.size()];
    int[] last = new int[groups.size()];
    int vaccines = DoseIndex.of(scenario).vaccines();
    List<String> turns = new ArrayList<>();
    for (int day = course.firstDay(); day < course.lastDay(); day++) {
      Doses doses = course.dosesOn(day);
      double[] before = begun.clone();
      for (int k = 0; k < scenario.size(); k++) {
        for (int v = 0; v < vaccines; v++) {
          begun[scenario.groupOf(k)] += doses.get(v, 0, k);
          last[scenario.groupOf(k)] = doses.get(v, 0, k) > 0 ? v : last[scenario.groupOf(k)];
        }
      }
      for (int g = groups.size() - 1; g >= 0 && !plan.week().days().contains(day); g--) {
        double least = BEGUN * groups.get(g).population();
        if (before[g] <= least && begun[g] > least) {
          turns.add(
              Strata.invited(scenario, g, last[g]) + " from about " + Labels.day(scenario, day));
        }
      }
    }
    return (turns.isEmpty()
            ? ""
            : "Next in line, as things stand: "
                + Prose.list(turns.subList(0, Math.min(MOST_NAMED, turns.size()))) + ". ")
        + "Make the plan again each week, with the new data.";
  }

  /** When later doses are due, where the scenario gives them a last day. */
  Optional<String> gaps() {
    List<String> gaps = new ArrayList<>();
    for (Vaccine vaccine : plan.scenario().vaccination().vaccines()) {
      for (int d = 0; d < vaccine.doses().size(); d++) {
        Dose dose = vaccine.doses().get(d);
        String name = vaccine.name() + (vaccine.doses().size() > 2 ? " dose " + (d + 1) : "");
        dose.withinDays()
            .ifPresent(last -> gaps.add(dose.afterDays() + " to " + last + " days for " + name));
      }
    }
    return gaps.isEmpty()
        ? Optional.empty()
        : Optional.of("The gap between doses is " + Prose.list(gaps)
            + ". Within a group, serve those who have waited longest first.");
  }

  private String advice() {
    DoseWeek week = plan.week();
    if (week.total() == 0) {
      return "The plan has no doses this week.";
    }
    List<DoseWeek.Portion> later =
        week.portions().stream().filter(week::isLater).toList();
    long laterDoses = later.stream().mapToLong(DoseWeek.Portion::doses).sum();
    String kind = later.stream().allMatch(portion -> portion.dose() == 1)
        ? "second dose"
        : later.stream().allMatch(portion -> portion.dose() == 0) ? "booster" : "later dose";
    if (laterDoses == 0 || laterDoses == week.total()) {
      return "Give " + Numbers.count(week.total(), laterDoses == 0 ? "dose" : kind) + " this week.";
    }
    return "Give " + Numbers.count(week.total(), "dose") + " this week: "
        + Numbers.count(week.total() - laterDoses, "first dose") + " and "
        + Numbers.count(laterDoses, kind) + ".";
  }

  private Optional<String> whoBegins() {
    boolean boosters = plan.week().portions().stream().allMatch(plan.week()::isLater);
    Map<String, Long> doses = new LinkedHashMap<>();
    plan.week().portions().stream()
        .filter(portion -> portion.dose() == 0 && plan.week().isLater(portion) == boosters)
        .forEach(portion -> doses.merge(
            Strata.invited(plan.scenario(), portion.group(), portion.vaccine()),
            portion.doses(),
            (a, b) -> a + b));
    List<String> shares = doses.entrySet().stream()
        .sorted(Comparator.comparingLong(entry -> -entry.getValue()))
        .map(entry -> entry.getKey() + " (" + Numbers.grouped(entry.getValue(), 0) + ")")
        .toList();
    List<String> named = new ArrayList<>(shares.subList(0, Math.min(MOST_NAMED, shares.size())));
    if (shares.size() > MOST_NAMED) {
      named.add(Numbers.count(shares.size() - MOST_NAMED, "other group"));
    }
    return shares.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (boosters ? "Boosters" : "First doses") + " go to " + Prose.list(named) + ".");
  }

  private String expectation() {
    Trajectory course = plan.run().course();
    int last = Math.min(course.lastDay(), course.firstDay() + plan.outlookDays());
    String opening = "If the plan is followed, expect about ";
    String period = " deaths in the next " + Numbers.count(last - course.firstDay(), "day");
    if (plan.evidence().isEmpty()) {
      return opening + Numbers.grouped(course.deaths(course.firstDay(), last), 0) + period
          + ". These figures have no interval, because today's state was taken as exactly right.";
    }
    Interval deaths = plan.evidence().orElseThrow().outlook().deathsWithin(plan.outlookDays());
    return opening + Numbers.grouped(deaths.median(), 0) + period + " (95% interval "
        + deaths.ends(0) + ").";
  }
}
