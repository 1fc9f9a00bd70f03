package org.vaxplan.store.results;

import java.nio.file.Path;
import java.util.List;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.Run;

/** Stores runs with their summary: as files in a folder, or as one workbook if the target ends in .xlsx. */
public final class RunFiles {
  /** The CSV files of a folder of runs. */
  public static final List<String> FILES = List.of("doses.csv", "trajectories.csv", "regions.csv");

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

  /** The tables of runs. */
  public static Sheets sheets(Printable summary, Scenario scenario, List<Run.Completed> runs) {
    Sheets sheets = new Sheets(FILES)
        .addToWorkbook("Summary", summary::rows)
        .add("Doses", out -> DosesFile.rows(out, scenario, runs))
        .add("Trajectories", out -> Trajectories.rows(out, scenario, runs));
    return scenario.regions().isEmpty() || runs.isEmpty()
        ? sheets
        : sheets.add(
            "Regions",
            out -> Fields.rows(
                out,
                runs.stream().flatMap(run -> RegionTables.fields(run).stream()).toList()));
  }
}
