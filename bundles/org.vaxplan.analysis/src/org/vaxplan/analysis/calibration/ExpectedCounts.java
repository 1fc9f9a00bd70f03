package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The reports that the model expects at one point of {@link ParameterSpace}, and their derivatives. Arrays
 * over the observations hold one stream's {@link FitCells} after another. Immutable.
 */
final class ExpectedCounts {
  /** The step of the finite differences, on the logarithms. */
  private static final double STEP = 1e-7;

  private final ParameterSpace parameters;
  private final double[] point;
  private final RecordedRun run;

  /** Each stream's factors of {@link ReportedShare}. */
  private final double[][][] shares;

  private final double[] values;

  private ExpectedCounts(ParameterSpace parameters, double[] point, RecordedRun run) {
    this.parameters = parameters;
    this.point = point;
    this.run = run;
    shares = new double[parameters.streams().size()][][];
    values = new double[parameters.firstCell(shares.length)];
    for (int s = 0; s < shares.length; s++) {
      shares[s] = parameters.streams().get(s).share().at(point, parameters.days());
      expect(s, run, point, shares[s], values);
    }
  }

  /** Empty if the scenario at that point is invalid on any of its days. */
  static Optional<ExpectedCounts> at(ParameterSpace parameters, double[] point) {
    return parameters
        .simulator()
        .validRun(parameters.factors(point), parameters.days())
        .map(run -> new ExpectedCounts(parameters, point, run));
  }

  /** The same a step further on. */
  Optional<ExpectedCounts> movedBy(double[] step) {
    return at(parameters, Matrices.plus(point, 1, step));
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
   * The Jacobian, by finite differences: for each direction, the derivative of every expected count. A
   * direction that moves the epidemic is simulated once for all streams, from the first day on which it acts.
   * One that moves a stream's reporting is not simulated at all.
   *
   * @param ties for each parameter, the number from 0 of the direction that moves it
   */
  double[][] slopes(int[] ties) {
    double[][] slopes = new double[Arrays.stream(ties).max().orElseThrow() + 1][];
    for (int d = 0; d < slopes.length; d++) {
      double[] moved = point.clone();
      int lowest = 0;
      for (int p = moved.length - 1; p >= 0; p--) {
        if (ties[p] == d) {
          // Downwards, because every range is bounded only above.
          moved[p] -= STEP;
          lowest = p;
        }
      }
      slopes[d] = Matrices.times(1 / STEP, Matrices.plus(values, -1, valuesAt(moved, lowest)));
    }
    return slopes;
  }

  /** The gradient of Σ weight·expected by the point. One sweep of the adjoint serves all streams. */
  double[] gradient(double[] weights) {
    Map<RecordedRun.Source, double[][]> byCounts = new EnumMap<>(RecordedRun.Source.class);
    for (int s = 0; s < shares.length; s++) {
      StreamModel stream = parameters.streams().get(s);
      stream.addGradient(
          point,
          shares[s],
          Arrays.copyOfRange(weights, parameters.firstCell(s), parameters.firstCell(s + 1)),
          Objects.requireNonNull(byCounts.computeIfAbsent(
              stream.observable().source(),
              source -> new double[parameters.days()][parameters.start().size()])));
    }
    double[] gradient = parameters.gradient(run.gradient(byCounts));
    for (int p = parameters.regions().end(); p < point.length; p++) {
      double[] moved = point.clone();
      moved[p] -= STEP;
      gradient[p] = Matrices.dot(weights, Matrices.plus(values, -1, valuesAt(moved, p))) / STEP;
    }
    return gradient;
  }

  /** @param lowest the first parameter that differs from this point's */
  private double[] valuesAt(double[] moved, int lowest) {
    double[] other = values.clone();
    boolean ofEpidemic = lowest < parameters.regions().end();
    RecordedRun branch = ofEpidemic
        ? parameters
            .simulator()
            .branch(
                run,
                parameters.factors(moved),
                Math.min(parameters.days(), parameters.dayOf(lowest)),
                parameters.days())
        : run;
    for (int s = 0; s < shares.length; s++) {
      StreamModel stream = parameters.streams().get(s);
      if (ofEpidemic) {
        expect(s, branch, moved, shares[s], other);
      } else if (stream.owns(lowest)) {
        expect(s, branch, moved, stream.share().at(moved, parameters.days()), other);
      }
    }
    return other;
  }

  private void expect(int s, RecordedRun of, double[] at, double[][] factors, double[] into) {
    StreamModel stream = parameters.streams().get(s);
    stream.cells().expect(stream.daily(of, at, factors), into, parameters.firstCell(s));
  }
}
