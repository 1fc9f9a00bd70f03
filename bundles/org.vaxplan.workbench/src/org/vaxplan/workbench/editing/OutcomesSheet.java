package org.vaxplan.workbench.editing;

import java.util.List;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.keys.OutcomeKeys;

/** What an infection can lead to besides death, a row each. A number that differs between groups shows as a range. */
public final class OutcomesSheet extends ListSheet {
  private static final ItemColumns<HealthOutcome> COLUMNS =
      new ItemColumns<>(OutcomeKeys.ALL).addRest();

  /** A sheet with a column for each key of an outcome. */
  public OutcomesSheet() {
    super("outcomes", COLUMNS.columns());
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return scenario.outcomes().stream().map(COLUMNS::row).toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    return COLUMNS.row(blank(unusedName("outcome", rows).replace(' ', '-')));
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<HealthOutcome> old = scenario.outcomes();
    List<String> before = old.stream().map(HealthOutcome::name).toList();
    List<Integer> sources = sources(before, rows);
    return scenario.toBuilder()
        .uncertainty(withNames(
            scenario.uncertainty(), Uncertainty.Parameter::isOfOutcomes, renaming(before, rows)))
        .outcomes(items(
            rows,
            (row, index) -> COLUMNS.edited(
                sources.get(index) < old.size() ? old.get(sources.get(index)) : blank("new"), row)))
        .build();
  }

  @Override
  Scenario without(Scenario scenario, int first, int until) {
    return scenario.toBuilder()
        .outcomes(without(scenario.outcomes(), first, until))
        .build();
  }

  private static HealthOutcome blank(String name) {
    return HealthOutcome.of(name, ByGroup.ZERO);
  }
}
