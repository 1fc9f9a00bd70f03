package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.Group;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;

/**
 * One day of the model in docs/method.md, and its derivative. A state is one array: a block of n groups for each of S,
 * V, I, R, D and the doses given, then the intensive-care occupancy H. Thread-safe.
 */
public final class Dynamics {
  /** The block of the susceptible. */
  public static final int S = 0;

  /** The block of the vaccinated who can still be infected. */
  public static final int V = 1;

  /** The block of the infected. */
  public static final int I = 2;

  /** The block of the immune. */
  public static final int R = 3;

  /** The block of the dead. */
  public static final int D = 4;

  /** The block of the doses given so far. */
  public static final int GIVEN = 5;

  private final int n;
  /** λ[k]·C[k][j] by column j, and by row k for the derivative; see {@link #combine}. */
  private final double[][] columns;

  private final double[][] rows;

  private final double[] recovery;
  private final double[] death;
  /** φ: the share of doses whose takers can still be infected. */
  private final double[] phi;
  /** σ: their risk, relative to the unvaccinated. */
  private final double[] sigma;

  private final double[] willing;
  private final double[] icuRisk;
  private final double icuRetention;
  /** By day, up to the last change; the last entry holds for ever. */
  private final double[] factors;

  /** Lays the scenario out for computing. */
  public Dynamics(Scenario scenario) {
    List<Group> groups = scenario.groups();
    boolean leaky = scenario.vaccination().protection() == Protection.LEAKY;
    boolean icu = scenario.icu().isPresent();
    n = groups.size();
    recovery = each(groups, Group::recoveryRate);
    death = each(groups, Group::deathRate);
    phi = each(groups, group -> leaky ? 1 : 1 - group.efficacy());
    sigma = each(groups, group -> leaky ? 1 - group.efficacy() : 1);
    willing = each(
        groups,
        group ->
            group.uptake() < 1 ? group.uptake() * group.population() : Double.POSITIVE_INFINITY);
    icuRisk = each(groups, group -> icu ? group.icuRisk().orElse(0) : 0);
    icuRetention = 1 - 1 / scenario.icu().map(IntensiveCare::stayDays).orElse(1.0);
    columns = new double[n][n];
    rows = new double[n][n];
    for (int j = 0; j < n; j++) {
      double population = groups.get(j).population();
      for (int k = 0; population > 0 && k < n; k++) {
        columns[j][k] = groups.get(k).transmission() * scenario.contacts().get(k, j) / population;
        rows[k][j] = columns[j][k];
      }
    }
    List<ContactChange> changes = scenario.contactChanges();
    factors = new double[changes.isEmpty() ? 1 : changes.get(changes.size() - 1).day() + 1];
    Arrays.fill(factors, 1);
    for (ContactChange change : changes) {
      Arrays.fill(factors, change.day(), factors.length, change.factor());
    }
  }

  /** The length of a state of so many groups. */
  public static int width(int groups) {
    return (GIVEN + 1) * groups + 1;
  }

  /** The block that holds a compartment. */
  public static int block(Compartment compartment) {
    return switch (compartment) {
      case SUSCEPTIBLE -> S;
      case VACCINATED -> V;
      case INFECTED -> I;
      case RECOVERED -> R;
      case DECEASED -> D;
    };
  }

  /** A copy of a state in this layout. */
  public static double[] vector(State state) {
    int n = state.size();
    double[] x = new double[width(n)];
    for (int k = 0; k < n; k++) {
      for (Compartment compartment : Compartment.values()) {
        x[block(compartment) * n + k] = state.get(compartment, k);
      }
      x[GIVEN * n + k] = state.dosesGiven(k);
    }
    x[x.length - 1] = state.intensiveCare();
    return x;
  }

  /** Whether each of the n groups has less than one infected person. */
  public static boolean isEradicated(double[] x, int n) {
    for (int k = 0; k < n; k++) {
      if (x[I * n + k] >= 1) {
        return false;
      }
    }
    return true;
  }

  /** Writes the force of infection f on each group. */
  public void force(int day, double[] x, double[] f) {
    combine(columns, contactFactor(day), x, I * n, f);
  }

  /** Writes the next day's state, given today's force f and doses u. It checks no limit. */
  public void step(double[] x, double[] f, double[] u, double[] next) {
    double admitted = 0;
    for (int k = 0; k < n; k++) {
      double s = x[S * n + k];
      double v = x[V * n + k];
      double i = x[I * n + k];
      double infections = f[k] * (s + sigma[k] * v);
      next[S * n + k] = (1 - f[k]) * s - u[k];
      next[V * n + k] = (1 - sigma[k] * f[k]) * v + phi[k] * u[k];
      next[I * n + k] = (1 - (recovery[k] + death[k])) * i + infections;
      next[R * n + k] = x[R * n + k] + recovery[k] * i + (1 - phi[k]) * u[k];
      next[D * n + k] = x[D * n + k] + death[k] * i;
      next[GIVEN * n + k] = x[GIVEN * n + k] + u[k];
      admitted += icuRisk[k] * infections;
    }
    next[next.length - 1] = icuRetention * x[x.length - 1] + admitted;
  }

