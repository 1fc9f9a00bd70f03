package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.Optional;
import org.vaxplan.model.Scenario;

/**
 * The reported deaths that the model expects at one point of {@link ParameterSpace}, and their
 * derivatives. Arrays over the observations hold one series after another. Immutable.
 */
final class ExpectedDeaths {
  /** The step of the finite differences, on the logarithms. */
  private static final double STEP = 1e-7;

  private final ParameterSpace parameters;
  private final Observations deaths;
  private final double[] point;
  private final RecordedRun run;
  private final double[] values;

  private ExpectedDeaths(ParameterSpace parameters, double[] point, RecordedRun run) {
    this.parameters = parameters;
    this.deaths = parameters.problem().deaths();
    this.point = point;
    this.run = run;
    values = parameters.carriedOver();
    for (int s = 0; s < deaths.series().size(); s++) {
      for (int k : deaths.series().get(s).groups()) {
        for (int t = 0; t < deaths.length(); t++) {
          values[s * deaths.length() + t] +=
              parameters.problem().reported() * run.deaths(deaths.firstDay() + t, k);
        }
      }
    }
  }

  /** Empty if the scenario at that point is invalid on any of its days. */
  static Optional<ExpectedDeaths> at(ParameterSpace parameters, double[] point) {
    return parameters
        .at(point)
        .map(scenario -> RecordedRun.of(scenario, parameters.problem().doses(), scenario.days()))
        .filter(RecordedRun::isValid)
        .map(run -> new ExpectedDeaths(parameters, point, run));
  }

  /** The same a step further on. */
  Optional<ExpectedDeaths> movedBy(double[] step) {
    double[] moved = new double[point.length];
    Arrays.setAll(moved, p -> point[p] + step[p]);
    return at(parameters, moved);
  }

  ParameterSpace parameters() {
    return parameters;
  }

  double[] point() {
    return point;
  }

  RecordedRun run() {
    return run;
  }

  double[] values() {
    return values;
  }

  /**
   * The Jacobian, by finite differences: for each direction, the derivative of every expected count.
   * Each simulation starts on the first day on which its direction acts.
   *
   * @param ties for each parameter, the number from 0 of the direction that moves it
   */
  double[][] slopes(int[] ties) {
    double[][] slopes = new double[Arrays.stream(ties).max().orElseThrow() + 1][values.length];
    for (int d = 0; d < slopes.length; d++) {
      double[] moved = point.clone();
      int from = deaths.lastDay();
      for (int p = 0; p < moved.length; p++) {
        if (ties[p] == d) {
          // Downwards, because every range is bounded only above.
          moved[p] -= STEP;
          from = Math.min(from, parameters.dayOf(p));
        }
      }
      Scenario scenario = parameters.at(moved).orElseThrow();
      RecordedRun other = from == 0
          ? RecordedRun.of(scenario, parameters.problem().doses(), deaths.lastDay() + 1)
          : run.branch(scenario, from, deaths.lastDay() + 1);
      double[] lower = new ExpectedDeaths(parameters, moved, other).values;
      Arrays.setAll(slopes[d], i -> (values[i] - lower[i]) / STEP);
    }
    return slopes;
  }

  /** The gradient of Σ weight·expected by the point, from one sweep of the adjoint. */
  double[] gradient(double[] weights) {
    double[][] byDeaths =
        new double[deaths.lastDay() + 1][parameters.problem().start().size()];
    for (int s = 0; s < deaths.series().size(); s++) {
      for (int k : deaths.series().get(s).groups()) {
        for (int t = 0; t < deaths.length(); t++) {
          byDeaths[deaths.firstDay() + t][k] =
              parameters.problem().reported() * weights[s * deaths.length() + t];
        }
      }
    }
    return parameters.gradient(run.gradient(byDeaths));
  }
}
