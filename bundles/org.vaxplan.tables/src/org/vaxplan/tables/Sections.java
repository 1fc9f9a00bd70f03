package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Gives a table that is cut into titled sections, such as "Both sexes", "Men" and "Women", a column with each
 * row's title. The sections can then be chosen, added up or found to be totals, as any labels can.
 */
final class Sections {
  private Sections() {}

  /** The layout with that column, if a title follows its header and another follows among its rows. */
  static TableLayout label(TableLayout layout, Grid grid) {
    Set<Row> body = Collections.newSetFromMap(new IdentityHashMap<>());
    body.addAll(layout.body());
    int header = layout.header().map(Row::number).orElse(Integer.MAX_VALUE);
    int column = Math.max(
        layout.header().map(names -> names.cells().size()).orElse(0),
        layout.body().stream().mapToInt(Row::extent).max().orElse(0));
    List<Row> rows = new ArrayList<>();
    Set<String> titles = new HashSet<>();
    String title = "";
    for (Row row : grid.rows()) {
      if (body.contains(row)) {
        if (title.isEmpty()) {
          return layout;
        }
        titles.add(title);
        rows.add(row.with(column, title));
      } else if (row.number() > header && row.extent() == 1) {
        title = row.get(0);
      }
    }
    return titles.size() < 2 || column > layout.header().orElseThrow().cells().size()
        ? layout
        : new TableLayout(
            layout.caption(),
            layout.header().map(names -> names.with(column, "section")),
            layout.units(),
            rows);
  }
}
