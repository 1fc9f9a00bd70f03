package org.vaxplan.cli;

import java.time.Duration;
import org.vaxplan.strategy.run.Monitor;

/** Progress for a log file, such as a batch job's: a line now and then, and none for short work. */
final class ProgressLog implements Monitor {
  private static final long QUIET_NANOS = Duration.ofSeconds(10).toNanos();

  private final Console console;
  private final String title;
  private long spoke = System.nanoTime();
  private int percent;

  ProgressLog(Console console, String title) {
    this.console = console;
    this.title = title;
  }

  @Override
  public synchronized void progress(double done) {
    int reached = (int) (100 * done);
    if (reached > percent && done < 1 && System.nanoTime() - spoke >= QUIET_NANOS) {
      percent = reached;
      spoke = System.nanoTime();
      console.note(title + ": " + percent + "%");
    }
  }
}
