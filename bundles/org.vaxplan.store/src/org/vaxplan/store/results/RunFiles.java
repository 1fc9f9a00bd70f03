package org.vaxplan.store.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.RowWriter;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.Run;

/** Stores runs with their summary: as files in a folder, or as one workbook if the target ends in .xlsx. */
public final class RunFiles {
  private RunFiles() {}

  /**
   * Call it before the long work, so that a bad path loses none.
   *
   * @throws org.vaxplan.model.InvalidInputException if results cannot be written there
   */
  public static void prepare(Path target) {
    AtomicFiles.prepareFolder(
        XlsxWriter.isWorkbook(target) ? target.toAbsolutePath().getParent() : target);
  }

  /** Writes each file atomically. */
  static void write(Path target, Printable summary, Scenario scenario, List<Run.Completed> runs) {
    Consumer<RowWriter> days = out -> Trajectories.rows(out, scenario, runs);
    Consumer<RowWriter> doses = out -> DosesFile.rows(out, scenario, runs);
    if (XlsxWriter.isWorkbook(target)) {
      XlsxWriter.write(
          target,
          List.of(
              Map.entry("Summary", summary::rows),
              Map.entry("Doses", doses),
              Map.entry("Trajectories", days)));
    } else {
      CsvWriter.write(target.resolve("trajectories.csv"), days);
      CsvWriter.write(target.resolve("doses.csv"), doses);
      AtomicFiles.write(target.resolve("summary.json"), summary.json());
    }
  }
}
