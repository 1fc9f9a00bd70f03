package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.Monitor;

/**
 * Looks for the best fit from several starts, because the likelihood has several peaks: a wave can
 * end through a change in contacts or through immunity. The result does not depend on the cores.
 */
final class MultiStartFit {
  /** Daily growth rates to start from, from a slow decline to a doubling in two days. */
  private static final double[] GROWTH = {-0.03, 0.03, 0.1, 0.2, 0.4};

  /** R just after a change in contacts, with everyone susceptible. */
  private static final double[] AFTER_CHANGE = {0.8, 1.2};

  private static final int ROUGH_STEPS = 40;
  private static final int TRIAL_STEPS = 30;
  private static final int FINAL_STEPS = 600;
  private static final int FINALISTS = 2;

  private final Parameters parameters;
  private final Likelihood likelihood;

  MultiStartFit(Parameters parameters, Likelihood likelihood) {
    this.parameters = parameters;
    this.likelihood = likelihood;
  }

  FisherScoring best(Monitor monitor) {
    int[] free = IntStream.range(0, parameters.size()).toArray();
    List<FisherScoring> rough =
        stage(starts(), parameters.tiedByKind(), ROUGH_STEPS, part(monitor, 0, 0.1));
    List<FisherScoring> trials = new ArrayList<>();
    for (FisherScoring descent : rough) {
      if (trials.stream().noneMatch(other -> isNear(other.point(), descent.point()))) {
        trials.add(descent);
      }
    }
    // A start that is wrong in each group in its own way may be spoilt by moving them together.
    start(new double[parameters.size()]).ifPresent(trials::add);
    if (trials.isEmpty()) {
      throw new InvalidInputException(
          "",
          "no transmission gives this scenario a valid epidemic with deaths. Check its contacts and death rates.");
    }
    List<FisherScoring> tried = stage(trials, free, TRIAL_STEPS, part(monitor, 0.1, 0.6));
    return stage(
            tried.subList(0, Math.min(FINALISTS, tried.size())),
            free,
            FINAL_STEPS,
            part(monitor, 0.6, 1))
        .get(0);
  }

  /** Runs each descent, and ranks them from the best. */
  private List<FisherScoring> stage(
      List<FisherScoring> descents, int[] ties, int steps, Monitor monitor) {
    if (descents.isEmpty()) {
      return descents;
    }
    List<FisherScoring> done = Parallel.map(
        descents, Parallel.allCores(), monitor, (descent, own) -> descent.run(ties, steps, own));
    double weight = done.stream()
        .mapToDouble(descent -> likelihood.dispersion(descent.expected()))
        .min()
        .orElseThrow();
    return done.stream()
        .sorted(Comparator.comparingDouble(descent -> descent.cost(weight)))
        .toList();
  }

  private List<FisherScoring> starts() {
    Scenario scenario = parameters.at(new double[parameters.size()]).orElseThrow();
    double r0 = Epidemic.of(scenario).basicReproduction();
    double removal =
        scenario.groups().stream().mapToDouble(Group::removalRate).average().orElseThrow();
    boolean changes = parameters.kind(parameters.size() - 1) == Parameters.Kind.CONTACTS;
    List<FisherScoring> starts = new ArrayList<>();
    for (double growth : GROWTH) {
      double reproduction = Math.max(0.5, 1 + growth / removal);
      for (double factor : changes
          ? Arrays.stream(AFTER_CHANGE).map(after -> after / reproduction).toArray()
          : new double[] {1}) {
        seeded(reproduction / r0, factor).ifPresent(starts::add);
      }
    }
    return starts;
  }

  /** A start whose initial infections give about the observed number of deaths. */
  private Optional<FisherScoring> seeded(double transmission, double contacts) {
    return IntStream.rangeClosed(-8, 10)
        .mapToObj(power -> parameters.uniform(transmission, Math.pow(3, power), contacts))
        .flatMap(point -> start(point).stream())
        .min(Comparator.comparingDouble(descent -> descent.cost(0)));
  }

  private Optional<FisherScoring> start(double[] point) {
    return likelihood
        .expected(point)
        .filter(deaths -> Arrays.stream(deaths).sum() > 0)
        .map(deaths -> new FisherScoring(parameters, likelihood, point, deaths));
  }

  private static boolean isNear(double[] one, double[] other) {
    return IntStream.range(0, one.length).allMatch(p -> Math.abs(one[p] - other[p]) < 0.05);
  }

  private static Monitor part(Monitor whole, double from, double to) {
    return new Monitor() {
      @Override
      public void progress(double done) {
        whole.progress(from + done * (to - from));
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
