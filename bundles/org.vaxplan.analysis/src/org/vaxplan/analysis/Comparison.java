package org.vaxplan.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;

/**
 * Strategies run on one scenario.
 *
 * @param scenario what they were run on
 * @param runs one for each strategy, in the order given
 */
public record Comparison(Scenario scenario, List<Run> runs) {
  /** The strategies compared when the user names none. */
  public static final List<String> DEFAULT_STRATEGIES = List.of("none", "oldest-first", "mpc");

  /** The strategy that gains are measured against, unless the user names another. */
  public static final String DEFAULT_BASELINE = "oldest-first";

  /**
   * A run's lead over a baseline; negative when it has more deaths.
   *
   * @param deathsAverted the baseline's deaths less the run's
   * @param percent the same as a percentage of the baseline's deaths, if it has any
   */
  public record Gain(double deathsAverted, OptionalDouble percent) {
    /** The lead of one run over another, in one count of deaths. */
    public static Gain of(
        Run.Completed run, Run.Completed baseline, ToDoubleFunction<Outcomes> deaths) {
      double reference = deaths.applyAsDouble(baseline.outcomes());
      double averted = reference - deaths.applyAsDouble(run.outcomes());
      return new Gain(
          averted,
          reference > 0 ? OptionalDouble.of(100 * averted / reference) : OptionalDouble.empty());
    }
  }

  /** Copies the runs. */
  public Comparison {
    runs = List.copyOf(runs);
  }

  /**
   * Runs the candidates in parallel; the results do not depend on the number of threads.
   *
   * @param finished told of each run as it ends, on that run's thread
   * @throws org.vaxplan.model.InvalidInputException if a candidate's options are at fault
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public static Comparison run(
      RunSetup setting,
      List<Candidate> candidates,
      int threads,
      Monitor monitor,
      Consumer<Run> finished) {
    return new Comparison(
        setting.truth().scenario(),
        Parallel.mapUneven(candidates, threads, monitor, (candidate, part) -> {
          Run run = ClosedLoop.run(candidate, setting, part);
          finished.accept(run);
          return run;
        }));
  }

  /** The runs that reached the last day. */
  public List<Run.Completed> completed() {
    return runs.stream()
        .filter(Run.Completed.class::isInstance)
        .map(Run.Completed.class::cast)
        .toList();
  }

  /** The runs that failed. */
  public List<Run.Failed> failed() {
    return runs.stream()
        .filter(Run.Failed.class::isInstance)
        .map(Run.Failed.class::cast)
        .toList();
  }

  /** The completed run of a strategy, as typed. */
  public Optional<Run.Completed> find(String strategy) {
    return completed().stream().filter(run -> run.strategy().equals(strategy)).findFirst();
  }

  /** The run of {@link #DEFAULT_BASELINE}, or else the first that completed. */
  public Optional<Run.Completed> defaultBaseline() {
    return find(DEFAULT_BASELINE).or(() -> completed().stream().findFirst());
  }
}
