package org.vaxplan.model;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.vaxplan.model.keys.KeySet;
import org.vaxplan.model.keys.RegionKeys;
import org.vaxplan.model.text.Numbers;

/**
 * A part of the country, with its people group by group. Make one with {@link #of} and the {@code with} methods.
 *
 * @param name its name in tables
 * @param population the people of each group
 * @param infected those of each group who are infected on day 0
 * @param exposed those infected but not yet infectious on day 0
 * @param immune those recovered on day 0
 * @param transmissionFactor multiplies how much its cases infect
 * @param contactChanges local measures, in order of their days; each multiplies that factor until the next
 * @param dailyCapacity its doses a day, if it has a limit of its own
 * @param outline its shape on a map, or none: closed rings, each of longitudes and latitudes in turn. A point
 *     is inside if it is within an odd number of rings
 */
public record Region(
    String name,
    List<Double> population,
    List<Double> infected,
    List<Double> exposed,
    List<Double> immune,
    double transmissionFactor,
    List<ContactChange> contactChanges,
    OptionalDouble dailyCapacity,
    List<List<Double>> outline) {

  /** Checks the ranges and sorts the changes. No exposed or immune people may be given as an empty list. */
  public Region {
    RegionKeys.NAME.check(name);
    population = List.copyOf(population);
    infected = List.copyOf(infected);
    exposed = exposed.isEmpty() ? zeros(population.size()) : List.copyOf(exposed);
    immune = immune.isEmpty() ? zeros(population.size()) : List.copyOf(immune);
    RegionKeys.POPULATION.check(population);
    RegionKeys.INFECTED.check(infected);
    RegionKeys.EXPOSED.check(exposed);
    RegionKeys.IMMUNE.check(immune);
    RegionKeys.TRANSMISSION_FACTOR.check(transmissionFactor);
    dailyCapacity.ifPresent(RegionKeys.DAILY_CAPACITY::check);
    for (int i = 0; i < contactChanges.size(); i++) {
      if (contactChanges.get(i).contacts().isPresent()) {
        throw new InvalidInputException(
            "contactChanges[" + i + "].contacts",
            "a region's change has only a factor. Move the matrix to the contactChanges at the top.");
      }
    }
    contactChanges = Check.schedule("contactChanges", contactChanges, ContactChange::day);
    outline = List.copyOf(outline.stream().map(ring -> List.copyOf(ring)).toList());
    for (int i = 0; i < outline.size(); i++) {
      List<Double> ring = outline.get(i);
      if (ring.size() < 6 || ring.size() % 2 == 1 || !ring.stream().allMatch(Double::isFinite)) {
        throw new InvalidInputException(
            "outline[" + i + "]",
            "it has " + Numbers.count(ring.size(), "number")
                + ". Give a longitude and a latitude for each of at least three points.");
      }
    }
  }

  /** A region with nobody exposed or immune, and nothing else of its own. */
  public static Region of(String name, List<Double> population, List<Double> infected) {
    return RegionKeys.ALL
        .blank()
        .set(RegionKeys.NAME, name)
        .set(RegionKeys.POPULATION, population)
        .set(RegionKeys.INFECTED, infected)
        .make();
  }

  /** The people of all its groups. */
  public double people() {
    return population.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** What multiplies how much its cases infect on a day: the transmission factor, times the local measure's. */
  public double factorOn(int day) {
    double measure = 1;
    for (ContactChange change : contactChanges) {
      measure = change.day() <= day ? change.factor() : measure;
    }
    return transmissionFactor * measure;
  }

  /** A copy with the people of these groups, one for each of the scenario's. */
  public Region withPeople(List<Group> groups) {
    return RegionKeys.ALL
        .of(this)
        .set(RegionKeys.POPULATION, groups.stream().map(Group::population).toList())
        .set(RegionKeys.INFECTED, groups.stream().map(Group::infected).toList())
        .set(RegionKeys.EXPOSED, groups.stream().map(Group::exposed).toList())
        .set(RegionKeys.IMMUNE, groups.stream().map(Group::immune).toList())
        .make();
  }

  /** A copy whose cases infect more or less. */
  public Region withTransmissionFactor(double value) {
    return RegionKeys.ALL.with(this, RegionKeys.TRANSMISSION_FACTOR, value);
  }

  /** A copy with other local measures. */
  public Region withContactChanges(List<ContactChange> value) {
    return RegionKeys.ALL.with(this, RegionKeys.CONTACT_CHANGES, value);
  }

  /** A copy with another limit on its doses a day, or with none. */
  public Region withDailyCapacity(OptionalDouble value) {
    return RegionKeys.ALL
        .of(this)
        .put(RegionKeys.DAILY_CAPACITY, KeySet.boxed(value))
        .make();
  }

  /** A copy with another shape on the map. */
  public Region withOutline(List<List<Double>> value) {
    return RegionKeys.ALL.with(this, RegionKeys.OUTLINE, value);
  }

  private static List<Double> zeros(int groups) {
    return List.copyOf(Collections.nCopies(groups, 0.0));
  }
}
