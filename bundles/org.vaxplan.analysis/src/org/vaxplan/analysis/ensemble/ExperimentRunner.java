package org.vaxplan.analysis.ensemble;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vaxplan.analysis.calibration.Subtasks;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;

/**
 * Runs the variants of an experiment.
 *
 * @param candidates the experiment's strategies, in its order
 * @param figures sums a run up, by the keys of its measures
 * @param threads variants at a time
 * @param patience how long a strategy may give no sign of life
 */
public record ExperimentRunner(
    List<Candidate> candidates,
    Function<Run, Map<String, Double>> figures,
    int threads,
    Duration patience) {
  /** Of more variants than this, each is too small a part of the whole to report its own progress. */
  private static final int MOST_FOLLOWED = 100;

  /** Copies the candidates. */
  public ExperimentRunner {
    candidates = List.copyOf(candidates);
  }

  /**
   * Starts each strategy on the nominal scenario's last day, where it has nothing to decide. Call it
   * first: later, a fault in the options would only fail every variant.
   *
   * @throws InvalidInputException if a strategy's options are at fault
   */
  public void checkOptions(Scenario scenario, Monitor monitor) {
    RunSetup nominal = RunSetup.of(scenario).withPatience(patience);
    RunSetup over = nominal.startingAt(nominal.truth().withoutVaccination().state(scenario.days()));
    candidates.forEach(candidate -> ClosedLoop.run(candidate, over, cancellationOf(monitor)));
  }

  /**
   * Runs the variants from one index up to another, and hands their trials on in order, one at a
   * time. Neither depends on the number of threads. A run that fails is handed on too.
   *
   * @throws CancellationException if the monitor cancels
   */
  public void run(
      Experiment experiment, int start, int end, Monitor monitor, Consumer<Trial> sink) {
    if (!experiment
        .strategies()
        .equals(candidates.stream().map(Candidate::label).toList())) {
      throw new IllegalArgumentException("The candidates are not " + experiment.strategies());
    }
    new OrderedWorkQueue<Trial>(start, end, threads, sink)
        .run(
            monitor,
            (index, worker) -> trial(
                experiment, index, end - start > MOST_FOLLOWED ? cancellationOf(worker) : worker));
  }

  private Trial trial(Experiment experiment, int index, Monitor monitor) {
    List<Double> numbers = experiment.numbers(index);
    Variant variant;
    try {
      variant = new Variant(experiment.base(index), experiment.parameters(), numbers);
    } catch (InvalidInputException invalid) {
      return new Trial(
          index,
          numbers,
          candidates.stream().map(candidate -> invalid(candidate, invalid)).toList());
    }
    RunSetup setting = experiment.setting(index, variant.scenario()).withPatience(patience);
    List<DailySeries> curves =
        index < experiment.withCurves() ? DailySeries.of(experiment.scenario()) : List.of();
    List<Trial.Result> results = new ArrayList<>();
    double done = 0;
    for (Candidate candidate : candidates) {
      // The optimisers take nearly all the time.
      double share = weight(candidate)
          / candidates.stream().mapToDouble(ExperimentRunner::weight).sum();
      Monitor part = Subtasks.part(monitor, done, done + share);
      done += share;
      try {
        results.add(result(
            ClosedLoop.run(candidate, setting, part), variant, curves, Breakdown.of(experiment)));
      } catch (InvalidInputException invalid) {
        results.add(invalid(candidate, invalid));
      }
    }
    return new Trial(index, numbers, results);
  }

  private static double weight(Candidate candidate) {
    return Sweep.OPTIMISERS.contains(candidate.spec().id()) ? 100 : 1;
  }

  private Trial.Result result(
      Run run, Variant variant, List<DailySeries> kept, List<Breakdown> parts) {
    if (!(run instanceof Run.Completed completed)) {
      return Trial.Result.failed(run.strategy(), ((Run.Failed) run).error());
    }
    Map<DailySeries, float[]> curves = new HashMap<>();
    kept.forEach(curve -> curves.put(curve, curve.along(completed.course())));
    Map<String, Double> all = new HashMap<>(figures.apply(run));
    parts.forEach(part -> part.measure(completed.course(), all));
    return new Trial.Result(
        run.strategy(),
        all,
        Stream.concat(
                variant.warnings().stream().map(Message::of), completed.rankedWarnings().stream())
            .toList(),
        Optional.empty(),
        curves);
  }

  private static Trial.Result invalid(Candidate candidate, InvalidInputException fault) {
    return Trial.Result.failed(
        candidate.label(), "The varied scenario cannot be run: " + fault.getMessage());
  }

  /** Passes on no progress: every thread reporting every day would queue on one lock. */
  private static Monitor cancellationOf(Monitor monitor) {
    return new Monitor() {
      @Override
      public boolean isCancelled() {
        return monitor.isCancelled();
      }
    };
  }
}
