package org.vaxplan.store.ensemble;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.io.RowWriter;
import org.vaxplan.store.results.XlsxWriter;

/** An ensemble or a sweep as one workbook: its summary, and a row for each run. */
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
    Consumer<RowWriter> runs = out -> {
      out.row(format.header(format.rowsFile()));
      trials.accept(trial -> trial.results().forEach(result -> out.row(format.row(trial, result))));
    };
    XlsxWriter.write(file, List.of(Map.entry("Summary", summary::rows), Map.entry("Runs", runs)));
  }
}
