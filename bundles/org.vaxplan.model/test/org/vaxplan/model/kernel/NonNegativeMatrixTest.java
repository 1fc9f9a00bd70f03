package org.vaxplan.model.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.RawStore;

class NonNegativeMatrixTest {
  @Property(tries = 60, seed = "1")
  void radiusAgreesWithOjAlgo(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(20);
    double[][] rows = new double[n][];
    Arrays.setAll(rows, k -> random.doubles(n).map(cell -> 0.01 + cell * cell).toArray());
    Eigenvalue<Double> eigen = Eigenvalue.R064.make(n, false);
    eigen.computeValuesOnly(RawStore.wrap(rows).copy());
    double expected =
        eigen.getEigenvalues().stream().mapToDouble(value -> value.norm()).max().orElseThrow();
    assertThat(new NonNegativeMatrix(rows).spectralRadius())
        .isCloseTo(expected, withinPercentage(1e-8));
  }

  @Test
  void periodicReducibleAndEmptyMatricesHaveTheirRadius() {
    assertThat(radius(new double[][] {{0, 8}, {2, 0}})).isCloseTo(4, within(1e-9));
    assertThat(radius(new double[][] {{2, 0}, {0, 1.999}})).isCloseTo(2, within(1e-9));
    assertThat(radius(new double[][] {{1, 5}, {0, 1}})).isCloseTo(1, within(1e-9));
    assertThat(radius(new double[][] {{0, 0, 0}, {3, 0.5, 1}, {0, 0, 0}}))
        .isCloseTo(0.5, within(1e-9));
    assertThat(radius(new double[][] {{0, 7}, {0, 0}})).isZero();
    assertThat(radius(new double[3][3])).isZero();
  }

  private static double radius(double[][] rows) {
    return new NonNegativeMatrix(rows).spectralRadius();
  }

  @Property(tries = 50, seed = "5")
  void theShiftedSystemIsSolvedAsOjAlgoSolvesIt(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(8);
    double[][] rows = new double[n][];
    Arrays.setAll(rows, k -> random.doubles(n).toArray());
    double[] right = random.doubles(n).toArray();
    NonNegativeMatrix matrix = new NonNegativeMatrix(rows);
    double shift = matrix.spectralRadius() * random.nextDouble(1.01, 3);
    RawStore system = RawStore.FACTORY.make(n, n);
    for (int k = 0; k < n; k++) {
      for (int j = 0; j < n; j++) {
        system.set(k, j, (k == j ? shift : 0) - rows[k][j]);
      }
    }
    LU<Double> factors = LU.R064.make(system);
    factors.decompose(system);

    assertThat(matrix.solveShifted(shift, right))
        .containsExactly(
            factors.getSolution(RawStore.FACTORY.column(right)).toRawCopy1D(), within(1e-9));
  }
}
