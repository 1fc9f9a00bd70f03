package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/**
 * How much a drawn input matters to a result.
 *
 * @param varied the input
 * @param correlation their partial rank correlation (PRCC), from -1 to 1
 * @param significant whether chance would give so strong a one less than once in a hundred
 */
public record Sensitivity(VariedParameter varied, double correlation, boolean significant) {
  /** Draws beyond the number of inputs; with fewer, correlations are mostly chance. */
  private static final int SPARE_DRAWS = 10;

  /** The two-sided 1% point of the normal distribution. */
  private static final double CRITICAL = 2.576;

  /**
   * The inputs, the strongest first; none if the result does not vary or the draws are too few.
   *
   * @param start the index of the first value's draw
   * @param values the result in consecutive draws; NaN where there is none
   */
  static List<Sensitivity> on(Ensemble ensemble, int start, double[] values) {
    List<VariedParameter> parameters = ensemble.parameters();
    int[] varied =
        IntStream.range(0, parameters.size()).filter(ensemble::varies).toArray();
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    int k = varied.length;
    if (k == 0
        || sorted.length < k + SPARE_DRAWS
        || Trial.ties(sorted[0], sorted[sorted.length - 1])) {
      return List.of();
    }
    // Sums of products of: the inputs' ranks, a constant, and the result's rank.
    double[][] sums = new double[k + 2][k + 2];
    double[] row = new double[k + 2];
    row[k] = 1;
    for (int draw = 0; draw < values.length; draw++) {
      if (Double.isFinite(values[draw])) {
        for (int i = 0; i < k; i++) {
          row[i] = (double) ensemble.rank(varied[i], start + draw) / ensemble.size() - 0.5;
        }
        row[k + 1] = midRank(sorted, values[draw]) / sorted.length - 0.5;
        for (int i = 0; i < row.length; i++) {
          for (int j = 0; j < row.length; j++) {
            sums[i][j] += row[i] * row[j];
          }
        }
      }
    }
    // A result that one input decides exactly would otherwise make the matrix singular.
    sums[k + 1][k + 1] *= 1 + 1e-9;
    RawStore matrix = RawStore.wrap(sums);
    Cholesky<Double> factors = Cholesky.R064.make(matrix);
    if (!factors.decompose(matrix)) {
      return List.of();
    }
    MatrixStore<Double> inverse = factors.getInverse();
    List<Sensitivity> influences = new ArrayList<>();
    for (int i = 0; i < k; i++) {
      double correlation = -inverse.doubleValue(i, k + 1)
          / Math.sqrt(inverse.doubleValue(i, i) * inverse.doubleValue(k + 1, k + 1));
      // Fisher's z: tanh of the critical value, with k - 1 inputs held fixed.
      boolean significant =
          Math.abs(correlation) > Math.tanh(CRITICAL / Math.sqrt(sorted.length - k - 2));
      influences.add(new Sensitivity(parameters.get(varied[i]), correlation, significant));
    }
    influences.sort(Comparator.comparingDouble(influence -> -Math.abs(influence.correlation())));
    return List.copyOf(influences);
  }

  /** Equal values share the mean of their ranks. */
  private static double midRank(double[] sorted, double value) {
    return (countBelow(sorted, value) + countBelow(sorted, Math.nextUp(value)) - 1) / 2.0;
  }

  private static int countBelow(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
