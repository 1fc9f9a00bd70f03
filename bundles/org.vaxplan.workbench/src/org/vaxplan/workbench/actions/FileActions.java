package org.vaxplan.workbench.actions;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.workbench.session.Analysis;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.Prompts;

/** New, open, save and close, with a question before any work is lost. */
public final class FileActions {
  private final Workspace workspace;
  private final Prompts prompts;

  /** Acts on the open scenarios. */
  public FileActions(Workspace workspace, Prompts prompts) {
    this.workspace = workspace;
    this.prompts = prompts;
  }

  /** A name for a file about the scenario, as in {@code wallonia-2020-report.html}. */
  public static String suggest(Scenario scenario, String ending) {
    String stem = scenario
        .name()
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", "-")
        .replaceAll("^-|-$", "");
    return (stem.isEmpty() ? "scenario" : stem.substring(0, Math.min(stem.length(), 60))) + ending;
  }

  /** Starts on a small made-up scenario. */
  public void startNew() {
    try (InputStream in =
        Objects.requireNonNull(FileActions.class.getResourceAsStream("new-scenario.json"))) {
      workspace.open(new ScenarioDocument(
          ScenarioFiles.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)),
          Optional.empty()));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    workspace.tell("The new scenario's values are made up: type or paste your own.");
  }

  /** Asks for a file, opens it, and returns whether it did. */
  public boolean open() {
    return prompts.fileToOpen("Open a scenario", "*.json").filter(this::open).isPresent();
  }

  /** Opens a file beside the other scenarios, or goes to it if it is open already, and returns whether it could. */
  public boolean open(Path file) {
    return prompts.attempt("The scenario was not opened", () -> {
      Scenario stored = ScenarioFiles.read(file);
      workspace.savedSettings().used(file);
      workspace
          .find(file)
          .ifPresentOrElse(
              session -> {
                workspace.activate(session);
                if (session.document().isDirty()) {
                  workspace.tell(file.getFileName() + " is open already, with your unsaved edits.");
                } else {
                  session.document().reload(stored);
                }
              },
              () -> workspace.open(new ScenarioDocument(stored, Optional.of(file))));
    });
  }

  /** Opens one of {@link ScenarioFiles#BUILT_IN}. */
  public void openBuiltIn(String name) {
    workspace.open(new ScenarioDocument(ScenarioFiles.builtIn(name), Optional.empty()));
  }

  /** Opens a scenario that is stored nowhere yet. */
  public void openUnsaved(Scenario scenario) {
    workspace.open(ScenarioDocument.unsaved(scenario, Optional.empty()));
  }

  /** Saves the active scenario, asking where if need be, and returns whether it did. */
  public boolean save() {
    return save(workspace.active().document().file());
  }

  /** Asks where to save, and returns whether it did. */
  public boolean saveAs() {
    return save(Optional.empty());
  }

  /** Closes a scenario, unless the user would rather keep its unsaved work. */
  public void close(Session session) {
    if (mayClose(session)) {
      workspace.close(session);
    }
  }

  /** Whether all scenarios may go, after a question about each piece of work that is not saved. */
  public boolean mayClose() {
    return workspace.sessions().stream().allMatch(this::mayClose);
  }

  /**
   * Has the desktop's own ways to quit, such as Cmd+Q and logging out, ask first, for as long as the window is open.
   *
   * @param quit ends the program once the user has agreed
   */
  public void guard(Shell window, Runnable quit) {
    Display display = window.getDisplay();
    Listener ask = event -> {
      event.doit = mayClose();
      if (event.doit) {
        quit.run();
      }
    };
    display.addListener(SWT.Close, ask);
    window.addListener(SWT.Dispose, event -> display.removeListener(SWT.Close, ask));
  }

  private boolean mayClose(Session session) {
    ScenarioDocument document = session.document();
    document.finishEditing();
    if (document.isDirty()) {
      workspace.activate(session);
      if (!prompts.mayDiscard(
          "Save the scenario?",
          "\"" + document.scenario().name() + "\" has changes that are not saved.",
          this::save)) {
        return false;
      }
    }
    AnalysisFolders folders = new AnalysisFolders(session, prompts);
    return session.analyses().stream()
        .allMatch(analysis -> mayStop(session, analysis) && folders.mayDrop(analysis));
  }

  private boolean mayStop(Session session, Analysis<?, ?> analysis) {
    return analysis
            .task()
            .filter(task -> task.elapsed().compareTo(session.quick()) >= 0)
            .isEmpty()
        || prompts.ask(
                "Stop the work?",
                "Work on \"" + session.document().scenario().name()
                    + "\" is still under way, and would be lost: " + analysis.title() + ".",
                List.of("Keep Working", "Stop"))
            == 1;
  }

  private boolean save(Optional<Path> known) {
    ScenarioDocument document = workspace.active().document();
    document.finishEditing();
    if (!document.faults().isEmpty()
        && prompts.ask(
                "Save without the faulty value?",
                "What you typed for " + String.join(", ", document.faults().keySet())
                    + " is not valid, so the earlier value would be saved.",
                List.of("Cancel", "Save the Earlier Value"))
            != 1) {
      return false;
    }
    if (known.isPresent() && document.isChangedOnDisk()) {
      int answer = prompts.ask(
          "The file has changed",
          known.get().getFileName()
              + " has been changed by something else since it was opened here. Replacing it loses those changes.",
          List.of("Save As\u2026", "Replace", "Cancel"));
      if (answer != 1) {
        return answer == 0 && saveAs();
      }
    }
    String name = document
        .file()
        .map(file -> file.getFileName().toString())
        .filter(text -> text.contains("."))
        .orElse(suggest(document.scenario(), ".json"));
    return known
        .or(() -> prompts.fileToSave("Save the scenario", name))
        .filter(file -> prompts.attempt("The scenario was not saved", () -> {
          workspace.readFiles().checkSave(workspace.active(), file);
          document.saveAs(file);
          workspace.savedSettings().used(file);
          workspace.tell("Saved " + file.getFileName() + ".");
        }))
        .isPresent();
  }
}
