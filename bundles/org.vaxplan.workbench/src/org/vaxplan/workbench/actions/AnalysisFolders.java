package org.vaxplan.workbench.actions;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.StrategySpec;
import org.vaxplan.workbench.session.Analysis;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.StrategySelection;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;

/** Saves the result of an analysis as the folder that the command line writes, and opens such folders. */
public final class AnalysisFolders {
  /**
   * What a saved result is about.
   *
   * @param strategies those that it compares; none for a fit
   */
  public record Origin(Scenario scenario, List<String> strategies) {
    /** That of an ensemble or a sweep. */
    public static Origin of(Experiment experiment) {
      return new Origin(experiment.scenario(), experiment.strategies());
    }
  }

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

  /**
   * Asks for a folder, and reads it on another thread.
   *
   * @param origin what a result is about; if that is another scenario, that is opened with it
   */
  public <Q, T> void open(
      Analysis<Q, T> analysis,
      String noun,
      Function<Path, Analysis.Answer<Q, T>> read,
      Function<T, Optional<Origin>> origin) {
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
                    stored -> sessionFor(origin.apply(stored.result()))
                        .<Q, T>analysis(analysis.title())
                        .reopen(stored),
                    message -> prompts.error(
                        "The " + noun + " was not opened", Controls.sentence(message)),
                    () -> {}),
                Duration.ZERO));
  }

  private Session sessionFor(Optional<Origin> origin) {
    return origin
        .filter(about -> !about.scenario().equals(session.document().scenario()))
        .map(about -> {
          session.workspace().open(new ScenarioDocument(about.scenario(), Optional.empty()));
          Session opened = session.workspace().active();
          if (!about.strategies().isEmpty()) {
            opened
                .selection()
                .reset(about.strategies().stream()
                    .map(text -> new StrategySelection.Entry(StrategySpec.parse(text), true))
                    .toList());
          }
          return opened;
        })
        .orElse(session);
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
