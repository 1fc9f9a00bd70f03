package org.vaxplan.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One product with its course of doses. Make one with {@link #of} and the {@code with} methods.
 *
 * @param name its name in tables
 * @param doses the course in order: first dose, second dose, booster and so on
 * @param ages who may start it; if absent, everyone
 * @param deliveries in order of their days; if absent, only the capacity and the stock limit it
 * @param protectionDays the mean days for which a dose protects; if absent, for ever
 */
public record Vaccine(
    String name,
    List<Dose> doses,
    Optional<AgeBand> ages,
    Optional<List<Delivery>> deliveries,
    OptionalDouble protectionDays) {

  /** The most doses in a course. */
  public static final int MAX_DOSES = 6;

  /** Checks the course and sorts the deliveries. */
  public Vaccine {
    if (name.isBlank()) {
      throw new InvalidInputException("name", "it is empty. Name the vaccine, as in mRNA.");
    }
    doses = List.copyOf(doses);
    checkCourse(doses);
    deliveries = deliveries.map(
        all -> all.stream().sorted(Comparator.comparingInt(Delivery::day)).toList());
    protectionDays.ifPresent(days -> Check.duration("protectionDays", days));
  }

  /** A vaccine for all ages, in unlimited supply, whose protection lasts. */
  public static Vaccine of(String name, List<Dose> doses) {
    return new Vaccine(name, doses, Optional.empty(), Optional.empty(), OptionalDouble.empty());
  }

  /** A copy with another course. */
  public Vaccine withDoses(List<Dose> value) {
    return new Vaccine(name, value, ages, deliveries, protectionDays);
  }

  /** A copy for these ages only. */
  public Vaccine withAges(AgeBand value) {
    return new Vaccine(name, doses, Optional.of(value), deliveries, protectionDays);
  }

  /** A copy whose supply is these deliveries. */
  public Vaccine withDeliveries(List<Delivery> value) {
    return new Vaccine(name, doses, ages, Optional.of(value), protectionDays);
  }

  /** A copy whose protection wanes. */
  public Vaccine withProtectionDays(double value) {
    return new Vaccine(name, doses, ages, deliveries, OptionalDouble.of(value));
  }

  /** The doses that have arrived up to and including a day; infinite without deliveries. */
  public double deliveredBy(int day) {
    double sum = deliveries.isPresent() ? 0 : Double.POSITIVE_INFINITY;
    for (Delivery delivery : deliveries.orElse(List.of())) {
      sum += delivery.day() <= day ? delivery.doses() : 0;
    }
    return sum;
  }

  /** Whether the group's people may start it. */
  public boolean isFor(Group group) {
    return ages.isEmpty()
        || group
            .ages()
            .filter(band ->
                band.from() >= ages.get().from() && band.until() <= ages.get().until())
            .isPresent();
  }

  void checkAgainst(List<Group> groups) {
    for (int d = 0; d < doses.size(); d++) {
      try {
        doses.get(d).checkAgainst(groups);
      } catch (InvalidInputException invalid) {
        throw invalid.under("doses[" + d + "]");
      }
    }
    ages.ifPresent(range -> checkAges(range, groups));
  }

  private void checkAges(AgeBand range, List<Group> groups) {
    for (Group group : groups) {
      AgeBand band = group
          .ages()
          .orElseThrow(() -> new InvalidInputException(
              "ages",
              "the ages of group \"" + group.name()
                  + "\" are not known. Give that group its ages, as in \"ages\": \"75+\"."));
      if (!isFor(group) && band.from() < range.until() && range.from() < band.until()) {
        throw new InvalidInputException(
            "ages",
            range.label() + " cuts through group \"" + group.name()
                + "\". Begin and end the range where groups do, or split that group.");
      }
    }
    if (groups.stream().noneMatch(this::isFor)) {
      throw new InvalidInputException(
          "ages", "no group has the ages " + range.label() + ". Give ages that the scenario has.");
    }
  }

  private static void checkCourse(List<Dose> doses) {
    if (doses.isEmpty() || doses.size() > MAX_DOSES) {
      throw new InvalidInputException(
          "doses", "there are " + doses.size() + ". Give from 1 to " + MAX_DOSES + " doses.");
    }
    for (int d = 0; d < doses.size(); d++) {
      if (d == 0 != (doses.get(d).afterDays() == 0)) {
        throw new InvalidInputException(
            "doses[" + d + "].afterDays",
            d == 0
                ? "a first dose has no dose before it. Remove afterDays."
                : "a later dose needs the least gap since the dose before. Give afterDays, 1 or more.");
      }
    }
  }
}
