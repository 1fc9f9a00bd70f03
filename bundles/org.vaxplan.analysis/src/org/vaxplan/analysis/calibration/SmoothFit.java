package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.vaxplan.strategy.run.Monitor;

/**
 * Fits a contact factor that follows a {@link ContactWalk}. How far it moves in a week, how far each stream's
 * {@link ReportedShare} drifts, and how noisy the counts are, come from the data too: rounds of {@link
 * FisherScoring} take turns with new estimates of these. Not thread-safe.
 */
final class SmoothFit {
  /** The first round takes the counts to be noisy, so that it follows their broad shape. */
  private static final Noise FIRST_NOISE = new Noise(0.1, 10);

  private static final double FIRST_DRIFT = 0.1;
  private static final int MOST_ROUNDS = 8;

  /** Weekly sums tell less of the noise, and further rounds change no forecast. */
  private static final int MOST_WEEKLY_ROUNDS = 3;

  private static final int STEPS_A_ROUND = 30;

  /** The estimates of the noise are final when none changes by more than this share. */
  private static final double STEADY = 0.1;

  /** The usual drift of a share counts as so many steps of it. */
  private static final double USUAL_STEPS = 2;

  private final ParameterSpace parameters;
  private ContactWalk walk = new ContactWalk(FIRST_DRIFT, Set.of());

  /** For each stream, the standard deviation of a week's drift in its share. */
  private final double[] drifts;

  SmoothFit(ParameterSpace parameters) {
    this.parameters = parameters;
    drifts = new double[parameters.streams().size()];
    Arrays.fill(drifts, ReportedShare.USUAL_DRIFT);
  }

  /** The walk, as last estimated. */
  ContactWalk walk() {
    return walk;
  }

  FisherScoring best(Monitor monitor) {
    Likelihood noisy = new Likelihood(parameters, FIRST_NOISE);
    FisherScoring scoring = new StartingPoints(parameters, noisy, ofReports()).steady();
    scoring.aimAt(noisy, ofReports().with(walk.prior(new LogReproduction(scoring.expected()))));
    scoring.run(parameters.tiedByKind(), STEPS_A_ROUND, Subtasks.part(monitor, 0, 0.3));
    boolean steady = false;
    int rounds = parameters.problem().isOfDeathsAlone() ? MOST_ROUNDS : MOST_WEEKLY_ROUNDS;
    for (int round = 1; round <= rounds && !steady; round++) {
      scoring.run(STEPS_A_ROUND, Subtasks.part(monitor, 1 - 0.7 / round, 1 - 0.7 / (round + 1)));
      steady = estimateAnew(scoring) && scoring.isSettled();
    }
    return scoring.run(STEPS_A_ROUND, Subtasks.part(monitor, 1, 1));
  }

  /** The prior of the regions' and the streams' own parameters. */
  private Prior ofReports() {
    Prior prior = Prior.flat(parameters.size()).with(parameters.regions().prior());
    for (int s = 0; s < drifts.length; s++) {
      prior = prior.with(parameters.streams().get(s).prior(drifts[s]));
    }
    return prior;
  }

  /** Returns whether the estimates have stayed as they were. */
  private boolean estimateAnew(FisherScoring scoring) {
    ExpectedCounts expected = scoring.expected();
    Likelihood old = scoring.likelihood();
    double[][] information = scoring.information();
    Cholesky posterior =
        new Cholesky(Matrices.plus(information, 1, scoring.prior().precision()));
    Likelihood estimated = old.estimated(
        expected.values(),
        parameters.problem().isOfDeathsAlone()
            ? new double[] {effectiveSteps(information, posterior) + 2}
            : old.leverages(expected.values(), scoring.slopes(), posterior));
    boolean steady = estimateDrifts(expected.point(), posterior);
    scoring.aimAt(estimated, scoring.prior());
    information = scoring.information();
    Prior data = new Prior(
        information,
        Matrices.plus(Matrices.times(information, expected.point()), 1, scoring.score()));
    LogReproduction reproduction = new LogReproduction(expected);
    ContactWalk before = walk;
    Prior reports = ofReports();
    walk = new WalkSelection(reproduction, data.with(reports).marginal(parameters.endOfContacts()))
        .best();
    scoring.aimAt(estimated, reports.with(walk.prior(reproduction)));
    return steady
        && walk.equals(before)
        && IntStream.range(0, drifts.length)
            .allMatch(s -> estimated.noise().get(s).isNear(old.noise().get(s), STEADY));
  }

  /**
   * MacKay's update towards the highest marginal likelihood: the steps' squares over the number of steps that the data
   * decide. Returns whether the drifts have stayed as they were.
   */
  private boolean estimateDrifts(double[] point, Cholesky posterior) {
    boolean steady = true;
    for (int s = 0; s < drifts.length; s++) {
      double decided = USUAL_STEPS;
      double squares = decided * Math.pow(ReportedShare.USUAL_DRIFT / drifts[s], 2);
      for (Prior.Term step : parameters.streams().get(s).share().steps(drifts[s])) {
        squares += Math.pow(Matrices.dot(step.weights(), point), 2) / step.variance();
        decided += 1 - posterior.variance(step.weights()) / step.variance();
      }
      double ratio = Math.sqrt(squares / decided);
      drifts[s] *= ratio;
      steady &= Math.abs(ratio - 1) <= STEADY;
    }
    return steady;
  }

  /** How many of the contact factors the data decide: their part of the trace of (I + Λ)⁻¹·I. */
  private double effectiveSteps(double[][] information, Cholesky posterior) {
    double sum = 0;
    for (int p = parameters.firstContact(); p < parameters.endOfContacts(); p++) {
      sum += posterior.solve(information[p])[p];
    }
    return Math.max(0, sum);
  }
}
