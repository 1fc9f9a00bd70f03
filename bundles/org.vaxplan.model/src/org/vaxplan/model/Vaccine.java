package org.vaxplan.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vaxplan.model.keys.VaccineKeys;
import org.vaxplan.model.text.Spelling;

/**
 * One product with its course of doses. Make one with {@link #of} and the {@code with} methods.
 *
 * @param name its name in tables
 * @param doses the course in order: first dose, second dose, booster and so on
 * @param ages who may start it; if absent, everyone
 * @param deliveries in order of their days; if absent, only the capacity and the stock limit it
 * @param protectionDays the mean days for which a dose protects; if absent, for ever
 * @param follows if it is a booster, the names of the vaccines whose finished course it follows
 * @param wastage the share of each delivery that is lost
 * @param tags it is for the groups with one of these, as well as for its ages
 * @param cost the cost of each dose given
 */
public record Vaccine(
    String name,
    List<Dose> doses,
    Optional<AgeBand> ages,
    Optional<List<Delivery>> deliveries,
    OptionalDouble protectionDays,
    List<String> follows,
    double wastage,
    List<String> tags,
    double cost) {

  /** The most doses in a course. */
  public static final int MAX_DOSES = 6;

  /** Checks the course and sorts the deliveries. */
  public Vaccine {
    VaccineKeys.NAME.check(name);
    doses = List.copyOf(doses);
    VaccineKeys.DOSES.check(doses);
    follows = Check.words("follows", follows);
    tags = Check.words("tags", tags);
    VaccineKeys.WASTAGE.check(wastage);
    VaccineKeys.COST.check(cost);
    checkCourse(doses, !follows.isEmpty());
    deliveries = deliveries.map(
        all -> all.stream().sorted(Comparator.comparingInt(Delivery::day)).toList());
    protectionDays.ifPresent(VaccineKeys.PROTECTION_DAYS::check);
  }

  /** A vaccine that is no booster, and has no tags, wastage or cost. */
  public Vaccine(
      String name,
      List<Dose> doses,
      Optional<AgeBand> ages,
      Optional<List<Delivery>> deliveries,
      OptionalDouble protectionDays) {
    this(name, doses, ages, deliveries, protectionDays, List.of(), 0, List.of(), 0);
  }

  /** A vaccine for all ages, in unlimited supply, whose protection lasts. */
  public static Vaccine of(String name, List<Dose> doses) {
    return new Vaccine(name, doses, Optional.empty(), Optional.empty(), OptionalDouble.empty());
  }

  /** A booster for those who have finished one of these vaccines; its first dose needs {@link Dose#afterDays}. */
  public static Vaccine booster(String name, List<String> follows, List<Dose> doses) {
    return VaccineKeys.ALL
        .blank()
        .set(VaccineKeys.NAME, name)
        .set(VaccineKeys.FOLLOWS, follows)
        .set(VaccineKeys.DOSES, doses)
        .make();
  }

  /** A copy with another name. */
  public Vaccine withName(String value) {
    return VaccineKeys.ALL.with(this, VaccineKeys.NAME, value);
  }

  /** A copy with another course. */
  public Vaccine withDoses(List<Dose> value) {
    return VaccineKeys.ALL.with(this, VaccineKeys.DOSES, value);
  }

  /** A copy for these ages only. */
  public Vaccine withAges(AgeBand value) {
    return VaccineKeys.ALL.with(this, VaccineKeys.AGES, value);
  }

  /** A copy whose supply is these deliveries. */
  public Vaccine withDeliveries(List<Delivery> value) {
    return VaccineKeys.ALL.with(this, VaccineKeys.DELIVERIES, value);
  }

  /** A copy whose protection wanes. */
  public Vaccine withProtectionDays(double value) {
    return VaccineKeys.ALL.with(this, VaccineKeys.PROTECTION_DAYS, value);
  }

  /** A copy of a booster that follows other vaccines. */
  public Vaccine withFollows(List<String> value) {
    return VaccineKeys.ALL.with(this, VaccineKeys.FOLLOWS, value);
  }

  /** A copy that loses another share of each delivery. */
  public Vaccine withWastage(double value) {
    return VaccineKeys.ALL.with(this, VaccineKeys.WASTAGE, value);
  }

  /** A copy for the groups with one of these tags, as well as for its ages. */
  public Vaccine withTags(List<String> value) {
    return VaccineKeys.ALL.with(this, VaccineKeys.TAGS, value);
  }

  /** A copy with another cost of a dose. */
  public Vaccine withCost(double value) {
    return VaccineKeys.ALL.with(this, VaccineKeys.COST, value);
  }

  /** Whether it follows other vaccines, so that its first dose counts as a later dose. */
  public boolean isBooster() {
    return !follows.isEmpty();
  }

  /** The doses that have arrived up to and including a day, before wastage; infinite without deliveries. */
  public double deliveredBy(int day) {
    double sum = deliveries.isPresent() ? 0 : Double.POSITIVE_INFINITY;
    for (Delivery delivery : deliveries.orElse(List.of())) {
      sum += delivery.day() <= day ? delivery.doses() : 0;
    }
    return sum;
  }

  /** Whether some of the group's people may start it. */
  public boolean isFor(Group group) {
    return reach(group) > 0;
  }

  /** The share of the group that may start it. Where its ages cut a closed group, each year counts alike. */
  public double reach(Group group) {
    if (isTagged(group) || ages.isEmpty() && tags.isEmpty()) {
      return 1;
    }
    if (ages.isEmpty() || group.ages().isEmpty()) {
      return 0;
    }
    AgeBand band = group.ages().get();
    int years = Math.min(band.until(), ages.get().until())
        - Math.max(band.from(), ages.get().from());
    return Math.max(0, years) / (double) (band.until() - band.from());
  }

  private boolean isTagged(Group group) {
    return tags.stream().anyMatch(group::hasTag);
  }

  void checkAgainst(List<Group> groups) {
    for (int d = 0; d < doses.size(); d++) {
      try {
        doses.get(d).checkAgainst(groups);
      } catch (InvalidInputException invalid) {
        throw invalid.under("doses[" + d + "]");
      }
    }
    List<String> known =
        groups.stream().flatMap(group -> group.tags().stream()).distinct().toList();
    for (String tag : tags) {
      if (groups.stream().noneMatch(group -> group.hasTag(tag))) {
        throw new InvalidInputException(
            "tags",
            "no group has \"" + tag + "\" among its tags. "
                + (known.isEmpty()
                    ? "Give the groups their tags, or remove these."
                    : Spelling.hint(tag, known)));
      }
    }
    ages.ifPresent(range -> checkAges(range, groups));
  }

  private void checkAges(AgeBand range, List<Group> groups) {
    for (Group group : groups) {
      if (isTagged(group)) {
        continue;
      }
      AgeBand band = group
          .ages()
          .orElseThrow(() -> new InvalidInputException(
              "ages",
              "the ages of group \"" + group.name()
                  + "\" are not known. Give that group its ages, as in \"ages\": \"75+\"."));
      if (band.isOpen() && isFor(group) && reach(group) < 1) {
        throw new InvalidInputException(
            "ages",
            range.label() + " cuts through group \"" + group.name()
                + "\", which has no last age. Begin and end the range where groups do, or give that group closed ages, as in \"ages\": \""
                + band.from() + "-" + Math.max(99, band.from() + 9) + "\".");
      }
    }
    if (groups.stream().noneMatch(this::isFor)) {
      throw new InvalidInputException(
          "ages", "no group has the ages " + range.label() + ". Give ages that the scenario has.");
    }
  }

  private static void checkCourse(List<Dose> doses, boolean booster) {
    for (int d = booster ? 0 : 1; d < doses.size(); d++) {
      if (doses.get(d).afterDays() == 0) {
        throw new InvalidInputException(
            "doses[" + d + "].afterDays",
            (d == 0 ? "the vaccine follows others, so its first dose" : "a later dose")
                + " needs the least gap since the dose before. Give afterDays, 1 or more.");
      }
    }
    Dose first = doses.get(0);
    String key = first.afterDays() > 0
        ? "afterDays"
        : first.withinDays().isPresent() ? "withinDays" : first.uptake() < 1 ? "uptake" : "";
    if (!booster && !key.isEmpty()) {
      throw new InvalidInputException(
          "doses[0]." + key,
          "a first dose has no dose before it. Remove " + key
              + (key.equals("uptake") ? " and set the groups' uptake" : "")
              + ", or name in follows the vaccines that this one boosts.");
    }
  }
}
