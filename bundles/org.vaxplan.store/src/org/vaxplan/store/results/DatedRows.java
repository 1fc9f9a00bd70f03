package org.vaxplan.store.results;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.io.RowWriter;
import org.vaxplan.model.Scenario;

/** Rows by day and group. They end with the date and the region, where the scenario has those. */
final class DatedRows {
  private final RowWriter out;
  private final Scenario scenario;

  /** Writes the header. */
  DatedRows(RowWriter out, Scenario scenario, List<String> header) {
    this.out = out;
    this.scenario = scenario;
    List<String> all = new ArrayList<>(header);
    scenario.startDate().ifPresent(any -> all.add("date"));
    Strata.region(scenario, 0).ifPresent(any -> all.add("region"));
    out.row(all);
  }

  void row(int day, int stratum, List<?> cells) {
    List<Object> all = new ArrayList<>(cells);
    scenario.startDate().ifPresent(start -> all.add(start.plusDays(day)));
    Strata.region(scenario, stratum).ifPresent(all::add);
    out.row(all);
  }
}
