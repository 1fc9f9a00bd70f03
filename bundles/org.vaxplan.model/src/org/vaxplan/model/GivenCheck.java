package org.vaxplan.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Spelling;

/** Checks that the doses before day 0 could have been given. */
final class GivenCheck {
  /** Allows for the rounding of sums. */
  private static final double SLACK = 1 + 1e-9;

  /** An entry of {@code vaccination.given}, with its index there and that of its vaccine. */
  private record Entry(int index, int vaccine, GivenDoses given) {
    String place() {
      return "vaccination.given[" + index + "]";
    }
  }

  private final Vaccination supply;
  private final Group group;
  private final List<Entry> entries;

  private GivenCheck(Vaccination supply, Group group, List<Entry> entries) {
    this.supply = supply;
    this.group = group;
    this.entries = entries;
  }

  static void of(Scenario scenario) {
    Vaccination supply = scenario.vaccination();
    if (!supply.given().isEmpty() && supply.vaccines().isEmpty()) {
      throw new InvalidInputException(
          "vaccination.given",
          "earlier doses need their vaccine. Add it to vaccination.vaccines, or remove given.");
    }
    Map<Integer, List<Entry>> byStratum = new TreeMap<>();
    for (int i = 0; i < supply.given().size(); i++) {
      GivenDoses given = supply.given().get(i);
      Entry entry = new Entry(i, supply.vaccineOf(given), given);
      try {
        checkNames(entry, scenario);
      } catch (InvalidInputException invalid) {
        throw invalid.under(entry.place());
      }
      byStratum
          .computeIfAbsent(scenario.stratumOf(given), stratum -> new ArrayList<>())
          .add(entry);
    }
    byStratum.forEach((stratum, entries) -> {
      entries.sort(Comparator.comparingInt(entry -> entry.given().day()));
      new GivenCheck(supply, scenario.groups().get(stratum), entries).checkNumbers();
    });
  }

  private static void checkNames(Entry entry, Scenario scenario) {
    GivenDoses given = entry.given();
    List<Vaccine> vaccines = scenario.vaccination().vaccines();
    if (given.region().isPresent()) {
      throw new InvalidInputException("region", "the scenario has no regions. Remove this key.");
    }
    if (scenario.stratumOf(given) < 0) {
      throw new InvalidInputException(
          "group",
          "there is no group \"" + given.group() + "\". "
              + Spelling.hint(
                  given.group(), scenario.groups().stream().map(Group::name).toList()));
    }
    if (entry.vaccine() < 0 || given.vaccine().isEmpty() && vaccines.size() > 1) {
      throw new InvalidInputException(
          "vaccine",
          given
                  .vaccine()
                  .map(name -> "there is no vaccine \"" + name + "\". ")
                  .orElse("it is missing. ")
              + Spelling.hint(
                  given.vaccine().orElse(""),
                  vaccines.stream().map(Vaccine::name).toList()));
    }
    Vaccine vaccine = vaccines.get(entry.vaccine());
    String place = "vaccination.vaccines[" + entry.vaccine() + "]";
    if (given.dose() > vaccine.doses().size()) {
      throw new InvalidInputException(
          "dose",
          place + ".doses has only " + Numbers.count(vaccine.doses().size(), "dose")
              + ". Give one of those, or add this dose to the course.");
    }
    if (given.doses() > 0 && !vaccine.isFor(scenario.groups().get(scenario.stratumOf(given)))) {
      throw new InvalidInputException(
          "group",
          vaccine.name() + " is not for group \"" + given.group() + "\". Widen " + place
              + (vaccine.ages().isPresent() ? ".ages" : ".tags") + ", or remove this entry.");
    }
  }

  private void checkNumbers() {
    double started = 0;
    for (Entry entry : entries) {
      Vaccine vaccine = supply.vaccines().get(entry.vaccine());
      if (entry.given().dose() > 1 || vaccine.isBooster()) {
        checkLater(entry, vaccine);
        continue;
      }
      started += entry.given().doses();
      if (started > group.population() * SLACK) {
        throw new InvalidInputException(
            entry.place() + ".doses",
            "by day " + entry.given().day() + " group \"" + group.name() + "\" has had "
                + Numbers.grouped(started, 0) + " first doses, but its population is "
                + Numbers.grouped(group.population(), 0)
                + ". Give each day's new doses, not running totals, or raise the population.");
      }
    }
  }

  private void checkLater(Entry entry, Vaccine vaccine) {
    int day = entry.given().day();
    int dose = entry.given().dose();
    int gap = vaccine.doses().get(dose - 1).afterDays();
    Predicate<Entry> same = other -> other.vaccine() == entry.vaccine();
    double ready = sum(day - gap, same.and(other -> other.given().dose() == dose - 1));
    double had = sum(day, same.and(other -> other.given().dose() == dose));
    if (dose == 1) {
      List<Integer> followed = supply.followed(entry.vaccine());
      ready = sum(
          day - gap,
          other -> followed.contains(other.vaccine())
              && other.given().dose()
                  == supply.vaccines().get(other.vaccine()).doses().size());
      // A booster that follows none but these vaccines draws on the same people.
      had = sum(
          day,
          other -> other.given().dose() == 1
              && supply.vaccines().get(other.vaccine()).isBooster()
              && followed.containsAll(supply.followed(other.vaccine())));
    }
    if (had > ready * SLACK) {
      throw new InvalidInputException(
          entry.place() + ".doses",
          "by day " + day + ", " + Numbers.grouped(had, 0) + " people of group \"" + group.name()
              + "\" have had "
              + (dose == 1 ? "a booster" : "dose " + dose + " of " + vaccine.name())
              + ", but only " + Numbers.grouped(ready, 0)
              + (dose == 1 ? " had finished a course that it follows" : " had the dose before")
              + " by day " + (day - gap)
              + ". Add those earlier doses, or lower vaccination.vaccines["
              + entry.vaccine() + "].doses[" + (dose - 1) + "].afterDays.");
    }
  }

  private double sum(int lastDay, Predicate<Entry> counts) {
    double sum = 0;
    for (int i = 0; i < entries.size() && entries.get(i).given().day() <= lastDay; i++) {
      sum += counts.test(entries.get(i)) ? entries.get(i).given().doses() : 0;
    }
    return sum;
  }
}
