package org.vaxplan.workbench.widgets;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.workbench.session.Jobs;

/** What the workbench asks of the user in the system's own dialogs, which no test can press. */
public interface Prompts {
  /** A file to read, among those that match patterns such as {@code *.csv;*.xlsx}. */
  Optional<Path> fileToOpen(String title, String patterns);

  /** A file to write; the user has agreed if it exists. */
  Optional<Path> fileToSave(String title, String suggestedName);

  /** A folder to read or to fill. */
  Optional<Path> folder(String title);

  /** The index of the answer chosen, or -1. The first is the default. */
  int ask(String title, String question, List<String> answers);

  /** The index of the item chosen; the verb is on the button that takes it. */
  Optional<Integer> pick(String title, String verb, List<String> items);

  /** Tells of a fault. */
  void error(String title, String message);

  /** Asks whether to save something, and returns whether it may go: it was saved, or the user gives it up. */
  default boolean mayDiscard(String title, String question, BooleanSupplier save) {
    int answer = ask(title, question, List.of("Save", "Don't Save", "Cancel"));
    return answer == 1 || answer == 0 && save.getAsBoolean();
  }

  /** Does something that bad input may stop, tells the user if it does, and returns whether it was done. */
  default boolean attempt(String titleIfNot, Runnable action) {
    try {
      action.run();
      return true;
    } catch (InvalidInputException | UncheckedIOException fault) {
      error(titleIfNot, Controls.sentence(Jobs.describe(fault)));
      return false;
    }
  }
}
