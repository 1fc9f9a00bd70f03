package org.vaxplan.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;

/**
 * Where a command's words go: results to standard output, all else to standard error. They are held
 * until the command ends, so that the warnings come in the order of harm and JSON holds them all.
 */
final class Console {
  /** How long work shows that it is going on. */
  enum Progress {
    NONE,
    /** A line on a terminal that redraws itself. */
    BAR,
    /** A line now and then, as for a log file. */
    LINES
  }

  private final PrintWriter out;
  private final PrintWriter err;
  private final Progress progress;
  private final StringBuilder result = new StringBuilder();
  private final List<String> notes = new ArrayList<>();
  private final List<Message> warnings = new ArrayList<>();
  private final Set<Message> shown = new HashSet<>();
  private final List<String> errors = new ArrayList<>();
  private boolean json;

  Console(PrintWriter out, PrintWriter err, Progress progress) {
    this.out = out;
    this.err = err;
    this.progress = progress;
  }

  /** With a bar, or with no sign of progress. */
  Console(PrintWriter out, PrintWriter err, boolean bar) {
    this(out, err, bar ? Progress.BAR : Progress.NONE);
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Says that the result is JSON, to be given the warnings. */
  void expectJson() {
    json = true;
  }

  void result(String text) {
    result.append(text);
  }

  /** A note that comes before the result is shown at once. */
  synchronized void note(String text) {
    if (result.isEmpty()) {
      line("Note: " + text);
    } else {
      notes.add(text);
    }
  }

  void note(Message message) {
    note(FlagNames.in(message));
  }

  synchronized void warning(Message message) {
    warnings.add(message);
  }

  void warning(String text) {
    warning(Message.of(text));
  }

  /** Every warning so far, in the order of harm. */
  synchronized List<String> warnings() {
    return Harm.ordered(warnings).stream().map(FlagNames::in).toList();
  }

  void error(String text) {
    errors.add(text);
  }

  /** Tells of each run's warnings or failure, and returns the exit status that they call for. */
  int report(List<? extends Run> runs) {
    int status = Vaxplan.DONE;
    for (Run run : runs) {
      if (run instanceof Run.Completed completed) {
        completed.rankedWarnings().forEach(text -> warning(Message.of(run.strategy(), ": ", text)));
      } else if (run instanceof Run.Failed failed) {
        error(FlagNames.in(failed.message()));
        status = Vaxplan.FAILED;
      }
    }
    return status;
  }

  /** Does long work, and shows how far it is and how long it will take. */
  <T> T withProgress(String title, Function<Monitor, T> work) {
    flush();
    if (progress == Progress.NONE) {
      return work.apply(Monitor.NONE);
    }
    try (ProgressDisplay display =
        progress == Progress.BAR ? new ProgressBar(err, title) : new ProgressLog(this, title)) {
      display.start();
      return work.apply(display);
    }
  }

  /** Prints what is held: the result, the notes, the warnings and then the errors. */
  synchronized void flush() {
    out.print(json ? JsonText.withWarnings(result.toString(), warnings()) : result);
    out.flush();
    result.setLength(0);
    notes.forEach(text -> line("Note: " + text));
    notes.clear();
    for (Message warning : Harm.ordered(warnings)) {
      if (shown.add(warning)) {
        line("Warning: " + FlagNames.in(warning));
      }
    }
    errors.forEach(text -> line("Error: " + text));
    errors.clear();
    err.flush();
  }

  private void line(String text) {
    text.lines().map(TextTable::printable).forEach(err::println);
    err.flush();
  }
}
