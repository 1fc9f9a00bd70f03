package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Group;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Seasonality;
import org.vaxplan.model.kernel.ForceOperator.Products;

/**
 * Who infects whom on each day: the contacts, the season, each group's transmission and, with regions, their
 * factors and the {@link Travel} between them. Thread-safe.
 */
public final class Mixing {
  /** The days after which the seasons repeat. */
  static final int YEAR = 365;

  private final Scenario scenario;
  private final int n;
  private final Optional<Travel> travel;
  /** The factor of each day of a year; empty without seasons. */
  private final double[] seasons;

  private final double imported;
  private final double[] transmission;
  private final List<ContactMatrix> distinct = new ArrayList<>();
  /** By day, up to the last change; the last entry holds for ever. */
  private final double[] factors;

  private final int[] matrices;
  private final double[][] regionFactors;
  private final Products[] products;
  /** By day, like the factors; made on first use. */
  private volatile ForceOperator[] most = new ForceOperator[0];

  Mixing(Scenario scenario) {
    this(
        scenario,
        scenario.regions().isEmpty() ? Optional.empty() : Optional.of(new Travel(scenario)),
        seasons(scenario),
        new double[0],
        new double[0],
        new double[0][]);
  }

  private Mixing(
      Scenario scenario,
      Optional<Travel> travel,
      double[] seasons,
      double[] onTransmission,
      double[] onContacts,
      double[][] onRegion) {
    this.scenario = scenario;
    this.travel = travel;
    this.seasons = seasons;
    n = scenario.size();
    transmission = new double[n];
    double people = 0;
    for (int k = 0; k < n; k++) {
      Group group = scenario.groups().get(k);
      transmission[k] = group.transmission() * (onTransmission.length == 0 ? 1 : onTransmission[k]);
      people += group.population();
    }
    imported =
        people > 0 ? scenario.disease().get(Disease.Key.IMPORTED_PER_DAY).orElse(0) / people : 0;
    int days = Math.max(lastChange(scenario) + 1, Math.max(onContacts.length, onRegion.length));
    factors = new double[days];
    matrices = new int[days];
    scheduleContacts(onContacts);
    regionFactors = regionFactors(onRegion);
    products = new Products[days];
    Products[] ofMatrix = new Products[distinct.size()];
    for (int day = 0; day < days; day++) {
      if (day > 0 && regionFactors[day] != regionFactors[day - 1]) {
        ofMatrix = new Products[distinct.size()];
      }
      if (ofMatrix[matrices[day]] == null) {
        ofMatrix[matrices[day]] = of(distinct.get(matrices[day]).toArray(), regionFactors[day]);
      }
      products[day] = ofMatrix[matrices[day]];
    }
  }

  /** A copy with further factors, as {@link Dynamics#scaled} takes them. */
  Mixing scaled(double[] onTransmission, double[] onContacts, double[][] onRegion) {
    return new Mixing(scenario, travel, seasons, onTransmission, onContacts, onRegion);
  }

  /** The factor on all contacts on a day, with its season. */
  public double factor(int day) {
    double factor = factors[Math.min(day, factors.length - 1)];
    return seasons.length == 0 ? factor : factor * seasons[day % YEAR];
  }

  /** The day from which only the seasons change the contacts, in any region. */
  public int lastChange() {
    return factors.length - 1;
  }

  /** Whether the contacts go on changing for ever, alike in each year. */
  public boolean isSeasonal() {
    return seasons.length > 0;
  }

  /** The force before any change, at the mean of the seasons. */
  public ForceOperator unchanged() {
    double[] local =
        scenario.regions().stream().mapToDouble(Region::transmissionFactor).toArray();
    return new ForceOperator(of(distinct.get(0).toArray(), local), 1);
  }

  /** The force with the contacts of a day. */
  public ForceOperator on(int day) {
    return new ForceOperator(products[Math.min(day, lastChange())], factor(day));
  }

  /** The force with, for each pair of groups and each region, the most contacts on the day or on any after it. */
  public ForceOperator mostFrom(int day) {
    if (most.length == 0) {
      most = mostByDay();
    }
    return most[Math.min(day, lastChange())];
  }

