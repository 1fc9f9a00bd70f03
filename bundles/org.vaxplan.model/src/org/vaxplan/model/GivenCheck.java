package org.vaxplan.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Spelling;

/** Checks that the doses before day 0 could have been given. */
final class GivenCheck {
  /** Allows for the rounding of sums. */
  private static final double SLACK = 1 + 1e-9;

  /** An entry of {@code vaccination.given}, with its index there and that of its vaccine. */
  private record Entry(int index, int vaccine, GivenDoses given) {
    void addTo(double[][] totals) {
      totals[vaccine][given.dose() - 1] += given.doses();
    }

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
    // By vaccine and dose: the running totals up to an entry, and those of the days before its day.
    double[][] had = new double[supply.vaccines().size()][Vaccine.MAX_DOSES];
    double[][] before = new double[had.length][Vaccine.MAX_DOSES];
    double started = 0;
    int earlier = 0;
    for (Entry entry : entries) {
      for (; entries.get(earlier).given().day() < entry.given().day(); earlier++) {
        entries.get(earlier).addTo(before);
      }
      entry.addTo(had);
      if (entry.given().dose() > 1 || supply.vaccines().get(entry.vaccine()).isBooster()) {
        checkLater(entry, had, before);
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

  /** The gap is not checked: the past may have kept shorter ones than the afterDays that hold from day 0. */
  private void checkLater(Entry entry, double[][] had, double[][] before) {
    int dose = entry.given().dose();
    double ready = dose == 1 ? 0 : before[entry.vaccine()][dose - 2];
    double served = dose == 1 ? 0 : had[entry.vaccine()][dose - 1];
    List<Integer> followed = dose == 1 ? supply.followed(entry.vaccine()) : List.of();
    for (int v = 0; v < had.length && dose == 1; v++) {
      Vaccine other = supply.vaccines().get(v);
      ready += followed.contains(v) ? before[v][other.doses().size() - 1] : 0;
      // A booster that follows none but these vaccines draws on the same people.
      served += other.isBooster() && followed.containsAll(supply.followed(v)) ? had[v][0] : 0;
    }
    if (served > ready * SLACK) {
      throw new InvalidInputException(
          entry.place() + ".doses",
          "by day " + entry.given().day() + ", " + Numbers.grouped(served, 0)
              + " people of group \"" + group.name()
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
}
