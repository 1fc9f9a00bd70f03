package org.vaxplan.workbench.actions;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.vaxplan.workbench.session.Analysis;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;

/** Saves the result of an analysis as the folder that the command line writes, and opens such folders. */
public final class AnalysisFolders {
  private final Session session;
  private final Prompts prompts;

  /** For the analyses of one session. */
  public AnalysisFolders(Session session, Prompts prompts) {
    this.session = session;
    this.prompts = prompts;
  }

  /** Asks for a folder, and returns whether the result was saved there. */
  public boolean save(Analysis<?, ?> analysis, String noun) {
    return prompts
        .folder("Choose an empty folder for the " + noun)
        .filter(folder -> prompts.attempt("The " + noun + " was not saved", () -> {
          analysis.save(folder);
          session.tell("Saved the " + noun + " in " + folder.getFileName() + ".");
        }))
        .isPresent();
  }

  /** Asks for a folder and reads it on another thread; {@code opened} hears of its question. */
  public <Q, T> void open(
      Analysis<Q, T> analysis,
      String noun,
      Function<Path, Analysis.Answer<Q, T>> read,
      Consumer<Q> opened) {
    if (!mayDrop(analysis)) {
      return;
    }
    prompts
        .folder("Open the folder of a saved " + noun)
        .ifPresent(folder -> session
            .jobs()
            .start(
                new Jobs.Request<Analysis.Answer<Q, T>>(
                    "Reading " + folder.getFileName(),
                    monitor -> read.apply(folder),
                    stored -> {
                      analysis.reopen(stored);
                      opened.accept(stored.question());
                    },
                    message -> prompts.error(
                        "The " + noun + " was not opened", Controls.sentence(message)),
                    () -> {}),
                Duration.ZERO));
  }

  /** Whether the result may go: it is quickly made again, it has now been saved, or the user gives it up. */
  boolean mayDrop(Analysis<?, ?> analysis) {
    return analysis
        .unsaved()
        .map(noun -> prompts.mayDiscard(
            "Save the " + noun + "?",
            "The " + noun + " of \"" + session.document().scenario().name() + "\" is not saved.",
            () -> save(analysis, noun)))
        .orElse(true);
  }
}
