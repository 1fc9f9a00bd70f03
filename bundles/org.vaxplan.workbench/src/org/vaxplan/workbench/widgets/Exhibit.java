package org.vaxplan.workbench.widgets;

import java.util.List;
import java.util.Optional;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.store.results.ResultTable;

/**
 * What a view shows of a result at one time: figures, a table, or both.
 *
 * @param panels with no figures, their title and note stand above the table, or alone as a message
 */
public record Exhibit(Panels panels, Optional<ResultTable> table) {
  /** Figures alone. */
  public static Exhibit of(Panels panels) {
    return new Exhibit(panels, Optional.empty());
  }

  /** One figure. */
  public static Exhibit of(Figure figure) {
    return of(Panels.of(figure));
  }

  /** A table beside figures. */
  public static Exhibit of(Panels panels, ResultTable table) {
    return new Exhibit(panels, Optional.of(table));
  }

  /** A table under a heading. */
  public static Exhibit of(String title, String note, ResultTable table) {
    return of(FigurePane.message(title, note), table);
  }

  /** The same for lines of which the first is the header. */
  public static Exhibit of(String title, String note, List<List<String>> lines) {
    return of(title, note, new ResultTable(lines.get(0), lines.subList(1, lines.size()), 1));
  }
}
