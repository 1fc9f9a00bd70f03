package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.Status;

/**
 * Reproduction numbers, and a bound on the deaths to come, from the next-generation matrix K. Its cell
 * (k, j) is the cases in group k that one case of group j causes, each weighted by how infectious it is.
 * K is never formed. Thread-safe.
 */
public final class NextGeneration {
  private final Scenario scenario;
  private final Dynamics dynamics;
  private final StateLayout layout;
  private final StatusEffects effects;
  /** Each stratum's mean days of being infectious. */
  private final double[] days;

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
    days = new double[scenario.size()];
    Arrays.setAll(days, k -> 1 / scenario.groups().get(k).removalRate());
  }

  /** R0: everyone is susceptible, and contacts have not changed. */
  public double basic() {
    double[] people = new double[scenario.size()];
    Arrays.setAll(people, k -> scenario.groups().get(k).population());
    return new Arnoldi(days.length)
        .spectralRadius(matrix(people, dynamics.mixing().unchanged()), Arnoldi.EXACT);
  }

  /** R_eff at a state, with forces of infection as {@link Mixing} gives them. */
  public double effective(double[] x, ForceOperator forces) {
    return new Arnoldi(days.length).spectralRadius(matrix(spreaders(x), forces), Arnoldi.EXACT);
  }

  /**
   * The same for a series of similar states, by a method that starts from the eigenvector of the last. With
   * hundreds of strata it aims at eight digits, since the last four would take most of the time.
   */
  public double effective(double[] x, ForceOperator forces, Arnoldi method) {
    double tolerance = days.length > Scenario.MAX_GROUPS ? 1e-8 : Arnoldi.EXACT;
    return method.spectralRadius(matrix(spreaders(x), forces), tolerance);
  }

  /**
   * R_eff's derivative by each stratum's susceptible people, roughly and up to a factor: the product of the
   * two leading eigenvectors of K, each found by its own method.
   */
  public double[] slopes(double[] people, ForceOperator forces, Arnoldi right, Arnoldi left) {
    double[] weighted = new double[days.length];
    right.spectralRadius(matrix(people, forces), 1e-3);
    left.spectralRadius(
        (values, image) -> {
          Vectors.setProducts(weighted, people, values, 0, days.length);
          forces.transposedTimes(weighted, image);
          Vectors.setProducts(image, image, days, 0, days.length);
        },
        1e-3);
    Vectors.setProducts(weighted, right.vector(), left.vector(), 0, days.length);
    return weighted;
  }

  /**
   * K on the scale of the force of infection, from one generation's to the next's. That has K's
   * eigenvalues, and cells of like size however unequal the strata are.
   */
  Arnoldi.Operator matrix(double[] people, ForceOperator forces) {
    double[] personDays = new double[days.length];
    double[] infectious = new double[days.length];
    Vectors.setProducts(personDays, people, days, 0, days.length);
    return (force, next) -> {
      Vectors.setProducts(infectious, personDays, force, 0, days.length);
      forces.times(infectious, next);
    };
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
    double[] infectiousDays = new double[n];
    double[] fatal = dynamics.fatality();
    for (Block block : layout.blocks()) {
      int[] parts = layout.parts(block);
      for (int part = 0; part < parts.length; part++) {
        double left = block.stage() == Stage.INFECTIOUS ? 1 - (double) part / parts.length : 1;
        for (int k = 0; k < n; k++) {
          double people = x[parts[part] + k];
          deaths += fatal[parts[part] + k] * people;
          if (block.stage().isInfected()) {
            infected += people;
            infectiousDays[k] +=
                people * left * days[k] * effects.infectiousness(block.status(), k);
          }
        }
      }
    }
    if (infected == 0) {
      return OptionalDouble.of(deaths);
    }
    ForceOperator forces = dynamics.mixing().mostFrom(day);
    Arnoldi.Operator next = matrix(susceptible(x, effects::infectiousness, true), forces);
    Arnoldi method = new Arnoldi(n);
    if (method.spectralRadius(next, Arnoldi.EXACT) >= 1 - 1e-9) {
      return OptionalDouble.empty();
    }
    // The force of all generations is a Neumann series: f + K·f + K²·f + ... It is found for one
    // case, since the squares of a vanishing number would underflow.
    double[] first = new double[n];
    for (int k = 0; k < n; k++) {
      infectiousDays[k] /= infected;
    }
    forces.times(infectiousDays, first);
    double[] all = method.solve(next, first);
    double[] vulnerable = susceptible(x, effects::severity, true);
    for (int k = 0; k < n; k++) {
      double fatality = scenario.groups().get(k).deathRate() * days[k];
      deaths += fatality * vulnerable[k] * all[k] * infected;
    }
    return Double.isNaN(deaths) ? OptionalDouble.empty() : OptionalDouble.of(Math.max(0, deaths));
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
}
