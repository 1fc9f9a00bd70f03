package org.vaxplan.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Group;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccine;

/**
 * The model of docs/method.md for listed vaccines, written out plainly and with no code of the
 * product's, to hold the table of flows against.
 */
final class PlainModel {
  /** A cohort's people are the susceptible, the recovered, and then each part of the exposed and infectious. */
  private static final int S = 0;

  private static final int R = 1;
  private static final int INFECTED = 2;

  /** One status: its dose, if that still works, and its people by group and stage. */
  private record Cohort(
      int vaccine, int dose, Optional<Dose> working, boolean immune, double[][] people) {}

  private final Scenario scenario;
  private final int n;
  private final boolean leaky;
  private final List<Cohort> cohorts = new ArrayList<>();
  private final Map<List<Integer>, Double> waiting = new HashMap<>();
  private final Disease disease;
  private final int infectious;
  private final int width;
  private final double[][] dying;
  private final double[] dead;
  private final PlainOutcomes outcomes;

  PlainModel(Scenario scenario) {
    this.scenario = scenario;
    n = scenario.size();
    leaky = scenario.vaccination().protection() == Protection.LEAKY;
    disease = scenario.disease();
    infectious = INFECTED + (rate(Disease.Key.LATENT_DAYS) > 0 ? disease.latentStages() : 0);
    width = infectious + disease.infectiousStages();
    dying = new double[n][rate(Disease.Key.DEATH_DELAY_DAYS) > 0 ? disease.deathDelayStages() : 0];
    dead = new double[n];
    outcomes = new PlainOutcomes(scenario);
    cohorts.add(new Cohort(-1, -1, Optional.empty(), false, new double[n][width]));
    for (int k = 0; k < n; k++) {
      Group group = scenario.groups().get(k);
      double[] people = cohorts.get(0).people[k];
      people[S] = group.susceptible();
      people[R] = group.immune();
      Arrays.fill(people, INFECTED, infectious, group.exposed() / disease.latentStages());
      Arrays.fill(people, infectious, width, group.infected() / disease.infectiousStages());
      outcomes.start(k, group.exposed() + group.infected());
    }
    for (int v = 0; v < vaccines().size(); v++) {
      for (int d = 0; d < vaccines().get(v).doses().size(); d++) {
        Optional<Dose> dose = Optional.of(vaccines().get(v).doses().get(d));
        cohorts.add(new Cohort(v, d, dose, false, new double[n][width]));
        cohorts.add(new Cohort(v, d, dose, true, new double[n][width]));
        cohorts.add(new Cohort(v, d, Optional.empty(), false, new double[n][width]));
      }
    }
  }

  double dead() {
    return Arrays.stream(dead).sum();
  }

  double dead(int k) {
    return dead[k];
  }

  double patients() {
    return scenario.icu().isPresent() ? outcomes.inCare(scenario.outcomes().size()) : 0;
  }

