package org.vaxplan.benchmarks;

import java.util.List;
import java.util.Locale;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** One strategy's closed loop, warmed up and as a whole process. */
@Command(name = "loop", description = "Time one strategy's closed loop, beside a peer's.")
final class LoopBenchmark implements Runnable {
  private static final int LAUNCHES = 5;

  @Parameters(paramLabel = "SCENARIO")
  private String scenario = "";

  @Parameters(paramLabel = "STRATEGY")
  private String strategy = "";

  @Mixin
  private Peer peer = new Peer();

  /** The deaths of a run, which must complete. */
  static double deaths(Scenario scenario, Candidate candidate) {
    return ((Run.Completed) ClosedLoop.run(candidate, RunSetup.of(scenario), Monitor.NONE))
        .outcomes()
        .deaths();
  }

  @Override
  public void run() {
    Scenario loaded = ScenarioFiles.load(scenario);
    Candidate candidate = Catalog.installed().candidate(strategy);
    double seconds = Stopwatch.seconds(() -> deaths(loaded, candidate));
    double deaths = deaths(loaded, candidate);
    System.out.printf(
        Locale.ROOT, "%s, warmed up: %.4f s, %.4f deaths%n", strategy, seconds, deaths);
    System.out.println("The whole process, beside none and oldest-first: "
        + Launch.repeated(
            LAUNCHES,
            "",
            List.of("compare", scenario, "-s", "none", "-s", "oldest-first", "-s", strategy)));
    peer.run()
        .ifPresent(other -> System.out.printf(
            Locale.ROOT,
            "The peer's loop: %.2f s, %.4f deaths. Ours is %.0f times as fast, with %+.4f%% deaths.%n",
            other.seconds(),
            other.deaths(),
            other.seconds() / seconds,
            100 * (deaths / other.deaths() - 1)));
  }
}
