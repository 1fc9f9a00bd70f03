package org.vaxplan.cli;

import java.io.PrintWriter;
import org.vaxplan.strategy.run.ProgressEstimate;

/** One line on a terminal that redraws itself, and is wiped when the work ends. */
final class ProgressBar extends ProgressDisplay {
  /** The whole line must fit 80 columns, or it cannot be redrawn. */
  private static final int WIDTH = 20;

  private final PrintWriter terminal;
  private final String title;
  private String shown = "";

  ProgressBar(PrintWriter terminal, String title) {
    this.terminal = terminal;
    this.title = title;
  }

  @Override
  void show(ProgressEstimate current) {
    int filled = (int) (current.done() * WIDTH);
    String line =
        title + " [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + current.text();
    line += " ".repeat(Math.max(0, shown.length() - line.length()));
    if (!line.equals(shown)) {
      shown = line;
      terminal.print("\r" + line);
      terminal.flush();
    }
  }

  @Override
  void wipe() {
    terminal.print("\r" + " ".repeat(shown.length()) + "\r");
    terminal.flush();
  }
}
