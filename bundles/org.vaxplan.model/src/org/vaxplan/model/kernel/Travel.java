package org.vaxplan.model.kernel;

import java.util.Arrays;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.ForceOperator.Products;

/**
 * The force of infection across regions, as three small products. With C for the mobility, M for the contacts,
 * N for the people, I for the infectious and b for the regions' factors:
 *
 * <pre>
 * prevalence[m][j] = Σs C[s][m]·b[s]·I[s][j] / Σs C[s][m]·N[s][j]
 * force[r][k]      = transmission[k] · Σm C[r][m] · Σj M[k][j]·prevalence[m][j]
 * </pre>
 *
 * Between the products, each group has an array of all regions, so that the JIT vectorises the product with M.
 * Immutable.
 */
final class Travel {
  /** Two arrays by group and region for each thread. */
  private static final ThreadLocal<double[][][]> BUFFERS =
      ThreadLocal.withInitial(() -> new double[2][1][0]);

  private final int groups;
  private final int regions;
  private final SparseRows destinations;
  private final SparseRows origins;
  /** By group and region. */
  private final int[][] strata;
  /** By group and region: 1 over the people who are present, visitors included; 0 if there are none. */
  private final double[][] perPerson;

  Travel(Scenario scenario) {
    groups = scenario.groupCount();
    regions = scenario.regionCount();
    destinations = SparseRows.of(scenario.mobility());
    origins = destinations.transposed();
    strata = new int[groups][regions];
    double[][] people = new double[groups][regions];
    for (int k = 0; k < scenario.size(); k++) {
      strata[scenario.groupOf(k)][scenario.regionOf(k)] = k;
      people[scenario.groupOf(k)][scenario.regionOf(k)] =
          scenario.groups().get(k).population();
    }
    perPerson = new double[groups][regions];
    origins.times(people, perPerson);
    for (double[] present : perPerson) {
      Arrays.setAll(present, m -> present[m] > 0 ? 1 / present[m] : 0);
    }
  }

  /** The multiplications in one force of infection. */
  int products() {
    return groups * (2 * destinations.cells() + groups * regions);
  }

  /**
   * The map from the infectious to the force. It takes over the arrays.
   *
   * @param transmission for each stratum
   * @param factors for each region
   */
  Products with(double[][] contacts, double[] transmission, double[] factors) {
    double[][] transposed = ForceOperator.transpose(contacts);
    return new Products() {
      @Override
      public void add(double factor, double[] x, int offset, double[] y) {
        double[][][] buffers = buffers();
        for (int g = 0; g < groups; g++) {
          double[] infectious = buffers[0][g];
          int[] places = strata[g];
          for (int r = 0; r < regions; r++) {
            infectious[r] = factors[r] * x[offset + places[r]];
          }
        }
        origins.times(buffers[0], buffers[1]);
        divideByPeople(buffers[1]);
        mix(contacts, factor, buffers[1], buffers[0]);
        destinations.times(buffers[0], buffers[1]);
        for (int g = 0; g < groups; g++) {
          double[] met = buffers[1][g];
          int[] places = strata[g];
          for (int r = 0; r < regions; r++) {
            y[places[r]] += transmission[places[r]] * met[r];
          }
        }
      }

      @Override
      public void addTransposed(double factor, double[] x, int offset, double[] y) {
        double[][][] buffers = buffers();
        for (int g = 0; g < groups; g++) {
          double[] byMet = buffers[0][g];
          int[] places = strata[g];
          for (int r = 0; r < regions; r++) {
            byMet[r] = transmission[places[r]] * x[offset + places[r]];
          }
        }
        origins.times(buffers[0], buffers[1]);
        mix(transposed, factor, buffers[1], buffers[0]);
        divideByPeople(buffers[0]);
        destinations.times(buffers[0], buffers[1]);
        for (int g = 0; g < groups; g++) {
          double[] byInfectious = buffers[1][g];
          int[] places = strata[g];
          for (int r = 0; r < regions; r++) {
            y[places[r]] += factors[r] * byInfectious[r];
          }
        }
      }
    };
  }

  private void divideByPeople(double[][] counts) {
    for (int g = 0; g < groups; g++) {
      Vectors.setProducts(counts[g], counts[g], perPerson[g], 0, regions);
    }
  }

  private void mix(double[][] matrix, double factor, double[][] x, double[][] y) {
    for (int g = 0; g < groups; g++) {
      Arrays.fill(y[g], 0);
      Vectors.combine(x, factor, matrix[g], 0, y[g], regions);
    }
  }

  private double[][][] buffers() {
    double[][][] buffers = BUFFERS.get();
    if (buffers[0].length != groups || buffers[0][0].length != regions) {
      buffers = new double[2][groups][regions];
      BUFFERS.set(buffers);
    }
    return buffers;
  }
}
