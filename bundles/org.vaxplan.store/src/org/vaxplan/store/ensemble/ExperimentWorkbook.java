package org.vaxplan.store.ensemble;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.vaxplan.analysis.ensemble.Breakdown;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.io.RowWriter;
import org.vaxplan.store.results.XlsxWriter;

/** An ensemble or a sweep as one workbook: its summary, and a row for each run and for each of its groups or regions. */
public final class ExperimentWorkbook {
  private ExperimentWorkbook() {}

  /**
   * Writes the file atomically.
   *
   * @param trials hands the trials to the given sink, in order
   */
  public static void write(
      Path file, Manifest work, ExperimentOutput summary, Consumer<Consumer<Trial>> trials) {
    TrialFormat format = new TrialFormat(work);
    Function<String, Consumer<RowWriter>> table = name -> out -> {
      out.row(format.header(name));
      trials.accept(trial -> format.rows(name, trial).forEach(out::row));
    };
    List<Map.Entry<String, Consumer<RowWriter>>> sheets = new ArrayList<>(List.of(
        Map.entry("Summary", summary::rows), Map.entry("Runs", table.apply(format.rowsFile()))));
    for (Breakdown parts : format.breakdowns()) {
      sheets.add(Map.entry(
          parts.kind() == Breakdown.Kind.GROUP ? "Coverage" : "Regions",
          table.apply(TrialFormat.file(parts))));
    }
    if (summary instanceof SweepOutput sweep && !sweep.fairness().isEmpty()) {
      sheets.add(Map.entry("Fairness", sweep.fairness()::rows));
    }
    XlsxWriter.write(file, sheets);
  }
}
