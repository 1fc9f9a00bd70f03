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

class ArnoldiTest {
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
    assertThat(radius(rows)).isCloseTo(expected, withinPercentage(1e-8));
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
    return new Arnoldi(rows.length).spectralRadius(operator(rows, 1), Arnoldi.EXACT);
  }

  private static Arnoldi.Operator operator(double[][] rows, double factor) {
    return (x, y) -> Arrays.setAll(y, k -> factor * Vectors.dot(rows[k], x, 0, x.length));
  }

  /** A chain of regions, in which the power method would need a hundred thousand products. */
  @Test
  void closeEigenvaluesAreToldApart() {
    int n = 300;
    Arnoldi.Operator chain = (x, y) ->
        Arrays.setAll(y, k -> x[k] + 0.1 * ((k > 0 ? x[k - 1] : 0) + (k + 1 < n ? x[k + 1] : 0)));
    assertThat(new Arnoldi(n).spectralRadius(chain, Arnoldi.EXACT))
        .isCloseTo(1 + 0.2 * Math.cos(Math.PI / (n + 1)), within(1e-10));
  }

  /** Without travel, yesterday's eigenvector is 0 in every region but the worst. */
  @Property(tries = 20, seed = "6")
  void aWarmStartFindsTheRegionThatHasBecomeTheWorst(@ForAll long seed) {
    Random random = new Random(seed);
    double[] cells = random.doubles(1 + random.nextInt(150), 0.5, 1.1).toArray();
    Arnoldi.Operator regions = (x, y) -> Arrays.setAll(y, k -> cells[k] * x[k]);
    Arnoldi method = new Arnoldi(cells.length);
    for (int day = 0; day < 8; day++) {
      double largest = Arrays.stream(cells).max().orElseThrow();
      assertThat(method.isRadiusBelowOne(regions)).isEqualTo(largest < 1);
      assertThat(method.spectralRadius(regions, Arnoldi.EXACT)).isCloseTo(largest, within(1e-9));
      Arrays.setAll(cells, k -> cells[k] * random.nextDouble(0.94, 1.01));
    }
  }

  /** Zeros make matrices periodic or reducible. Gelfand's formula, by repeated squaring, holds for all. */
  @Property(tries = 300, seed = "7")
  void sparseMatricesHaveTheRadiusOfTheirPowers(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(12);
    double[][] rows = new double[n][];
    Arrays.setAll(
        rows,
        k -> random.doubles(n).map(cell -> random.nextInt(4) == 0 ? cell : 0).toArray());
    double[][] power = rows;
    double radius = 1;
    for (int squarings = 0; squarings < 40 && radius > 0; squarings++) {
      double norm = Arrays.stream(power).flatMapToDouble(Arrays::stream).sum();
      radius *= Math.pow(norm, Math.pow(0.5, squarings));
      double[][] square = new double[n][n];
      for (int cell = 0; cell < n * n; cell++) {
        double factor = power[cell / n][cell % n] / (norm * norm);
        Vectors.add(square[cell / n], factor, power[cell % n], 0, n);
      }
      power = square;
    }
    assertThat(radius(rows)).isCloseTo(radius, within(1e-8));
  }

  @Property(tries = 50, seed = "5")
  void theShiftedSystemIsSolvedAsOjAlgoSolvesIt(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(8);
    double[][] rows = new double[n][];
    Arrays.setAll(rows, k -> random.doubles(n).toArray());
    double[] right = random.doubles(n).toArray();
    double shift = radius(rows) * random.nextDouble(1.01, 3);
    RawStore system = RawStore.FACTORY.make(n, n);
    for (int k = 0; k < n; k++) {
      for (int j = 0; j < n; j++) {
        system.set(k, j, (k == j ? 1 : 0) - rows[k][j] / shift);
      }
    }
    LU<Double> factors = LU.R064.make(system);
    factors.decompose(system);

    assertThat(new Arnoldi(n).solve(operator(rows, 1 / shift), right))
        .containsExactly(
            factors.getSolution(RawStore.FACTORY.column(right)).toRawCopy1D(), within(1e-9));
  }
}