  /** The multiplications in one force of infection. */
  int products() {
    return travel.isPresent() ? travel.get().products() : n * n;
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

  private void scheduleContacts(double[] onContacts) {
    distinct.add(scenario.groupContacts());
    Arrays.fill(factors, 1);
    for (ContactChange change : scenario.contactChanges()) {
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
  }

  /** Days with the same factors share their array. */
  private double[][] regionFactors(double[][] onRegion) {
    List<Region> regions = scenario.regions();
    double[][] byDay = new double[factors.length][regions.size()];
    for (int r = 0; r < regions.size(); r++) {
      List<ContactChange> changes = regions.get(r).contactChanges();
      double measure = 1;
      int next = 0;
      for (int day = 0; day < byDay.length; day++) {
        while (next < changes.size() && changes.get(next).day() <= day) {
          measure = changes.get(next++).factor();
        }
        double further = onRegion.length == 0 ? 1 : onRegion[Math.min(day, onRegion.length - 1)][r];
        byDay[day][r] = regions.get(r).transmissionFactor() * measure * further;
      }
    }
    for (int day = 1; day < byDay.length; day++) {
      byDay[day] = Arrays.equals(byDay[day], byDay[day - 1]) ? byDay[day - 1] : byDay[day];
    }
    return byDay;
  }

  private ForceOperator[] mostByDay() {
    ForceOperator[] byDay = new ForceOperator[factors.length];
    double[] ofMatrix = new double[distinct.size()];
    double[] ofRegion = new double[scenario.regions().size()];
    double peak = 1 + scenario.seasonality().map(Seasonality::amplitude).orElse(0.0);
    for (int day = lastChange(); day >= 0; day--) {
      boolean last = day == lastChange();
      boolean raised = raise(ofMatrix, matrices[day], last ? factors[day] * peak : factor(day));
      for (int r = 0; r < ofRegion.length; r++) {
        raised |= raise(ofRegion, r, regionFactors[day][r]);
      }
      byDay[day] = last || raised ? envelope(ofMatrix, ofRegion.clone()) : byDay[day + 1];
    }
    return byDay;
  }

  private static boolean raise(double[] largest, int i, double value) {
    boolean higher = value > largest[i];
    largest[i] = Math.max(largest[i], value);
    return higher;
  }

  /** The largest cells of all matrices, each times its factor. */
  private ForceOperator envelope(double[] ofMatrix, double[] ofRegion) {
    if (ofMatrix.length == 1 && ofRegion.length == 0) {
      return new ForceOperator(products[0], ofMatrix[0]);
    }
    int groups = scenario.groupCount();
    double[][] contacts = new double[groups][groups];
    for (int m = 0; m < ofMatrix.length; m++) {
      for (int k = 0; k < groups; k++) {
        for (int j = 0; j < groups; j++) {
          contacts[k][j] =
              Math.max(contacts[k][j], ofMatrix[m] * distinct.get(m).get(k, j));
        }
      }
    }
    return new ForceOperator(of(contacts, ofRegion), 1);
  }

  /** Takes over the arrays. Without regions, the contacts become λ[k]·M[k][j]/P[j]. */
  private Products of(double[][] contacts, double[] ofRegion) {
    if (travel.isPresent()) {
      return travel.get().with(contacts, transmission, ofRegion);
    }
    for (int j = 0; j < n; j++) {
      double population = scenario.groups().get(j).population();
      for (int k = 0; k < n; k++) {
        contacts[k][j] = population > 0 ? transmission[k] * contacts[k][j] / population : 0;
      }
    }
    return new ForceOperator.Dense(contacts);
  }

  private static double[] seasons(Scenario scenario) {
    Optional<Seasonality> seasonality = scenario.seasonality().filter(each -> each.amplitude() > 0);
    double[] byDay = new double[seasonality.isPresent() ? YEAR : 0];
    Arrays.setAll(byDay, day -> seasonality.orElseThrow().factorOn(day));
    return byDay;
  }

  private static int lastChange(Scenario scenario) {
    int last = lastDay(scenario.contactChanges());
    for (Region region : scenario.regions()) {
      last = Math.max(last, lastDay(region.contactChanges()));
    }
    return last;
  }

  private static int lastDay(List<ContactChange> changes) {
    return changes.isEmpty() ? 0 : changes.get(changes.size() - 1).day();
  }
}
