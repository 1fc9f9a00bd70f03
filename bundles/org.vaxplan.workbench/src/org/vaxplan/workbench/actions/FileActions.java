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
import org.vaxplan.model.Scenario;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Prompts;

/** New, open and save, with a question before any edit is lost. */
public final class FileActions {
  private final Session session;
  private final ScenarioDocument document;
  private final Prompts prompts;

  /** Acts on the session's document. */
  public FileActions(Session session, Prompts prompts) {
    this.session = session;
    this.document = session.document();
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
    if (mayClose()) {
      try (InputStream in =
          Objects.requireNonNull(FileActions.class.getResourceAsStream("new-scenario.json"))) {
        document.open(
            ScenarioFiles.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)),
            Optional.empty());
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
      session.tell("The new scenario's values are made up: type or paste your own.");
    }
  }

  /** Asks for a file, and opens it. */
  public void open() {
    prompts.fileToOpen("Open a scenario", "*.json").ifPresent(this::open);
  }

  /** Opens a file; if it is at fault, says so and keeps the scenario that is open. */
  public void open(Path file) {
    prompts.attempt("The scenario was not opened", () -> {
      ScenarioFiles.read(file);
      if (mayClose()) {
        // Read again, since the question may just have saved this very file.
        document.open(ScenarioFiles.read(file), Optional.of(file));
        session.memory().used(file);
      }
    });
  }

  /** Opens one of {@link ScenarioFiles#BUILT_IN}. */
  public void openBuiltIn(String name) {
    if (mayClose()) {
      document.open(ScenarioFiles.builtIn(name), Optional.empty());
    }
  }

  /** Saves, asking where if need be, and returns whether it did. */
  public boolean save() {
    return save(document.file());
  }

  /** Asks where to save, and returns whether it did. */
  public boolean saveAs() {
    return save(Optional.empty());
  }

  /** Whether the scenario may go: it has no edits, they have now been saved, or the user gives them up. */
  public boolean mayClose() {
    document.finishEditing();
    if (!document.isDirty()) {
      return true;
    }
    int answer = prompts.ask(
        "Save the scenario?",
        "\"" + document.scenario().name() + "\" has changes that are not saved.",
        List.of("Save", "Don't Save", "Cancel"));
    return answer == 1 || answer == 0 && save();
  }

  private boolean save(Optional<Path> known) {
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
    String name = document
        .file()
        .map(file -> file.getFileName().toString())
        .filter(text -> text.contains("."))
        .orElse(suggest(document.scenario(), ".json"));
    return known
        .or(() -> prompts.fileToSave("Save the scenario", name))
        .filter(file -> prompts.attempt("The scenario was not saved", () -> {
          document.saveAs(file);
          session.memory().used(file);
          session.tell("Saved " + file.getFileName() + ".");
        }))
        .isPresent();
  }
}
