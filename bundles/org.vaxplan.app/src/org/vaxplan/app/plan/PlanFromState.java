package org.vaxplan.app.plan;

import java.time.LocalDate;
import java.util.Optional;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.app.RunLimits;
import org.vaxplan.app.fit.FitInputs;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.RunSetup;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.records.DayOrDate;
import org.vaxplan.tables.records.StateFile;

/**
 * Plans from a table of today's people in each stage.
 *
 * @param state that table
 * @param doses the doses given so far, by date
 * @param date today
 * @param strategy the strategy to follow
 * @param outlookDays how many days to show, today included
 * @param limits the strategy's time
 */
public record PlanFromState(
    TableSource state,
    Optional<TableSource> doses,
    DayOrDate date,
    Candidate strategy,
    int outlookDays,
    RunLimits limits)
    implements PlanRequest {
  /** Checks the ranges. */
  public PlanFromState {
    FitInputs.checkRange("outlook", outlookDays, 1, Scenario.MAX_DAYS);
  }

  @Override
  public PlanResult run(Scenario scenario, Monitor monitor) {
    int day = today(scenario);
    if (day >= scenario.days()) {
      throw new InvalidInputException(
          Setting.of(date instanceof DayOrDate.OnDate ? "date" : "day"),
          "the scenario ends on day " + scenario.days()
              + ". Give an earlier day, or raise its days.");
    }
    FitInputs.checkRange("day", day, 0, scenario.days() - 1);
    StateFile observed = StateFile.read(state, doses, scenario, day);
    Remarks remarks = new Remarks();
    observed.notes().forEach(remarks::note);
    observed.warnings().forEach(remarks::warn);
    RunSetup setup =
        RunSetup.of(scenario).withPatience(limits.patience()).startingAt(observed.state());
    return PlanResult.of(
        ClosedLoop.run(strategy, setup, monitor),
        run -> new DailyPlan(run, outlookDays, Optional.empty()),
        remarks);
  }

  private int today(Scenario scenario) {
    if (date instanceof DayOrDate.OnDate on) {
      LocalDate start = scenario
          .startDate()
          .filter(first -> !first.isAfter(on.date()))
          .orElseThrow(() -> new InvalidInputException(
              Setting.of("date"),
              "the scenario has no startDate on or before " + date
                  + ". Give it one, or give a day's number."));
      return (int) Math.min(Scenario.MAX_DAYS, on.date().toEpochDay() - start.toEpochDay());
    }
    return ((DayOrDate.OnDay) date).day();
  }
}
