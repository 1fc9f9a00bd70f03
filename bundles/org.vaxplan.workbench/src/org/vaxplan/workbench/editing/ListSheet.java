package org.vaxplan.workbench.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.Scenario;

/**
 * A list with an empty row at the end, in which to add an item. Emptying a cell that must be filled
 * removes the row.
 */
abstract class ListSheet extends RowSheet {
  /** How long after the last row a new one starts, until its day is typed. */
  static final int DAYS_TO_NEXT = 30;

  ListSheet(String list, List<SheetColumn> columns) {
    super(list, columns);
  }

  /** The scenario without the items from {@code first} up to, but not including, {@code until}. */
  Scenario without(Scenario scenario, int first, int until) {
    return build(scenario, without(rows(scenario), first, until));
  }

  static <T> List<T> without(List<T> items, int first, int until) {
    List<T> left = new ArrayList<>(items);
    left.subList(Math.min(first, left.size()), Math.min(until, left.size())).clear();
    return left;
  }

  @Override
  public final String whenEmpty(Content content, Cell cell) {
    if (cell.row() < content.cells().size() - 1) {
      return super.whenEmpty(content, cell);
    }
    return cell.column() == 0 ? "type to add" : "";
  }

  @Override
  public final Content content(Scenario scenario) {
    Content items = super.content(scenario);
    List<String> empty = Collections.nCopies(items.columns().size(), "");
    return new Content(
        items.columns(),
        List.of(),
        Stream.concat(items.cells().stream(), Stream.of(empty)).toList());
  }

  @Override
  public final Scenario with(Scenario scenario, CellRange block) {
    if (!block.rows().stream().flatMap(List::stream).allMatch(String::isBlank)) {
      return super.with(scenario, block);
    }
    Cell first = block.origin();
    int until = Math.min(rows(scenario).size(), first.row() + block.rows().size());
    if (first.row() >= until) {
      return scenario;
    }
    return IntStream.range(0, block.rows().get(0).size())
            .allMatch(offset -> isOptional(first.column() + offset))
        ? super.with(scenario, new CellRange(first, block.rows().subList(0, until - first.row())))
        : without(scenario, first.row(), until);
  }
}
