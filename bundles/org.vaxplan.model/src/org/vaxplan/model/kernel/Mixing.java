package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Scenario;

/** Who infects whom on each day: the contact matrices, times each group's transmission. */
public final class Mixing {
  private final int n;
  /** For each matrix, λ[k]·M[k][j]/P[j] by column j, and by row k for the derivative. */
  private final double[][][] columns;

  private final double[][][] rows;
  /** By day, up to the last change; the last entry holds for ever. */
  private final double[] factors;

  private final int[] matrices;
  private final double imported;

  Mixing(Scenario scenario) {
    n = scenario.size();
    List<ContactChange> changes = scenario.contactChanges();
    List<ContactMatrix> distinct = new ArrayList<>(List.of(scenario.contacts()));
    factors = new double[changes.isEmpty() ? 1 : changes.get(changes.size() - 1).day() + 1];
    matrices = new int[factors.length];
    Arrays.fill(factors, 1);
    for (ContactChange change : changes) {
      ContactMatrix matrix = change.contacts().orElse(scenario.contacts());
      if (!distinct.contains(matrix)) {
        distinct.add(matrix);
      }
      Arrays.fill(factors, change.day(), factors.length, change.factor());
      Arrays.fill(matrices, change.day(), factors.length, distinct.indexOf(matrix));
    }
    columns = new double[distinct.size()][n][n];
    rows = new double[distinct.size()][n][n];
    double people = 0;
    for (int j = 0; j < n; j++) {
      double population = scenario.groups().get(j).population();
      people += population;
      for (int m = 0; population > 0 && m < distinct.size(); m++) {
        for (int k = 0; k < n; k++) {
          rows[m][k][j] =
              scenario.groups().get(k).transmission() * distinct.get(m).get(k, j) / population;
          columns[m][j][k] = rows[m][k][j];
        }
      }
    }
    imported =
        people > 0 ? scenario.disease().get(Disease.Key.IMPORTED_PER_DAY).orElse(0) / people : 0;
  }

  /** The factor on all contacts on a day. */
  public double factor(int day) {
    return factors[Math.min(day, factors.length - 1)];
  }

  /** The day from which contacts no longer change. */
  public int lastChange() {
    return factors.length - 1;
  }

  /** The force on group k from one infectious person of group j, as [k][j], before any change. */
  public double[][] unchanged() {
    double[][] force = new double[n][n];
    raise(force, 0, 1);
    return force;
  }

  /** The same with the contacts of a day. */
  public double[][] on(int day) {
    double[][] force = new double[n][n];
    raise(force, matrix(day), factor(day));
    return force;
  }

  /** The same with, for each pair of groups, the most contacts on the day or after it. */
  public double[][] mostFrom(int day) {
    double[] largest = new double[rows.length];
    for (int later = Math.min(day, lastChange()); later <= lastChange(); later++) {
      largest[matrices[later]] = Math.max(largest[matrices[later]], factors[later]);
    }
    double[][] force = new double[n][n];
    for (int m = 0; m < largest.length; m++) {
      raise(force, m, largest[m]);
    }
    return force;
  }

  /** Writes the force of infection to f, given each group's infectious people from an offset on. */
  void force(int day, double[] infectious, int offset, double[] f) {
    Arrays.fill(f, 0, n, imported);
    combine(columns[matrix(day)], factor(day), infectious, offset, f);
  }

  /** Writes a gradient by the infectious people, given that by the force from an offset on. */
  void forceBack(int day, double[] byForce, int offset, double[] byInfectious) {
    Arrays.fill(byInfectious, 0, n, 0);
    combine(rows[matrix(day)], factor(day), byForce, offset, byInfectious);
  }

  private int matrix(int day) {
    return matrices[Math.min(day, matrices.length - 1)];
  }

  private void raise(double[][] force, int matrix, double factor) {
    for (int k = 0; k < n; k++) {
      for (int j = 0; j < n; j++) {
        force[k][j] = Math.max(force[k][j], factor * rows[matrix][k][j]);
      }
    }
  }

  /**
   * Adds factor·Σj vectors[j]·weights[offset + j] to the first n cells of sum. Adding whole vectors
   * lets the JIT use SIMD, which it cannot for dot products; four at a time saves passes.
   */
  private void combine(
      double[][] vectors, double factor, double[] weights, int offset, double[] sum) {
    int j = 0;
    for (; j + 4 <= n; j += 4) {
      double[] first = vectors[j];
      double[] second = vectors[j + 1];
      double[] third = vectors[j + 2];
      double[] fourth = vectors[j + 3];
      double a = factor * weights[offset + j];
      double b = factor * weights[offset + j + 1];
      double c = factor * weights[offset + j + 2];
      double d = factor * weights[offset + j + 3];
      for (int k = 0; k < n; k++) {
        sum[k] += a * first[k] + b * second[k] + (c * third[k] + d * fourth[k]);
      }
    }
    for (; j < n; j++) {
      double[] vector = vectors[j];
      double a = factor * weights[offset + j];
      for (int k = 0; k < n; k++) {
        sum[k] += a * vector[k];
      }
    }
  }
}
