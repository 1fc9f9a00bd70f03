package org.vaxplan.workbench.editing;

import java.util.List;
import java.util.Optional;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;

/** A part of a scenario, laid out as the cells of a spreadsheet. */
public interface Sheet {
  /**
   * The cells for one scenario.
   *
   * @param columns the headings above, in one or two lines each
   * @param rowHeadings those at the left; empty if there are none
   * @param cells each cell with every digit, as it is edited and copied
   */
  record Content(List<String> columns, List<String> rowHeadings, List<List<String>> cells) {
    /** The text of one cell. */
    public String at(Cell cell) {
      return cells.get(cell.row()).get(cell.column());
    }
  }

  /** The scenario's cells. */
  Content content(Scenario scenario);

  /** A cell's text, rounded for the eye. */
  String rounded(int column, String text);

  /** Whether the column holds words and not numbers. */
  default boolean isText(int column) {
    return false;
  }

  /** What an empty cell shows, greyed. */
  default String whenEmpty(Content content, Cell cell) {
    return "";
  }

  /** What deleting puts in a cell. */
  default String blank() {
    return "";
  }

  /** The cell's name in a message, as in {@code 85+, Population}. */
  String name(Content content, Cell cell);

  /** What the cell means, in a sentence. */
  String explain(Content content, Cell cell);

  /**
   * The scenario with the block's text in its cells.
   *
   * @throws InvalidInputException if that gives no valid scenario
   */
  Scenario with(Scenario scenario, CellRange block);

  /** The cell that a fault from {@link #with} points at, if it points at one. */
  Optional<Cell> locate(InvalidInputException fault);
}
