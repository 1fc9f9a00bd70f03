package org.vaxplan.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.text.Message;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;

/**
 * Where a command's words go: results to standard output, all else to standard error.
 *
 * @param out standard output
 * @param err standard error
 * @param interactive whether standard error is a terminal
 */
record Console(PrintWriter out, PrintWriter err, boolean interactive) {
  void result(String text) {
    out.print(text);
    out.flush();
  }

  void note(String text) {
    line("Note: " + text);
  }

  void note(Message message) {
    note(FlagNames.in(message));
  }

  void warning(Message message) {
    warning(FlagNames.in(message));
  }

  void warning(String text) {
    line("Warning: " + text);
  }

  void error(String text) {
    line("Error: " + text);
  }

  /** Tells of each run's warnings or failure, and returns the exit status that they call for. */
  int report(List<? extends Run> runs) {
    int status = Vaxplan.DONE;
    for (Run run : runs) {
      if (run instanceof Run.Completed completed) {
        completed.warnings().forEach(text -> warning(run.strategy() + ": " + text));
      } else if (run instanceof Run.Failed failed) {
        error(FlagNames.in(failed.message()));
        status = Vaxplan.FAILED;
      }
    }
    return status;
  }

  /** Does long work under a progress bar, which only a terminal shows. */
  <T> T withProgress(String title, Function<Monitor, T> work) {
    if (!interactive) {
      return work.apply(Monitor.NONE);
    }
    try (ProgressBar bar = new ProgressBar(err, title)) {
      return work.apply(bar);
    }
  }

  private void line(String text) {
    text.lines().map(TextTable::printable).forEach(err::println);
    err.flush();
  }
}
