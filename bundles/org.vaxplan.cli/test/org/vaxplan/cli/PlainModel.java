package org.vaxplan.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Group;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccine;

/**
 * The model of docs/method.md for listed vaccines, written out plainly and with no code of the
 * product's, to hold the table of flows against.
 */
final class PlainModel {
  private static final int S = 0;
  private static final int E = 1;
  private static final int I = 2;
  private static final int R = 3;

  /** One status: its dose, if that still works, and its people by group and stage. */
  private record Cohort(
      int vaccine, int dose, Optional<Dose> working, boolean immune, double[][] people) {}

  private final Scenario scenario;
  private final int n;
  private final boolean leaky;
  private final List<Cohort> cohorts = new ArrayList<>();
  private final Map<List<Integer>, Double> waiting = new HashMap<>();
  private final double[] dying;
  private double dead;
  private double patients;

  PlainModel(Scenario scenario) {
    this.scenario = scenario;
    n = scenario.size();
    leaky = scenario.vaccination().protection() == Protection.LEAKY;
    dying = new double[n];
    cohorts.add(new Cohort(
        -1,
        -1,
        Optional.empty(),
        false,
        scenario.groups().stream()
            .map(group ->
                new double[] {group.susceptible(), group.exposed(), group.infected(), group.immune()
                })
            .toArray(double[][]::new)));
    for (int v = 0; v < vaccines().size(); v++) {
      for (int d = 0; d < vaccines().get(v).doses().size(); d++) {
        Optional<Dose> dose = Optional.of(vaccines().get(v).doses().get(d));
        cohorts.add(new Cohort(v, d, dose, false, new double[n][4]));
        cohorts.add(new Cohort(v, d, dose, true, new double[n][4]));
        cohorts.add(new Cohort(v, d, Optional.empty(), false, new double[n][4]));
      }
    }
  }

  double dead() {
    return dead;
  }

  double patients() {
    return patients;
  }

  /** The group's susceptible and recovered people on whom no dose has taken effect. */
  double undosed(int k) {
    return cohorts.get(0).people[k][S] + cohorts.get(0).people[k][R];
  }

  /** The group's first doses that are overdue. */
  double overdue(int k) {
    return IntStream.range(0, vaccines().size())
        .mapToDouble(v -> waiting.getOrDefault(List.of(v, 0, k), 0.0))
        .sum();
  }

  /** The part of a day before its doses. */
  void progress(int day) {
    double[] force = force(day);
    patients *= 1 - 1 / scenario.icu().map(IntensiveCare::stayDays).orElse(1.0);
    for (int k = 0; k < n; k++) {
      double died = dying[k] * rate(Disease.Key.DEATH_DELAY_DAYS);
      dying[k] -= died;
      dead += died;
      for (Cohort cohort : cohorts) {
        progress(cohort, k, force[k]);
      }
      for (Cohort cohort : cohorts) {
        wane(cohort, k);
      }
    }
  }

  /** Lets the course's doses take effect that are due to on this day. */
  void protect(int day, Trajectory course) {
    for (int c = 1; c < cohorts.size(); c += 3) {
      Cohort target = cohorts.get(c);
      Dose dose = target.working.orElseThrow();
      List<Cohort> before = cohorts.stream()
          .filter(other ->
              other.dose == target.dose - 1 && (other.dose < 0 || other.vaccine == target.vaccine))
          .toList();
      for (int k = 0; k < n; k++) {
        List<Integer> key = List.of(target.vaccine, target.dose, k);
        int given = day - dose.daysToProtection();
        double doses = waiting.getOrDefault(key, 0.0)
            + (given < 0 ? 0 : course.dosesOn(given).get(target.vaccine, target.dose, k));
        double pool = 0;
        for (Cohort cohort : before) {
          pool += cohort.people[k][S] + cohort.people[k][R];
        }
        waiting.put(key, Math.max(0, doses - pool));
        double immune = leaky ? 0 : dose.infection().in(k);
        for (Cohort cohort : pool > 0 ? before : List.<Cohort>of()) {
          for (int stage : new int[] {S, R}) {
            double moved = cohort.people[k][stage] * Math.min(1, doses / pool);
            cohort.people[k][stage] -= moved;
            target.people[k][stage] += (1 - immune) * moved;
            cohorts.get(c + 1).people[k][stage] += immune * moved;
          }
        }
      }
    }
  }

  private double[] force(int day) {
    ContactChange now = scenario.contactChanges().stream()
        .filter(change -> change.day() <= day)
        .reduce(new ContactChange(0, 1), (earlier, later) -> later);
    double everyone = scenario.groups().stream().mapToDouble(Group::population).sum();
    double[] force = new double[n];
    for (int k = 0; k < n && everyone > 0; k++) {
      force[k] = scenario.disease().get(Disease.Key.IMPORTED_PER_DAY).orElse(0) / everyone;
      for (int j = 0; j < n; j++) {
        double people = scenario.groups().get(j).population();
        for (Cohort cohort : people > 0 ? cohorts : List.<Cohort>of()) {
          double spared =
              cohort.working.isPresent() ? cohort.working.get().transmission().in(j) : 0;
          force[k] += now.factor()
              * scenario.groups().get(k).transmission()
              * now.contacts().orElse(scenario.contacts()).get(k, j)
              * (1 - spared)
              * cohort.people[j][I]
              / people;
        }
      }
    }
    return force;
  }

  private void progress(Cohort cohort, int k, double force) {
    Group group = scenario.groups().get(k);
    double[] people = cohort.people[k];
    double infection = cohort.working.map(dose -> dose.infection().in(k)).orElse(0.0);
    double death =
        cohort.working.flatMap(Dose::death).map(efficacy -> efficacy.in(k)).orElse(infection);
    double severity = (1 - death) / (1 - infection);
    double infected = cohort.immune ? 0 : force * people[S] * (leaky ? 1 - infection : 1);
    double onset =
        rate(Disease.Key.LATENT_DAYS) > 0 ? people[E] * rate(Disease.Key.LATENT_DAYS) : infected;
    double removed = people[I] * group.removalRate();
    double doomed = people[I] * group.deathRate() * severity;
    double relapsed = people[R] * rate(Disease.Key.IMMUNITY_DAYS);
    people[S] += relapsed - infected;
    people[E] += infected - onset;
    people[I] += onset - removed;
    people[R] += removed - doomed - relapsed;
    if (rate(Disease.Key.DEATH_DELAY_DAYS) > 0) {
      dying[k] += doomed;
    } else {
      dead += doomed;
    }
    patients +=
        scenario.icu().isPresent() ? infected * severity * group.icuRisk().orElse(0) : 0;
  }

  private void wane(Cohort cohort, int k) {
    if (cohort.working.isPresent()) {
      Cohort waned = cohorts.get(cohorts.indexOf(cohort) + (cohort.immune ? 1 : 2));
      double days =
          vaccines().get(cohort.vaccine).protectionDays().orElse(Double.POSITIVE_INFINITY);
      for (int stage : new int[] {S, R}) {
        double lost = cohort.people[k][stage] / days;
        cohort.people[k][stage] -= lost;
        waned.people[k][stage] += lost;
      }
    }
  }

  private double rate(Disease.Key key) {
    return 1 / scenario.disease().get(key).orElse(Double.POSITIVE_INFINITY);
  }

  private List<Vaccine> vaccines() {
    return scenario.vaccination().vaccines();
  }
}
