package org.vaxplan.store.results;

import java.util.List;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.StatusColumns;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.strategy.run.Run;

/** doses.csv: a row for each strategy, day, group, vaccine and dose that has any doses. */
final class DosesFile {
  private DosesFile() {}

  /** Writes the header and the rows. */
  static void rows(RowWriter out, Scenario scenario, List<Run.Completed> runs) {
    DoseIndex index = DoseIndex.of(scenario);
    DatedRows rows = new DatedRows(
        out, scenario, List.of("strategy", "day", "group", "vaccine", "dose", "doses"));
    for (Run.Completed run : runs) {
      for (int day = run.course().firstDay(); day < run.course().lastDay(); day++) {
        double[] doses = run.course().dosesOn(day).toArray();
        for (int k = 0; k < scenario.size(); k++) {
          for (int kind = 0; kind < index.kinds(); kind++) {
            if (doses[kind * scenario.size() + k] > 0) {
              rows.row(
                  day,
                  k,
                  List.of(
                      run.strategy(),
                      day,
                      Strata.group(scenario, k),
                      StatusColumns.vaccine(scenario, index.vaccine(kind)),
                      index.dose(kind) + 1,
                      doses[kind * scenario.size() + k]));
            }
          }
        }
      }
    }
  }
}
