package org.vaxplan.model;

import java.util.OptionalDouble;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.scalar.ComplexNumber;
import org.vaxplan.model.kernel.Dynamics;

/** The next-generation matrix: cell (k, j) is the people of k whom one case of j infects. */
final class NextGeneration {
  private NextGeneration() {}

  /** The spectral radius, given each group's exposed people times the contact factor. */
  static double radius(Dynamics dynamics, double[] exposed) {
    R064Store matrix = matrix(dynamics, exposed);
    Eigenvalue<Double> eigen = Eigenvalue.R064.make(matrix, false);
    eigen.computeValuesOnly(matrix);
    double radius = 0;
    for (ComplexNumber value : eigen.getEigenvalues()) {
      radius = Math.max(radius, value.norm());
    }
    return radius;
  }

  /** Sums the deaths of all generations, K⁰ + K¹ + ..., where that series converges. */
  static OptionalDouble deathsToCome(Dynamics dynamics, double[] exposed, State state) {
    if (radius(dynamics, exposed) >= 1 - 1e-9) {
      return OptionalDouble.empty();
    }
    int n = exposed.length;
    R064Store infected = R064Store.FACTORY.make(n, 1);
    for (int k = 0; k < n; k++) {
      infected.set(k, 0, state.infected(k));
    }
    MatrixStore<Double> system =
        R064Store.FACTORY.makeEye(n, n).subtract(matrix(dynamics, exposed));
    LU<Double> factors = LU.R064.make(system);
    factors.decompose(system);
    MatrixStore<Double> cases = factors.getSolution(infected);
    double deaths = 0;
    for (int k = 0; k < n; k++) {
      deaths += dynamics.deathRate(k) / dynamics.removalRate(k) * cases.doubleValue(k, 0);
    }
    return OptionalDouble.of(Math.max(0, deaths));
  }

  private static R064Store matrix(Dynamics dynamics, double[] exposed) {
    int n = exposed.length;
    R064Store matrix = R064Store.FACTORY.make(n, n);
    for (int k = 0; k < n; k++) {
      for (int j = 0; j < n; j++) {
        matrix.set(k, j, exposed[k] * dynamics.infectivity(k, j) / dynamics.removalRate(j));
      }
    }
    return matrix;
  }
}
