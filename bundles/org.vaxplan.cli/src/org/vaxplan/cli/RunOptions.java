package org.vaxplan.cli;

import java.time.Duration;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.app.RunLimits;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.RunSetup;
import picocli.CommandLine.Option;

/** The flags of every command that runs strategies. */
final class RunOptions {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time (default: one for each core).")
  private int threads = Parallel.allCores();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "Fail a strategy that gives no sign of life for this long, or takes 20 times as long over one day (default: ${DEFAULT-VALUE}).")
  private int timeLimit = (int) RunSetup.DEFAULT_PATIENCE.toSeconds();

  RunLimits limits() {
    return new RunLimits(
        Subcommand.inRange("--threads", threads, 1, MOST_THREADS),
        Duration.ofSeconds(Subcommand.inRange("--time-limit", timeLimit, 1, Integer.MAX_VALUE)));
  }

  RunSetup setting(Scenario scenario) {
    return limits().setup(scenario);
  }
}
