package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.StateArrays;
import org.vaxplan.model.kernel.StateLayout;

/** The Poisson likelihood of the observed deaths, and its slope and curvature. Thread-safe. */
final class Likelihood {
  /** Deaths a day that are always expected, so that one which the model rules out has a finite cost. */
  private static final double BACKGROUND = 1e-6;

  /** The step of the finite differences, on the logarithms. */
  private static final double STEP = 1e-7;

  private final Parameters parameters;
  private final Observations deaths;
  private final double[] observed;

  /**
   * Half the deviance, to second order, over some directions.
   *
   * @param descent minus its gradient
   * @param information Fisher's information
   */
  record Curvature(MatrixStore<Double> descent, MatrixStore<Double> information) {}

  Likelihood(Parameters parameters, Observations deaths) {
    this.parameters = parameters;
    this.deaths = deaths;
    this.observed = deaths.flat();
  }

  /** The expected deaths, series after series; empty if the scenario is invalid on any of its days. */
  Optional<double[]> expected(double[] point) {
    return parameters.at(point).flatMap(scenario -> simulate(scenario, true));
  }

  /** Twice the log-likelihood that is lost against a perfect fit. */
  double deviance(double[] expected) {
    double sum = 0;
    for (int i = 0; i < observed.length; i++) {
      double seen = observed[i] + BACKGROUND;
      double excess = (expected[i] - observed[i]) / seen;
      sum += seen
          * (excess
              - (Math.abs(excess) < 0.5
                  ? Math.log1p(excess)
                  : Math.log((expected[i] + BACKGROUND) / seen)));
    }
    return 2 * sum;
  }

  /** The deviance for each degree of freedom: near 1 for Poisson noise, and 0 for none. */
  double dispersion(double[] expected) {
    // Days on which hardly any death is seen or expected would dilute it.
    long telling = IntStream.range(0, observed.length)
        .filter(i -> observed[i] + expected[i] > 0.1)
        .count();
    return deviance(expected) / Math.max(1, telling - parameters.size());
  }

  /** @param directions a column for each direction in which the point may move */
  Curvature curvature(double[] point, double[] expected, MatrixStore<Double> directions) {
    R064Store slopes = R064Store.FACTORY.make(observed.length, directions.getColDim());
    R064Store residuals = R064Store.FACTORY.make(observed.length, 1);
    double[] weights =
        Arrays.stream(expected).map(mean -> 1 / Math.sqrt(mean + BACKGROUND)).toArray();
    for (int i = 0; i < observed.length; i++) {
      residuals.set(i, 0, (observed[i] - expected[i]) * weights[i]);
    }
    for (int d = 0; d < directions.getColDim(); d++) {
      double[] moved = point.clone();
      for (int p = 0; p < moved.length; p++) {
        // Downwards, because every range is bounded only above.
        moved[p] -= STEP * directions.doubleValue(p, d);
      }
      double[] lower =
          parameters.at(moved).flatMap(scenario -> simulate(scenario, false)).orElseThrow();
      for (int i = 0; i < observed.length; i++) {
        slopes.set(i, d, (expected[i] - lower[i]) / STEP * weights[i]);
      }
    }
    return new Curvature(
        slopes.transpose().multiply(residuals), slopes.transpose().multiply(slopes));
  }

  private Optional<double[]> simulate(Scenario scenario, boolean checked) {
    Dynamics dynamics = Dynamics.of(scenario);
    StateLayout layout = dynamics.layout();
    int n = scenario.size();
    double[][] states = {
      StateArrays.of(Epidemic.of(scenario).initialState(), layout), new double[layout.width()]
    };
    double[] work = dynamics.newWork();
    double[] none = new double[layout.doses().columns()];
    int dead = layout.offsets(Stage.DECEASED)[0];
    double[] expected = new double[observed.length];
    for (int day = 0; day < (checked ? scenario.days() : deaths.lastDay() + 1); day++) {
      dynamics.force(day, states[0], work);
      if (checked && Arrays.stream(work, 0, n).anyMatch(share -> share > 1)) {
        return Optional.empty();
      }
      // With the dead cleared each day, the next state holds that day's deaths to the last digit.
      Arrays.fill(states[0], dead, dead + n, 0);
      dynamics.step(states, 0, none, work);
      System.arraycopy(states[1], 0, states[0], 0, layout.width());
      for (int s = 0;
          day >= deaths.firstDay()
              && day <= deaths.lastDay()
              && s < deaths.series().size();
          s++) {
        for (int k : deaths.series().get(s).groups()) {
          expected[s * deaths.length() + day - deaths.firstDay()] += states[0][dead + k];
        }
      }
    }
    return Optional.of(expected);
  }
}