  /**
   * The derivative of {@link #force} and {@link #step} together, taken backwards. On entry p is the
   * gradient of some quantity by the next day's state, and on return by today's. The quantity must
   * not depend on R or D.
   *
   * @param byDoses receives the gradient by today's doses
   * @param scratch 2n numbers of working space
   */
  public void stepBack(
      int day, double[] x, double[] f, double[] p, double[] byDoses, double[] scratch) {
    double byIcu = p[p.length - 1];
    for (int k = 0; k < n; k++) {
      double byS = p[S * n + k];
      double byV = p[V * n + k];
      double byInfection = p[I * n + k] + icuRisk[k] * byIcu;
      double lossFromS = byInfection - byS;
      double lossFromV = sigma[k] * (byInfection - byV);
      byDoses[k] = p[GIVEN * n + k] - byS + phi[k] * byV;
      scratch[n + k] = lossFromS * x[S * n + k] + lossFromV * x[V * n + k];
      p[S * n + k] = byS + f[k] * lossFromS;
      p[V * n + k] = byV + f[k] * lossFromV;
    }
    combine(rows, contactFactor(day), scratch, n, scratch);
    for (int j = 0; j < n; j++) {
      p[I * n + j] = (1 - (recovery[j] + death[j])) * p[I * n + j] + scratch[j];
    }
    p[p.length - 1] = icuRetention * byIcu;
  }

  /** S + σ·V: the people whom the force of infection acts on in full. */
  public double exposed(double[] x, int k) {
    return x[S * n + k] + sigma[k] * x[V * n + k];
  }

  /** The most doses that group k can take on a day with force f. */
  public double eligible(double[] x, int k, double f) {
    return Math.max(0, Math.min((1 - f) * x[S * n + k], willing[k] - x[GIVEN * n + k]));
  }

  /**
   * Cuts a request to each group's eligible people, then scales it down to the capacity.
   *
   * @return the total of the doses written to u
   */
  public double deliver(double[] x, double[] f, double[] request, double capacity, double[] u) {
    double total = 0;
    for (int k = 0; k < n; k++) {
      u[k] = Math.min(request[k], eligible(x, k, f[k]));
      total += u[k];
    }
    // Scaling for a mere rounding error would leave a sliver of each group unvaccinated.
    if (total <= capacity * (1 + 1e-14)) {
      return total;
    }
    for (int k = 0; k < n; k++) {
      u[k] *= capacity / total;
    }
    return capacity;
  }

  /** λ[k]·C[k][j]: the force on group k from one infected person of j, at contact factor 1. */
  public double infectivity(int k, int j) {
    return columns[j][k];
  }

  /** The number of groups. */
  public int size() {
    return n;
  }

  /** φ: the share of group k's doses whose takers can still be infected. */
  public double unprotectedShare(int k) {
    return phi[k];
  }

  /** σ: the risk of those takers, relative to the unvaccinated. */
  public double relativeRisk(int k) {
    return sigma[k];
  }

  /** The most doses that group k takes in all; infinite at full uptake. */
  public double willing(int k) {
    return willing[k];
  }

  /** γD. */
  public double deathRate(int k) {
    return death[k];
  }

  /** γR + γD. */
  public double removalRate(int k) {
    return recovery[k] + death[k];
  }

  /** The factor on all contacts on a day. */
  public double contactFactor(int day) {
    return factors[Math.min(day, factors.length - 1)];
  }

  /** The largest contact factor on the day or after it. */
  public double largestFactorFrom(int day) {
    double largest = contactFactor(day);
    for (int later = day + 1; later < factors.length; later++) {
      largest = Math.max(largest, factors[later]);
    }
    return largest;
  }

  /**
   * Writes factor·Σj vectors[j]·weights[offset + j] to the first n cells of sum. Adding whole
   * vectors lets the JIT use SIMD, which it cannot for dot products; three at a time saves passes.
   */
  private void combine(
      double[][] vectors, double factor, double[] weights, int offset, double[] sum) {
    Arrays.fill(sum, 0, n, 0);
    int j = 0;
    for (; j + 3 <= n; j += 3) {
      double[] first = vectors[j];
      double[] second = vectors[j + 1];
      double[] third = vectors[j + 2];
      double a = factor * weights[offset + j];
      double b = factor * weights[offset + j + 1];
      double c = factor * weights[offset + j + 2];
      for (int k = 0; k < n; k++) {
        sum[k] += a * first[k] + b * second[k] + c * third[k];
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

  private static double[] each(List<Group> groups, ToDoubleFunction<Group> value) {
    return groups.stream().mapToDouble(value).toArray();
  }
}
