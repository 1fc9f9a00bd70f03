package org.vaxplan.app.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.tables.Remarks;

/**
 * The coming week's plan, or the failure of its strategy.
 *
 * @param run the strategy's run from today
 * @param plan the plan; empty if the run has failed
 * @param notes what was assumed or left out
 * @param warnings why the plan may mislead, the strategy's own warnings included
 */
public record PlanResult(
    Run run, Optional<DailyPlan> plan, List<Message> notes, List<Message> warnings) {
  /** Copies the remarks. */
  public PlanResult {
    notes = List.copyOf(notes);
    warnings = Harm.ordered(warnings);
  }

  /** Adds the plan's own remarks to those so far. */
  static PlanResult of(Run run, Function<Run.Completed, DailyPlan> planning, Remarks remarks) {
    Optional<DailyPlan> plan = run instanceof Run.Completed completed
        ? Optional.of(planning.apply(completed))
        : Optional.empty();
    plan.ifPresent(made -> made.warnings().forEach(remarks::warn));
    return new PlanResult(run, plan, remarks.notes(), remarks.warnings());
  }
}
