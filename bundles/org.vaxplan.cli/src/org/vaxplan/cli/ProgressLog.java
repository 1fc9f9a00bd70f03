package org.vaxplan.cli;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.vaxplan.strategy.run.ProgressEstimate;

/** Progress for a log file, such as a batch job's: ever fewer lines, and none for short work. */
final class ProgressLog extends ProgressDisplay {
  private static final Duration SHORTEST_GAP = Duration.ofSeconds(10);
  private static final Duration LONGEST_GAP = Duration.ofMinutes(5);

  private final Console console;
  private final String title;
  private Duration next = SHORTEST_GAP;

  ProgressLog(Console console, String title) {
    this.console = console;
    this.title = title;
  }

  @Override
  void show(ProgressEstimate current) {
    Duration now = current.elapsed();
    if (now.compareTo(next) >= 0 && current.done() < 1) {
      Duration gap = Collections.max(List.of(SHORTEST_GAP, now.dividedBy(5)));
      next = now.plus(Collections.min(List.of(LONGEST_GAP, gap)));
      console.note(title + ": " + current.text());
    }
  }
}
