package org.vaxplan.analysis.calibration;

import java.util.Set;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.vaxplan.strategy.run.Monitor;

/**
 * Fits a contact factor that follows a {@link ContactWalk}. How far it moves in a week, and how noisy the
 * counts are, come from the data too: rounds of {@link FisherScoring} take turns with new estimates of
 * both. Not thread-safe.
 */
final class SmoothFit {
  /** The first round takes the counts to be noisy, so that it follows their broad shape. */
  private static final double FIRST_OVERDISPERSION = 0.1;

  private static final double FIRST_SPLIT_DISPERSION = 10;
  private static final double FIRST_DRIFT = 0.1;
  private static final int MOST_ROUNDS = 8;
  private static final int STEPS_A_ROUND = 30;

  /** The estimates of the noise are final when none changes by more than this share. */
  private static final double STEADY = 0.1;

  private final ParameterSpace parameters;
  private ContactWalk walk = new ContactWalk(FIRST_DRIFT, Set.of());

  SmoothFit(ParameterSpace parameters) {
    this.parameters = parameters;
  }

  /** The walk, as last estimated. */
  ContactWalk walk() {
    return walk;
  }

  FisherScoring best(Monitor monitor) {
    Likelihood noisy = new Likelihood(parameters.problem().deaths())
        .with(FIRST_OVERDISPERSION, FIRST_SPLIT_DISPERSION);
    FisherScoring scoring = new StartingPoints(parameters, noisy, Prior.of(parameters)).steady();
    scoring.aimAt(noisy, walk.prior(new LogReproduction(scoring.expected())));
    scoring.run(parameters.tiedByKind(), STEPS_A_ROUND, Subtasks.part(monitor, 0, 0.3));
    boolean steady = false;
    for (int round = 1; round <= MOST_ROUNDS && !steady; round++) {
      scoring.run(STEPS_A_ROUND, Subtasks.part(monitor, 1 - 0.7 / round, 1 - 0.7 / (round + 1)));
      steady = estimateAnew(scoring) && scoring.isSettled();
    }
    return scoring.run(STEPS_A_ROUND, Subtasks.part(monitor, 1, 1));
  }

  /** Returns whether the estimates have stayed as they were. */
  private boolean estimateAnew(FisherScoring scoring) {
    ExpectedDeaths expected = scoring.expected();
    Likelihood old = scoring.likelihood();
    Likelihood estimated = old.estimated(expected.values(), effectiveSteps(scoring) + 2);
    scoring.aimAt(estimated, scoring.prior());
    MatrixStore<Double> information = scoring.information();
    LogReproduction reproduction = new LogReproduction(expected);
    ContactWalk before = walk;
    walk = new WalkSelection(
            reproduction,
            information,
            information.multiply(R064Store.FACTORY.column(expected.point())).add(scoring.score()))
        .best();
    scoring.aimAt(estimated, walk.prior(reproduction));
    return walk.equals(before)
        && isNear(estimated.overdispersion() + 1e-3, old.overdispersion() + 1e-3)
        && isNear(estimated.splitDispersion(), old.splitDispersion());
  }

  /** How many of the contact factors the data decide: their part of the trace of (I + Λ)⁻¹·I. */
  private double effectiveSteps(FisherScoring scoring) {
    MatrixStore<Double> information = scoring.information();
    MatrixStore<Double> decided = PosteriorDraws.factorised(
            information.add(scoring.prior().precision()))
        .getSolution(information);
    double sum = 0;
    for (int p = parameters.firstContact(); p < parameters.size(); p++) {
      sum += decided.doubleValue(p, p);
    }
    return Math.max(0, sum);
  }

  private static boolean isNear(double one, double other) {
    return Math.abs(one - other) <= STEADY * other;
  }
}
