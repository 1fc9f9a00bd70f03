package org.vaxplan.cli;

import java.io.PrintWriter;
import org.vaxplan.strategy.run.Monitor;

/** One line on a terminal that redraws itself, and is wiped when the work ends. */
final class ProgressBar implements Monitor, AutoCloseable {
  private static final int WIDTH = 30;

  private final PrintWriter terminal;
  private final String title;
  private String shown = "";
  private boolean closed;

  ProgressBar(PrintWriter terminal, String title) {
    this.terminal = terminal;
    this.title = title;
    progress(0);
  }

  @Override
  public synchronized void progress(double done) {
    int percent = (int) (100 * Math.max(0, Math.min(1, done)));
    int filled = percent * WIDTH / 100;
    String line =
        title + " [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + percent + "%";
    if (!closed && !line.equals(shown)) {
      shown = line;
      terminal.print("\r" + line);
      terminal.flush();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    terminal.print("\r" + " ".repeat(shown.length()) + "\r");
    terminal.flush();
  }
}
