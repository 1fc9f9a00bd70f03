package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.strategy.run.Monitor;

/**
 * Looks for the best Poisson fit from several starts, because the likelihood has several peaks: a wave
 * can end through a change in contacts or through immunity. The result does not depend on the threads.
 *
 * @param parameters what is fitted
 * @param threads starts at a time
 */
record MultiStartFit(ParameterSpace parameters, int threads) {
  private static final int ROUGH_STEPS = 40;
  private static final int TRIAL_STEPS = 30;
  private static final int FINAL_STEPS = 600;
  private static final int FINALISTS = 2;

  FisherScoring best(Monitor monitor) {
    StartingPoints starts = new StartingPoints(
        parameters, new Likelihood(parameters, Noise.POISSON), Prior.of(parameters));
    int[] free = parameters.untied();
    List<FisherScoring> rough = stage(
        starts.growing(), parameters.tiedByKind(), ROUGH_STEPS, Subtasks.part(monitor, 0, 0.1));
    List<FisherScoring> trials = new ArrayList<>();
    for (FisherScoring descent : rough) {
      if (trials.stream()
          .noneMatch(
              other -> isNear(other.expected().point(), descent.expected().point()))) {
        trials.add(descent);
      }
    }
    // A start that is wrong in each group in its own way may be spoilt by moving them together.
    starts.at(new double[parameters.size()]).ifPresent(trials::add);
    if (trials.isEmpty()) {
      throw StartingPoints.none();
    }
    List<FisherScoring> tried = stage(trials, free, TRIAL_STEPS, Subtasks.part(monitor, 0.1, 0.6));
    return stage(
            tried.subList(0, Math.min(FINALISTS, tried.size())),
            free,
            FINAL_STEPS,
            Subtasks.part(monitor, 0.6, 1))
        .get(0);
  }

  /** Runs each descent, and ranks them from the best. */
  private List<FisherScoring> stage(
      List<FisherScoring> descents, int[] ties, int steps, Monitor monitor) {
    if (descents.isEmpty()) {
      return descents;
    }
    List<FisherScoring> done =
        Parallel.map(descents, threads, monitor, (descent, own) -> descent.run(ties, steps, own));
    double weight = done.stream()
        .mapToDouble(descent -> descent.likelihood().dispersion(descent.expected()))
        .min()
        .orElseThrow();
    return done.stream()
        .sorted(Comparator.comparingDouble(descent -> descent.cost(weight)))
        .toList();
  }

  private static boolean isNear(double[] one, double[] other) {
    return IntStream.range(0, one.length).allMatch(p -> Math.abs(one[p] - other[p]) < 0.05);
  }
}
