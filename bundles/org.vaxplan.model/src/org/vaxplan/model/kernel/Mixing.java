package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Seasonality;
import org.vaxplan.model.kernel.ForceOperator.Products;

/** Who infects whom on each day: the contacts, the season and each group's transmission. Thread-safe. */
public final class Mixing {
  /** The days after which the seasons repeat. */
  static final int YEAR = 365;

  private final Scenario scenario;
  private final int n;
  private final double[] transmission;
  private final List<ContactMatrix> distinct = new ArrayList<>();
  private final Products unchanged;
  /** By day, up to the last change; the last entry holds for ever. */
  private final double[] factors;

  private final int[] matrices;
  private final Products[] products;
  /** The factor of each day of a year; empty without seasons. */
  private final double[] seasons;

  private final double imported;
  /** By day, like the factors; made on first use. */
  private volatile ForceOperator[] most = new ForceOperator[0];

  Mixing(Scenario scenario) {
    this(scenario, new double[0], new double[0]);
  }

  /** With further factors, as {@link Dynamics#scaled} takes them. */
  Mixing(Scenario scenario, double[] onTransmission, double[] onContacts) {
    this.scenario = scenario;
    n = scenario.size();
    transmission = new double[n];
    Arrays.setAll(
        transmission,
        k -> scenario.groups().get(k).transmission()
            * (onTransmission.length == 0 ? 1 : onTransmission[k]));
    List<ContactChange> changes = scenario.contactChanges();
    distinct.add(scenario.contacts());
    int last = changes.isEmpty() ? 0 : changes.get(changes.size() - 1).day();
    factors = new double[Math.max(last + 1, onContacts.length)];
    matrices = new int[factors.length];
    Arrays.fill(factors, 1);
    for (ContactChange change : changes) {
      ContactMatrix matrix = change.contacts().orElse(distinct.get(0));
      if (!distinct.contains(matrix)) {
        distinct.add(matrix);
      }
      Arrays.fill(factors, change.day(), factors.length, change.factor());
      Arrays.fill(matrices, change.day(), factors.length, distinct.indexOf(matrix));
    }
    for (int day = 0; onContacts.length > 0 && day < factors.length; day++) {
      factors[day] *= onContacts[Math.min(day, onContacts.length - 1)];
    }
    List<Products> ofMatrix =
        distinct.stream().map(matrix -> of(matrix.toArray())).toList();
    unchanged = ofMatrix.get(0);
    products = new Products[factors.length];
    Arrays.setAll(products, day -> ofMatrix.get(matrices[day]));
    seasons = new double[amplitude() > 0 ? YEAR : 0];
    Arrays.setAll(seasons, day -> scenario.seasonality().orElseThrow().factorOn(day));
    double people = 0;
    for (Group group : scenario.groups()) {
      people += group.population();
    }
    imported =
        people > 0 ? scenario.disease().get(Disease.Key.IMPORTED_PER_DAY).orElse(0) / people : 0;
  }

  /** The factor on all contacts on a day, with its season. */
  public double factor(int day) {
    double factor = factors[Math.min(day, factors.length - 1)];
    return seasons.length == 0 ? factor : factor * seasons[day % YEAR];
  }

  /** The day from which only the seasons change the contacts. */
  public int lastChange() {
    return factors.length - 1;
  }

  /** Whether the contacts go on changing for ever, alike in each year. */
  public boolean isSeasonal() {
    return seasons.length > 0;
  }

  /** The force before any change, at the mean of the seasons. */
  public ForceOperator unchanged() {
    return new ForceOperator(unchanged, 1);
  }

  /** The force with the contacts of a day. */
  public ForceOperator on(int day) {
    return new ForceOperator(products[Math.min(day, lastChange())], factor(day));
  }

  /** The force with, for each pair of groups, the most contacts on the day or on any after it. */
  public ForceOperator mostFrom(int day) {
    if (most.length == 0) {
      most = mostByDay();
    }
    return most[Math.min(day, lastChange())];
  }

  /** The multiplications in one force of infection. */
  int products() {
    return n * n;
  }

  /** The force on everyone from cases outside. */
  double imported() {
    return imported;
  }

  /** Writes the force of infection to f, given each stratum's infectious people from an offset on. */
  void force(int day, double[] infectious, int offset, double[] f) {
    Arrays.fill(f, 0, n, imported);
    products[Math.min(day, products.length - 1)].add(factor(day), infectious, offset, f);
  }

  /** Writes a gradient by the infectious people, given that by the force from an offset on. */
  void forceBack(int day, double[] byForce, int offset, double[] byInfectious) {
    Arrays.fill(byInfectious, 0, n, 0);
    products[Math.min(day, products.length - 1)].addTransposed(
        factor(day), byForce, offset, byInfectious);
  }

  private ForceOperator[] mostByDay() {
    ForceOperator[] byDay = new ForceOperator[factors.length];
    double[] largest = new double[distinct.size()];
    for (int day = lastChange(); day >= 0; day--) {
      boolean last = day == lastChange();
      double factor = last ? factors[day] * (1 + amplitude()) : factor(day);
      boolean raised = last || factor > largest[matrices[day]];
      largest[matrices[day]] = Math.max(largest[matrices[day]], factor);
      byDay[day] = raised ? envelope(largest) : byDay[day + 1];
    }
    return byDay;
  }

  /** The largest cells of all matrices, each times its factor. */
  private ForceOperator envelope(double[] largest) {
    if (largest.length == 1) {
      return new ForceOperator(unchanged, largest[0]);
    }
    int groups = distinct.get(0).size();
    double[][] contacts = new double[groups][groups];
    for (int m = 0; m < largest.length; m++) {
      for (int k = 0; k < groups; k++) {
        for (int j = 0; j < groups; j++) {
          contacts[k][j] = Math.max(contacts[k][j], largest[m] * distinct.get(m).get(k, j));
        }
      }
    }
    return new ForceOperator(of(contacts), 1);
  }

  /** Takes over the contacts, and makes them λ[k]·M[k][j]/P[j]. */
  private Products of(double[][] contacts) {
    for (int j = 0; j < n; j++) {
      double population = scenario.groups().get(j).population();
      for (int k = 0; k < n; k++) {
        contacts[k][j] = population > 0 ? transmission[k] * contacts[k][j] / population : 0;
      }
    }
    return new ForceOperator.Dense(contacts);
  }

  private double amplitude() {
    return scenario.seasonality().map(Seasonality::amplitude).orElse(0.0);
  }
}
