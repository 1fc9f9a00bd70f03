package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;

/** Changes by day, with an empty row at the end in which to add one. Emptying a cell removes its row. */
public abstract class ScheduleSheet extends RowSheet {
  private static final int DAYS_TO_NEXT = 30;
  private static final Column DAY = new Column(
      "day", "From day", Kind.COUNT, "The first day on which the change holds. Delete removes it.");

  private ScheduleSheet(String list, Column value) {
    super(list, List.of(DAY, value));
  }

  /** The changes in daily capacity. */
  public static Sheet supply() {
    return new ScheduleSheet(
        "capacityChanges",
        new Column(
            "dailyCapacity", "Doses a day", Kind.COUNT, "The capacity until the next change.")) {
      @Override
      List<List<String>> rows(Scenario scenario) {
        return scenario.vaccination().capacityChanges().stream()
            .map(change -> row(change.day(), change.dailyCapacity()))
            .toList();
      }

      @Override
      List<String> firstRow(Scenario scenario) {
        return row(
            scenario.vaccination().startDay() + DAYS_TO_NEXT,
            scenario.vaccination().dailyCapacity());
      }

      @Override
      Scenario build(Scenario scenario, List<List<String>> rows) {
        List<CapacityChange> changes = items(
            rows,
            row ->
                new CapacityChange(NumberStyle.whole(row.get(0)), Double.parseDouble(row.get(1))));
        return scenario.toBuilder()
            .vaccination(scenario.vaccination().withCapacityChanges(changes))
            .build();
      }
    };
  }

  /** The changes in mixing. */
  public static Sheet mixing() {
    return new ScheduleSheet(
        "contactChanges",
        new Column(
            "factor",
            "Contacts \u00d7",
            Kind.NUMBER,
            "Multiplies all contacts until the next change: 0.6 is 40% fewer.")) {
      @Override
      List<List<String>> rows(Scenario scenario) {
        return scenario.contactChanges().stream()
            .map(change -> row(change.day(), change.factor()))
            .toList();
      }

      @Override
      List<String> firstRow(Scenario scenario) {
        return row(DAYS_TO_NEXT, 1);
      }

      @Override
      Scenario build(Scenario scenario, List<List<String>> rows) {
        return scenario.toBuilder()
            .contactChanges(items(
                rows,
                row -> new ContactChange(
                    NumberStyle.whole(row.get(0)),
                    Double.parseDouble(row.get(1)),
                    matrix(scenario, rows, row))))
            .build();
      }
    };
  }

  /** A change keeps its own matrix: that of its day or, where the day was just edited, of its row. */
  private static Optional<ContactMatrix> matrix(
      Scenario scenario, List<List<String>> rows, List<String> row) {
    List<ContactChange> old = scenario.contactChanges();
    List<Integer> days =
        rows.stream().map(each -> (int) Double.parseDouble(each.get(0))).toList();
    int index = rows.indexOf(row);
    return old.stream()
        .filter(change -> change.day() == days.get(index))
        .findFirst()
        .or(() ->
            old.stream().skip(index).findFirst().filter(change -> !days.contains(change.day())))
        .flatMap(ContactChange::contacts);
  }

  /** A first change that alters nothing yet. */
  abstract List<String> firstRow(Scenario scenario);

  @Override
  public final String whenEmpty() {
    return "type to add";
  }

  @Override
  public final Content content(Scenario scenario) {
    Content changes = super.content(scenario);
    return new Content(
        changes.columns(),
        List.of(),
        Stream.concat(changes.cells().stream(), Stream.of(List.of("", ""))).toList());
  }

  @Override
  public final Scenario with(Scenario scenario, CellRange block) {
    if (!block.rows().stream().flatMap(List::stream).allMatch(String::isBlank)) {
      return super.with(scenario, block);
    }
    List<List<String>> rows = new ArrayList<>(rows(scenario));
    rows.subList(
            block.origin().row(),
            Math.min(rows.size(), block.origin().row() + block.rows().size()))
        .clear();
    return build(scenario, rows);
  }

  @Override
  final List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return firstRow(scenario);
    }
    List<String> last = rows.get(rows.size() - 1);
    return List.of(Numbers.exact(Double.parseDouble(last.get(0)) + DAYS_TO_NEXT), last.get(1));
  }

  private static List<String> row(int day, double value) {
    return List.of(Integer.toString(day), NumberStyle.plain(value));
  }
}
