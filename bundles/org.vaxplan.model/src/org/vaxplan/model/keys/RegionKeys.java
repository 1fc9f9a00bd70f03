package org.vaxplan.model.keys;

import java.util.List;
import java.util.Optional;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.Region;

/** The keys of an entry of {@code regions}. */
public final class RegionKeys {
  public static final KeySet<Region> ALL = new KeySet<>(RegionKeys::make);

  public static final Key<Region, String> NAME = ALL.required(
      "name", Type.name("Name the region."), Region::name, "Region", "Its name in tables.");
  public static final Key<Region, List<Double>> POPULATION = ALL.required(
      "population",
      Type.PEOPLE,
      Region::population,
      "Population",
      "Its people, with one number for each group.");
  public static final Key<Region, List<Double>> INFECTED = ALL.required(
      "infected",
      Type.PEOPLE,
      Region::infected,
      "Infected on day 0",
      "Those who are infectious on day 0, with one number for each group.");
  public static final Key<Region, List<Double>> EXPOSED = ALL.optional(
      "exposed",
      Type.PEOPLE,
      region -> unlessNobody(region.exposed()),
      "Exposed on day 0",
      "Those infected but not yet infectious on day 0, with one number for each group. Unset, nobody.");
  public static final Key<Region, List<Double>> IMMUNE = ALL.optional(
      "immune",
      Type.PEOPLE,
      region -> unlessNobody(region.immune()),
      "Immune on day 0",
      "Those who have recovered by day 0, with one number for each group. Unset, nobody.");
  public static final Key<Region, Double> TRANSMISSION_FACTOR = ALL.defaulted(
      "transmissionFactor",
      Type.AMOUNT,
      1.0,
      Region::transmissionFactor,
      "Transmission factor",
      "Multiplies how much the region's cases infect.");
  public static final Key<Region, Double> DAILY_CAPACITY = ALL.optionalNumber(
      "dailyCapacity",
      Type.AMOUNT,
      Region::dailyCapacity,
      "Daily capacity",
      "The region's doses a day. The national capacity, stock and deliveries hold too.");
  public static final Key<Region, List<ContactChange>> CONTACT_CHANGES = ALL.defaulted(
      "contactChanges",
      Type.list(ContactChangeKeys.ALL),
      List.of(),
      Region::contactChanges,
      "Local measures",
      "Each has a day and a factor, which multiplies transmissionFactor until the next change.");
  public static final Key<Region, List<List<Double>>> OUTLINE = ALL.defaulted(
      "outline",
      Type.RINGS,
      List.of(),
      Region::outline,
      "Outline",
      "Its shape on the map: closed rings, each a list of longitudes and latitudes in turn. A ring within another is a hole.");

  private RegionKeys() {}

  private static Optional<List<Double>> unlessNobody(List<Double> people) {
    return people.stream().allMatch(count -> count == 0) ? Optional.empty() : Optional.of(people);
  }

  private static Region make(Values<Region> values) {
    return new Region(
        values.get(NAME),
        values.get(POPULATION),
        values.get(INFECTED),
        values.find(EXPOSED).orElse(List.of()),
        values.find(IMMUNE).orElse(List.of()),
        values.get(TRANSMISSION_FACTOR),
        values.get(CONTACT_CHANGES),
        values.number(DAILY_CAPACITY),
        values.get(OUTLINE));
  }
}
