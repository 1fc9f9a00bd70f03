package org.vaxplan.workbench.session;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.vaxplan.io.FileGuard;

/** The files that this window has read from, none of which an export or a save may replace. */
public final class ReadFiles {
  private final Workspace workspace;
  private final Map<Path, String> tables = new LinkedHashMap<>();

  ReadFiles(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Notes one of the user's tables, with the label of the field that named it. */
  public void add(String label, Path table) {
    tables.put(table.toAbsolutePath(), label);
  }

  /**
   * Checks a file that is about to be exported.
   *
   * @throws InvalidInputException if it is one of these files
   */
  public void checkExport(Path target) {
    guard(Optional.empty()).writes("the export", target).check();
  }

  /** The same for a scenario, which may replace its own file. */
  public void checkSave(Session saved, Path target) {
    guard(Optional.of(saved)).writesScenario("the scenario", target).check();
  }

  private FileGuard guard(Optional<Session> saved) {
    FileGuard guard = new FileGuard();
    tables.forEach((file, label) -> guard.reads("the table under " + label, file));
    for (Session session : workspace.sessions()) {
      if (!saved.equals(Optional.of(session))) {
        session.document().file().ifPresent(file -> guard.reads("an open scenario", file));
      }
      for (StrategySelection.Entry entry : session.selection().entries()) {
        entry
            .spec()
            .options()
            .forEach((name, value) -> Optional.of(new File(value))
                .filter(File::isFile)
                .ifPresent(file -> guard.reads(entry.spec().id() + "'s " + name, file.toPath())));
      }
    }
    return guard;
  }
}
