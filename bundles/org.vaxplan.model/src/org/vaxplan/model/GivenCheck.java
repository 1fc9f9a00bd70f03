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
    if (scenario.stratumOf(given) < 0) {
      throw unknownStratum(given, scenario);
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

  private static InvalidInputException unknownStratum(GivenDoses given, Scenario scenario) {
    List<String> groups = scenario.nationalGroups().stream().map(Group::name).toList();
    if (!groups.contains(given.group())) {
      return new InvalidInputException(
          "group",
          "there is no group \"" + given.group() + "\". " + Spelling.hint(given.group(), groups));
    }
    List<String> regions = scenario.regions().stream().map(Region::name).toList();
    return new InvalidInputException(
        "region",
        regions.isEmpty()
            ? "the scenario has no regions. Remove this key."
            : given
                .region()
                .map(name -> "there is no region \"" + name + "\". " + Spelling.hint(name, regions))
                .orElse(
                    "it is missing. Add \"region\" with the name of the region that had these doses."));
  }

  private void checkNumbers() {
    double started = 0;
    for (Entry entry : entries) {
      Vaccine vaccine = supply.vaccines().get(entry.vaccine());
      if (entry.given().dose() > 1 || vaccine.isBooster()) {
        checkLater(entry);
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

  private void checkLater(Entry entry) {
    int day = entry.given().day();
    int dose = entry.given().dose();
    // The past may have kept shorter gaps than the afterDays that hold from day 0.
    Predicate<Entry> same = other -> other.vaccine() == entry.vaccine();
    double ready = sum(day - 1, same.and(other -> other.given().dose() == dose - 1));
    double had = sum(day, same.and(other -> other.given().dose() == dose));
    if (dose == 1) {
      List<Integer> followed = supply.followed(entry.vaccine());
      ready = sum(
          day - 1,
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
              + (dose == 1
                  ? "a booster"
                  : "dose " + dose + " of "
                      + supply.vaccines().get(entry.vaccine()).name())
              + ", but only " + Numbers.grouped(ready, 0)
              + (dose == 1 ? " had finished a course that it follows" : " had the dose before")
              + " on an earlier day. Add those earlier doses to vaccination.given.");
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
