package org.vaxplan.app.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.analysis.forecast.PlanEvidence;
import org.vaxplan.analysis.plan.CarryingOn;
import org.vaxplan.analysis.plan.DoseWeek;
import org.vaxplan.analysis.plan.LivesSaved;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;
import org.vaxplan.strategy.run.StrategyFailure;
import org.vaxplan.strategy.run.StrategySpec;

/** The runs behind a plan: that of its strategy, and those of the alternatives that it is measured against. */
final class PlanRuns {
  private static final String HOLD_BACK = "holdBack";

  private final Candidate strategy;
  private final CampaignSoFar record;
  private final RunSetup setup;
  private final List<String> assumptions;

  /** A planner that could keep doses in store for a better day does not, unless the user says so. */
  PlanRuns(Candidate typed, PacedScenario paced, CampaignSoFar record, RunSetup setup) {
    this.record = record;
    this.setup = setup;
    assumptions = new ArrayList<>(paced.assumptions());
    Map<String, String> options = new LinkedHashMap<>(typed.spec().options());
    if (!options.containsKey(HOLD_BACK) && canHoldBack(typed)) {
      options.put(HOLD_BACK, "false");
      assumptions.add(
          "Doses are given as soon as possible. Only those for promised later doses are kept in store.");
    }
    strategy = new Candidate(
        new StrategySpec(typed.label(), typed.spec().id(), options), typed.strategy());
  }

  /** The strategy with the options that it is run with. */
  Candidate strategy() {
    return strategy;
  }

  /** Runs the strategy from today to the scenario's end. */
  Run run(Monitor monitor) {
    return ClosedLoop.run(strategy, setup, monitor);
  }

  /** The alternatives' courses. One that is not installed, or is the strategy itself, is left out. */
  List<LivesSaved.Rival> rivals(Monitor monitor) {
    Map<LivesSaved.Alternative, Candidate> rules = new LinkedHashMap<>();
    Catalog.installed().all().stream()
        .filter(rule ->
            rule.id().equals(Comparison.DEFAULT_BASELINE) && !rule.id().equals(strategy.label()))
        .findFirst()
        .ifPresent(rule -> rules.put(
            LivesSaved.Alternative.OLDEST_FIRST,
            new Candidate(StrategySpec.parse(rule.id()), rule)));
    if (record.isUnderWay()) {
      rules.put(LivesSaved.Alternative.AS_NOW, new CarryingOn(record.recentStarts()).candidate());
    }
    List<LivesSaved.Rival> rivals = new ArrayList<>();
    rules.forEach((alternative, rule) -> {
      if (ClosedLoop.run(rule, setup, monitor) instanceof Run.Completed completed) {
        rivals.add(new LivesSaved.Rival(alternative, completed.course()));
      }
    });
    return rivals;
  }

  /** The plan of a completed run. */
  DailyPlan plan(
      Run.Completed run,
      int outlookDays,
      Optional<PlanEvidence> evidence,
      List<LivesSaved> livesSaved) {
    // The prices take a while, so they are worked out here, and not when a window first shows them.
    run.worthChanging().get();
    return new DailyPlan(
        run, outlookDays, evidence, DoseWeek.of(run.course()), livesSaved, assumptions);
  }

  /** A strategy that does not load is reported by its run. */
  private static boolean canHoldBack(Candidate candidate) {
    try {
      return candidate.strategy().options().stream()
          .anyMatch(option -> option.name().equals(HOLD_BACK));
    } catch (StrategyFailure failure) {
      return false;
    }
  }
}
