package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.Status;

/**
 * Reproduction numbers, and a bound on the deaths to come, from the next-generation matrix K. Its cell
 * (k, j) is the cases in group k that one case of group j causes, each weighted by how infectious it is.
 */
public final class NextGeneration {
  private final Scenario scenario;
  private final Dynamics dynamics;
  private final StateLayout layout;
  private final StatusEffects effects;

  /** One status's share of some harm in one group, relative to the unvaccinated. */
  @FunctionalInterface
  private interface Harm {
    double of(Status status, int group);
  }

  /** Works on the states of these equations. */
  public NextGeneration(Scenario scenario, Dynamics dynamics) {
    this.scenario = scenario;
    this.dynamics = dynamics;
    this.layout = dynamics.layout();
    this.effects = dynamics.effects();
  }

  /** R0: everyone is susceptible, and contacts have not changed. */
  public double basic() {
    double[] people = new double[scenario.size()];
    Arrays.setAll(people, k -> scenario.groups().get(k).population());
    return matrix(people, dynamics.mixing().unchanged()).spectralRadius();
  }

  /** R_eff at a state, with forces of infection as {@link Mixing} gives them. */
  public double effective(double[] x, double[][] forces) {
    return matrix(spreaders(x), forces).spectralRadius();
  }

  /** Each group's susceptible people, weighted by their risk of infection and how infectious they would be. */
  double[] spreaders(double[] x) {
    return layout.listsVaccines()
        ? susceptible(x, effects::infectiousness, false)
        : dynamics.atRisk(x);
  }

  /**
   * An upper bound on all deaths from a state on, with any doses or none. It holds only where
   * nothing wanes and no case is imported, so that K cannot grow.
   */
  public OptionalDouble deathsToCome(int day, double[] x) {
    int n = scenario.size();
    double deaths = 0;
    double infected = 0;
    double[] cases = new double[n];
    double[] fatal = dynamics.fatality();
    for (Block block : layout.blocks()) {
      for (int k = 0; k < n; k++) {
        int cell = layout.offset(block) + k;
        deaths += fatal[cell] * x[cell];
        if (block.stage().isInfected()) {
          infected += x[cell];
          cases[k] += x[cell] * effects.infectiousness(block.status(), k);
        }
      }
    }
    if (infected == 0) {
      return OptionalDouble.of(deaths);
    }
    double[][] forces = dynamics.mixing().mostFrom(day);
    NonNegativeMatrix next = matrix(susceptible(x, effects::infectiousness, true), forces);
    if (next.spectralRadius() >= 1 - 1e-9) {
      return OptionalDouble.empty();
    }
    // The cases of all generations, a Neumann series: I + K·I + K²·I + ...
    double[] all = next.solveShifted(1, cases);
    double[] vulnerable = susceptible(x, effects::severity, true);
    for (int k = 0; k < n; k++) {
      for (int j = 0; j < n; j++) {
        deaths += fatality(k) * vulnerable[k] * forces[k][j] * all[j] / removal(j);
      }
    }
    return OptionalDouble.of(Math.max(0, deaths));
  }

  /**
   * Each group's susceptible people, weighted by their risk of infection and by a harm.
   *
   * @param withAnyDoses whether to allow for a later dose that protects less than the one before
   */
  private double[] susceptible(double[] x, Harm harm, boolean withAnyDoses) {
    double[] people = new double[scenario.size()];
    for (Block block : layout.blocks()) {
      Status status = block.status();
      int doses = withAnyDoses && status.isDosed() ? layout.doses().doses(status.vaccine()) : 0;
      for (int k = 0; block.stage() == Stage.SUSCEPTIBLE && k < people.length; k++) {
        double weight = effects.susceptibility(status, k) * harm.of(status, k);
        for (int d = status.dose() + 1; d < doses; d++) {
          Status later = new Status(status.vaccine(), d, Status.Effect.PARTIAL);
          double exposed = 1 - effects.immuneShare(status.vaccine(), d, k);
          weight = Math.max(weight, exposed * effects.susceptibility(later, k) * harm.of(later, k));
        }
        people[k] += weight * x[layout.offset(block) + k];
      }
    }
    return people;
  }

  private NonNegativeMatrix matrix(double[] people, double[][] forces) {
    double[][] rows = new double[people.length][people.length];
    for (int j = 0; j < rows.length; j++) {
      double removal = removal(j);
      for (int k = 0; k < rows.length; k++) {
        rows[k][j] = people[k] * forces[k][j] / removal;
      }
    }
    return new NonNegativeMatrix(rows);
  }

  private double removal(int group) {
    return scenario.groups().get(group).removalRate();
  }

  private double fatality(int group) {
    return scenario.groups().get(group).deathRate() / removal(group);
  }
}