  PlainOutcomes outcomes() {
    return outcomes;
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
    for (int step = 0; step < disease.stepsPerDay(); step++) {
      double[] force = force(day);
      for (int k = 0; k < n; k++) {
        double leaving = dying[k].length * rate(Disease.Key.DEATH_DELAY_DAYS);
        die(day, k, pass(dying[k], 0, dying[k].length, leaving, 0));
        for (Cohort cohort : cohorts) {
          progress(day, cohort, k, force[k]);
        }
      }
    }
    outcomes.endDay();
    for (int k = 0; k < n; k++) {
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
        double doses = waiting.getOrDefault(key, 0.0) + doses(course, given, target, k);
        outcomes.dose(day, target.vaccine, doses(course, day, target, k));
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

  private static double doses(Trajectory course, int day, Cohort kind, int k) {
    return day < 0 || day > course.lastDay()
        ? 0
        : course.dosesOn(day).get(kind.vaccine, kind.dose, k);
  }

  private double[] force(int day) {
    ContactChange now = latest(scenario.contactChanges(), day);
    double season = scenario
        .seasonality()
        .map(each -> 1 + each.amplitude() * Math.cos(2 * Math.PI * (day - each.peakDay()) / 365))
        .orElse(1.0);
    double everyone = scenario.groups().stream().mapToDouble(Group::population).sum();
    double[][] prevalence = prevalence(day);
    double[] force = new double[n];
    for (int k = 0; k < n && everyone > 0; k++) {
      force[k] = disease.get(Disease.Key.IMPORTED_PER_DAY).orElse(0) / everyone;
      for (int m = 0; m < prevalence.length; m++) {
        for (int j = 0; j < scenario.groupCount(); j++) {
          force[k] += now.factor()
              * season
              * scenario.groups().get(k).transmission()
              * scenario.mobility().get(scenario.regionOf(k), m)
              * now.contacts().orElse(scenario.groupContacts()).get(scenario.groupOf(k), j)
              * prevalence[m][j];
        }
      }
    }
    return force;
  }

  /** By the region in which people meet, and by group. */
  private double[][] prevalence(int day) {
    double[][] cases = new double[scenario.regionCount()][scenario.groupCount()];
    double[][] present = new double[cases.length][scenario.groupCount()];
    for (int k = 0; k < n; k++) {
      double spreading = 0;
      for (Cohort cohort : cohorts) {
        double spared =
            cohort.working.isPresent() ? cohort.working.get().transmission().in(k) : 0;
        for (int part = infectious; part < width; part++) {
          spreading += (1 - spared) * cohort.people[k][part];
        }
      }
      if (!scenario.regions().isEmpty()) {
        Region home = scenario.regions().get(scenario.regionOf(k));
        spreading *=
            home.transmissionFactor() * latest(home.contactChanges(), day).factor();
      }
      for (int m = 0; m < cases.length; m++) {
        double share = scenario.mobility().get(scenario.regionOf(k), m);
        cases[m][scenario.groupOf(k)] += share * spreading;
        present[m][scenario.groupOf(k)] += share * scenario.groups().get(k).population();
      }
    }
    for (int m = 0; m < cases.length; m++) {
      for (int j = 0; j < cases[m].length; j++) {
        cases[m][j] = present[m][j] > 0 ? cases[m][j] / present[m][j] : 0;
      }
    }
    return cases;
  }

  private static ContactChange latest(List<ContactChange> changes, int day) {
    return changes.stream()
        .filter(change -> change.day() <= day)
        .reduce(new ContactChange(0, 1), (earlier, later) -> later);
  }

  private void progress(int day, Cohort cohort, int k, double force) {
    Group group = scenario.groups().get(k);
    double[] people = cohort.people[k];
    double infection = cohort.working.map(dose -> dose.infection().in(k)).orElse(0.0);
    double death =
        cohort.working.flatMap(Dose::death).map(efficacy -> efficacy.in(k)).orElse(infection);
    double severity = (1 - death) / (1 - infection);
    double hazard = force / disease.stepsPerDay() * (leaky ? 1 - infection : 1);
    double infected = cohort.immune ? 0 : hazard * people[S];
    double relapsed = people[R] * rate(Disease.Key.IMMUNITY_DAYS) / disease.stepsPerDay();
    double latent = disease.latentStages() * rate(Disease.Key.LATENT_DAYS);
    double onset = pass(people, INFECTED, infectious, latent, infected);
    double removed =
        pass(people, infectious, width, disease.infectiousStages() * group.removalRate(), onset);
    double doomed = removed * group.deathRate() / group.removalRate() * severity;
    people[S] += relapsed - infected;
    people[R] += removed - doomed - relapsed;
    die(day, k, pass(dying[k], 0, dying[k].length, 0, doomed));
    outcomes.infect(day, k, infected, severity);
  }

  /** One step of a chain of parts, each left at a daily rate; returns those who leave the last. */
  private double pass(double[] parts, int first, int end, double rate, double entering) {
    double moving = entering;
    for (int part = first; part < end; part++) {
      double leaving = parts[part] * rate / disease.stepsPerDay();
      parts[part] += moving - leaving;
      moving = leaving;
    }
    return moving;
  }

  private void die(int day, int k, double people) {
    dead[k] += people;
    outcomes.die(day, k, people);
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
