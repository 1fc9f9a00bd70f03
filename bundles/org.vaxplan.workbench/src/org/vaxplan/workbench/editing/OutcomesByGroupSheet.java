package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.keys.Key;
import org.vaxplan.model.keys.OutcomeKeys;

/** The risk, the cost and the QALYs of each outcome: a row for each group, and three columns for each outcome. */
public final class OutcomesByGroupSheet extends RowSheet {
  private static final List<Key<HealthOutcome, ByGroup>> KEYS =
      List.of(OutcomeKeys.RISK, OutcomeKeys.COST, OutcomeKeys.QALYS);

  /** For a scenario whose outcomes have these names. */
  public OutcomesByGroupSheet(List<String> outcomes) {
    super(
        "groups",
        IntStream.range(0, outcomes.size())
            .boxed()
            .flatMap(o -> KEYS.stream()
                .map(key -> new SheetColumn(
                    key.name() + o,
                    outcomes.get(o) + "\n" + key.label(),
                    SheetColumn.of(key).kind(),
                    key.label() + " in this group.")))
            .toList());
  }

  @Override
  List<String> rowHeadings(Scenario scenario) {
    return scenario.nationalGroups().stream().map(Group::name).toList();
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return IntStream.range(0, rowHeadings(scenario).size())
        .mapToObj(k -> scenario.outcomes().stream()
            .flatMap(outcome -> KEYS.stream()
                .map(key -> NumberStyle.plain(key.get(outcome).orElseThrow().in(k))))
            .toList())
        .toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    throw new InvalidInputException(
        "", "the cells reach past the last group. Copy the numbers without headings.");
  }

  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<List<String>> old = rows(scenario);
    List<HealthOutcome> outcomes = new ArrayList<>(scenario.outcomes());
    for (int j = 0; j < outcomes.size() * KEYS.size(); j++) {
      int column = j;
      int o = j / KEYS.size();
      Key<HealthOutcome, ByGroup> key = KEYS.get(j % KEYS.size());
      if (IntStream.range(0, rows.size())
          .anyMatch(k -> !rows.get(k).get(column).equals(old.get(k).get(column)))) {
        List<Double> numbers = items(rows, (row, k) -> {
          double number = Double.parseDouble(row.get(column));
          key.type().range().orElseThrow().check(key.name() + o, number);
          return number;
        });
        outcomes.set(
            o,
            OutcomeKeys.ALL.with(
                outcomes.get(o),
                key,
                Set.copyOf(numbers).size() == 1
                    ? ByGroup.of(numbers.get(0))
                    : ByGroup.each(numbers)));
      }
    }
    return scenario.toBuilder().outcomes(outcomes).build();
  }
}
