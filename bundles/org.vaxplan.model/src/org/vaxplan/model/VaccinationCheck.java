package org.vaxplan.model;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Spelling;

/** Checks that the vaccines suit the groups and each other, and that no two limits contradict each other. */
final class VaccinationCheck {
  private VaccinationCheck() {}

  static void of(Scenario scenario) {
    Vaccination supply = scenario.vaccination();
    List<Vaccine> vaccines = supply.vaccines();
    for (int v = 0; v < vaccines.size(); v++) {
      try {
        vaccines.get(v).checkAgainst(scenario.nationalGroups());
        checkNames(vaccines.get(v), supply);
      } catch (InvalidInputException invalid) {
        throw invalid.under(place(v));
      }
    }
    for (int v = 0; v < vaccines.size(); v++) {
      if (vaccines.get(v).isBooster()) {
        checkNoCircle(v, supply);
        checkBooster(v, scenario);
      }
    }
    if (supply.startDay() > scenario.days()) {
      throw new InvalidInputException(
          "vaccination.startDay",
          "day " + supply.startDay() + " is after the last day. Give at most " + scenario.days()
              + ", or raise days.");
    }
    checkBatch(supply);
  }

  private static void checkNames(Vaccine vaccine, Vaccination supply) {
    for (String name : vaccine.follows()) {
      if (supply.indexOf(name) < 0) {
        List<String> others = supply.vaccines().stream()
            .filter(other -> other != vaccine)
            .map(Vaccine::name)
            .toList();
        throw new InvalidInputException(
            "follows",
            "there is no vaccine \"" + name + "\" in vaccination.vaccines. "
                + (others.isEmpty()
                    ? "List it too, with \"deliveries\": [] if it is no longer given."
                    : Spelling.hint(name, others)));
      }
    }
  }

  private static void checkNoCircle(int booster, Vaccination supply) {
    BitSet seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(booster));
    while (!open.isEmpty()) {
      int vaccine = open.pop();
      for (int earlier : supply.followed(vaccine)) {
        if (earlier == booster) {
          String name = supply.vaccines().get(booster).name();
          throw new InvalidInputException(
              place(vaccine) + ".follows",
              vaccine == booster
                  ? "a vaccine cannot follow itself. Remove \"" + name
                      + "\"; a further dose of it belongs in its doses."
                  : "it names \"" + name + "\", but " + place(booster)
                      + ".follows leads back to this vaccine. Remove one of the two names.");
        }
        if (!seen.get(earlier)) {
          seen.set(earlier);
          open.push(earlier);
        }
      }
    }
  }

  /** A longest gap promises the booster to all who finished a course, so all of them must be able to have it. */
  private static void checkBooster(int v, Scenario scenario) {
    Vaccination supply = scenario.vaccination();
    Vaccine booster = supply.vaccines().get(v);
    List<Vaccine> followed =
        supply.followed(v).stream().map(supply.vaccines()::get).toList();
    if (scenario.nationalGroups().stream()
        .noneMatch(group ->
            booster.isFor(group) && followed.stream().anyMatch(each -> each.isFor(group)))) {
      throw new InvalidInputException(
          place(v) + ".follows",
          "no group may have both this booster and a vaccine that it follows. Widen the ages or tags of one of them.");
    }
    if (booster.doses().get(0).withinDays().isEmpty()) {
      return;
    }
    String place = place(v) + ".doses[0].withinDays";
    for (int other = 0; other < supply.vaccines().size(); other++) {
      if (other != v && !Collections.disjoint(supply.followed(v), supply.followed(other))) {
        throw new InvalidInputException(
            place,
            "it promises this booster to people who may have another instead, by " + place(other)
                + ".follows. Remove withinDays, or let the two follow different vaccines.");
      }
    }
    for (Group group : scenario.nationalGroups()) {
      if (booster.isFor(group)
          && followed.stream().anyMatch(each -> each.reach(group) > booster.reach(group))) {
        throw new InvalidInputException(
            place,
            "it promises the booster to all in group \"" + group.name()
                + "\" who finished a course, but " + place(v)
                + ".ages leaves some of them out. Remove withinDays, or widen the ages.");
      }
    }
  }

  private static void checkBatch(Vaccination supply) {
    double most = supply.dailyCapacity();
    for (CapacityChange change : supply.capacityChanges()) {
      most = Math.max(most, change.dailyCapacity());
    }
    if (supply.batch() > 1 && most > 0 && supply.batch() > most) {
      throw new InvalidInputException(
          "vaccination.batch",
          "one batch of " + Numbers.count(supply.batch(), "dose")
              + " is more than vaccination.dailyCapacity allows on any day. Give at most "
              + Numbers.exact(Math.max(1, Math.floor(most))) + ", or raise the capacity.");
    }
  }

  private static String place(int vaccine) {
    return "vaccination.vaccines[" + vaccine + "]";
  }
}
